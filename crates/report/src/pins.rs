//! Pinned scenarios beside the present one.

use subpixel_formats::set::{Entry, assign, pinned_shares};
use subpixel_jobs::compare::{Comparison, Outcome};
use subpixel_scenario::{Saved, Scenario};
use subpixel_settings::Named;

use crate::audience::heeds_yearly_cost;
use crate::departures::bearing_on_comparison;
use crate::glossary::{Unit, converter_in_words};
use crate::node::{Node, figure, row, table};

struct Column<'a> {
    name: &'a str,
    /// Of its outcome, in the JSON.
    path: String,
    outcome: &'a Outcome,
    scenario: Scenario,
    converter: String,
    /// Each present image's part of its screen time.
    shares: Vec<f64>,
    /// Which images its figures are of.
    images: String,
}

/// The present scenario and each pin, with every setting and screen time in which any of them
/// differ. `None` until the comparison has them all.
pub fn side_by_side(comparison: &Comparison, present: &Saved, pins: &[Saved]) -> Option<Node> {
    let decision = comparison.decision.as_ref().filter(|_| comparison.pins.len() == pins.len())?;
    let shares = pinned_shares(&present.images, &present.images)?;
    let now = Column {
        name: "Now",
        path: "decision.overall".into(),
        outcome: &decision.overall,
        scenario: decision.settings.applied_to(&present.scenario),
        converter: decision.label.clone(),
        shares: shares.clone(),
        images: images(present, present),
    };
    let pinned = comparison.pins.iter().zip(pins).enumerate().map(|(index, (step, pin))| Column {
        name: &step.label,
        path: format!("pins.{index}.outcome"),
        outcome: &step.outcome,
        scenario: pin.scenario.clone(),
        converter: converter_in_words(&pin.scenario),
        shares: pinned_shares(&pin.images, &present.images).unwrap_or_else(|| shares.clone()),
        images: images(pin, present),
    });
    let columns: Vec<Column> = [now].into_iter().chain(pinned).collect();
    let headings = ["Scenario"].into_iter().chain(columns.iter().map(|it| it.name));
    let rows = facts(&columns, &present.images).into_iter().chain(figures(&columns));
    Some(table("numbers", headings, rows))
}

/// How many of a pin's images count, and whether they are as it had them.
fn images(pin: &Saved, present: &Saved) -> String {
    let watched = pin.images.iter().filter(|it| it.share > 0.0).count();
    let both = assign(&pin.images, &present.images).into_iter().zip(&present.images);
    let found: Vec<_> =
        both.filter_map(|(own, now)| Some((own.filter(|it| it.share > 0.0)?, now))).collect();
    let is_redrawn = pin.scenario.backdrop() != present.scenario.backdrop()
        || found.iter().any(|(own, now)| own.crop != now.crop);
    let count = match found.len() {
        0 => return "⚠ the present ones, since none of its own is in the set".into(),
        count if count < watched => format!("⚠ only {count} of its {watched}"),
        count => count.to_string(),
    };
    if is_redrawn { format!("{count}, with the present crops and backdrop") } else { count }
}

fn facts(columns: &[Column], images: &[Entry]) -> Vec<Node> {
    let cells = |text: &dyn Fn(&Column) -> String| columns.iter().map(text).collect::<Vec<_>>();
    let panel = |column: &Column| {
        let own = column.scenario.panel().description();
        let mut all = columns.iter().map(|it| (it.name, it.scenario.panel().description()));
        match all.find(|it| it.1.name == own.name) {
            Some((name, first)) if first != own => {
                format!("{}, with other numbers than “{name}”", own.name)
            }
            _ => own.name.clone(),
        }
    };
    let always = [
        ("Device".to_owned(), cells(&|it| it.scenario.device().choice().label.into())),
        ("Panel".into(), cells(&panel)),
        ("Converter".into(), cells(&|it| it.converter.clone())),
        ("Images".into(), cells(&|it| it.images.clone())),
    ];
    let settings = bearing_on_comparison().map(|setting| {
        (setting.label.to_owned(), cells(&|it| setting.in_words(it.scenario.value(setting))))
    });
    let times = images.iter().enumerate().map(|(index, image)| {
        let share = |it: &Column| Unit::Percent(1).show(Some(100.0 * it.shares[index]));
        (format!("Share of {}", image.name), cells(&share))
    });
    let differing =
        settings.chain(times).filter(|(_, cells)| cells.iter().any(|it| *it != cells[0]));
    let all = always.into_iter().chain(differing);
    all.map(|(name, cells)| row(name, cells.into_iter().map(Node::from))).collect()
}

fn figures(columns: &[Column]) -> Vec<Node> {
    type Line = (&'static str, &'static str, Unit, fn(&Outcome) -> Option<f64>);
    let lines: [Line; 7] = [
        ("Power saved", "figures.saving_percent", Unit::Percent(1), |it| it.figures.saving_percent),
        (
            "Lit pixels within tolerance",
            "figures.unrounded_within_percent",
            Unit::Percent(1),
            |it| it.figures.unrounded_within_percent,
        ),
        ("Display, white off", "rgb.power_mw", Unit::Milliwatts, |it| Some(it.rgb.power_mw)),
        ("Display, RGBW", "rgbw.power_mw", Unit::Milliwatts, |it| Some(it.rgbw.power_mw)),
        ("Battery life, white off", "rgb.battery_minutes", Unit::Minutes, |it| {
            it.rgb.battery_minutes
        }),
        ("Battery life, RGBW", "rgbw.battery_minutes", Unit::Minutes, |it| it.rgbw.battery_minutes),
        ("Energy a year, RGBW", "rgbw.kwh_year", Unit::KilowattHours, |it| Some(it.rgbw.kwh_year)),
    ];
    let is_wanted = |&(_, _, unit, value): &Line| {
        let is_heeded =
            |it: &Column| unit != Unit::KilowattHours || heeds_yearly_cost(&it.scenario);
        columns.iter().any(|it| is_heeded(it) && value(it.outcome).is_some())
    };
    let line = |(name, field, unit, value): Line| {
        let cell = |it: &Column| figure(&format!("{}.{field}", it.path), value(it.outcome), unit);
        row(name, columns.iter().map(cell))
    };
    lines.into_iter().filter(is_wanted).map(line).collect()
}
