//! What surrounds a converter: colour management, gamma tables, and rounding to drive levels.

use glam::DVec3;
use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, Encoder, Primaries, Response, Xyz, srgb_light};
use subpixel_settings::{Switch, Values, choice_settings, choices, number_settings};

use crate::converters::Mix;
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
    "Light adds up. Subtracting code values instead darkens and shifts colours.";
}

number_settings! {
    BITS = "bits", 8.0, 4.0..16.0 by 1.0, "Drive bits",
    "How finely each sub-pixel can be set. Fewer bits round dark colours more.";
}

choice_settings! {
    MANAGE: Switch = "manage", "Colour management",
    "On: match the image's sRGB colours on the panel first, clipping those it cannot show. \
           Off: codes drive the panel's own primaries.";
}

number_settings! {
    TOLERANCE = "tolerance", 0.01, 0.0001..0.5 by 0.0001, "Colour tolerance, Δu′v′",
    "The colour shift you accept: 0.004 is just noticeable, 0.04 is usual between displays.";
}

/// A colour as a converter gets it.
#[derive(Clone, Copy, Debug, PartialEq)]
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
        let by_code = std::array::from_fn(|code| {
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

    /// What a converter gets for an image's colour.
    #[inline]
    pub fn input(&self, image: Codes) -> Input {
        let codes = self.management.as_ref().map_or(image, |Management { srgb, dimming }| {
            let light = srgb.xyz(image.0.map(srgb_light).into()) * *dimming;
            Codes(self.panel.primaries().rgb(light).to_array().map(|c| self.code_encoder.code(c)))
        });
        let c = match self.domain {
            Domain::Linear => self.nominal(codes),
            Domain::Code => DVec3::from(codes.0.map(f64::from)) / 255.0,
        };
        Input { codes, c }
    }

    /// The drive level for one output of a converter, which is first clamped to 0..1.
    #[inline]
    pub fn level(&self, output: f64) -> u16 {
        self.level_encoder.level(output)
    }

    /// The drive levels that show `codes` with W off.
    #[inline]
    pub fn reference_levels(&self, codes: Codes) -> [u16; 4] {
        let [r, g, b] = codes.0.map(|code| self.by_code[usize::from(code)].1);
        [r, g, b, 0]
    }

    /// Each emitter at its level.
    #[inline]
    pub fn knots(&self, levels: [u16; 4]) -> [&Knot; 4] {
        std::array::from_fn(|emitter| &self.by_level[emitter][usize::from(levels[emitter])])
    }

    /// The light of four drive levels.
    #[inline]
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
    pub fn appearance(&self, codes: Codes, light: Xyz) -> (Codes, bool) {
        /// Beyond what rounding to drive levels alone causes.
        const CLIP_SLACK: f64 = 0.01;
        let primaries = self.panel.primaries();
        let (rgb, shown) = if let Some(Management { srgb, dimming }) = &self.management {
            let rgb = srgb.rgb(light) / *dimming;
            (primaries.rgb(light), rgb.to_array().map(subpixel_color::srgb_code))
        } else {
            let change = light - self.light(self.reference_levels(codes));
            let rgb = self.nominal(codes) + primaries.rgb(change);
            (rgb, rgb.to_array().map(|c| self.code_encoder.code(c)))
        };
        (Codes(shown), rgb.min_element() < -CLIP_SLACK || rgb.max_element() > 1.0 + CLIP_SLACK)
    }

    #[inline]
    fn nominal(&self, codes: Codes) -> DVec3 {
        codes.0.map(|code| self.by_code[usize::from(code)].0).into()
    }
}
