//! Pinned scenarios beside the present one.

use subpixel_jobs::compare::{Outcome, Step};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::COMPARE_TOLERANCE;
use subpixel_scenario::settings::device::BRIGHTNESS;
use subpixel_settings::Named;

use crate::glossary::Unit;
use crate::node::{Node, figure, row, table};

/// Scenarios side by side. Each has its JSON path, its result, its settings and its converter in words.
pub fn side_by_side(scenarios: &[(String, Step, Scenario, String)]) -> Node {
    type Fact = (&'static str, fn(&Scenario, &str) -> String);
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
    let about: [Fact; 5] = [
        ("Device", |it, _| it.device().choice().label.into()),
        ("Panel", |it, _| it.panel().description().name.clone()),
        ("Converter", |_, converter| converter.into()),
        ("Colour tolerance", |it, _| it.value(&COMPARE_TOLERANCE).short()),
        ("Brightness", |it, _| Unit::Percent(0).show(Some(it.get(&BRIGHTNESS)))),
    ];
    let described = about
        .into_iter()
        .map(|(name, text)| row(name, scenarios.iter().map(|it| text(&it.2, &it.3).into())));
    let figures = lines.map(|(name, field, unit, value)| {
        let cell = |(path, step, ..): &(String, Step, _, _)| {
            figure(&format!("{path}.{field}"), value(&step.outcome), unit)
        };
        row(name, scenarios.iter().map(cell))
    });
    let headings = ["Scenario"].into_iter().chain(scenarios.iter().map(|it| &*it.1.label));
    table("numbers", headings, described.chain(figures))
}
