//! Chooses a converter, and says why.

use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_scenario::Scenario;
use subpixel_scenario::compare::{KEEP, Origin, Point, Recommendation, TABLE_BUDGET};
use subpixel_scenario::glossary::Unit;

/// Savings within this many points count as equal, and a smaller one as none.
const TIE: f64 = 0.5;

fn saving(point: &Point) -> f64 {
    point.figures.saving_percent.unwrap_or(0.0)
}

fn percent(value: f64) -> String {
    Unit::Percent(0).show(Some(value))
}

pub fn fits_budget(point: &Point, scenario: &Scenario) -> bool {
    point.table_entries as f64 <= scenario.number(&TABLE_BUDGET)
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

pub fn recommend(points: &[Point], scenario: &Scenario) -> Recommendation {
    let holds = |it: &Point| it.figures.holds_colour && it.figures.holds_brightness;
    let usable = |it: &Point| holds(it) && fits_budget(it, scenario) && saving(it) >= TIE;
    let point = best(points, usable);
    let chosen = point.map(|index| &points[index]);
    let (keep, tolerance) = (scenario.number(&KEEP), scenario.tolerance());
    let condition = format!("keep {keep}% of lit pixels within Δu′v′ {tolerance}");
    let text = chosen.map_or_else(
        || {
            format!(
                "Nothing beats plain RGB here: of the converters that fit your table budget and \
                 {condition} without distorting brightness, none saves power."
            )
        },
        |chosen| reason(chosen, &condition),
    );

    let find = |allowed: &dyn Fn(&Point) -> bool| best(points, allowed).map(|index| &points[index]);
    let beats = |it: &Point| saving(it) >= chosen.map_or(0.0, saving) + 2.0 * TIE;
    let compact = find(&|it| usable(it) && it.converter == CE_RRC.id)
        .filter(|_| chosen.is_some_and(|it| it.converter != CE_RRC.id));
    let notes = [
        chosen.and_then(|it| rounding(it, scenario)),
        chosen.filter(|it| it.weights == Some(Origin::Fitted)).map(|_| {
            "Its table is fitted to these images, so other content may shift more.".to_owned()
        }),
        find(&|it| beats(it) && holds(it)).map(|it| {
            let (label, saving, entries) = (&it.label, percent(saving(it)), it.table_entries);
            format!("With room for {entries} entries, “{label}” would save {saving}.")
        }),
        find(&|it| beats(it) && !holds(it)).map(objection),
        compact.map(|it| {
            let (label, saving, entries) = (&it.label, percent(saving(it)), it.table_entries);
            format!("If the chip has only one multiplier, “{label}” saves {saving} with {entries} entries.")
        }),
    ];
    Recommendation { point, text, notes: notes.into_iter().flatten().collect() }
}

fn reason(chosen: &Point, condition: &str) -> String {
    let table = match chosen.table_entries {
        0 => "it needs no table".into(),
        entries => format!("its {entries} entries fit your budget"),
    };
    let yardstick = chosen.of_optimal_percent.map_or(String::new(), |share| {
        format!(" ({} of the optimal converter's saving)", percent(share))
    });
    format!(
        "Use {}: it saves {} of the display's power{yardstick}, the most of those that {condition}, \
         and {table}.",
        chosen.label,
        percent(saving(chosen)),
    )
}

fn rounding(point: &Point, scenario: &Scenario) -> Option<String> {
    let within =
        point.figures.within_tolerance_percent.filter(|&it| it < scenario.number(&KEEP))?;
    let within = Unit::Percent(1).show(Some(within));
    Some(format!(
        "Rounding to drive levels leaves {within} within tolerance; more drive bits help."
    ))
}

fn objection(point: &Point) -> String {
    let figures = point.figures;
    let fault = if figures.holds_colour {
        let error = percent(figures.brightness_error_percent.unwrap_or(0.0));
        format!("puts some pixels' brightness {error} off")
    } else {
        let outside = figures.unrounded_within_percent.map(|within| 100.0 - within);
        format!("shifts the colour of {} of lit pixels too far", Unit::Percent(0).show(outside))
    };
    format!("“{}” saves {}, but {fault}.", point.label, percent(saving(point)))
}
