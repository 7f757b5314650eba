//! Finds how a display's light and power follow its drive.

use std::collections::BTreeSet;

use subpixel_color::Response;
use subpixel_versus::itp::pq_nits;

use super::rows::{Row, Shapes, misfit, sums};

/// A gamma that would lie at either end is no measurement.
const GAMMAS: [f64; 2] = [0.5, 4.0];

/// Those of most screens, and PWM's. The first of them stays unless another response leaves less than this
/// share of its error, since a gamma otherwise only trades against the milliwatts.
const USUAL: [Response; 3] = [Response::Gamma(2.2), Response::Linear, Response::Srgb];
const KEPT_ERROR: f64 = 0.8;

/// What a reading's levels stand for.
#[derive(Clone, Copy)]
pub enum Signal {
    /// Drives, with this response.
    Sdr(Response),
    /// Nits, up to those of white. R+G+B reaches a share of that.
    Pq { white: f64, colour_share: f64 },
}

impl Signal {
    /// As a share of a primary's full light.
    pub fn light(self, level: f64) -> f64 {
        match self {
            Self::Sdr(response) => response.light(level),
            Self::Pq { white, colour_share } => (pq_nits(level) / white).min(1.0) / colour_share,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Found {
    pub response: Response,
    /// The gamma with the least error, which a usual response may stand in for.
    pub best_gamma: f64,
}

/// `None` if the readings give none, as those at full drive alone do.
pub fn find(rows: &[Row], shapes: &Shapes) -> Option<Found> {
    // With no reading to spare, every gamma fits that leaves no factor negative.
    if sums(rows, shapes, &|drive| drive).iter().all(|it| it.spare_rows() == 0) {
        return None;
    }
    let of = |response: Response| misfit(rows, shapes, &|drive| response.light(drive));
    let best_gamma = best_gamma(|gamma| of(Response::Gamma(gamma)))?;
    let least = of(Response::Gamma(best_gamma)).min(of(Response::Srgb));
    let is_as_good = |&usual: &Response| {
        gamma(usual)
            .is_some_and(|it| (it - best_gamma).abs() < 0.015 && of(usual) <= of(Response::Srgb))
            || KEPT_ERROR.powi(2) * of(usual) <= least
    };
    let response = USUAL.into_iter().find(is_as_good).unwrap_or(Response::Gamma(best_gamma));
    Some(Found { response, best_gamma })
}

/// `None` for a response that is no power.
pub fn gamma(response: Response) -> Option<f64> {
    match response {
        Response::Linear => Some(1.0),
        Response::Gamma(gamma) => Some(gamma),
        _ => None,
    }
}

/// PQ, cut off at some peak, if that leaves under half the error that `own` does.
pub fn as_pq(rows: &[Row], shapes: &Shapes, own: Signal) -> Option<Signal> {
    /// A response that is off by less than this share needs no other explanation.
    const NOTICED_ERROR: f64 = 0.03;
    /// Fewer levels between off and full show no curve.
    const LEAST_LEVELS: usize = 3;
    let levels = rows.iter().flat_map(Row::levels).filter(|it| (1..255).contains(it));
    if levels.collect::<BTreeSet<u8>>().len() < LEAST_LEVELS {
        return None;
    }
    let of = |signal: Signal| misfit(rows, shapes, &|level| signal.light(level));
    let own = Some(of(own)).filter(|&it| it > rows.len() as f64 * NOTICED_ERROR.powi(2))?;
    let shares: &[f64] = if rows[0].hides_white { &[1.0, 0.7, 0.5, 0.35] } else { &[1.0] };
    let whites = (0..=20).map(|step| 100.0 * 100_f64.powf(f64::from(step) / 20.0));
    let grid = whites
        .flat_map(|white| shares.iter().map(move |&it| Signal::Pq { white, colour_share: it }));
    Some(refined(rows, shapes, least(grid, of)?)).filter(|&it| of(it) < own / 4.0)
}

fn least(signals: impl Iterator<Item = Signal>, misfit: impl Fn(Signal) -> f64) -> Option<Signal> {
    signals.map(|it| (misfit(it), it)).min_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1)
}

/// The PQ that fits best near another, by steps that halve. Any other signal stays.
pub fn refined(rows: &[Row], shapes: &Shapes, start: Signal) -> Signal {
    let shares: &[f64] = if rows[0].hides_white { &[0.0, -1.0, 1.0] } else { &[0.0] };
    (0..9).fold(start, |best, round| {
        let Signal::Pq { white, colour_share } = best else { return best };
        let times = |steps: f64| 1.2_f64.powf(steps / f64::from(1 << round));
        let near = |[a, b]: [f64; 2]| Signal::Pq {
            white: white * times(a),
            colour_share: (colour_share * times(b)).min(1.0),
        };
        let steps = [0.0, -1.0, 1.0].into_iter().flat_map(|a| shares.iter().map(move |&b| [a, b]));
        least(steps.map(near), |it| misfit(rows, shapes, &|level| it.light(level))).unwrap_or(best)
    })
}

/// To two decimals; `None` if every gamma does as well.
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
