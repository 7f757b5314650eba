//! Figures as the page shows them: each with its JSON path and unrounded value.

use subpixel_app::State;
use subpixel_report::glossary::{self, Entry, Unit};
use subpixel_settings::Change;
use yew::prelude::*;

/// Stands for what is still being computed.
pub const WAITING: &str = "…";

#[derive(Clone, Copy, PartialEq)]
pub struct Figure {
    section: &'static str,
    pub name: &'static str,
    pub label: &'static str,
    pub method: &'static str,
    unit: Unit,
    /// Whether it belongs to the inputs yet.
    known: bool,
    /// `None` until then, or if it does not exist.
    pub value: Option<f64>,
    /// What stands in for it while a slider moves, and the slider's value for that.
    estimate: Option<(f64, Change)>,
}

impl Figure {
    fn all<'a, T: 'static>(
        section: &'static str,
        entries: impl Iterator<Item = &'static Entry<T>> + 'a,
        figures: Option<&'a T>,
        estimate: Option<(&'a T, Change)>,
    ) -> impl Iterator<Item = Self> + 'a {
        entries.map(move |&Entry { name, label, unit, method, value }| Self {
            section,
            name,
            label,
            method,
            unit,
            known: figures.is_some(),
            value: figures.and_then(value),
            estimate: estimate.and_then(|(figures, at)| Some((value(figures)?, at))),
        })
    }

    /// Those that the chosen panel has.
    pub fn all_rgbw(state: &State) -> impl Iterator<Item = Self> {
        let entries = glossary::figures_of(state.scenario.panel());
        Self::all("rgbw", entries, state.figures(), state.estimate())
    }

    pub fn all_pmoled(state: &State) -> impl Iterator<Item = Self> {
        Self::all("pmoled", glossary::PMOLED.iter(), state.pmoled().map(|it| &it.figures), None)
    }

    /// The figure at a JSON path such as `rgbw.saving_percent`.
    pub fn at(state: &State, path: &str) -> Self {
        let rgbw = Self::all("rgbw", glossary::RGBW.iter(), state.figures(), state.estimate());
        let mut all = rgbw.chain(Self::all_pmoled(state));
        all.find(|it| path.split_once('.') == Some((it.section, it.name))).expect("a figure's path")
    }

    pub fn path(&self) -> String {
        format!("{}.{}", self.section, self.name)
    }

    pub fn is_missing(&self) -> bool {
        self.known && self.value.is_none()
    }

    /// With another value of the same kind.
    pub fn with_value(self, value: Option<f64>) -> Self {
        Self { value, estimate: None, ..self }
    }

    pub fn in_unit(self, unit: Unit) -> Self {
        Self { unit, ..self }
    }

    pub fn text(&self) -> String {
        if self.known { self.unit.show(self.value) } else { WAITING.into() }
    }

    pub fn view(&self) -> Html {
        if let Some((estimate, Change { setting, value: Some(at) })) = self.estimate {
            let title = format!(
                "An estimate from a sample of the colours, with “{}” at {}",
                setting.label,
                at.short()
            );
            return html! { <span data-figure={self.path()} data-estimate={at.to_string()} {title}>{ format!("≈{}", self.unit.show(Some(estimate))) }</span> };
        }
        let value = self.known.then(|| self.value.map_or("null".into(), |value| value.to_string()));
        html! { <span data-figure={self.path()} data-value={value}>{ self.text() }</span> }
    }
}

/// `1,234,567`.
pub fn grouped(count: usize) -> String {
    let digits = count.to_string();
    let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    groups.collect::<Vec<_>>().join(",")
}

/// The emitters' initials.
pub const INITIALS: [&str; 4] = ["R", "G", "B", "W"];

/// `1 image`, `2 images`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}
