//! The numbers behind the plots, as CSV.

use subpixel_formats::as_text;
use subpixel_jobs::compare::{
    Comparison, Cost, Decision, Outcome, Summary, Sweep, Uncertainty, Verdict,
};
use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::cil::WeightTable;
use subpixel_scenario::Scenario;

use crate::decision::displays;
use crate::verdict::word;

/// A file's label, its name, and its content if the comparison has that part.
pub type Sheet = (&'static str, &'static str, fn(&Comparison, &Scenario) -> Option<String>);

/// Every file of numbers.
pub const ALL: [Sheet; 7] = [
    ("Decision CSV", "decision.csv", |it, scenario| {
        Some(decision(it.decision.as_ref()?, scenario))
    }),
    ("Images CSV", "images.csv", |it, _| it.decision.as_ref().map(images)),
    ("Converters CSV", "converters.csv", |it, _| Some(converters(it))),
    ("Panels CSV", "panels.csv", |it, _| it.panels.as_ref().map(sweep)),
    ("Assumptions CSV", "assumptions.csv", |it, _| it.range.as_ref().map(assumptions)),
    ("Sweep CSV", "sweep.csv", |it, _| it.sweep.as_ref().map(sweep)),
    ("Everything as JSON", "comparison.json", |it, _| Some(crate::json(it) + "\n")),
];

type Cells = Vec<(&'static str, String)>;

fn text(name: &'static str, text: &str) -> (&'static str, String) {
    (name, as_text(text))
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
    let within = [("holds_colour", it.holds_colour), ("holds_brightness", it.holds_brightness)];
    let numbers = numbers!(it; saving_percent, power_mw, reference_power_mw, luminance_gain, colour_error,
        unrounded_within_percent, within_tolerance_percent, brightness_error_percent);
    [numbers, within.map(|(name, holds)| (name, holds.to_string())).into()].concat()
}

fn cost(it: &Cost) -> Cells {
    let gains = vec![
        number("saving_percent", it.gain.saving_percent),
        number("minutes_gained", it.gain.minutes),
        number(
            "saving_over_baseline_percent",
            it.gain_over_baseline.and_then(|it| it.saving_percent),
        ),
        number("minutes_over_baseline", it.gain_over_baseline.and_then(|it| it.minutes)),
    ];
    [numbers!(it; power_mw, battery_minutes, kwh_year, cost_year), gains].concat()
}

/// The saving and the colour error at each CIL resolution.
pub fn resolutions(savings: &[(u8, Option<f64>)], errors: &[(u8, Option<f64>)]) -> String {
    sheet(savings.iter().map(|&(levels, saving)| {
        let error = errors.iter().find(|it| it.0 == levels).and_then(|it| it.1);
        vec![
            number("levels", f64::from(levels)),
            number("saving_percent", saving),
            number("estimated_delta_e2000_p95", error),
        ]
    }))
}

/// Each part's milliwatts, with white off and on.
pub fn power(off: Option<PowerSplit>, on: Option<PowerSplit>) -> String {
    sheet([("off", off), ("on", on)].into_iter().filter_map(|(white, split)| {
        let it = split?;
        let parts = [
            ("red_mw", it.red),
            ("green_mw", it.green),
            ("blue_mw", it.blue),
            ("white_mw", it.white),
            ("backlight_mw", it.backlight),
            ("idle_mw", it.idle),
        ];
        Some(
            [text("white", white)]
                .into_iter()
                .chain(parts.map(|(name, mw)| number(name, mw)))
                .collect(),
        )
    }))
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
    let curve = comparison.optimal_curve.iter().map(|point| ("optimal_curve", point));
    sheet(comparison.points.iter().map(|point| ("point", point)).chain(curve).map(
        |(kind, point)| {
            let weights = point.weights.map(|origin| format!("{origin:?}").to_lowercase());
            let head = vec![
                text("kind", kind),
                text("label", &point.label),
                text("converter", &point.converter),
                number("levels", point.levels.map(f64::from)),
                text("weights", &weights.unwrap_or_default()),
                number("table_entries", point.table_entries as f64),
                ("on_front", point.on_front.to_string()),
                number("of_optimal_percent", point.of_optimal_percent),
            ];
            [head, summary(&point.figures), vec![text("settings", &point.settings.to_string())]]
                .concat()
        },
    ))
}

/// Each content on each display. The break-evens stand in the rows of RGBW.
fn decision(decision: &Decision, scenario: &Scenario) -> String {
    let with_amoled = decision.amoled.and_then(|it| it.break_even_efficiency);
    let groups = decision.groups.iter().map(|column| (column, None));
    sheet(groups.chain([(&decision.overall, with_amoled)]).flat_map(|(column, with_amoled)| {
        displays(decision, scenario).map(|(id, name, of)| {
            let even = |name, value: Option<f64>| number(name, value.filter(|_| id == "rgbw"));
            [
                vec![text("content", &column.name), text("display", id), text("label", &name)],
                cost(of(column)),
                vec![
                    even("rival_break_even_efficiency", column.break_even_efficiency),
                    even("amoled_break_even_efficiency", with_amoled),
                ],
            ]
            .concat()
        })
    }))
}

/// Each image, each group, and the whole set.
fn images(decision: &Decision) -> String {
    let row = |kind, name: &str, group: &str, share: f64, figures, verdict: Option<Verdict>| {
        let head = vec![
            text("kind", kind),
            text("name", name),
            text("group", group),
            number("share_percent", share),
        ];
        let tail = vec![
            number("delta_e2000_p95", verdict.map(|it| it.delta_e2000_p95)),
            text("shift", verdict.map_or("", |it| word(it.shift))),
        ];
        [head, summary(figures), tail].concat()
    };
    let noted =
        |cells: Cells, notes: &[String]| [cells, vec![text("notes", &notes.join(" "))]].concat();
    let images = decision.images.iter().map(|it| {
        noted(
            row("image", &it.file, &it.group, it.share_percent, &it.figures, it.verdict),
            &it.notes,
        )
    });
    let groups = decision.groups.iter().map(|it| ("group", it, None));
    let totals = groups.chain([("set", &decision.overall, decision.verdict)]);
    sheet(images.chain(totals.map(|(kind, it, verdict)| {
        noted(row(kind, &it.name, &it.name, it.share_percent, &it.figures, verdict), &[])
    })))
}

/// Each value of a swept setting.
pub fn sweep(sweep: &Sweep) -> String {
    sheet(sweep.steps.iter().map(|step| {
        let Outcome { figures, rgb, rgbw, rival, .. } = &step.outcome;
        let gains = vec![
            number("rival_power_mw", rival.power_mw),
            number("minutes_gained", rgbw.gain.minutes),
            number("kwh_saved_a_year", rgb.kwh_year - rgbw.kwh_year),
            number("cost_saved_a_year", rgb.cost_year - rgbw.cost_year),
        ];
        [
            vec![
                text("setting", &sweep.setting),
                text("value", &step.value),
                text("label", &step.label),
            ],
            summary(figures),
            gains,
        ]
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

/// Each group's share for white.
pub fn shares(table: &WeightTable) -> String {
    let row = |group| {
        [format!("WSP% of {group}"), subpixel_settings::short(f64::from(table.get(group)) / 2.55)]
    };
    subpixel_formats::csv(["quantity", "value"], table.shape().groups().map(row))
}
