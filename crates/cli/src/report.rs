//! One image's figures, as JSON or as a table.

use std::path::Path;

use serde::Serialize;
use subpixel_engine::Image;
use subpixel_engine::passive::Results;
use subpixel_report::glossary::{self, Unit};
use subpixel_report::{panel_words, verdict};
use subpixel_rgbw::PowerSplit;
use subpixel_scenario::Scenario;

use crate::console::one_line;
use crate::rows::{row, rows};
use crate::{passive, versus};

pub enum Figures {
    Rgbw(Box<subpixel_rgbw::Figures>),
    Pmoled(Box<Results>),
    Sides(Box<versus::Results>),
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Section<'a> {
    Rgbw(&'a subpixel_rgbw::Figures),
    Pmoled(passive::Json<'a>),
    #[serde(untagged)]
    Sides(Box<versus::Json<'a>>),
}

#[derive(Serialize)]
struct Line<'a> {
    file: &'a str,
    image: About,
    #[serde(flatten)]
    figures: Section<'a>,
}

#[derive(Serialize)]
struct About {
    width: u32,
    height: u32,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    notes: Vec<String>,
}

fn notes(image: &Image, figures: &Figures) -> Vec<String> {
    if matches!(figures, Figures::Sides(_)) { image.source_notes() } else { image.notes().to_vec() }
}

pub fn json(path: &Path, image: &Image, scenario: &Scenario, figures: &Figures) -> String {
    let notes = notes(image, figures);
    let figures = match figures {
        Figures::Rgbw(figures) => Section::Rgbw(figures),
        Figures::Pmoled(results) => Section::Pmoled(passive::json(results, scenario)),
        Figures::Sides(results) => Section::Sides(results.json(scenario).into()),
    };
    let [width, height] = image.size();
    let image = About { width, height, notes };
    serde_json::to_string(&Line { file: &path.to_string_lossy(), image, figures })
        .expect("plain data")
}

pub fn table(path: &Path, image: &Image, scenario: &Scenario, figures: &Figures) -> String {
    let [width, height] = image.size();
    let mut lines = vec![format!("{}, {width} × {height}", one_line(path))];
    lines.extend(notes(image, figures));
    match figures {
        Figures::Rgbw(figures) => {
            let panel = scenario.panel();
            let brightness = panel_words::brightness(figures, panel);
            lines.push(glossary::rgbw_assumptions(scenario) + &brightness);
            lines.extend(rows(glossary::figures_of(panel), figures));
            if panel.has_white() {
                let shift = figures.shift.map_or("none", verdict::word);
                lines.push(row("Verdict: side by side, the colour shift is", shift));
            } else {
                lines.extend(split_rows(&figures.reference_power_split_mw));
            }
        }
        Figures::Pmoled(results) => lines.extend(passive::text(results, scenario)),
        Figures::Sides(results) => lines.extend(results.text(scenario)),
    }
    lines.join("\n") + "\n"
}

/// The parts of an RGB panel that draw anything.
fn split_rows(split: &PowerSplit) -> impl Iterator<Item = String> {
    let parts = [
        ("Power of the red sub-pixels", split.red),
        ("Power of the green sub-pixels", split.green),
        ("Power of the blue sub-pixels", split.blue),
        ("Power of the backlight", split.backlight),
        ("Idle power", split.idle),
    ];
    let drawing = parts.into_iter().filter(|it| it.1 > 0.0);
    drawing.map(|(label, mw)| row(label, &Unit::Milliwatts.show(Some(mw))))
}
