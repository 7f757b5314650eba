//! The table of converters, and that of CE-RRC's three kinds of weights.

use subpixel_jobs::compare::{Comparison, Origin, Point, Summary, Tuning};
use subpixel_rgbw::cil::PUBLISHED_LEVELS;
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_settings::{Named, choices};

use crate::fidelity::published_label;
use crate::glossary::Unit;
use crate::node::{Node, figure, row, table, tag};

choices! {
    /// The table's columns; the first is sorted by unless another is chosen.
    SortBy {
        Tolerances = "tolerances", "Tolerances";
        Name = "name", "Converter";
        Saving = "saving", "Saves";
        Error = "error", "Colour error";
        Gain = "gain", "Bright\u{AD}ness gain";
        Table = "table", "Table entries";
    }
}

impl SortBy {
    /// Less comes first, so the best is on top.
    fn key(self, point: &Point) -> (f64, f64) {
        let figures = point.figures;
        let saving = -figures.saving_percent.unwrap_or(0.0);
        let first = match self {
            Self::Tolerances if figures.holds_colour => f64::from(!figures.holds_brightness),
            Self::Tolerances => 102.0 - figures.unrounded_within_percent.unwrap_or(0.0),
            Self::Name => return (0.0, 0.0),
            Self::Saving => 0.0,
            Self::Error => figures.colour_error.unwrap_or(0.0).max(1e-6),
            Self::Gain => -figures.luminance_gain.unwrap_or(0.0),
            Self::Table => point.table_entries as f64,
        };
        (first, saving)
    }
}

/// Headings carry their id as `data-sort`, and names their place in `points` as `data-open`.
/// Unless it is `whole`, CE-RRC is listed at 4, 8 and 16 levels only.
pub fn sortable(comparison: &Comparison, by: SortBy, reversed: bool, whole: bool) -> Node {
    let recommended = comparison.recommendation.as_ref().and_then(|it| it.point);
    let mut points: Vec<(usize, &Point)> = comparison.points.iter().enumerate().collect();
    points.retain(|&(index, point)| {
        let is_usual = point.levels.is_none_or(|levels| [4, 8, 16].contains(&levels));
        whole || is_usual || Some(index) == recommended || point.weights == Some(Origin::Edited)
    });
    let name = |it: &Point| {
        (it.label.split(',').next().map(str::to_owned), it.weights.map(|it| it as u8), it.levels)
    };
    points.sort_by(|(_, a), (_, b)| {
        let (own, other) = (by.key(a), by.key(b));
        own.0
            .total_cmp(&other.0)
            .then(own.1.total_cmp(&other.1))
            .then_with(|| name(a).cmp(&name(b)))
    });
    if reversed {
        points.reverse();
    }
    let heading = |column: SortBy| {
        let button = tag("button").set("data-sort", column.choice().id).add(column.choice().label);
        let falls =
            matches!(column, SortBy::Tolerances | SortBy::Saving | SortBy::Gain) != reversed;
        let cell = tag("th").add(button);
        if column == by {
            cell.set("aria-sort", if falls { "descending" } else { "ascending" })
        } else {
            cell
        }
    };
    let rows = points.into_iter().map(|(index, point)| {
        let at = |field: &str, value, unit| {
            figure(&format!("points.{index}.figures.{field}"), value, unit)
        };
        let cells = [
            at("saving_percent", point.figures.saving_percent, Unit::Percent(1)),
            at("colour_error", point.figures.colour_error, Unit::Shift),
            at("luminance_gain", point.figures.luminance_gain, Unit::Times),
            point.table_entries.to_string().into(),
            tag("span").class(if is_within(point) { "" } else { "over" }).add(standing(point)),
        ];
        let star = if Some(index) == recommended { "★ " } else { "" };
        row(opener(index, &format!("{star}{}", point.label)), cells)
    });
    let columns = SortBy::ALL[1..].iter().chain(&SortBy::ALL[..1]);
    table("numbers converters", columns.copied().map(heading), rows)
}

fn opener(index: usize, name: &str) -> Node {
    tag("button").class("link").set("data-open", index).add(name)
}

fn is_within(point: &Point) -> bool {
    point.figures.holds_colour && point.figures.holds_brightness
}

/// How a converter stands to `optimal`, or what it gets wrong.
fn standing(point: &Point) -> String {
    let (figures, percent) = (point.figures, |value| Unit::Percent(0).show(value));
    if !figures.holds_colour {
        format!("{} outside", percent(figures.unrounded_within_percent.map(|it| 100.0 - it)))
    } else if !figures.holds_brightness {
        format!("brightness ±{}", percent(figures.brightness_error_percent))
    } else if point.converter == OPTIMAL.id {
        "only a yardstick".into()
    } else if point.of_optimal_percent.is_some() {
        format!("{} of optimal", percent(point.of_optimal_percent))
    } else {
        "within".into()
    }
}

/// The published, panel-tuned and image-tuned tables at one resolution.
pub fn tuning(comparison: &Comparison, tuning: &Tuning) -> Node {
    let cells = |path: &str, it: &Summary| {
        [
            ("saving_percent", it.saving_percent),
            ("unrounded_within_percent", it.unrounded_within_percent),
            ("within_tolerance_percent", it.within_tolerance_percent),
        ]
        .map(|(field, value)| figure(&format!("{path}.{field}"), value, Unit::Percent(1)))
    };
    let levels = comparison.points[tuning.published].levels.unwrap_or(PUBLISHED_LEVELS);
    let names = [published_label(levels), "Tuned to the panel", "Tuned on your images"];
    let rows = [tuning.published, tuning.tuned, tuning.fitted].into_iter().zip(names).map(
        |(index, name)| {
            row(
                opener(index, name),
                cells(&format!("points.{index}.figures"), &comparison.points[index].figures),
            )
        },
    );
    let held_out = tuning.held_out.map(|it| {
        let (class, warning) = if it.within_tolerance_percent >= Some(comparison.keep_percent) {
            ("", "")
        } else {
            ("over", " ⚠ outside the tolerance")
        };
        row(format!("The same, on images left out{warning}"), cells("tuning.held_out", &it))
            .class(class)
    });
    table("numbers", ["Weights", "Saves", "Within tolerance", "Once rounded"], rows.chain(held_out))
}
