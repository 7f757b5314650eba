//! Tables and sheets that hold a figure for each drive scheme.

use subpixel_formats::csv;
use subpixel_jobs::passive::ByScheme;
use subpixel_pmoled::Scheme;
use subpixel_settings::Named;

use crate::glossary::{SchemeWords, Unit};
use crate::node::{Node, figure_at, row, table};

/// A number as shown, with its path under `pmoled` in the JSON.
pub(super) fn figure(path: &str, value: impl Into<Option<f64>>, unit: Unit) -> Node {
    figure_at(format!("pmoled.{path}"), value.into(), unit)
}

/// Those of the schemes that are there, from the most wasteful.
pub(super) fn in_order<T>(all: &ByScheme<T>) -> impl Iterator<Item = (Scheme, &T)> {
    Scheme::in_order().into_iter().filter_map(|it| Some((it, all.get(it.choice().id)?)))
}

/// The same, with conventional driving first.
pub fn entries<T>(all: &ByScheme<T>) -> Vec<(Scheme, &T)> {
    let mut found: Vec<_> = in_order(all).collect();
    found.sort_by_key(|(scheme, _)| *scheme != Scheme::Conventional);
    found
}

/// A quantity's label, its path within a `T`, its unit, and its value.
pub(super) type Line<T> = (&'static str, &'static str, Unit, fn(&T) -> Option<f64>);

/// The same lines unrounded, each as a row for each scheme.
pub(super) fn long_sheet<T>(all: &ByScheme<T>, lines: &[Line<T>]) -> String {
    let rows = entries(all).into_iter().flat_map(|(scheme, own)| {
        lines.iter().map(move |&(_, field, _, value)| {
            [
                scheme.choice().id.into(),
                field.into(),
                value(own).map(|it| it.to_string()).unwrap_or_default(),
            ]
        })
    });
    csv(["scheme", "figure", "value"], rows)
}

/// A column for each scheme under `path`, and a row for each line.
pub(super) fn side_by_side<T>(
    corner: &str,
    path: &str,
    all: &ByScheme<T>,
    lines: &[Line<T>],
) -> Node {
    let entries = entries(all);
    let rows = lines.iter().map(|&(label, field, unit, value)| {
        let cell = |&(scheme, own): &(Scheme, &T)| {
            figure(&format!("{path}.{}.{field}", scheme.choice().id), value(own), unit)
        };
        row(label, entries.iter().map(cell))
    });
    table("numbers", [corner].into_iter().chain(entries.iter().map(|it| it.0.short_name())), rows)
}
