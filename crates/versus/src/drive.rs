//! From a colour in nits to a panel's four drives, and what they give.

use std::sync::Arc;

use glam::{DVec3, DVec4};
use subpixel_color::{Xy, Xyz};
use subpixel_rgbw::converters::kodak::room;
use subpixel_rgbw::panel::{Description, Load, Panel};
use subpixel_settings::choices;

choices! {
    /// What becomes of a colour that is too bright for a panel.
    Beyond {
        Dim = "dim", "Dim";
        Dilute = "dilute", "Dilute";
    }
}

/// A file's matrix and a panel's differ by rounding, which must not count as falling short.
const SLACK: f64 = 0.002;

/// A panel that is given colours in nits.
#[derive(Clone, Debug, PartialEq)]
pub struct Driven {
    panel: Arc<Panel>,
    /// Of R+G+B at full drive.
    nits: f64,
    /// a: the RGB drive that equals full W; `None` without a W, or with it off.
    white: Option<DVec3>,
    beyond: Beyond,
    /// The most luminance that it shows, as a multiple of R+G+B.
    cap: f64,
    /// The largest of the R, G and B that its peak white asks for.
    peak: f64,
}

/// One colour on a panel, before the load limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Drive {
    /// R, G, B and W, each as a share of its full light.
    pub shares: DVec4,
    /// As [`Load::of_peak`], for this pixel.
    pub of_peak: f64,
    /// Whether the colour is brighter than the panel can make it.
    pub is_beyond: bool,
    /// Whether no mix of the panel's R, G and B has its chromaticity.
    pub is_outside: bool,
}

impl Driven {
    /// It dims what is too bright. `None` unless it is a possible panel with nits.
    pub fn at_own_nits(panel: &Description) -> Option<Self> {
        Some(Self::new(Panel::new(panel.clone()).ok()?.into(), panel.nits?, Beyond::Dim))
    }

    /// A panel that states no luminance counts as `sdr_nits`.
    pub fn new(panel: Arc<Panel>, sdr_nits: f64, beyond: Beyond) -> Self {
        let white = panel.has_white().then(|| panel.white_as_rgb());
        let nits = panel.description().nits.unwrap_or(sdr_nits);
        let cap = panel.description().peak_nits.map_or(f64::INFINITY, |it| it / nits);
        let own = Self { panel, nits, white, beyond, cap, peak: 1.0 };
        Self { peak: own.brightest_rgb(Xy::D65).max_element(), ..own }
    }

    pub fn with_white_off(self) -> Self {
        Self { white: None, ..self }
    }

    pub fn panel(&self) -> &Panel {
        &self.panel
    }

    /// A full primary's load, as a share of peak white.
    pub fn primary_load(&self) -> f64 {
        self.peak.recip()
    }

    pub fn uses_white(&self) -> bool {
        self.white.is_some()
    }

    #[inline]
    pub fn drive(&self, wanted: Xyz) -> Drive {
        let exact = self.panel.primaries().rgb(wanted) / self.nits;
        let asked = exact.max(DVec3::ZERO);
        let over = if self.cap.is_finite() { self.rgb_luminance(asked) / self.cap } else { 0.0 };
        let c = if over > 1.0 { asked / over } else { asked };
        let (rgb, white) = self.kodak(c);
        let peak = rgb.max_element();
        let shares = if peak <= 1.0 {
            rgb.extend(white)
        } else {
            let (rest, own) = self.kodak(c * self.headroom(c));
            let dimmed = rest.min(DVec3::ONE).extend(own);
            let dilutes = self.beyond == Beyond::Dilute && self.uses_white();
            // Where W is tinted and already full, Philips' steps can lose more light than dimming does.
            let diluted = dilutes.then(|| self.diluted(rgb, white));
            diluted.filter(|&it| self.luminance(it) > self.luminance(dimmed)).unwrap_or(dimmed)
        };
        let is_outside = exact.min_element() < -SLACK * exact.max_element();
        let of_peak = (asked.max_element() / self.peak).min(1.0);
        Drive { shares, of_peak, is_beyond: peak.max(over) > 1.0 + SLACK, is_outside }
    }

    /// Kodak's rule, with `c` allowed above 1.
    #[inline]
    fn kodak(&self, c: DVec3) -> (DVec3, f64) {
        let Some(a) = self.white else { return (c, 0.0) };
        let (until_empty, until_full) = room(c, a);
        let white = until_empty.min(until_full).clamp(0.0, 1.0);
        ((c - a * white).max(DVec3::ZERO), white)
    }

    /// The greatest s for which some W on 0..1 leaves all of s·c − a·W on 0..1.
    fn headroom(&self, c: DVec3) -> f64 {
        let Some(a) = self.white else { return c.max_element().recip() };
        let (most_white, mut load) = (room(c, a).0, 0.0_f64);
        for i in 0..3 {
            if a[i] <= 0.0 {
                load = load.max(c[i]);
                continue;
            }
            // W relieves this channel until it is full, or has emptied or filled another.
            load = load.max(c[i] / (1.0 + a[i])).max(c[i] - a[i] * most_white);
            for j in (0..3).filter(|&j| a[j] < 0.0) {
                load = load.max((c[j] * a[i] - c[i] * a[j]) / (a[i] - a[j]));
            }
        }
        load.recip()
    }

    /// Steps (h) to (l) of US 7,986,291, claim 1.
    fn diluted(&self, rgb: DVec3, white: f64) -> DVec4 {
        let kept = rgb / rgb.max_element();
        let surplus = self.rgb_luminance(rgb - kept);
        kept.extend((white + surplus / self.panel.white_luminance()).min(1.0))
    }

    #[inline]
    fn rgb_luminance(&self, rgb: DVec3) -> f64 {
        self.panel.primaries().xyz(rgb).luminance()
    }

    fn luminance(&self, shares: DVec4) -> f64 {
        self.rgb_luminance(shares.truncate()) + shares.w * self.panel.white_luminance()
    }

    /// The light in nits, and the emitters' milliwatts if the whole panel were driven so.
    #[inline]
    pub fn output(&self, shares: DVec4) -> (Xyz, f64) {
        let (mut light, mut power_mw) = (Xyz::default(), 0.0);
        for (curve, share) in self.panel.curves().iter().zip(shares.to_array()) {
            // A measured emitter is driven to the wanted luminance, as on a calibrated display.
            let wanted = share * curve.full().light.luminance();
            let knot = curve.at_luminance(wanted.max(curve.black().light.luminance()));
            (light, power_mw) = (light + knot.light, power_mw + knot.power_mw);
        }
        (light * self.nits, power_mw)
    }

    /// The same for the brightest colour of a chromaticity.
    pub fn brightest(&self, at: Xy) -> (Xyz, f64) {
        let (rgb, white) = self.kodak(self.brightest_rgb(at));
        self.output(rgb.min(DVec3::ONE).extend(white))
    }

    fn brightest_rgb(&self, at: Xy) -> DVec3 {
        let c = self.panel.primaries().rgb(at.with_luminance(1.0)).max(DVec3::ZERO);
        c * self.headroom(c).min(self.cap / self.rgb_luminance(c))
    }

    /// The nits and the whole panel's milliwatts for a window of one colour on black, which covers a share of the screen.
    pub fn window(&self, wanted: Xyz, share: f64) -> [f64; 2] {
        let drive = self.drive(wanted);
        let (light, emitters_mw) = self.output(drive.shares);
        let load = Load { emitters_mw, of_peak: drive.of_peak } * share;
        let left = self.panel.load_share(load);
        [left * light.luminance(), self.panel.description().idle_mw + left * load.emitters_mw]
    }

    /// The nits of a D65 window that covers a share of the screen, after the load limit.
    pub fn window_nits(&self, share: f64) -> f64 {
        self.window(self.brightest(Xy::D65).0, share)[0]
    }
}
