//! Chooses a converter, and says why.

use subpixel_jobs::compare::{
    AgainstAmoled, Origin, Outcome, Point, Recommendation, Tuning, Verdict,
};
use subpixel_report::audience::{has_rival, heeds_firmware};
use subpixel_report::departures;
use subpixel_report::glossary::Unit;
use subpixel_report::standing::{TIE, fault};
use subpixel_report::verdict::word;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::converters::{Converter, Family};
use subpixel_rgbw::driver::{DOMAIN, Domain};
use subpixel_rgbw::saving_percent;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::{KEEP, TABLE_BUDGET};

/// The converter that [`choose`] gave, in the device.
pub struct Choice {
    pub place: usize,
    pub outcome: Outcome,
    pub amoled: Option<AgainstAmoled>,
    pub verdict: Option<Verdict>,
}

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
    is_within_tolerances(point) && fits_budget(point, scenario) && saving(point) > TIE
}

/// The place of the converter to use; `None` if nothing beats plain RGB.
pub fn choose(points: &[Point], scenario: &Scenario) -> Option<usize> {
    best(points, |it| qualifies(it, scenario))
}

pub fn explain(points: &[Point], choice: Option<&Choice>, scenario: &Scenario) -> Recommendation {
    let chosen = choice.map(|it| &points[it.place]);
    let (keep, tolerance) = (scenario.get(&KEEP), scenario.tolerance());
    let condition = format!("with {keep}% of lit pixels within Δu′v′ {tolerance}");
    let text = match choice {
        Some(it) => reason(&points[it.place], &it.outcome, it.verdict, &condition, scenario),
        None if !scenario.panel().has_white() => {
            "This panel has no white sub-pixel, so it has no converter. To compare converters, \
             choose a panel that has one."
                .into()
        }
        None if points.iter().all(|it| it.figures.saving_percent.is_none()) => {
            "Nothing beats plain RGB here: the images are black, so there is no light to save on."
                .into()
        }
        None if points.iter().all(|it| it.converter == OPTIMAL.id || saving(it) <= TIE) => {
            "Nothing beats plain RGB here: no practical converter saves power on these images."
                .into()
        }
        None => format!(
            "No converter qualifies. Some save power, but none within your table budget does so \
             {condition} and within your brightness tolerance."
        ),
    };
    let changed = departures::of_comparison(scenario).map(|it| format!(" {it}"));
    let text = text + &changed.unwrap_or_default();

    let is_relevant = |it: &Point| {
        let is_firmware = |it: &Converter| it.family == Family::Firmware;
        heeds_firmware(scenario) || !Converter::find(&it.converter).is_some_and(is_firmware)
    };
    let find = |allowed: &dyn Fn(&Point) -> bool| {
        best(points, |it| is_relevant(it) && allowed(it)).map(|index| &points[index])
    };
    let beats = |it: &Point| saving(it) >= chosen.map_or(0.0, saving) + 2.0 * TIE;
    let compact = (points.iter().filter(|it| it.converter == CE_RRC.id && qualifies(it, scenario)))
        .max_by(|a, b| saving(a).total_cmp(&saving(b)))
        .filter(|_| chosen.is_some_and(|it| it.converter != CE_RRC.id));
    let notes = [
        choice.and_then(|it| rival(it, scenario)),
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
        point: choice.map(|it| it.place),
        text,
        notes: notes.into_iter().flatten().collect(),
        verdict: choice.and_then(|it| it.verdict),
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

/// A warning, if an RGB display would do better. On a phone that is the measured one.
fn rival(Choice { outcome, amoled, .. }: &Choice, scenario: &Scenario) -> Option<String> {
    let (name, powers) = match amoled {
        Some(it) => ("Its rival, the measured AMOLED,", [it.rgbw_mw, it.amoled_mw]),
        None if has_rival(scenario) => {
            ("The rival RGB AMOLED", [outcome.rgbw.power_mw, outcome.rival.power_mw])
        }
        None => return None,
    };
    let [own, rival] = powers.map(|it| Unit::Milliwatts.show(Some(it)));
    (saving_percent(powers[1], powers[0])? > TIE).then(|| {
        format!("⚠ {name} still draws less, at its assumed efficiency: {rival} against {own}.")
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
        tuning.held_out?.within_tolerance_percent.filter(|&it| it < scenario.get(&KEEP))?;
    Some(format!(
        "On images that they had not seen, tables tuned on your images kept only {} of lit pixels \
         within tolerance.",
        Unit::Percent(1).show(Some(within))
    ))
}

fn objection(point: &Point) -> String {
    let fault = fault(&point.figures).unwrap_or_default();
    format!("“{}” saves {}, but {fault}.", point.label, percent(saving(point)))
}
