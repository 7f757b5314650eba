//! One image's figures, as JSON or as a table.

use std::path::Path;

use serde::Serialize;
use subpixel_engine::Image;
use subpixel_engine::passive::Results;
use subpixel_report::{glossary, verdict};
use subpixel_scenario::Scenario;

use crate::passive;
use crate::rows::{row, rows};

pub enum Figures {
    Rgbw(Box<subpixel_rgbw::Figures>),
    Pmoled(Box<Results>),
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Section<'a> {
    Rgbw(&'a subpixel_rgbw::Figures),
    Pmoled(passive::Json<'a>),
}

#[derive(Serialize)]
struct Line<'a> {
    file: &'a str,
    image: About<'a>,
    #[serde(flatten)]
    figures: Section<'a>,
}

#[derive(Serialize)]
struct About<'a> {
    width: u32,
    height: u32,
    #[serde(skip_serializing_if = "<[String]>::is_empty")]
    notes: &'a [String],
}

pub fn json(path: &Path, image: &Image, scenario: &Scenario, figures: &Figures) -> String {
    let figures = match figures {
        Figures::Rgbw(figures) => Section::Rgbw(figures),
        Figures::Pmoled(results) => Section::Pmoled(passive::json(results, scenario)),
    };
    let [width, height] = image.size();
    let image = About { width, height, notes: image.notes() };
    serde_json::to_string(&Line { file: &path.to_string_lossy(), image, figures })
        .expect("plain data")
}

pub fn table(path: &Path, image: &Image, scenario: &Scenario, figures: &Figures) -> String {
    let [width, height] = image.size();
    let mut lines = vec![format!("{}, {width} × {height}", path.display())];
    lines.extend(image.notes().iter().cloned());
    match figures {
        Figures::Rgbw(figures) => {
            lines.push(glossary::rgbw_assumptions(scenario));
            lines.extend(rows(glossary::RGBW, figures));
            let shift = figures.shift.map_or("none", verdict::word);
            lines.push(row("Verdict: side by side, the colour shift is", shift));
        }
        Figures::Pmoled(results) => lines.extend(passive::text(results, scenario)),
    }
    lines.join("\n") + "\n"
}
