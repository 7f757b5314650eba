//! What the Learn tab shows, and the lamps of its first lesson.

use subpixel_color::lamps::LampPair;
use subpixel_scenario::Fields;
use subpixel_settings::{Named, choices};

use super::text::{list, numbers, take, take_choice};

/// The highest drive of an LED, in percent of its share of white.
pub const MAX_MIX: f64 = 100.0;

choices! {
    /// The pages of the Learn tab.
    LearnPage {
        Lessons = "lessons", "Lessons";
        Spectra = "spectra", "Spectra";
        Experiment = "experiment", "Class experiment";
        Notes = "notes", "Teacher's notes";
        Worksheet = "worksheet", "Worksheet";
        Glossary = "glossary", "Glossary";
        Credits = "credits", "Credits";
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct LearnView {
    pub page: LearnPage,
    pub lamps: LampPair,
}

impl LearnView {
    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let mix = take(fields, "mix", &format!("three percentages up to {MAX_MIX}"), |text| {
            numbers(text, 0.0..=MAX_MIX)
        });
        Self {
            page: take_choice(fields, "learn").unwrap_or_default(),
            lamps: LampPair {
                mix: mix.unwrap_or(LampPair::default().mix),
                surface: take_choice(fields, "surface").unwrap_or_default(),
            },
        }
    }

    pub(super) fn pairs(&self) -> [(&'static str, String); 3] {
        [
            ("learn", self.page.choice().id.into()),
            ("mix", list(&self.lamps.mix)),
            ("surface", self.lamps.surface.choice().id.into()),
        ]
    }
}
