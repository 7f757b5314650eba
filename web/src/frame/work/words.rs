//! What an item is, in words.

use js_sys::{Date, Object, Reflect};
use subpixel_app::work::Content;
use subpixel_app::work::Item;
use subpixel_app::work::Shelf;
use subpixel_report::glossary::Unit;
use subpixel_rgbw::PowerSplit;

use crate::widgets::figure::counted;

pub const HEADINGS: [&str; 7] = [
    "Images",
    "Panels",
    "Tables",
    "What-if questions",
    "Comparisons and settings",
    "Lessons",
    "Results",
];

/// Its heading, and a few words that tell it from others under that.
pub fn of(item: &Item) -> (&'static str, String) {
    let [images, panels, tables, questions, comparisons, lessons, results] = HEADINGS;
    let own = if item.images.is_empty() {
        "On the samples".into()
    } else {
        counted(item.images.len(), "image")
    };
    match &item.content {
        Content::Image(_) => (images, "With its last settings".into()),
        Content::Panel(panel, readings) => {
            let power = Unit::Milliwatts.show(Some(PowerSplit::of_white(panel).total()));
            (
                panels,
                format!(
                    "R+G+B draws {power}{}{}",
                    if panel.description().has_limiter() { " before its limiter" } else { "" },
                    if readings.is_some() { ", from readings" } else { "" }
                ),
            )
        }
        Content::Weights(_) => (tables, "CE-RRC’s weights".into()),
        Content::Tables(_) => (tables, "For the passive OLED".into()),
        Content::Question(_) => (questions, own),
        Content::Comparison(saved) => {
            (comparisons, format!("A comparison on {}", counted(saved.images.len(), "image")))
        }
        Content::Settings(_) => (comparisons, format!("An earlier visit. {own}")),
        Content::Lesson(Shelf::Draft, lesson) => {
            (lessons, format!("Yours, with {}", counted(lesson.steps.len(), "step")))
        }
        Content::Lesson(Shelf::Received, _) => (lessons, "From your teacher".into()),
        Content::Answers(_, all) => (results, counted(all.answers.len(), "answer")),
        Content::Results(all) => (results, counted(all.len(), "student")),
        Content::Sheets(all) => (results, counted(all.len(), "student")),
        Content::Subject(sheet) => (results, counted(sheet.answers.len(), "pair")),
    }
}

pub fn size(bytes: u64) -> String {
    if bytes < 1_000_000 {
        format!("{}\u{a0}KB", bytes.div_ceil(1000))
    } else {
        format!("{:.1}\u{a0}MB", bytes as f64 / 1e6)
    }
}

/// As the browser's language writes it.
pub fn date(milliseconds: u64) -> String {
    let options = Object::new();
    for (name, style) in [("dateStyle", "medium"), ("timeStyle", "short")] {
        Reflect::set(&options, &name.into(), &style.into()).ok();
    }
    Date::new(&(milliseconds as f64).into()).to_locale_string("default", &options).into()
}
