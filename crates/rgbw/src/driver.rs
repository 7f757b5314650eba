//! What surrounds a converter: colour management, gamma tables, and rounding to drive levels.

use glam::DVec3;
use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, Encoder, Primaries, Response, Xyz, srgb_light};
use subpixel_settings::{Switch, Values, choice_settings, choices, number_settings};

use crate::panel::{Curve, Knot, Panel};

choices! {
    /// What a converter works on.
    Domain {
        Linear = "linear", "Linear light";
        Code = "code", "Code values";
    }
}

choice_settings! {
    DOMAIN: Domain = "domain", "Works on",
    "Whether the converter works on light or on the image's code values. Light adds up correctly. \
     Code values are cheaper in hardware, but darken and shift colours.";
}

number_settings! {
    BITS = "bits", 8.0, 4.0..16.0 by 1.0, "Drive bits",
    "How finely each sub-pixel can be set. With fewer bits, dark colours are rounded more \
     coarsely.";
}

choice_settings! {
    MANAGE: Switch = "manage", "Colour management",
    "Whether the image's sRGB colours are matched on the panel before conversion. Colours that \
     the panel cannot show are then clipped. When off, the codes drive the panel directly.";
}

number_settings! {
    TOLERANCE = "tolerance", 0.01, 0.0001..0.5 by 0.0001, "Colour tolerance, Δu′v′",
    "The largest colour shift that you accept. A shift of 0.004 is just noticeable, and 0.04 is \
     usual between two displays.";
}

/// A colour as a converter gets it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Input {
    /// The panel's input codes.
    pub codes: Codes,
    /// The same on 0..1, in the converter's domain.
    pub c: DVec3,
}

impl Input {
    /// For integer rules: the codes, or in the linear domain 8-bit light.
    pub fn bytes(self) -> Codes {
        Codes(self.c.to_array().map(|value| round_u8(255.0 * value)))
    }
}

/// A converter's output on 0..1, in the domain of its input.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Mix {
    /// R, G and B.
    pub rgb: DVec3,
    /// W.
    pub white: f64,
}

impl Mix {
    /// R, G, B and W.
    #[inline(always)]
    pub fn to_array(self) -> [f64; 4] {
        self.rgb.extend(self.white).to_array()
    }

    #[inline(always)]
    pub(crate) fn from_bytes(rgb: [u8; 3], white: u8) -> Self {
        Self { rgb: DVec3::from(rgb.map(f64::from)) / 255.0, white: f64::from(white) / 255.0 }
    }
}

/// A panel with its drive electronics.
#[derive(Debug)]
pub struct Driver {
    panel: Panel,
    domain: Domain,
    full_scale: u16,
    management: Option<Management>,
    /// From nominal light to 8-bit codes.
    code_encoder: Encoder,
    /// From a converter's output to drive levels.
    level_encoder: Encoder,
    /// By code: what a converter gets.
    inputs: [f64; 256],
    /// By code: its nominal light, and its drive level with W off.
    by_code: [(f64, u16); 256],
    /// By emitter, then by drive level.
    by_level: [Vec<Knot>; 4],
    /// Each emitter at full drive, if light and power are simply proportional to it.
    proportional: Option<[Knot; 4]>,
}

/// Absolute colorimetric matching, dimmed until sRGB's white fits the panel.
#[derive(Debug)]
struct Management {
    srgb: Primaries,
    dimming: f64,
}

impl Driver {
    /// Reads [`DOMAIN`], [`BITS`] and [`MANAGE`] from `values`.
    pub fn new(panel: &Panel, values: &Values) -> Self {
        let domain = values.get(&DOMAIN);
        let full_scale = u16::MAX >> (16 - round_u8(values.get(&BITS)));
        let response = panel.response();
        let scaling = Encoder::new(Response::Linear, full_scale);
        let by_code: [(f64, u16); 256] = std::array::from_fn(|code| {
            let drive = code as f64 / 255.0;
            (response.light(drive), scaling.level(drive))
        });
        let nominal: Vec<f64> = (0..=full_scale)
            .map(|level| response.light(f64::from(level) / f64::from(full_scale)))
            .collect();
        let management = (values.get(&MANAGE) == Switch::On).then(|| {
            let srgb = Primaries::srgb();
            Management { srgb, dimming: 1.0 / panel.primaries().rgb(srgb.white()).max_element() }
        });
        Self {
            domain,
            full_scale,
            management,
            code_encoder: Encoder::new(response, 255),
            level_encoder: match domain {
                Domain::Linear => Encoder::new(response, full_scale),
                Domain::Code => scaling,
            },
            inputs: std::array::from_fn(|code| match domain {
                Domain::Linear => by_code[code].0,
                Domain::Code => code as f64 / 255.0,
            }),
            by_code,
            by_level: (panel.curves().each_ref())
                .map(|curve| nominal.iter().map(|&light| curve.at(light)).collect()),
            proportional: (!panel.has_tables()).then(|| panel.curves().each_ref().map(Curve::full)),
            panel: panel.clone(),
        }
    }

    /// The panel.
    pub fn panel(&self) -> &Panel {
        &self.panel
    }

    /// What converters work on.
    pub fn domain(&self) -> Domain {
        self.domain
    }

    /// The highest drive level.
    pub fn full_scale(&self) -> u16 {
        self.full_scale
    }

    /// Whether the image is colour-managed.
    pub fn manages_colour(&self) -> bool {
        self.management.is_some()
    }

    /// If it is: for each of R, G and B, its nominal light from each of sRGB's three lights.
    #[doc(hidden)]
    pub fn matching(&self) -> Option<[[f64; 3]; 3]> {
        let Management { srgb, dimming } = self.management.as_ref()?;
        let columns = DVec3::AXES.map(|it| self.panel.primaries().rgb(srgb.xyz(it) * *dimming));
        Some([0, 1, 2].map(|row| columns.map(|it| it[row])))
    }

    /// Whether every colour has the same panel codes and the same light with W off on both.
    pub fn shares_reference_with(&self, other: &Self) -> bool {
        (&self.panel, self.full_scale, self.manages_colour())
            == (&other.panel, other.full_scale, other.manages_colour())
    }

    /// What a converter gets for an image's colour.
    #[inline(always)]
    pub fn input(&self, image: Codes) -> Input {
        self.panel_input(self.panel_codes(image))
    }

    /// The panel's input codes for an image's colour.
    #[inline(always)]
    pub fn panel_codes(&self, image: Codes) -> Codes {
        self.management.as_ref().map_or(image, |management| self.matched(management, image))
    }

    #[inline(never)]
    fn matched(&self, Management { srgb, dimming }: &Management, image: Codes) -> Codes {
        let light = srgb.xyz(image.0.map(srgb_light).into()) * *dimming;
        Codes(self.panel.primaries().rgb(light).to_array().map(|c| self.code_encoder.code(c)))
    }

    /// What a converter gets for the panel's input codes.
    #[inline(always)]
    pub fn panel_input(&self, codes: Codes) -> Input {
        let c = |channel: usize| self.inputs[usize::from(codes.0[channel])];
        Input { codes, c: DVec3::new(c(0), c(1), c(2)) }
    }

    /// The drive levels for a converter's output.
    #[inline(always)]
    pub fn levels(&self, Mix { rgb, white }: Mix) -> [u16; 4] {
        [self.level(rgb.x), self.level(rgb.y), self.level(rgb.z), self.level(white)]
    }

    /// As [`Self::levels`] for each of a batch, in half the time.
    pub(crate) fn levels_of_all<const N: usize>(
        &self,
        mixes: &[Mix; N],
        levels: &mut [[u32; 4]; N],
    ) {
        self.level_encoder.levels(mixes, |mix| mix.to_array(), levels);
    }

    /// The drive level for one output of a converter, which is first clamped to 0..1.
    #[inline(always)]
    pub fn level(&self, output: f64) -> u16 {
        self.level_encoder.level(output)
    }

    /// The drive levels that show `codes` with W off.
    #[inline(always)]
    pub fn reference_levels(&self, codes: Codes) -> [u16; 4] {
        let level = |channel: usize| self.by_code[usize::from(codes.0[channel])].1;
        [level(0), level(1), level(2), 0]
    }

    /// The largest of a reference's R, G and B, as a share of the panel's peak white.
    pub fn load_of_peak(&self, [r, g, b, _]: [u16; 4]) -> f64 {
        let (panel, drive) =
            (self.panel(), f64::from(r.max(g).max(b)) / f64::from(self.full_scale()));
        (panel.response().light(drive) / panel.peak_white()).min(1.0)
    }

    /// Each emitter at its level.
    #[inline(always)]
    pub fn knots(&self, levels: [u16; 4]) -> [&Knot; 4] {
        let ([r, g, b, w], [red, green, blue, white]) = (levels, &self.by_level);
        [
            &red[usize::from(r)],
            &green[usize::from(g)],
            &blue[usize::from(b)],
            &white[usize::from(w)],
        ]
    }

    /// The light of four drive levels.
    #[inline(always)]
    pub fn light(&self, levels: [u16; 4]) -> Xyz {
        let [r, g, b, w] = self.knots(levels);
        r.light + g.light + b.light + w.light
    }

    /// The light and the emitters' powers if drive levels were not rounded. A backlit panel's
    /// emitters draw nothing.
    #[inline]
    pub fn unrounded(&self, mix: Mix) -> (Xyz, [f64; 4]) {
        let outputs = mix.to_array().map(|output| output.clamp(0.0, 1.0));
        let (light, power_mw) = self.at_nominal(match self.domain {
            Domain::Linear => outputs,
            Domain::Code => outputs.map(|drive| {
                // Most rules give whole codes, which spares a power function.
                let code = round_u8(255.0 * drive);
                if (255.0 * drive - f64::from(code)).abs() < 1e-9 {
                    self.by_code[usize::from(code)].0
                } else {
                    self.panel.response().light(drive)
                }
            }),
        });
        (light, if self.panel.is_backlit() { [0.0; 4] } else { power_mw })
    }

    /// The light of `codes` with W off, if drive levels were not rounded.
    #[inline]
    pub fn unrounded_reference(&self, codes: Codes) -> Xyz {
        self.at_nominal(self.nominal(codes).extend(0.0).to_array()).0
    }

    #[inline]
    fn at_nominal(&self, nominal: [f64; 4]) -> (Xyz, [f64; 4]) {
        let [r, g, b, w] = std::array::from_fn(|emitter| {
            let (share, full) = (nominal[emitter], self.proportional.as_ref());
            let knot = full.map_or_else(
                || self.panel.curves()[emitter].at(share),
                |full| Knot {
                    nominal: share,
                    light: full[emitter].light * share,
                    power_mw: full[emitter].power_mw * share,
                },
            );
            (knot.light, knot.power_mw)
        });
        (r.0 + g.0 + b.0 + w.0, [r.1, g.1, b.1, w.1])
    }

    /// How to draw `light` on a monitor so that the reference for `codes` looks like the image:
    /// the monitor's codes, and whether the light is beyond what they can show.
    #[inline(always)]
    pub fn appearance(&self, codes: Codes, light: Xyz) -> (Codes, bool) {
        /// Beyond what rounding to drive levels alone causes.
        const CLIP_SLACK: f64 = 0.01;
        let primaries = self.panel.primaries();
        let (rgb, shown) = if let Some(Management { srgb, dimming }) = &self.management {
            let rgb = srgb.rgb(light) / *dimming;
            (primaries.rgb(light), rgb)
        } else {
            let change = light - self.light(self.reference_levels(codes));
            let rgb = self.nominal(codes) + primaries.rgb(change);
            (rgb, rgb)
        };
        let encoder = if self.manages_colour() { Encoder::srgb() } else { &self.code_encoder };
        let shown = [encoder.code(shown.x), encoder.code(shown.y), encoder.code(shown.z)];
        (Codes(shown), rgb.min_element() < -CLIP_SLACK || rgb.max_element() > 1.0 + CLIP_SLACK)
    }

    #[inline(always)]
    fn nominal(&self, codes: Codes) -> DVec3 {
        let light = |channel: usize| self.by_code[usize::from(codes.0[channel])].0;
        DVec3::new(light(0), light(1), light(2))
    }
}
