//! Fits a panel to a display's readings, and judges it on readings that it did not see.

mod least_squares;
mod model;
mod panel;

use subpixel_color::Response;
use subpixel_color::quantize::round_u8;
use subpixel_formats::readings::{MAX_READINGS, Power, Reading};
use subpixel_jobs::fit::{ADDITIVE_PERCENT, Fit, FitFigures, FitInput, Predicted};
use subpixel_rgbw::panel::{Description, Panel};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::PANEL;

use model::{LUMINANCE, Model, POWER, Row, Shape, Shapes};
use panel::{rounded, with_model};

/// Up to this many readings, each is left out alone. More are left out a fifth at a time.
const FEW: usize = 40;

const PATCHES: [&str; 5] = [
    "black (0, 0, 0)",
    "full red (255, 0, 0)",
    "full green (0, 255, 0)",
    "full blue (0, 0, 255)",
    "W alone (0, 0, 0, 255)",
];

/// # Errors
/// Says as a clause why the readings give no panel, and which to take.
pub fn of(input: &FitInput) -> Result<Fit, String> {
    if !(1..=MAX_READINGS).contains(&input.readings.len()) {
        return Err(format!(
            "a fit takes 1 to {MAX_READINGS} readings, not {}",
            input.readings.len()
        ));
    }
    let lit = || input.readings.iter().filter(|it| it.light[1].is_some_and(|own| own > 0.0));
    let is_in_nits = lit().all(|it| it.is_in_nits);
    if !is_in_nits && lit().any(|it| it.is_in_nits) {
        return Err(
            "some light is in cd/m², and some on a scale of its own. Fit one of the two".into()
        );
    }
    let rows =
        input.readings.iter().map(|it| row(it, input.volts)).collect::<Result<Vec<_>, _>>()?;
    let shapes: Shapes = [0, 1, 2, 3].map(|value| Shape::of(&rows, value));
    check_enough(&rows, &shapes)?;
    let rest = rest(input, &shapes);
    let fit = if input.has_load_limit { Model::fit_with_limit } else { Model::fit };
    let model = fit(&rows, &shapes, rest.response)
        .ok_or("no load limit explains these readings. It needs black, red, green and blue below the limit, and a mix at it")?;
    let unseen = held_out(&rows, |rows| {
        fit(rows, &shapes, rest.response).filter(|it| it.gamma.is_some() == model.gamma.is_some())
    });
    let [power, light] = [POWER, LUMINANCE].map(|value| predictions(&rows, value, &model, &unseen));
    let [power_error, light_error] = [&power, &light].map(|it| error_percent(it));
    let source = format!("Fitted to {} readings, with the rest from “{}”", rows.len(), rest.name);
    let named = Description { name: input.name.clone(), source, ..rest.clone() };
    let panel = Panel::new(with_model(named, &model, &shapes, is_in_nits))
        .map_err(|cause| format!("the fitted panel is impossible: {cause}. Check the readings"))?;
    let milliwatts = |term: usize| {
        shapes[POWER]
            .filter(|it| term < 4 || it.has_white)
            .map(|_| rounded(model.factors[POWER][term]))
    };
    let figures = FitFigures {
        idle_mw: milliwatts(0),
        red_mw: milliwatts(1),
        green_mw: milliwatts(2),
        blue_mw: milliwatts(3),
        white_mw: milliwatts(4),
        gamma: model.gamma,
        best_gamma: model.best_gamma,
        held_out_error_percent: if power.is_empty() { light_error } else { power_error },
        light_held_out_error_percent: light_error,
        additive: (power_error.into_iter().chain(light_error).reduce(f64::max))
            .map(|it| it <= ADDITIVE_PERCENT)
            .or(model.limit_mw.map(|_| false)),
        load_limit_mw: model.limit_mw.map(rounded),
        nits: panel.description().nits.filter(|_| !light.is_empty()),
        readings: rows.len(),
    };
    // Short of that error, a limit has to explain most of what is left.
    let kept = if power_error > Some(ADDITIVE_PERCENT) { 1.0 } else { 0.1 };
    let is_off = power_error > Some(ADDITIVE_PERCENT / 4.0) && !input.has_load_limit;
    let lights = model.factors[LUMINANCE];
    Ok(Fit {
        offered_limit: is_off
            .then(|| better_limit(&rows, &shapes, rest.response, kept * model.power_misfit(&rows)))
            .flatten(),
        black_percent: 100.0 * lights[0] / lights.rows(0, 4).sum().max(f64::MIN_POSITIVE),
        scenario: Scenario::default().with_panel(panel).0,
        rest_from: rest.name,
        figures,
        power,
        light,
    })
}

fn row(reading: &Reading, volts: Option<f64>) -> Result<Row, String> {
    let milliwatts = reading.power.map(|power| match power {
        Power::Milliwatts(own) => Ok(own),
        Power::Milliamps(own) => {
            volts.map(|it| it * own).ok_or("readings of current need their voltage")
        }
    });
    let [x, y, z] = reading.light;
    Ok(Row {
        drives: reading.drives,
        brightness: reading.brightness,
        values: [milliwatts.transpose()?, x, y, z],
    })
}

fn check_enough(rows: &[Row], shapes: &Shapes) -> Result<(), String> {
    for (value, noun) in [(POWER, "power"), (LUMINANCE, "light"), (1, "colour")] {
        let missing = shapes[value].map(|it| it.missing(rows, value)).unwrap_or_default();
        if let Some((&last, others)) = missing.split_last() {
            let others: Vec<&str> = others.iter().map(|&it| PATCHES[it]).collect();
            let and = if others.is_empty() { "" } else { " and " };
            return Err(format!(
                "there are too few readings of {noun}. Take {}{and}{}",
                others.join(", "),
                PATCHES[last]
            ));
        }
    }
    Ok(())
}

/// What was measured on a preset's display is only an assumption about this one.
fn rest(input: &FitInput, shapes: &Shapes) -> Description {
    let has_white = shapes.iter().flatten().any(|it| it.has_white);
    let usual = || {
        Scenario::default().with(&[PANEL.to(if has_white || input.is_of_leds {
            "sk6812"
        } else {
            "amoled"
        })])
    };
    let scenario = input.rest_from.clone().unwrap_or_else(usual);
    let mut rest = scenario.panel().description().clone();
    rest.white = rest.white.filter(|_| has_white || input.rest_from.is_some());
    if scenario.preset().is_some() {
        rest.measured.clear();
        rest.declared.clear();
    }
    rest
}

/// For each row, a model that did not see it, unless the fit needs that row.
fn held_out(rows: &[Row], fit: impl Fn(&[Row]) -> Option<Model>) -> Vec<Option<Model>> {
    let folds = if rows.len() <= FEW { rows.len() } else { 5 };
    // Each run starts in another fold, so that patches in a repeating order are spread over all.
    let fold_of = |place: usize| (place + place / folds) % folds;
    let without = |fold: usize| {
        let seen = rows.iter().enumerate().filter(|it| fold_of(it.0) != fold).map(|it| *it.1);
        fit(&seen.collect::<Vec<_>>())
    };
    let models: Vec<_> = (0..folds).map(without).collect();
    (0..rows.len()).map(|place| models[fold_of(place)]).collect()
}

fn predictions(
    rows: &[Row],
    value: usize,
    model: &Model,
    unseen: &[Option<Model>],
) -> Vec<Predicted> {
    let one = |(row, unseen): (&Row, &Option<Model>)| {
        Some(Predicted {
            levels: row.drives.map(|it| round_u8(255.0 * it)),
            measured: row.values[value]?,
            predicted: unseen.as_ref().unwrap_or(model).predict(row, value),
            is_held_out: unseen.is_some(),
        })
    };
    rows.iter().zip(unseen).filter_map(one).collect()
}

/// The mean relative error. A reading under a tenth of the largest is judged against that tenth,
/// or else an LED's tiny idle current would decide it.
fn error_percent(all: &[Predicted]) -> Option<f64> {
    let floor = all.iter().map(|it| it.measured / 10.0).fold(1e-12, f64::max);
    let error =
        |it: &Predicted| 100.0 * (it.predicted - it.measured).abs() / it.measured.max(floor);
    let errors: Vec<f64> = all.iter().filter(|it| it.is_held_out).map(error).collect();
    (!errors.is_empty()).then(|| rounded(errors.iter().sum::<f64>() / errors.len() as f64))
}

/// The load limit that brings the misfit below `most`, if one does.
fn better_limit(rows: &[Row], shapes: &Shapes, assumed: Response, most: f64) -> Option<f64> {
    let limited = Model::fit_with_limit(rows, shapes, assumed)?;
    limited.limit_mw.filter(|_| limited.power_misfit(rows) < most).map(rounded)
}
