//! Power and light as idle + b·Σ k·response(level), fitted for relative error.

use super::least_squares::Terms;
use super::response::{self, Found, Signal};
use super::rows::{POWER, Row, Shapes, sums};

/// With fewer readings to spare than this, their scatter says little of the meter's error…
const ENOUGH_SPARE: usize = 3;
/// …which is then taken to be at least this share.
const METER_ERROR: f64 = 0.01;

#[derive(Clone, Copy)]
pub struct Model {
    /// What the readings say of the response, if anything.
    pub found: Option<Found>,
    pub signal: Signal,
    /// For each of the four values.
    pub factors: [Terms; 4],
    /// The factors' standard errors.
    pub errors: [Terms; 4],
    /// How many readings of each value the fit does not need.
    pub spare: [usize; 4],
    /// On the emitters' power.
    pub limit_mw: Option<f64>,
}

impl Model {
    /// `None` if the rows do not tell the terms apart. Without a response of their own, they follow `assumed`.
    pub fn fit(rows: &[Row], shapes: &Shapes, assumed: Signal) -> Option<Self> {
        let mut all = shapes.iter().enumerate().filter_map(|(value, it)| Some((value, (*it)?)));
        if !all.all(|(value, shape)| shape.missing(rows, value).is_empty()) {
            return None;
        }
        let found =
            matches!(assumed, Signal::Sdr(_)).then(|| response::find(rows, shapes)).flatten();
        let signal = found.map_or_else(
            || response::refined(rows, shapes, assumed),
            |it| Signal::Sdr(it.response),
        );
        let sums = sums(rows, shapes, &|level| signal.light(level));
        let solved = sums.map(|it| it.solve());
        let spare = sums.map(|it| it.spare_rows().saturating_sub(found.is_some().into()));
        let errors = [0, 1, 2, 3].map(|value| {
            let scatter = (solved[value].1.max(0.0) / spare[value].max(1) as f64).sqrt();
            let least = if spare[value] < ENOUGH_SPARE { METER_ERROR } else { 0.0 };
            sums[value].standard_errors(scatter.max(least))
        });
        Some(Self { found, signal, factors: solved.map(|it| it.0), errors, spare, limit_mw: None })
    }

    /// The same, where the highest readings of power stand at a load limit and the others add up.
    pub fn fit_with_limit(rows: &[Row], shapes: &Shapes, assumed: Signal) -> Option<Self> {
        let top = rows.iter().filter_map(|it| it.values[POWER]).reduce(f64::max)?;
        let above = |share: f64| {
            let (limited, free): (Vec<Row>, Vec<Row>) =
                rows.iter().partition(|it| it.values[POWER].is_some_and(|it| it >= share * top));
            let model = Self::fit(&free, shapes, assumed)?;
            let mean = limited.iter().filter_map(|it| it.values[POWER]).sum::<f64>()
                / limited.len() as f64;
            let limit = mean - model.factors[POWER][0];
            let reaches = |it: &Row| model.predict(it, POWER) >= 0.97 * mean;
            (limit > 0.0 && limited.iter().any(reaches))
                .then_some(Self { limit_mw: Some(limit), ..model })
        };
        let all = [0.99, 0.95, 0.9, 0.8].into_iter().filter_map(above);
        all.min_by(|a, b| a.power_misfit(rows).total_cmp(&b.power_misfit(rows)))
    }

    /// The largest of the R, G and B that a row asks for, as a share of peak white, given that of a full primary.
    pub fn load_of_peak(&self, row: &Row, primary_load: f64) -> f64 {
        let [r, g, b, w] = row.shares(&|it| self.signal.light(it));
        row.brightness * (w + primary_load * r.max(g).max(b)).min(1.0)
    }

    /// The sum of its squared relative errors in power.
    pub fn power_misfit(&self, rows: &[Row]) -> f64 {
        let error = |row: &Row| {
            Some(self.predict(row, POWER) / row.values[POWER].filter(|&it| it > 0.0)? - 1.0)
        };
        rows.iter().filter_map(error).map(|it| it * it).sum()
    }

    /// A load limit dims light and the emitters' power alike.
    pub fn predict(&self, row: &Row, value: usize) -> f64 {
        let terms = row.terms(&|level| self.signal.light(level), false);
        let emitters = |value: usize| self.factors[value].dot(&terms);
        let share = self.limit_mw.map_or(1.0, |limit| (limit / emitters(POWER)).min(1.0));
        self.factors[value][0] + share * emitters(value)
    }
}
