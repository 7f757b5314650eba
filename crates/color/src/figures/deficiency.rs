//! Colour-vision deficiency, by Machado, Oliveira and Fernandes, "A physiologically-based model for simulation of color vision deficiency".

use std::sync::LazyLock;

use glam::{DMat3, DVec3};
use serde::{Deserialize, Serialize};
use subpixel_settings::choices;

use crate::table::numeric_rows;
use crate::{Codes, Lab, Primaries, srgb_code, srgb_light};

/// A red and a green of about one lightness.
pub const RED_AND_GREEN: [Codes; 2] = [Codes([200, 60, 50]), Codes([90, 140, 50])];

/// By kind, and then by severity from 0 to 100% in tens. They act on linear light.
static MATRICES: LazyLock<Vec<[f64; 9]>> =
    LazyLock::new(|| numeric_rows(include_str!("../../data/deficiencies.csv"), 2).collect());

choices! {
    /// Which cones differ.
    Kind {
        Deutan = "deutan", "M cones (deutan)";
        Protan = "protan", "L cones (protan)";
        Tritan = "tritan", "S cones (tritan)";
    }
}

/// One viewer's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Deficiency {
    /// Which cones differ.
    pub kind: Kind,
    /// In percent, a multiple of 10. At 100 that kind of cone is missing.
    pub severity: u8,
}

impl Default for Deficiency {
    fn default() -> Self {
        Self { kind: Kind::Deutan, severity: 100 }
    }
}

impl Deficiency {
    fn light(self, codes: Codes) -> DVec3 {
        let first = match self.kind {
            Kind::Protan => 0,
            Kind::Deutan => 11,
            Kind::Tritan => 22,
        };
        let matrix =
            DMat3::from_cols_array(&MATRICES[first + usize::from(self.severity.min(100) / 10)])
                .transpose();
        (matrix * DVec3::from(codes.0.map(srgb_light))).clamp(DVec3::ZERO, DVec3::ONE)
    }

    /// The colour that looks to most people as this one does to that viewer.
    pub fn seen(self, codes: Codes) -> Codes {
        Codes(self.light(codes).to_array().map(srgb_code))
    }

    /// The CIEDE2000 that is left between [`RED_AND_GREEN`].
    pub fn red_green(self) -> f64 {
        let srgb = Primaries::srgb();
        let [red, green] = RED_AND_GREEN.map(|it| Lab::of(srgb.xyz(self.light(it)), srgb.white()));
        red.delta_e2000(green)
    }
}
