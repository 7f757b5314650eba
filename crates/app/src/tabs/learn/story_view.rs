//! The controls of the story's figures, and what only the article under the first screen has.

use std::ops::RangeInclusive;

use subpixel_color::Codes;
use subpixel_scenario::Fields;
use subpixel_settings::short;
use subpixel_versus::drive::Beyond;

use crate::core::link_values::{list, numbers, take};
use crate::core::turn::turned;

/// In thousandths of Δu′v′: towards green, and towards blue.
pub const TINTS: RangeInclusive<f64> = -30.0..=30.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StoryView {
    /// From the whole picture, at 0, to a few pixels, at 100.
    pub zoom: f64,
    /// How much of white comes from W, in percent.
    pub white_share: f64,
    /// One of [`TINTS`].
    pub tint: f64,
    /// The cube's turn about its upright, and how far it is seen from above, in degrees.
    pub turn: [f64; 2],
}

impl Default for StoryView {
    fn default() -> Self {
        Self { zoom: 58.0, white_share: 50.0, tint: -18.0, turn: [45.0, 30.0] }
    }
}

impl StoryView {
    pub fn turn_by(&mut self, by: [f64; 2]) {
        self.turn = turned(self.turn, by);
    }

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let default = Self::default();
        let mut number = |key: &str, range: RangeInclusive<f64>| {
            let accepted = format!("a number from {} to {}", range.start(), range.end());
            take(fields, key, &accepted, |it| numbers(it, range)).map(|[it]| it)
        };
        Self {
            zoom: number("dots-zoom", 0.0..=100.0).unwrap_or(default.zoom),
            white_share: number("white-share", 0.0..=100.0).unwrap_or(default.white_share),
            tint: number("white-tint", TINTS).unwrap_or(default.tint),
            turn: take(fields, "cube-turn", "two angles such as 45,30", |it| {
                numbers(it, 0.0..=360.0).filter(|&[_, down]| down <= 90.0)
            })
            .unwrap_or(default.turn),
        }
    }

    pub(super) fn pairs(&self) -> [(&'static str, String); 4] {
        [
            ("dots-zoom", short(self.zoom)),
            ("white-share", short(self.white_share)),
            ("white-tint", short(self.tint)),
            ("cube-turn", list(&self.turn)),
        ]
    }
}

/// The article has controls of its own, so that reading it changes nothing on the first screen. No link holds them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Article {
    /// A bit for each `Embed` whose chapter is in view or close to it.
    pub(super) near: u64,
    pub view: StoryView,
    pub levels: f64,
    pub beyond: Beyond,
    /// One in the chosen box.
    pub colour: Option<Codes>,
}

impl Default for Article {
    fn default() -> Self {
        Self { near: 0, view: StoryView::default(), levels: 4.0, beyond: Beyond::Dim, colour: None }
    }
}
