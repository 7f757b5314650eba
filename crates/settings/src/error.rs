//! The two refusals that every reader has: a value that is not accepted, and a limit.

use crate::text::short;
use std::ops::RangeInclusive;

/// Why a value was refused. It prints as a clause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ValueError {
    #[error("{name} must be {accepted}, not “{given}”")]
    NotAccepted { name: String, accepted: String, given: String },
    #[error("{name} takes {example}, not “{given}”")]
    Malformed { name: &'static str, example: &'static str, given: String },
    #[error("“{0}” is no number. Type one such as 12.5")]
    NotANumber(String),
    #[error("it must be from {least} to {most}")]
    OutOfRange { least: String, most: String },
    /// With the advice of [`comma_advice`](crate::comma_advice).
    #[error("{0}")]
    AmbiguousComma(String),
}

impl ValueError {
    pub fn not_accepted(name: &str, accepted: &str, given: &str) -> Self {
        Self::NotAccepted { name: name.into(), accepted: accepted.into(), given: given.into() }
    }

    /// # Errors
    /// If `value` is outside `range`.
    pub fn check_range(value: f64, range: &RangeInclusive<f64>) -> Result<f64, Self> {
        let refusal =
            || Self::OutOfRange { least: short(*range.start()), most: short(*range.end()) };
        range.contains(&value).then_some(value).ok_or_else(refusal)
    }
}

/// It prints as a clause, such as “it is over the limit of 8 MB”.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{subject} over the limit of {} {unit}", crate::text::grouped(*.most))]
pub struct OverLimit {
    /// With its verb.
    pub subject: String,
    pub most: u64,
    pub unit: &'static str,
}

impl OverLimit {
    /// # Errors
    /// If `count` is over `most`.
    pub fn check(subject: &str, count: u64, most: u64, unit: &'static str) -> Result<(), Self> {
        if count > most { Err(Self { subject: subject.into(), most, unit }) } else { Ok(()) }
    }

    /// # Errors
    /// As [`Self::check`], for a length.
    pub fn check_count(
        subject: &str,
        count: usize,
        most: usize,
        unit: &'static str,
    ) -> Result<(), Self> {
        Self::check(subject, count as u64, most as u64, unit)
    }
}
