//! CIELAB and the CIEDE2000 colour difference.

use palette::color_difference::Ciede2000;
use palette::convert::FromColorUnclamped;
use palette::white_point::E;

use crate::Xyz;

/// CIE 1976 L\*a\*b\*, relative to some white.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lab(palette::Lab<E, f64>);

impl Lab {
    /// From L\*, a\* and b\*.
    pub fn new(l: f64, a: f64, b: f64) -> Self {
        Self(palette::Lab::new(l, a, b))
    }

    /// `light` as seen beside `white`.
    pub fn of(light: Xyz, white: Xyz) -> Self {
        // palette's whites are types. Dividing first turns any white into illuminant E.
        let [x, y, z] = (light.0 / white.0).to_array();
        Self(palette::Lab::from_color_unclamped(palette::Xyz::<E, f64>::new(x, y, z)))
    }

    /// L\*, a\* and b\*.
    pub fn to_array(self) -> [f64; 3] {
        [self.0.l, self.0.a, self.0.b]
    }

    /// CIEDE2000, with all three weights at 1.
    pub fn delta_e2000(self, other: Self) -> f64 {
        self.0.difference(other.0)
    }
}
