//! Can's weights, and their resampling to other resolutions.

use std::cmp::Reverse;

use super::{Bands, Group, Grouping, Shape, WeightTable};

/// The only resolution for which Can gives weights.
pub const PUBLISHED_LEVELS: u8 = 4;

impl WeightTable {
    /// Can's table at four levels; otherwise that table sampled at the bands' centres.
    pub fn published(shape: Shape) -> Self {
        Self::from_fn(shape, |group| match group {
            Group::Colours(bands) => resampled(shape, bands),
            Group::Greys(_) => 255,
        })
    }
}

/// The VHDL listings' weights. They differ in the secondary colours.
fn at_four_levels(mut bands: Bands, grouping: Grouping) -> u16 {
    bands.sort_unstable();
    let secondary = |adder, concat| if grouping == Grouping::Adder { adder } else { concat };
    match &bands.map(|band| b'A' + band) {
        b"AAB" => 166,
        b"AAC" | b"ABC" => 179,
        b"AAD" | b"ABD" => 192,
        b"BBC" | b"ACD" => 204,
        b"BBD" | b"BCD" => 217,
        b"CCD" => 230,
        b"ABB" => secondary(179, 166),
        b"ACC" => secondary(192, 179),
        b"BCC" => secondary(204, 192),
        b"ADD" => secondary(217, 204),
        b"BDD" => secondary(230, 217),
        b"CDD" => secondary(243, 230),
        _neutral => 243,
    }
}

/// Tetrahedral interpolation at u = (band + ½)·4/n − ½, in whole 2n-ths so that halves are exact.
fn resampled(shape: Shape, bands: Bands) -> u8 {
    let (n, unit) = (shape.levels(), 2 * shape.levels());
    let places = bands.map(|band| (8 * band + 4).saturating_sub(n).min(3 * unit));
    let mut corner = places.map(|place| (place / unit).min(2));
    let fractions = [0, 1, 2].map(|axis| places[axis] - corner[axis] * unit);
    let mut axes = [0, 1, 2];
    axes.sort_by_key(|&axis| Reverse(fractions[axis]));
    let (mut sum, mut remaining) = (0, unit);
    for axis in axes {
        sum += u16::from(remaining - fractions[axis]) * at_four_levels(corner, shape.grouping());
        remaining = fractions[axis];
        corner[axis] += 1;
    }
    sum += u16::from(remaining) * at_four_levels(corner, shape.grouping());
    u8::try_from((sum + u16::from(n)) / u16::from(unit)).expect("a mean of bytes")
}
