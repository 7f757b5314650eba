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

/// A step from 0 to 1, this many nanometres past its middle.
pub fn edge(past_nm: f64) -> f64 {
    1.0 / (1.0 + (-past_nm / 10.0).exp())
}

/// The light of a spectrum.
pub fn light_of(power: impl Fn(f64) -> f64) -> Xyz {
    VISIBLE.fold(Xyz::default(), |sum, nm| sum + matching(nm) * power(nm.into()))
}

impl Lamp {
    /// With its bells at these `drives`. At 1, 1, 1 it is [`WHITE`], with a luminance of 1.
    pub fn new(bells: [[f64; 2]; 3], drives: [f64; 3]) -> Self {
        let balanced = Self::heights(bells, WHITE.with_luminance(1.0));
        Self { bells, heights: std::array::from_fn(|index| drives[index] * balanced[index]) }
    }

    /// With its bells as high as that light needs; `None` if one would have to be negative.
    pub fn giving(bells: [[f64; 2]; 3], light: Xyz) -> Option<Self> {
        let heights = Self::heights(bells, light);
        heights.iter().all(|&it| it >= 0.0).then_some(Self { bells, heights })
    }

    fn heights(bells: [[f64; 2]; 3], light: Xyz) -> [f64; 3] {
        let lights = bells.map(|own| light_of(|nm| bell(own, nm)));
        Primaries::new(lights).expect("three colours").rgb(light).to_array()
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

/// A colour's distance from [`WHITE`] in u′v′, in percent of that of its dominant wavelength.
pub fn purity_percent(colour: Uv) -> Option<f64> {
    let pure = spectral_xy(dominant_nm(colour)?)?.uv();
    Some(100.0 * colour.distance(WHITE.uv()) / pure.distance(WHITE.uv()))
}

/// How to draw a light on an sRGB monitor, for an eye that has adapted to [`WHITE`].
pub fn look(light: Xyz) -> Codes {
    look_beside(light, WHITE.with_luminance(1.0))
}

/// The same for another white. What the monitor cannot mix is clipped, and what it cannot reach is
/// dimmed, with a little room above that white.
pub fn look_beside(light: Xyz, white: Xyz) -> Codes {
    let srgb = Primaries::srgb();
    let rgb = 0.85 * srgb.rgb(light) / srgb.rgb(white);
    Codes((rgb / rgb.max_element().max(1.0)).to_array().map(srgb_code))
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
        let above = |middle: f64| 0.04 + 0.9 * edge(nm - middle);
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

    /// The light of each LED alone, before any surface.
    pub fn leds(&self) -> [Xyz; 3] {
        [0, 1, 2].map(|led| {
            let drives = [0, 1, 2].map(|it| if it == led { self.mix[led] / 100.0 } else { 0.0 });
            let lamp = Lamp::new(LEDS, drives);
            light_of(|nm| lamp.power(nm))
        })
    }

    /// What reaches the eye from each lamp.
    pub fn lights(&self) -> [Xyz; 2] {
        self.lamps().map(|lamp| light_of(|nm| lamp.power(nm) * self.surface.passes(nm)))
    }

    /// The Δu′v′ between those; `None` if the RGB lamp is off.
    pub fn apart(&self) -> Option<f64> {
        let [mixed, phosphor] = self.lights();
        Some(mixed.uv()?.distance(phosphor.uv()?))
    }
}
