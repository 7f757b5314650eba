//! The size of a rule as a circuit.

/// Our own count of what a rule needs for one pixel. It leaves out adders and comparators, which are
/// small, and the gamma tables, which every rule needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Operations {
    /// One that multiplies by a constant of the panel counts too.
    pub multipliers: u32,
    /// A square root counts as one.
    pub dividers: u32,
    /// In its table of colours.
    pub table_entries: u32,
    /// Whether some colours need more.
    pub is_lower_bound: bool,
}

impl Operations {
    pub(super) const NONE: Self =
        Self { multipliers: 0, dividers: 0, table_entries: 0, is_lower_bound: false };
}
