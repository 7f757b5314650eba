//! Quantities that must not be mistaken for each other.

/// A column's anode voltage.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Volts(pub f64);

/// Charge. Light is counted as the charge that passed through the diode (Eq. 4.6).
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Coulombs(pub f64);

/// Time in the driver's steps, each a quarter of an lsb.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Ticks(pub u16);

/// A grey level; 0 is black.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Level(pub u8);

impl Level {
    pub(crate) const BLACK: Self = Self(0);
}
