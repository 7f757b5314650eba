//! Chooses a converter, and says why.

use subpixel_jobs::compare::{Origin, Outcome, Point, Recommendation, Tuning, Verdict};
use subpixel_report::glossary::Unit;
use subpixel_report::verdict::word;
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::driver::{DOMAIN, Domain};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::{KEEP, TABLE_BUDGET};

/// Savings within this many points count as equal, and a smaller one as none.
const TIE: f64 = 0.5;

fn saving(point: &Point) -> f64 {
    point.figures.saving_percent.unwrap_or(0.0)
}

fn percent(value: f64) -> String {
    Unit::Percent(0).show(Some(value))
}

pub fn fits_budget(point: &Point, scenario: &Scenario) -> bool {
    point.table_entries as f64 <= scenario.get(&TABLE_BUDGET)
}

/// The place of the one that saves most. Of equals, the smallest table wins, then the truest.
fn best(points: &[Point], allowed: impl Fn(&Point) -> bool) -> Option<usize> {
    let rivals =
        points.iter().enumerate().filter(|(_, it)| it.converter != OPTIMAL.id && allowed(it));
    let most = rivals.clone().map(|(_, it)| saving(it)).reduce(f64::max)?;
    let merit = |point: &Point| {
        let steps = |value: Option<f64>, step: f64| {
            subpixel_color::quantize::round_u32(value.unwrap_or(0.0) / step)
        };
        let figures = point.figures;
        let errors =
            (steps(figures.colour_error, 1e-4), steps(figures.brightness_error_percent, 1.0));
        (point.table_entries, point.weights == Some(Origin::Fitted), errors)
    };
    let equals = rivals.filter(|(_, it)| saving(it) >= most - TIE);
    equals.min_by_key(|(_, it)| merit(it)).map(|(index, _)| index)
}

fn is_within_tolerances(point: &Point) -> bool {
    point.figures.holds_colour && point.figures.holds_brightness
}

fn qualifies(point: &Point, scenario: &Scenario) -> bool {
    is_within_tolerances(point) && fits_budget(point, scenario) && saving(point) >= TIE
}

/// The place of the converter to use; `None` if nothing beats plain RGB.
pub fn choose(points: &[Point], scenario: &Scenario) -> Option<usize> {
    best(points, |it| qualifies(it, scenario))
}

/// `choice` is the place that [`choose`] gave, and that converter in the device. The
/// `verdict` is that converter's.
pub fn explain(
    points: &[Point],
    choice: Option<(usize, &Outcome)>,
    verdict: Option<Verdict>,
    scenario: &Scenario,
) -> Recommendation {
    let chosen = choice.map(|(index, _)| &points[index]);
    let (keep, tolerance) = (scenario.get(&KEEP), scenario.tolerance());
    let condition = format!("with {keep}% of lit pixels within Δu′v′ {tolerance}");
    let text = match choice {
        Some((index, outcome)) => reason(&points[index], outcome, verdict, &condition, scenario),
        None if points.iter().all(|it| it.figures.saving_percent.is_none()) => {
            "Nothing beats plain RGB here: the images are black, so there is no light to save on."
                .into()
        }
        None => format!(
            "Nothing beats plain RGB here: no converter within your table budget saves power \
             {condition} and within your brightness tolerance."
        ),
    };

    let find = |allowed: &dyn Fn(&Point) -> bool| best(points, allowed).map(|index| &points[index]);
    let beats = |it: &Point| saving(it) >= chosen.map_or(0.0, saving) + 2.0 * TIE;
    let compact = (points.iter().filter(|it| it.converter == CE_RRC.id && qualifies(it, scenario)))
        .max_by(|a, b| saving(a).total_cmp(&saving(b)))
        .filter(|_| chosen.is_some_and(|it| it.converter != CE_RRC.id));
    let notes = [
        choice.and_then(|(_, outcome)| rival(outcome)),
        chosen
            .and_then(|it| Converter::find(&it.converter))
            .map(|it| format!("{}: {}", it.name, it.summary)),
        chosen.map(|it| caveats(it, scenario).trim().to_owned()).filter(|it| !it.is_empty()),
        find(&|it| beats(it) && is_within_tolerances(it)).map(|it| {
            let (label, saving, entries) = (&it.label, percent(saving(it)), it.table_entries);
            format!("With room for {entries} entries, “{label}” would save {saving}.")
        }),
        find(&|it| beats(it) && !it.figures.holds_colour).map(objection),
        find(&|it| beats(it) && it.figures.holds_colour && !is_within_tolerances(it))
            .map(objection),
        compact.map(|it| {
            let (label, saving, caveats) = (&it.label, percent(saving(it)), caveats(it, scenario));
            let gamma = besides_gamma(scenario);
            format!(
                "If the chip has only one multiplier{gamma}, “{label}” saves {saving}.{caveats}"
            )
        }),
    ];
    Recommendation {
        point: choice.map(|it| it.0),
        text,
        notes: notes.into_iter().flatten().collect(),
        verdict,
    }
}

/// A saving in linear light also needs these, and no count of entries has them.
fn besides_gamma(scenario: &Scenario) -> &'static str {
    if scenario.get(&DOMAIN) == Domain::Linear { " (besides gamma tables)" } else { "" }
}

fn reason(
    chosen: &Point,
    outcome: &Outcome,
    verdict: Option<Verdict>,
    condition: &str,
    scenario: &Scenario,
) -> String {
    let worth = match outcome.rgbw.gain.minutes {
        None => {
            Unit::KilowattHours.show(Some(outcome.rgb.kwh_year - outcome.rgbw.kwh_year)) + " a year"
        }
        minutes => Unit::Minutes.show(minutes) + " more battery",
    };
    let gamma = besides_gamma(scenario);
    let table = match chosen.table_entries {
        0 => format!("It needs no table{gamma}"),
        entries => format!("Its {entries} table entries{gamma} fit your budget"),
    };
    let shift = verdict.map(|it| format!(" The colour shift is {}.", word(it.shift)));
    format!(
        "Use the converter “{}”: it saves {} of the display's power, or {worth}.{} No practical \
         converter saves clearly more {condition}. {table}.",
        chosen.label,
        percent(saving(chosen)),
        shift.unwrap_or_default(),
    )
}

fn rival(outcome: &Outcome) -> Option<String> {
    let [own, rival] =
        [outcome.rgbw, outcome.rival].map(|it| Unit::Milliwatts.show(Some(it.power_mw)));
    (outcome.rival.power_mw < outcome.rgbw.power_mw).then(|| {
        format!("⚠ The rival RGB AMOLED still draws less, at its assumed efficiency: {rival} against {own}.")
    })
}

/// What a converter that qualifies still gets wrong. Each sentence starts with a space.
fn caveats(point: &Point, scenario: &Scenario) -> String {
    /// A larger error in brightness is worth a word.
    const NOTABLE_PERCENT: f64 = 15.0;
    let figures = point.figures;
    let rounded = figures.within_tolerance_percent.filter(|&it| it < scenario.get(&KEEP));
    let caveats = [
        rounded.map(|it| {
            format!(" Rounding to drive levels leaves {} of pixels within tolerance.", percent(it))
        }),
        (figures.brightness_error_percent.filter(|&it| it > NOTABLE_PERCENT))
            .map(|it| format!(" Some pixels' brightness is {} off.", percent(it))),
        (point.weights == Some(Origin::Fitted)).then(|| " Other content may shift more.".into()),
    ];
    caveats.into_iter().flatten().collect()
}

/// A warning, if tables tuned on the set fail on images that they have not seen.
pub fn held_out(tuning: &Tuning, scenario: &Scenario) -> Option<String> {
    let within =
        tuning.held_out?.unrounded_within_percent.filter(|&it| it < scenario.get(&KEEP))?;
    Some(format!(
        "On images that they had not seen, tables tuned on your images kept only {} of lit pixels \
         within tolerance.",
        Unit::Percent(1).show(Some(within))
    ))
}

fn objection(point: &Point) -> String {
    let figures = point.figures;
    let fault = if figures.holds_colour {
        let error = percent(figures.brightness_error_percent.unwrap_or(0.0));
        format!("puts some pixels' brightness {error} off, beyond your brightness tolerance")
    } else {
        let outside = figures.unrounded_within_percent.map(|within| 100.0 - within);
        format!(
            "leaves {} of lit pixels outside your colour tolerance",
            Unit::Percent(0).show(outside)
        )
    };
    format!("“{}” saves {}, but {fault}.", point.label, percent(saving(point)))
}
