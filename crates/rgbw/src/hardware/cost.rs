//! What a resolution and a grouping cost in hardware (Tables 5.5 to 5.9).

use crate::cil::{Grouping, Shape};

/// Eq. 5.2: 0, 1, 4, 13, 40… Any three of them have a sum of their own.
pub fn pre_level(band: u8) -> u32 {
    (3_u32.pow(band.into()) - 1) / 2
}

/// The bits that hold a number; at least one.
pub(super) fn width(highest: u32) -> u32 {
    highest.max(1).ilog2() + 1
}

/// The size of a circuit's parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cost {
    /// The top bits of a code that can tell its band, if the bands are a power of two.
    pub checked_bits: u32,
    /// In the table of colours.
    pub entries: u32,
    /// Eight for each of those, twice: Table 5.8 gives the table of greys as many.
    pub table_bits: u32,
    /// The same with only the entries that a grey can reach, as the exported code has them.
    pub reachable_bits: u32,
    /// The highest index into the table.
    pub highest_index: u32,
    /// The width of that index.
    pub index_bits: u32,
    /// The same if an adder makes it; 0 if it is concatenated.
    pub adder_bits: u32,
    /// In the band checkers, as Table 5.8 counts them: three for each entry.
    pub checker_selections: u32,
}

impl Cost {
    /// Of a table of this shape.
    pub fn of(shape: Shape) -> Self {
        let (n, adds) = (u32::from(shape.levels()), shape.grouping() == Grouping::Adder);
        // Eq. 5.1 and 5.4.
        let entries = if adds { n * (n + 1) * (n + 2) / 6 } else { n.pow(3) };
        let highest_index = if adds { 3 * pre_level(shape.levels() - 1) } else { entries - 1 };
        Self {
            checked_bits: width(n - 1),
            entries,
            table_bits: 16 * entries,
            reachable_bits: 8 * (entries + n),
            highest_index,
            index_bits: width(highest_index),
            adder_bits: u32::from(adds) * width(highest_index),
            checker_selections: u32::from(adds) * 3 * entries,
        }
    }
}

/// A design's cell area, as Can's synthesis estimated it at four levels.
#[derive(Clone, Copy, Debug)]
pub struct Area {
    /// Which design.
    pub grouping: Grouping,
    /// In a 0.35 µm and in a 0.18 µm process.
    pub square_micrometres: [f64; 2],
}

/// Table 5.9.
pub const AREAS: [Area; 2] = [
    Area { grouping: Grouping::Adder, square_micrometres: [130_858.0, 32_138.03] },
    Area { grouping: Grouping::Concat, square_micrometres: [119_646.8, 29_328.64] },
];
