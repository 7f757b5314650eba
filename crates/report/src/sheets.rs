//! A comparison's tables as CSV.

use subpixel_scenario::compare::{Column, Comparison, Cost, Decision, Summary, Sweep, Uncertainty};

use crate::decision::displays;

type Cells = Vec<(&'static str, String)>;

/// A spreadsheet would run text that starts like a formula.
fn text(name: &'static str, text: &str) -> (&'static str, String) {
    let risky =
        text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']);
    (name, if risky { format!("'{text}") } else { text.into() })
}

fn number(name: &'static str, value: impl Into<Option<f64>>) -> (&'static str, String) {
    (name, value.into().map(|value| value.to_string()).unwrap_or_default())
}

macro_rules! numbers {
    ($from:expr; $($field:ident),+) => {
        vec![$(number(stringify!($field), $from.$field)),+]
    };
}

fn summary(it: &Summary) -> Cells {
    numbers!(it; saving_percent, power_mw, reference_power_mw, luminance_gain, colour_error,
        unrounded_within_percent, within_tolerance_percent, brightness_error_percent)
}

fn cost(it: &Cost) -> Cells {
    numbers!(it; power_mw, saving_percent, battery_minutes, minutes_gained, kwh_year, cost_year)
}

fn sheet(rows: impl IntoIterator<Item = Cells>) -> String {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for (index, row) in rows.into_iter().enumerate() {
        if index == 0 {
            writer.write_record(row.iter().map(|cell| cell.0)).expect("into memory");
        }
        writer.write_record(row.iter().map(|cell| &cell.1)).expect("rows of one length");
    }
    String::from_utf8(writer.into_inner().expect("into memory")).expect("text")
}

/// Every point of the chart, then the optimal curve.
pub fn converters(comparison: &Comparison) -> String {
    sheet(comparison.points.iter().chain(&comparison.optimal_curve).map(|point| {
        let head = vec![
            text("label", &point.label),
            text("converter", &point.converter),
            number("levels", point.levels.map(f64::from)),
            number("table_entries", point.table_entries as f64),
            ("on_front", point.on_front.to_string()),
            number("of_optimal_percent", point.of_optimal_percent),
        ];
        [head, summary(&point.figures), vec![text("settings", &point.settings)]].concat()
    }))
}

/// Each content on each display.
pub fn decision(decision: &Decision) -> String {
    let columns = decision.groups.iter().chain([&decision.overall]);
    sheet(columns.flat_map(|column| {
        displays(decision).map(|(_, name, of)| {
            [vec![text("content", &column.name), text("display", &name)], cost(of(column))].concat()
        })
    }))
}

/// Each image, each group, and the whole set.
pub fn images(decision: &Decision) -> String {
    let row = |kind, name: &str, group: &str, share: f64, figures| {
        let head = vec![
            text("kind", kind),
            text("name", name),
            text("group", group),
            number("share_percent", share),
        ];
        [head, summary(figures)].concat()
    };
    let images = decision
        .images
        .iter()
        .map(|it| row("image", &it.file, &it.group, it.share_percent, &it.figures));
    let groups = decision.groups.iter().map(|it| ("group", it)).chain([("set", &decision.overall)]);
    sheet(images.chain(
        groups.map(|(kind, it)| row(kind, &it.name, &it.name, it.share_percent, &it.figures)),
    ))
}

/// Each value of a swept setting.
pub fn sweep(sweep: &Sweep) -> String {
    sheet(sweep.steps.iter().map(|step| {
        let Column { figures, rgb, rgbw, rival, .. } = &step.outcome;
        let gains = vec![
            number("rival_power_mw", rival.power_mw),
            number("minutes_gained", rgbw.minutes_gained),
            number("kwh_saved_a_year", rgb.kwh_year - rgbw.kwh_year),
            number("cost_saved_a_year", rgb.cost_year - rgbw.cost_year),
        ];
        [vec![text("setting", &sweep.setting), text("value", &step.label)], summary(figures), gains]
            .concat()
    }))
}

/// Each assumed number's effect.
pub fn assumptions(range: &Uncertainty) -> String {
    sheet(range.assumptions.iter().map(|it| {
        let head = vec![text("key", &it.key), text("variation", &it.label)];
        [head, numbers!(it; low_saving_percent, high_saving_percent)].concat()
    }))
}
