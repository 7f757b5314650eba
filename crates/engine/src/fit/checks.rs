//! Refuses readings that no panel explains, and tells which numbers the others determine.

use subpixel_jobs::fit::{FitError, Metered};

use super::model::Model;
use super::rows::{LUMINANCE, POWER, Row, Shape, Shapes};

const JUDGED: [(usize, Metered); 2] = [(POWER, Metered::Power), (LUMINANCE, Metered::Light)];

pub fn enough(rows: &[Row], shapes: &Shapes) -> Result<(), FitError> {
    for (value, metered) in JUDGED.into_iter().chain([(1, Metered::Colour)]) {
        let missing = shapes[value].map(|it| it.missing(rows, value)).unwrap_or_default();
        if !missing.is_empty() {
            return Err(FitError::TooFew(metered, missing));
        }
    }
    Ok(())
}

/// `limited` is the same with a load limit, if one fits.
pub fn explained(
    rows: &[Row],
    shapes: &Shapes,
    (plain, limited): (&Model, Option<&Model>),
) -> Result<(), FitError> {
    for (value, metered) in JUDGED {
        let Some(shape) = shapes[value] else { continue };
        let own: Vec<Row> = rows.iter().copied().filter(|it| it.values[value].is_some()).collect();
        let least = own.iter().filter_map(|it| it.values[value]).fold(f64::MAX, f64::min);
        let spread = 1.0 - least / shape.top;
        let beats = |model: &Model| beats_a_constant(&own, value, shape, model);
        let is_explained = beats(plain) || limited.is_some_and(beats);
        if spread < 0.1 && plain.spare[value] == 0 {
            return Err(FitError::MaybeNoise(metered));
        } else if spread < 0.25 && !is_explained || shape.top <= 1e-9 {
            return Err(FitError::Flat(metered));
        } else if !is_explained {
            return Err(FitError::Unexplained(metered, furthest(&own, value, plain)));
        }
    }
    Ok(())
}

/// Whether the model at least halves the scatter that the best constant leaves. Each is counted per reading that
/// its fit did not need, or a model with as many numbers as readings would always win.
fn beats_a_constant(rows: &[Row], value: usize, shape: Shape, model: &Model) -> bool {
    let weighted = || {
        rows.iter()
            .filter_map(|it| Some((it, it.values[value]?, it.error_scale(value, shape).powi(-2))))
    };
    let constant = weighted().map(|(_, own, weight)| own * weight).sum::<f64>()
        / weighted().map(|it| it.2).sum::<f64>();
    let misfit = |predict: &dyn Fn(&Row) -> f64| -> f64 {
        weighted().map(|(row, own, weight)| weight * (predict(row) - own).powi(2)).sum()
    };
    let of_model = misfit(&|row| model.predict(row, value)) / model.spare[value].max(1) as f64;
    4.0 * of_model < misfit(&|_| constant) / (rows.len() - 1) as f64
}

fn furthest(rows: &[Row], value: usize, model: &Model) -> [u8; 4] {
    let miss = |row: &Row| (model.predict(row, value) - row.values[value].unwrap_or(0.0)).abs();
    rows.iter().max_by(|a, b| miss(a).total_cmp(&miss(b))).map_or([0; 4], Row::levels)
}

/// Whether white is brighter than R+G+B, or cheaper than one of them. No limiter can do either.
pub fn has_hidden_white(rows: &[Row]) -> bool {
    JUDGED.into_iter().any(|(value, _)| shows_hidden_white(rows, value))
}

fn shows_hidden_white(rows: &[Row], value: usize) -> bool {
    /// Beyond what a display without W is off by.
    const MARGIN: f64 = 1.15;
    let rows: Vec<&Row> = rows.iter().filter(|it| it.values[value].is_some()).collect();
    let brightest = rows.iter().map(|it| it.brightness).fold(0.0, f64::max);
    let top = rows.iter().map(|it| it.levels()[0]).max().unwrap_or(0);
    let at = |[r, g, b]: [u8; 3]| {
        let is_it = |it: &&&Row| {
            it.levels() == [r * top, g * top, b * top, 0] && it.brightness >= brightest
        };
        rows.iter().find(is_it)?.values[value]
    };
    let black = at([0; 3]).unwrap_or(0.0);
    let all = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1; 3]].map(|it| at(it).map(|own| own - black));
    let [Some(red), Some(green), Some(blue), Some(white)] = all else { return false };
    if value == POWER {
        MARGIN * white < red.max(green).max(blue)
    } else {
        white > MARGIN * (red + green + blue)
    }
}

/// For idle, R, G, B and W: whether the readings of one value determine that term.
pub fn determined(rows: &[Row], value: usize, model: &Model) -> [bool; 5] {
    /// Twice a term's standard error has to stay under this share of the term, or that of R+G+B.
    const OF_TERM: f64 = 0.25;
    const OF_WHITE: f64 = 0.02;
    /// Below this drive, full drive rests on the response more than on the readings.
    const NEARLY_FULL: f64 = 0.75;
    let (factors, errors) = (model.factors[value], model.errors[value]);
    let white = factors.rows(1, 3).sum();
    [0, 1, 2, 3, 4].map(|term| {
        let is_reached = |it: &Row| {
            let drives = if it.hides_white && term == 4 { 0..3 } else { term - 1..term };
            it.values[value].is_some() && it.drives[drives].iter().all(|&it| it >= NEARLY_FULL)
        };
        (term == 0 || rows.iter().any(is_reached))
            && 2.0 * errors[term] <= (OF_TERM * factors[term]).max(OF_WHITE * white)
    })
}
