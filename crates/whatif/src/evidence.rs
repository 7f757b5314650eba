//! How well the `amoled` panel predicts the phone's readings.
//!
//! The readings are not ours to pass on, so the tables hold their summary. `reference/phone_power.py`
//! writes them, and `./dev measurements` holds them and the model to the readings.

use subpixel_color::table::numeric_rows;

/// Readings with about the same prediction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Group {
    /// How many.
    pub readings: f64,
    /// Their mean prediction.
    pub predicted_mw: f64,
    /// Their mean.
    pub measured_mw: f64,
    /// The least and the largest of measured ÷ predicted.
    pub ratios: [f64; 2],
}

/// The size of the model's error, as a percentage of each reading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Errors {
    /// How many readings there are.
    pub readings: f64,
    /// The mean, where each fifth of the readings is predicted by a fit to the other four.
    pub held_out_percent: f64,
    /// The preset's 95th percentile.
    pub p95_percent: f64,
    /// Its largest.
    pub worst_percent: f64,
}

/// By rising prediction.
pub fn groups() -> Vec<Group> {
    let group = |[readings, predicted_mw, measured_mw, low, high]: [f64; 5]| Group {
        readings,
        predicted_mw,
        measured_mw,
        ratios: [low, high],
    };
    numeric_rows(include_str!("../data/phone-power-groups.csv"), 0).map(group).collect()
}

/// Over all readings.
pub fn errors() -> Errors {
    let [readings, held_out_percent, p95_percent, worst_percent] =
        numeric_rows(include_str!("../data/phone-power-errors.csv"), 0).next().unwrap_or_default();
    Errors { readings, held_out_percent, p95_percent, worst_percent }
}
