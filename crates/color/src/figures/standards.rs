//! The three standard gamuts.

use subpixel_settings::choices;

use crate::{Primaries, Uv, Xy, spectral_locus};

choices! {
    /// A standard set of primaries.
    Standard {
        Srgb = "srgb", "sRGB";
        P3 = "p3", "P3";
        Bt2020 = "bt2020", "BT.2020";
    }
}

/// Of the polygon with these corners.
pub fn area(corners: &[Uv]) -> f64 {
    let next = corners.iter().cycle().skip(1);
    corners.iter().zip(next).map(|(a, b)| a.u * b.v - b.u * a.v).sum::<f64>().abs() / 2.0
}

impl Standard {
    /// Red, green and blue.
    pub fn corners(self) -> [Uv; 3] {
        match self {
            Self::Srgb => Primaries::SRGB,
            Self::P3 => Primaries::P3,
            Self::Bt2020 => [Xy::new(0.708, 0.292), Xy::new(0.170, 0.797), Xy::new(0.131, 0.046)],
        }
        .map(Xy::uv)
    }

    /// Its area in u′v′, in percent of sRGB's and of all colours'.
    pub fn areas_percent(self) -> [f64; 2] {
        let all: Vec<Uv> = spectral_locus().into_iter().map(Xy::uv).collect();
        [area(&Self::Srgb.corners()), area(&all)].map(|it| 100.0 * area(&self.corners()) / it)
    }

    /// Whether a colour is in it, or less than 0.001 outside, which rounding can cause.
    pub fn holds(self, colour: Uv) -> bool {
        let [red, green, blue] = self.corners();
        [[red, green], [green, blue], [blue, red]].into_iter().all(|[a, b]| {
            (b.u - a.u) * (colour.v - a.v) - (b.v - a.v) * (colour.u - a.u) > -0.001 * a.distance(b)
        })
    }
}
