//! RGB and RGBW on a passive display, with and without SQC.

use subpixel_formats::csv;
use subpixel_jobs::passive::{Colour, Driven};
use subpixel_scenario::Scenario;

use super::by_scheme::figure;
use crate::glossary::{Unit, converter_in_words};
use crate::node::{Node, row, table, tag};

const PERCENT: Unit = Unit::Percent(1);

/// The four simulations.
pub fn grid(colour: &Colour) -> Node {
    let line = |name: &str, it: &Driven| {
        let at = |field: &str, value: Option<f64>, unit| {
            figure(&format!("colour.{}.{field}", name.to_lowercase()), value, unit)
        };
        row(
            name,
            [
                at("lit_columns", Some(it.lit_columns), Unit::Plain),
                at("conventional_mw", Some(it.conventional_mw), Unit::Milliwatts),
                at("sqc_mw", Some(it.sqc_mw), Unit::Milliwatts),
                at("saving_percent", it.saving_percent, PERCENT),
            ],
        )
    };
    let headings = ["Display", "Lit columns a pixel", "Conventional", "SQC", "SQC saves"];
    table("numbers", headings, [line("RGB", &colour.rgb), line("RGBW", &colour.rgbw)])
}

/// The same powers, unrounded.
pub fn sheet(colour: &Colour) -> String {
    let rows = [("rgb", colour.rgb), ("rgbw", colour.rgbw)];
    csv(
        ["display", "conventional_mw", "sqc_mw"],
        rows.map(|(name, it)| [name.into(), it.conventional_mw.to_string(), it.sqc_mw.to_string()]),
    )
}

/// The combined saving, beside what multiplying would have claimed.
pub fn verdict(colour: &Colour, scenario: &Scenario) -> Node {
    if !scenario.panel().has_white() {
        return tag("p").add(
            "The chosen panel has no white sub-pixel, so RGBW lights the same columns as RGB. \
             Choose another panel to see what white saves.",
        );
    }
    if colour.saving_percent.is_none() {
        return tag("p").add("The picture is black on this display, so there is nothing to save.");
    }
    let at = |field: &str, value| figure(&format!("colour.{field}"), value, PERCENT);
    let costs = colour.rgbw_saving_percent.is_some_and(|saving| saving < 0.0);
    (tag("p")
        .add("Simulated together, RGBW and SQC save ")
        .add(tag("b").add(at("saving_percent", colour.saving_percent))))
    .add(". Multiplying their separate savings would have claimed ")
    .add(at("multiplied_percent", colour.multiplied_percent))
    .add(". RGBW alone saves ")
    .add(at("rgbw_saving_percent", colour.rgbw_saving_percent))
    .add(if costs { ", since each column that it lights has to be charged." } else { "." })
    .add(" After rounding to levels, it has ")
    .add(at("brightness_percent", colour.brightness_percent))
    .add(" of RGB's luminance.")
}

/// What the colour displays assume.
pub fn method(scenario: &Scenario) -> String {
    format!(
        "This goes beyond Codrea's thesis, and nothing of it was measured. All emitters are assumed to share one \
         circuit, that of the monochrome pixel, with three or four columns for each pixel. Levels follow linear \
         light, since W can only replace light. The converter ({}) works with the colours and luminances of \
         the panel “{}”, and is dimmed to RGB's mean brightness.",
        converter_in_words(scenario),
        scenario.panel().description().name
    )
}
