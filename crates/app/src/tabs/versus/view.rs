//! What the tab Televisions shows.

use subpixel_jobs::versus::{FIRST_TEXT, Shading};
use subpixel_scenario::Fields;
use subpixel_settings::{Named, choices, short};
use subpixel_versus::lettering::MAX_LETTERS;

use super::form::ReviewForm;
use crate::core::link_values::{list, numbers, take, take_choice};
use crate::core::turn::turned;

choices! {
    /// The questions that the tab answers.
    Aspect {
        Brightness = "brightness", "Brightness";
        Dilute = "dilute", "Dim or dilute";
        Volume = "volume", "Colour volume";
        Gamut = "gamut", "Gamut";
        Text = "text", "Text";
        Wear = "wear", "Wear";
    }
}

/// The most stops of exposure, either way.
pub const MAX_STOPS: f64 = 4.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Versus {
    pub aspect: Aspect,
    pub shading: Shading,
    /// In stops above the exposure at which the highlights just fit.
    pub exposure: f64,
    /// The solid's turn about its upright, and how far it is seen from above, in degrees.
    pub turn: [f64; 2],
    pub text: String,
    /// By side. No link holds them.
    pub reviews: [ReviewForm; 2],
}

impl Default for Versus {
    fn default() -> Self {
        let (aspect, shading) = Default::default();
        Self {
            aspect,
            shading,
            exposure: 0.0,
            turn: [20.0, 20.0],
            text: FIRST_TEXT.into(),
            reviews: Default::default(),
        }
    }
}

impl Versus {
    const KEYS: [&str; 5] = ["aspect", "shading", "exposure", "turn", "text"];

    pub fn turn_by(&mut self, by: [f64; 2]) {
        self.turn = turned(self.turn, by);
    }

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let default = Self::default();
        let exposure = take(fields, "exposure", "a number from -4 to 4", |it| {
            numbers(it, -MAX_STOPS..=MAX_STOPS)
        });
        let turn = take(fields, "turn", "two angles such as 20,30", |it| {
            numbers(it, 0.0..=360.0).filter(|&[_, down]| down <= 90.0)
        });
        let text = take(fields, "text", &format!("at most {MAX_LETTERS} letters"), |it| {
            (it.chars().count() <= MAX_LETTERS).then(|| it.into())
        });
        Self {
            aspect: take_choice(fields, "aspect").unwrap_or_default(),
            shading: take_choice(fields, "shading").unwrap_or_default(),
            exposure: exposure.map_or(default.exposure, |[stops]| stops),
            turn: turn.unwrap_or(default.turn),
            text: text.unwrap_or(default.text),
            ..default
        }
    }

    pub(super) fn pairs(&self) -> impl Iterator<Item = (&'static str, String)> {
        Self::KEYS.into_iter().zip([
            self.aspect.choice().id.into(),
            self.shading.choice().id.into(),
            short(self.exposure),
            list(&self.turn),
            form_urlencoded::byte_serialize(self.text.trim().as_bytes()).collect(),
        ])
    }
}
