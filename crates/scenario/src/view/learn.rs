//! What the Learn tab shows, and the bench of its first lesson.

use subpixel_color::Xyz;
use subpixel_color::lamps::{LEDS, Lamp, PHOSPHOR, bell, light_of};
use subpixel_rgbw::choices;
use subpixel_rgbw::setting::Named;

use super::link::{list, numbers, take, take_choice};
use crate::link::Fields;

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
    }
}

choices! {
    /// What the two lamps shine on. All are made up, not measured.
    Surface {
        White = "white", "White card";
        Yellow = "yellow", "Yellow filter";
        Orange = "orange", "Orange peel";
        Red = "red", "Red cloth";
    }
}

impl Surface {
    /// The share of each wavelength that reaches the eye.
    pub fn passes(self, nm: f64) -> f64 {
        let above = |edge: f64| 0.04 + 0.9 / (1.0 + ((edge - nm) / 10.0).exp());
        match self {
            Self::White => 1.0,
            Self::Yellow => bell([578.0, 45.0], nm),
            Self::Orange => above(570.0),
            Self::Red => above(615.0),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LearnView {
    pub page: LearnPage,
    /// The red, green and blue LED, in percent.
    pub mix: [f64; 3],
    pub surface: Surface,
}

impl Default for LearnView {
    fn default() -> Self {
        Self { page: LearnPage::default(), mix: [100.0; 3], surface: Surface::default() }
    }
}

impl LearnView {
    /// The RGB lamp, and the phosphor white.
    pub fn lamps(&self) -> [Lamp; 2] {
        [Lamp::new(LEDS, self.mix.map(|percent| percent / 100.0)), Lamp::new(PHOSPHOR, [1.0; 3])]
    }

    /// What reaches the eye from each.
    pub fn lights(&self) -> [Xyz; 2] {
        self.lamps().map(|lamp| light_of(|nm| lamp.power(nm) * self.surface.passes(nm)))
    }

    /// The Δu′v′ between those; `None` if the RGB lamp is off.
    pub fn apart(&self) -> Option<f64> {
        let [mixed, phosphor] = self.lights();
        Some(mixed.uv()?.distance(phosphor.uv()?))
    }

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let mix = take(fields, "mix", &format!("three percentages up to {MAX_MIX}"), |text| {
            numbers(text, 0.0..=MAX_MIX)
        });
        Self {
            page: take_choice(fields, "learn").unwrap_or_default(),
            mix: mix.unwrap_or(Self::default().mix),
            surface: take_choice(fields, "surface").unwrap_or_default(),
        }
    }

    pub(super) fn pairs(&self) -> [(&'static str, String); 3] {
        [
            ("learn", self.page.choice().id.into()),
            ("mix", list(&self.mix)),
            ("surface", self.surface.choice().id.into()),
        ]
    }
}
