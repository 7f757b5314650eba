//! What the 1D and the 2D algorithm have in common.

use crate::{Level, Ticks, Volts};

/// What SQC asks of its tables.
pub(crate) trait Solver {
    /// The injection if the light lasts the whole row, and the voltage that is then left.
    fn keeping(&self, start: Volts, level: Level) -> (Ticks, Volts);

    /// The injection if the light ends at the discharge slot.
    fn discharging(&self, start: Volts, level: Level) -> Ticks;

    /// The light of a whole row without any injection, in levels.
    fn afterglow(&self, start: Volts) -> f64;
}
