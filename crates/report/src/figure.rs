//! A figure as the page shows it: with its JSON path and its unrounded value, or with what stands in for it.

use subpixel_settings::Change;

use crate::glossary::Entry;
use crate::node::{Node, figure_at, tag};
use crate::panel_words::Basis;
use crate::unit::Unit;

/// Stands for what is still being computed.
pub const WAITING: &str = "…";

#[derive(Clone, Copy, PartialEq)]
pub struct Figure {
    path: [&'static str; 2],
    pub basis: Basis,
    pub label: &'static str,
    pub method: &'static str,
    unit: Unit,
    /// Whether it belongs to the inputs yet.
    is_known: bool,
    /// `None` until then, or if it does not exist.
    pub value: Option<f64>,
    /// What stands in for it while a slider moves, and the slider's value for that.
    estimate: Option<(f64, Change)>,
}

impl Figure {
    pub fn of<T>(entry: &Entry<T>, figures: Option<&T>, estimate: Option<(&T, Change)>) -> Self {
        let &Entry { section, name, basis, label, unit, method, value } = entry;
        Self {
            path: [section, name],
            basis,
            label,
            method,
            unit,
            is_known: figures.is_some(),
            value: figures.and_then(value),
            estimate: estimate.and_then(|(figures, at)| Some((value(figures)?, at))),
        }
    }

    /// Such as `rgbw.saving_percent`.
    pub fn path(&self) -> String {
        self.path.join(".")
    }

    pub fn is_missing(&self) -> bool {
        self.is_known && self.value.is_none()
    }

    pub fn value_or_estimate(&self) -> Option<f64> {
        self.value.or(self.estimate.map(|it| it.0))
    }

    /// With another value of the same kind.
    pub fn with_value(self, value: Option<f64>) -> Self {
        Self { value, estimate: None, ..self }
    }

    pub fn in_unit(self, unit: Unit) -> Self {
        Self { unit, ..self }
    }

    pub fn text(&self) -> String {
        if self.is_known { self.unit.show(self.value) } else { WAITING.into() }
    }

    pub fn node(&self) -> Node {
        let named = tag("span").set("data-figure", self.path());
        if let Some((estimate, Change { setting, value: Some(at) })) = self.estimate {
            let title = format!(
                "An estimate from a sample of the colours, with “{}” at {}",
                setting.label,
                at.short()
            );
            return named
                .set("data-estimate", at)
                .set("title", title)
                .add(format!("≈{}", self.unit.show(Some(estimate))));
        }
        if self.is_known {
            figure_at(self.path(), self.value, self.unit)
        } else {
            named.add(WAITING)
        }
    }
}
