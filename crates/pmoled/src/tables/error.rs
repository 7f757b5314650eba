//! Why measurements give no table.

use subpixel_settings::OverLimit;

/// It prints as a clause.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum MeasuredError {
    #[error(transparent)]
    Limit(#[from] OverLimit),
    #[error("{0:e} is too large")]
    TooLarge(f64),
    #[error("it needs at least two start voltages")]
    OneStartVoltage,
    /// In the column of this start voltage.
    #[error("from {0} V, {1}")]
    InColumn(f64, Box<Self>),
    #[error("injections must run from 0 to 31 lsb, not from {0} to {1}")]
    InjectionRange(f64, f64),
    #[error("{0} lsb is listed twice")]
    InjectionTwice(f64),
    #[error("only some rows have their extended light and voltage")]
    PartlyExtended,
    #[error("light must grow with the injection, but at {0} lsb it does not")]
    LightFalls(f64),
    #[error("it needs at least two rows of the phase “{0}”")]
    ShortPhase(&'static str),
    #[error("while {phase}, {time_us} µs is listed twice")]
    TimeTwice { phase: &'static str, time_us: f64 },
    #[error("while {phase}, {rule}, but at {time_us} µs it does not")]
    WrongWay { phase: &'static str, rule: &'static str, time_us: f64 },
}
