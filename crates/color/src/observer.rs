//! The CIE 1931 2° observer, and the two loci that follow from it.

use std::sync::LazyLock;

use crate::table::numeric_rows;
use crate::{Xy, Xyz};

const FIRST_NM: u16 = 360;

/// The second radiation constant c₂ as CIE 15 fixes it, in nm·K.
const RADIATION_CONSTANT: f64 = 1.4388e7;

/// The colour-matching functions, a row per nanometre from `FIRST_NM`.
static MATCHING: LazyLock<Vec<Xyz>> = LazyLock::new(|| {
    let rows = numeric_rows(include_str!("../data/cie1931-observer.csv"), 1);
    rows.map(|[x, y, z]| Xyz::new(x, y, z)).collect()
});

/// The chromaticity of one wavelength; `None` outside 360 to 830 nm.
pub fn spectral_xy(nm: u16) -> Option<Xy> {
    matching(nm).xy()
}

/// The three colour-matching functions at a wavelength; zero outside 360 to 830 nm.
pub fn matching(nm: u16) -> Xyz {
    nm.checked_sub(FIRST_NM)
        .and_then(|row| MATCHING.get(usize::from(row)))
        .copied()
        .unwrap_or_default()
}

/// The spectral locus from 380 to 700 nm. Beyond those it barely moves.
pub fn spectral_locus() -> Vec<Xy> {
    (380..=700).filter_map(spectral_xy).collect()
}

/// The chromaticity of a black body, by Planck's law; `None` outside 1,000 to 100,000 K.
pub fn planckian(kelvin: f64) -> Option<Xy> {
    if !(1000.0..=100_000.0).contains(&kelvin) {
        return None;
    }
    let mut light = Xyz::default();
    for (&matching, nm) in MATCHING.iter().zip(FIRST_NM..) {
        let nm = f64::from(nm);
        light += matching * (nm.powi(-5) / (RADIATION_CONSTANT / (nm * kelvin)).exp_m1());
    }
    light.xy()
}
