//! CIELAB and the CIEDE2000 colour difference, as they are printed.

use crate::Xyz;

/// CIE 1976 L\*a\*b\*, relative to some white.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lab([f64; 3]);

impl Lab {
    /// From L\*, a\* and b\*.
    pub fn new(l: f64, a: f64, b: f64) -> Self {
        Self([l, a, b])
    }

    /// `light` as seen beside `white`.
    pub fn of(light: Xyz, white: Xyz) -> Self {
        let [x, y, z] = (light.0 / white.0).to_array().map(|share| {
            if share > 216.0 / 24389.0 { share.cbrt() } else { share * 841.0 / 108.0 + 4.0 / 29.0 }
        });
        Self([116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)])
    }

    /// L\*, a\* and b\*.
    pub fn to_array(self) -> [f64; 3] {
        self.0
    }

    /// CIEDE2000, with all three weights at 1. The equations are those of Sharma, Wu and Dalal.
    // The palette crate has one, but it lacks the third case of Eq. 14.
    pub fn delta_e2000(self, other: Self) -> f64 {
        let ([l1, a1, b1], [l2, a2, b2]) = (self.0, other.0);
        let vividness = |chroma: f64| (chroma.powi(7) / (chroma.powi(7) + 25_f64.powi(7))).sqrt();
        let (sin, cos) = (|it: f64| it.to_radians().sin(), |it: f64| it.to_radians().cos());

        // Eq. 2 to 7. Hues are in degrees.
        let stretch = 1.5 - 0.5 * vividness(a1.hypot(b1).midpoint(a2.hypot(b2)));
        let [(c1, h1), (c2, h2)] = [(stretch * a1, b1), (stretch * a2, b2)]
            .map(|(a, b)| (a.hypot(b), b.atan2(a).to_degrees().rem_euclid(360.0)));

        // Eq. 10 to 14. Beside a grey, the hue has no effect.
        let turn = h2 - h1;
        let turn = if turn.abs() > 180.0 { turn - 360_f64.copysign(turn) } else { turn };
        let (hue, chroma) = ((h1 + turn / 2.0).rem_euclid(360.0), c1.midpoint(c2));

        // Eq. 15 to 22.
        let weight =
            1.0 - 0.17 * cos(hue - 30.0) + 0.24 * cos(2.0 * hue) + 0.32 * cos(3.0 * hue + 6.0)
                - 0.20 * cos(4.0 * hue - 63.0);
        let from_middle = (l1.midpoint(l2) - 50.0).powi(2);
        let l = (l2 - l1) / (1.0 + 0.015 * from_middle / (20.0 + from_middle).sqrt());
        let c = (c2 - c1) / (1.0 + 0.045 * chroma);
        let h = 2.0 * (c1 * c2).sqrt() * sin(turn / 2.0) / (1.0 + 0.015 * chroma * weight);
        let blue_tilt = 30.0 * (-((hue - 275.0) / 25.0).powi(2)).exp();
        let rotation = -2.0 * vividness(chroma) * sin(2.0 * blue_tilt);
        (l * l + c * c + h * h + rotation * c * h).sqrt()
    }
}
