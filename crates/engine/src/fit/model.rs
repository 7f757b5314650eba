//! Power and light as idle + b·Σ k·response(level), fitted for relative error.

use subpixel_color::Response;

use super::least_squares::{Sums, Terms};

/// The places of power and of luminance among a row's values. X and Z stand around the latter.
pub const POWER: usize = 0;
pub const LUMINANCE: usize = 2;

/// A gamma that would lie at either end is no measurement.
const GAMMAS: [f64; 2] = [0.5, 4.0];

/// A screen's, and PWM's. One of them stays unless another gamma leaves less than this share of its
/// error, since a gamma otherwise only trades against the milliwatts.
const USUAL_GAMMAS: [f64; 2] = [2.2, 1.0];
const KEPT_ERROR: f64 = 0.8;

/// A reading in milliwatts.
#[derive(Clone, Copy)]
pub struct Row {
    pub drives: [f64; 4],
    pub brightness: f64,
    /// Power, X, Y and Z.
    pub values: [Option<f64>; 4],
}

impl Row {
    fn terms(&self, response: Response, has_idle: bool) -> Terms {
        let [r, g, b, w] = self.drives.map(|it| self.brightness * response.light(it));
        Terms::new(u8::from(has_idle).into(), r, g, b, w)
    }

    fn is_black(&self) -> bool {
        self.brightness * self.drives.iter().sum::<f64>() == 0.0
    }
}

/// Which terms one of the four values has, by all the readings.
#[derive(Clone, Copy)]
pub struct Shape {
    /// Light has this term only if black was read.
    has_idle: bool,
    pub has_white: bool,
    /// The largest reading.
    pub top: f64,
}

impl Shape {
    /// `None` if no row has that value.
    pub fn of(rows: &[Row], value: usize) -> Option<Self> {
        let own = || rows.iter().filter(|it| it.values[value].is_some());
        Some(Self {
            top: own().filter_map(|it| it.values[value]).reduce(f64::max)?.max(1e-9),
            has_idle: value == POWER || own().any(Row::is_black),
            has_white: own().any(|it| it.drives[3] > 0.0),
        })
    }

    /// The terms, by their places, whose patch has to be read before the rows tell all apart.
    pub fn missing(self, rows: &[Row], value: usize) -> Vec<usize> {
        let mut sums = Sums::default();
        for row in rows.iter().filter(|it| it.values[value].is_some()) {
            sums.add(row.terms(Response::Gamma(2.0), self.has_idle), 0.0, 1.0);
        }
        let adds_rank = |&term: &usize| {
            let (before, drives) =
                (sums.rank(), [1, 2, 3, 4].map(|it| u8::from(it == term).into()));
            let mut more = sums;
            more.add(
                Row { drives, brightness: 1.0, values: [None; 4] }
                    .terms(Response::Linear, self.has_idle),
                0.0,
                1.0,
            );
            let is_needed = more.rank() > before;
            sums = if is_needed { more } else { sums };
            is_needed
        };
        (0..4 + usize::from(self.has_white)).filter(adds_rank).collect()
    }
}

pub type Shapes = [Option<Shape>; 4];

#[derive(Clone, Copy)]
pub struct Model {
    /// The fitted gamma, if the readings give one.
    pub gamma: Option<f64>,
    /// The one with the least error, which a usual one may stand in for.
    pub best_gamma: Option<f64>,
    pub response: Response,
    /// For each of the four values.
    pub factors: [Terms; 4],
    /// On the emitters' power.
    pub limit_mw: Option<f64>,
}

impl Model {
    /// `None` if the rows do not tell the terms apart. Without a gamma of their own, they follow `assumed`.
    pub fn fit(rows: &[Row], shapes: &Shapes, assumed: Response) -> Option<Self> {
        let mut all = shapes.iter().enumerate().filter_map(|(value, it)| Some((value, (*it)?)));
        if !all.all(|(value, shape)| shape.missing(rows, value).is_empty()) {
            return None;
        }
        let misfit = |gamma| solve(rows, shapes, Response::Gamma(gamma)).1;
        // On a display that draws the same for any colour, only noise would decide it.
        let varies = |value: usize| {
            let own = || rows.iter().filter_map(|it| it.values[value]);
            own().fold(f64::MAX, f64::min) < 0.97 * own().fold(0.0, f64::max)
        };
        let best_gamma = best_gamma(misfit).filter(|_| (0..4).any(varies));
        let gamma = best_gamma.map(|best| {
            let is_as_good = |&usual: &f64| {
                (usual - best).abs() < 0.015 || KEPT_ERROR.powi(2) * misfit(usual) <= misfit(best)
            };
            USUAL_GAMMAS.into_iter().find(is_as_good).unwrap_or(best)
        });
        let response = gamma.map_or(assumed, |it| {
            if (it - 1.0).abs() < 1e-9 { Response::Linear } else { Response::Gamma(it) }
        });
        Some(Self {
            gamma,
            best_gamma,
            response,
            factors: solve(rows, shapes, response).0,
            limit_mw: None,
        })
    }

    /// The same, where the highest readings of power stand at a load limit and the others add up.
    pub fn fit_with_limit(rows: &[Row], shapes: &Shapes, assumed: Response) -> Option<Self> {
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

    /// The sum of its squared relative errors in power.
    pub fn power_misfit(&self, rows: &[Row]) -> f64 {
        let error = |row: &Row| {
            Some(self.predict(row, POWER) / row.values[POWER].filter(|&it| it > 0.0)? - 1.0)
        };
        rows.iter().filter_map(error).map(|it| it * it).sum()
    }

    /// A load limit dims light and the emitters' power alike.
    pub fn predict(&self, row: &Row, value: usize) -> f64 {
        let emitters = |value: usize| self.factors[value].dot(&row.terms(self.response, false));
        let share = self.limit_mw.map_or(1.0, |limit| (limit / emitters(POWER)).min(1.0));
        self.factors[value][0] + share * emitters(value)
    }
}

fn solve(rows: &[Row], shapes: &Shapes, response: Response) -> ([Terms; 4], f64) {
    let mut sums = [Sums::default(); 4];
    for row in rows {
        let mut terms = row.terms(response, true);
        let light: f64 = row.values[1..].iter().flatten().sum();
        for (value, (own, shape)) in row.values.iter().zip(shapes).enumerate() {
            let Some((own, shape)) = own.zip(*shape) else { continue };
            terms[0] = u8::from(shape.has_idle).into();
            // Near zero a meter's error is not relative: in the dark, and in a red's Z.
            let floor = (1e-3 * shape.top).max(if value == POWER { 0.0 } else { 0.02 * light });
            sums[value].add(terms, own, own.max(floor));
        }
    }
    let solved = sums.map(|it| it.solve());
    (solved.map(|it| it.0), solved.iter().map(|it| it.1).sum())
}

/// To two decimals; `None` if every gamma does as well, as on readings at full drive alone.
fn best_gamma(misfit: impl Fn(f64) -> f64) -> Option<f64> {
    let (mut best, mut least, mut spread) = (GAMMAS[0].midpoint(GAMMAS[1]), f64::MAX, 0.0_f64);
    for (step, steps) in [(0.25, 7), (0.05, 4), (0.01, 4)] {
        let middle = best;
        for gamma in (-steps..=steps).map(|it| middle + step * f64::from(it)) {
            let own = misfit(gamma);
            spread = if least < f64::MAX { spread.max((own - least).abs()) } else { 0.0 };
            if own < least {
                (best, least) = (gamma, own);
            }
        }
    }
    (spread > 1e-7 && best > GAMMAS[0] && best < GAMMAS[1]).then(|| (100.0 * best).round() / 100.0)
}
