//! Fits a panel to a display's readings, and judges it on readings that it did not see.

mod checks;
mod least_squares;
mod model;
mod panel;
mod response;
mod rows;
mod windows;

use subpixel_formats::readings::{MAX_READINGS, Power, Reading};
use subpixel_jobs::fit::{
    ADDITIVE_PERCENT, Fit, FitError, FitFigures, FitInput, LoadLimit, Predicted,
};
use subpixel_rgbw::panel::{Description, Origin, Panel, Scale};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::PANEL;

use model::Model;
use panel::{rounded, with_model};
use response::Signal;
use rows::{LUMINANCE, POWER, Row, Shape, Shapes};

/// Up to this many readings, each is left out alone. More are left out a fifth at a time.
const FEW: usize = 40;

/// # Errors
/// If the readings give no panel.
pub fn of(input: &FitInput) -> Result<Fit, FitError> {
    if !(1..=MAX_READINGS).contains(&input.readings.len()) {
        return Err(FitError::Count(input.readings.len()));
    }
    let (table, readings) = windows::split(&input.readings)?;
    if readings.is_empty() {
        return of_windows(input, table);
    }
    let is_in_nits = is_in_nits(&readings)?;
    let mut rows = rows_of(&readings, input)?;
    let shapes: Shapes = [0, 1, 2, 3].map(|value| Shape::of(&rows, value));
    checks::enough(&rows, &shapes)?;
    let mut rest = windows::with_nits(rest(input, &shapes, rows[0].hides_white), &table);
    if input.load_limit == LoadLimit::Off {
        let peak = shapes[LUMINANCE].filter(|_| is_in_nits).map(|it| it.top);
        rest = windows::assume(rest, peak, shapes[POWER].is_some());
    } else {
        rest.windows.clear();
    }
    let (has_nits, has_light) =
        (is_in_nits || !table.is_empty(), is_in_nits && shapes[LUMINANCE].is_some());
    let first = Model::fit(&rows, &shapes, Signal::Sdr(rest.response));
    let first = first.ok_or(FitError::Count(rows.len()))?;
    let limited = Model::fit_with_limit(&rows, &shapes, Signal::Sdr(rest.response));
    let pq = response::as_pq(&rows, &shapes, limited.unwrap_or(first).signal);
    let (signal, limiter) = (
        pq.unwrap_or(Signal::Sdr(rest.response)),
        if table.is_empty() { &rest.windows } else { &table },
    );
    let (plain, limited) = if pq.is_none() && limiter.is_empty() {
        (first, limited)
    } else {
        windows::dim(&mut rows, limiter, |rows| {
            let model = Model::fit(rows, &shapes, signal)?;
            let mut panel = with_model(rest.clone(), rows, &model, &shapes, true);
            // Until the dimming is known, the readings may seem to be of another mode.
            windows::adopt(&mut panel, table.clone(), has_light).ok();
            Some((model, panel))
        });
        // A panel has one limiter.
        let limited = limiter.is_empty().then(|| Model::fit_with_limit(&rows, &shapes, signal));
        (Model::fit(&rows, &shapes, signal).unwrap_or(first), limited.flatten())
    };
    checks::explained(&rows, &shapes, (&plain, limited.as_ref()))?;
    let (model, fit): (_, fn(&_, &_, _) -> _) = match input.load_limit {
        LoadLimit::Off => (plain, Model::fit),
        LoadLimit::On if may_be_of_leds(input) => return Err(FitError::LimitUnclear),
        _ => (limited.ok_or(FitError::NoLimit)?, Model::fit_with_limit),
    };
    let unseen = held_out(&rows, |rows| {
        fit(rows, &shapes, signal).filter(|it| it.found.is_some() == model.found.is_some())
    });
    let [power, light] = [POWER, LUMINANCE].map(|value| predictions(&rows, value, &model, &unseen));
    let errors @ [power_error, _] = [&power, &light].map(|it| error_percent(it));
    let checked =
        power_error.map(|it| format!(", whose power it predicted to {it:.1}%")).unwrap_or_default();
    let source =
        format!("Fitted to {} readings{checked}, with the rest from “{}”", rows.len(), rest.name);
    let named = Description { name: input.name.clone(), source, ..rest.clone() };
    let mut fitted =
        with_model(named.with_scale(scale(input, &rest)), &rows, &model, &shapes, has_nits);
    // Under a load limit, a file's white is dimmer than R+G+B. With a hidden W, it is the peak.
    if let Some(nits) =
        readings.iter().find_map(|it| it.stated_nits).filter(|_| model.limit_mw.is_none())
    {
        let key = if rows[0].hides_white { "peak_nits" } else { "nits" };
        fitted.assume(key, nits);
        fitted.mark(key, Origin::Measured);
    }
    let count = table.len();
    let window_gain = windows::adopt(&mut fitted, table, has_light)?;
    let panel = Panel::new(fitted).map_err(|cause| FitError::Impossible(cause.to_string()))?;
    // Short of that error, a limit has to explain most of what is left.
    let kept = if power_error > Some(ADDITIVE_PERCENT) { 1.0 } else { 0.1 };
    let is_off = power_error > Some(ADDITIVE_PERCENT / 4.0) && input.load_limit == LoadLimit::Off;
    let better =
        limited.filter(|it| is_off && it.power_misfit(&rows) < kept * plain.power_misfit(&rows));
    let lights = model.factors[LUMINANCE];
    Ok(Fit {
        figures: FitFigures {
            hidden_white: rows[0].hides_white,
            windows: count,
            readings: input.readings.len(),
            ..figures(&model, &shapes, panel.description(), errors)
        },
        window_gain,
        offered_limit: better.and_then(|it| it.limit_mw).map(rounded),
        black_percent: 100.0 * lights[0] / lights.rows(0, 4).sum().max(f64::MIN_POSITIVE),
        scenario: Scenario::default().with_panel(panel).0,
        rest_from: rest.name,
        power,
        light,
    })
}

/// The panel that gives the rest, with the table.
fn of_windows(input: &FitInput, table: Vec<[f64; 2]>) -> Result<Fit, FitError> {
    let (rest, windows) = (windows::with_nits(assumed(input, "qd-oled"), &table), table.len());
    let source = format!("{windows} white windows, with the rest from “{}”", rest.name);
    let mut own = Description { name: input.name.clone(), source, ..rest.clone() };
    windows::adopt(&mut own, table, false)?;
    let panel = Panel::new(own).map_err(|cause| FitError::Impossible(cause.to_string()))?;
    Ok(Fit {
        figures: FitFigures { windows, readings: input.readings.len(), ..FitFigures::default() },
        scenario: Scenario::default().with_panel(panel).0,
        power: Vec::new(),
        light: Vec::new(),
        rest_from: rest.name,
        offered_limit: None,
        black_percent: 0.0,
        window_gain: None,
    })
}

/// A screen hides its W if the readings show that, or if the panel that gives the rest has one and a grey was read.
/// The W of an LED is driven only when it is asked for.
fn rows_of(readings: &[Reading], input: &FitInput) -> Result<Vec<Row>, FitError> {
    let rows: Vec<Row> =
        readings.iter().map(|it| Row::of(it, input.scale.volts)).collect::<Result<_, _>>()?;
    let rest = input.rest_from.as_ref().map(|it| it.panel().description());
    let is_of_leds = input.scale.leds.is_some() || rest.is_some_and(|it| it.leds.is_some());
    let is_given = rest.is_some_and(|it| it.white.is_some())
        && rows.iter().any(|it| it.drives[..3].iter().all(|&own| own > 0.0));
    let hides_white = !is_of_leds
        && rows.iter().all(|it| it.drives[3] <= 0.0)
        && (is_given || checks::has_hidden_white(&rows));
    Ok(rows.into_iter().map(|it| Row { hides_white, ..it }).collect())
}

fn is_in_nits(readings: &[Reading]) -> Result<bool, FitError> {
    let lit = || readings.iter().filter(|it| it.light[1].is_some_and(|own| own > 0.0));
    let are_all = lit().all(|it| it.is_in_nits);
    if !are_all && lit().any(|it| it.is_in_nits) { Err(FitError::MixedUnits) } else { Ok(are_all) }
}

/// Some strips limit the current of each pixel, which no screen does.
fn may_be_of_leds(input: &FitInput) -> bool {
    let is_like_strip = |it: &Reading| {
        it.volts.is_some() || it.drives[3] > 0.0 || matches!(it.power, Some(Power::Milliamps(_)))
    };
    input.scale.leds.is_some()
        || input.scale.whole_device.is_none() && input.readings.iter().any(is_like_strip)
}

/// What the panel's milliwatts are of. Only those that come from the `rest` keep its scale.
fn scale(input: &FitInput, rest: &Description) -> Scale {
    let of_power = || input.readings.iter().filter(|it| it.power.is_some());
    if of_power().next().is_none() {
        return rest.scale();
    }
    // A supply sags under load, so its voltage is the median, to a tenth of a volt.
    let mut volts: Vec<f64> = of_power().filter_map(|it| it.volts).collect();
    volts.sort_by(f64::total_cmp);
    let read = volts.get(volts.len() / 2).map(|it| (10.0 * it).round() / 10.0);
    let follows = of_power().any(|it| it.brightness.is_some());
    Scale {
        volts: read.filter(|it| Scale::VOLTS.contains(it)).or(input.scale.volts),
        brightness: Some(follows).filter(|_| input.scale.leds.is_none()),
        ..input.scale
    }
}

/// `errors` are those of power and of light.
fn figures(
    model: &Model,
    shapes: &Shapes,
    panel: &Description,
    [power_error, light_error]: [Option<f64>; 2],
) -> FitFigures {
    let milliwatts = |term: usize| {
        shapes[POWER]
            .filter(|it| term < 4 || it.has_white)
            .map(|_| rounded(model.factors[POWER][term]))
    };
    FitFigures {
        idle_mw: milliwatts(0),
        red_mw: milliwatts(1),
        green_mw: milliwatts(2),
        blue_mw: milliwatts(3),
        white_mw: milliwatts(4),
        response: model.found.map(|it| it.response),
        gamma: model.found.and_then(|it| response::gamma(it.response)),
        best_gamma: model.found.map(|it| it.best_gamma),
        held_out_error_percent: if shapes[POWER].is_some() { power_error } else { light_error },
        light_held_out_error_percent: light_error,
        additive: (power_error.into_iter().chain(light_error).reduce(f64::max))
            .map(|it| it <= ADDITIVE_PERCENT)
            .or(model.limit_mw.map(|_| false)),
        load_limit_mw: model.limit_mw.map(rounded),
        nits: panel.nits.filter(|_| shapes[LUMINANCE].is_some()),
        peak_nits: panel.peak_nits.filter(|_| shapes[LUMINANCE].is_some()),
        pq: matches!(model.signal, Signal::Pq { .. }),
        ..FitFigures::default()
    }
}

fn rest(input: &FitInput, shapes: &Shapes, hides_white: bool) -> Description {
    let has_white = shapes.iter().flatten().any(|it| it.has_white);
    let usual = match shapes[POWER] {
        // Watts without colours are of the signal's own primaries.
        Some(_) if hides_white => "ideal",
        None if hides_white => "woled-hdr",
        _ if has_white || input.scale.leds.is_some() => "sk6812",
        _ => "amoled",
    };
    let mut rest = assumed(input, usual);
    rest.white = rest.white.filter(|_| has_white || input.rest_from.is_some());
    rest
}

/// The given panel, or else the `usual` preset.
fn assumed(input: &FitInput, usual: &'static str) -> Description {
    let scenario =
        input.rest_from.clone().unwrap_or_else(|| Scenario::default().with(&[PANEL.to(usual)]));
    let mut rest = scenario.panel().description().clone();
    if scenario.preset().is_some() {
        rest = rest.all_assumed();
    }
    // Nobody chose that preset, so its density says nothing.
    rest.ppi = rest.ppi.filter(|_| input.rest_from.is_some());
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
            levels: row.levels(),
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
