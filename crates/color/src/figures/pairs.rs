//! Pairs of sRGB colours on which Δu′v′ and CIEDE2000 agree or disagree.

use subpixel_settings::choices;

use crate::{Codes, Lab, Primaries, Xyz, srgb_light};

choices! {
    /// Two colours.
    ColourPair {
        Greys = "greys", "Two greys";
        Dark = "dark", "Nearly black";
        Reds = "reds", "Two strong reds";
        Tint = "tint", "A faint tint";
        Hues = "hues", "Two hues";
    }
}

impl ColourPair {
    /// The left colour and the right.
    pub fn codes(self) -> [Codes; 2] {
        match self {
            Self::Greys => [[128; 3], [160; 3]],
            Self::Dark => [[4, 3, 3], [3, 3, 4]],
            Self::Reds => [[255, 0, 0], [255, 20, 0]],
            Self::Tint => [[240; 3], [237, 242, 237]],
            Self::Hues => [[200, 120, 60], [190, 135, 50]],
        }
        .map(Codes)
    }

    /// Their lights, with white's luminance at 1.
    pub fn lights(self) -> [Xyz; 2] {
        self.codes().map(|codes| Primaries::srgb().xyz(codes.0.map(srgb_light).into()))
    }

    /// Their Δu′v′, and their CIEDE2000.
    pub fn differences(self) -> [f64; 2] {
        let [left, right] = self.lights();
        let lab = |light| Lab::of(light, Primaries::srgb().white());
        let apart = left.uv().zip(right.uv()).map_or(0.0, |(left, right)| left.distance(right));
        [apart, lab(left).delta_e2000(lab(right))]
    }
}

/// What is just noticeable as a distance in CIELAB, by Mahy, Van Eycken and Oosterlinck.
pub const NOTICEABLE_IN_CIELAB: f64 = 2.3;

/// Two sRGB colours that a student picks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Picked(pub [Codes; 2]);

impl Default for Picked {
    fn default() -> Self {
        Self(ColourPair::Hues.codes())
    }
}

impl Picked {
    /// Beside sRGB's white.
    pub fn labs(self) -> [Lab; 2] {
        let srgb = Primaries::srgb();
        self.0.map(|codes| Lab::of(srgb.xyz(codes.0.map(srgb_light).into()), srgb.white()))
    }

    /// Their distance in CIELAB, which is the formula of 1976, and their CIEDE2000.
    pub fn differences(self) -> [f64; 2] {
        let [first, second] = self.labs();
        [
            glam::DVec3::from(first.to_array()).distance(second.to_array().into()),
            first.delta_e2000(second),
        ]
    }
}
