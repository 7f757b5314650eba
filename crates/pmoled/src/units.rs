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

impl Ticks {
    /// The whole number nearest `ticks`, clipped to 0..=`longest`. NaN gives 0.
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it saturates")]
    pub(crate) fn nearest(ticks: f64, longest: Self) -> Self {
        Self((ticks + 0.5) as u16).min(longest)
    }
}
