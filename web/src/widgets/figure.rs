//! The page's figures, and counts in words.

use subpixel_app::State;
pub use subpixel_report::figure::{Figure, WAITING};
use subpixel_report::glossary::Entry;
use yew::prelude::*;

use super::part::paint;

/// One of the RGBW tab's, such as `&RGBW.saving_percent`.
pub fn of_rgbw(state: &State, entry: &Entry<subpixel_rgbw::Figures>) -> Figure {
    Figure::of(entry, state.rgbw().figures(), state.rgbw().estimate())
}

pub fn of_pmoled(state: &State, entry: &Entry<subpixel_pmoled::Figures>) -> Figure {
    Figure::of(entry, state.passive().overview().map(|it| &it.figures), None)
}

pub trait FigureView {
    fn view(&self) -> Html;
}

impl FigureView for Figure {
    fn view(&self) -> Html {
        paint(self.node())
    }
}

/// `1,234,567`.
pub fn grouped(count: usize) -> String {
    subpixel_settings::grouped(count as u64)
}

/// The emitters' initials.
pub const INITIALS: [&str; 4] = ["R", "G", "B", "W"];

/// `1 image`, `2 images`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}
