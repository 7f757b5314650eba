//! Two lamps that can look alike: three narrow LEDs, and one phosphor white.
//!
//! The peaks are those that N. Shlayan measured (*A Novel RGBW Pixel for LED Displays*, 2008, §5.1).
//! Their bell shapes and widths are assumed.

use std::f64::consts::{LN_2, TAU};

use subpixel_settings::choices;

use crate::observer::spectral_xy;
use crate::{Codes, Primaries, Uv, Xy, Xyz, srgb_code};

pub use crate::observer::matching;

/// Red, green and blue: each peak and its full width at half height, in nm.
pub const LEDS: [[f64; 2]; 3] = [[633.0, 18.0], [521.0, 33.0], [464.0, 24.0]];

/// The same for the white LED's two phosphors and its blue pump.
pub const PHOSPHOR: [[f64; 2]; 3] = [[612.0, 90.0], [547.0, 90.0], [460.0, 24.0]];

/// The white that both lamps are balanced to: that of a real RGBW LED.
pub const WHITE: Xy = Xy::new(0.3299, 0.3582);

/// The wavelengths that are summed, in nm.
pub const VISIBLE: std::ops::RangeInclusive<u16> = 380..=730;

/// Three bells of light.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lamp {
    bells: [[f64; 2]; 3],
    heights: [f64; 3],
}

/// A bell of height 1.
pub fn bell([peak, width]: [f64; 2], nm: f64) -> f64 {
    (-4.0 * LN_2 * ((nm - peak) / width).powi(2)).exp()
}

/// The light of a spectrum.
pub fn light_of(power: impl Fn(f64) -> f64) -> Xyz {
    VISIBLE.fold(Xyz::default(), |sum, nm| sum + matching(nm) * power(nm.into()))
}

impl Lamp {
    /// With its bells at these `drives`. At 1, 1, 1 it is [`WHITE`], with a luminance of 1.
    pub fn new(bells: [[f64; 2]; 3], drives: [f64; 3]) -> Self {
        let lights = bells.map(|own| light_of(|nm| bell(own, nm)));
        let balanced =
            Primaries::new(lights).expect("three colours").rgb(WHITE.with_luminance(1.0));
        Self { bells, heights: std::array::from_fn(|index| drives[index] * balanced[index]) }
    }

    /// Its power for each nanometre.
    pub fn power(&self, nm: f64) -> f64 {
        self.bells.iter().zip(self.heights).map(|(&own, height)| height * bell(own, nm)).sum()
    }
}

/// The wavelength that lies in a colour's direction from [`WHITE`]; `None` for white and purples.
pub fn dominant_nm(colour: Uv) -> Option<u16> {
    let white = WHITE.uv();
    let angle = |it: Uv| (it.v - white.v).atan2(it.u - white.u);
    let miss = |nm: u16| {
        let turn = spectral_xy(nm).map_or(0.5, |it| (angle(it.uv()) - angle(colour)) / TAU);
        (turn - turn.round()).abs()
    };
    let nearest = (400..=700).min_by(|&a, &b| miss(a).total_cmp(&miss(b)))?;
    (colour.distance(white) > 0.002 && miss(nearest) < 0.01).then_some(nearest)
}

/// How to draw a light on an sRGB monitor, for an eye that has adapted to [`WHITE`]. It is clipped,
/// with a little room above that white.
pub fn look(light: Xyz) -> Codes {
    let srgb = Primaries::srgb();
    Codes((0.85 * srgb.rgb(light) / srgb.rgb(WHITE.with_luminance(1.0))).to_array().map(srgb_code))
}

choices! {
    /// What the two lamps shine on. All are made up, not measured.
    Surface {
        White = "white", "White card";
        Yellow = "yellow", "Yellow filter";
        Orange = "orange", "Orange peel";
        Red = "red", "Red cloth";
    }
}

impl Surface {
    /// The share of each wavelength that reaches the eye.
    pub fn passes(self, nm: f64) -> f64 {
        let above = |edge: f64| 0.04 + 0.9 / (1.0 + ((edge - nm) / 10.0).exp());
        match self {
            Self::White => 1.0,
            Self::Yellow => bell([578.0, 45.0], nm),
            Self::Orange => above(570.0),
            Self::Red => above(615.0),
        }
    }
}

/// An RGB lamp beside a phosphor white, both shining on one surface.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct LampPair {
    /// The red, green and blue LED, in percent.
    pub mix: [f64; 3],
    /// What they shine on.
    pub surface: Surface,
}

impl Default for LampPair {
    fn default() -> Self {
        Self { mix: [100.0; 3], surface: Surface::default() }
    }
}

impl LampPair {
    /// The RGB lamp, and the phosphor white.
    pub fn lamps(&self) -> [Lamp; 2] {
        [Lamp::new(LEDS, self.mix.map(|percent| percent / 100.0)), Lamp::new(PHOSPHOR, [1.0; 3])]
    }

    /// What reaches the eye from each.
    pub fn lights(&self) -> [Xyz; 2] {
        self.lamps().map(|lamp| light_of(|nm| lamp.power(nm) * self.surface.passes(nm)))
    }

    /// The Δu′v′ between those; `None` if the RGB lamp is off.
    pub fn apart(&self) -> Option<f64> {
        let [mixed, phosphor] = self.lights();
        Some(mixed.uv()?.distance(phosphor.uv()?))
    }
}
