//! Bar charts: a swept setting, the assumptions, and a waterfall.

use subpixel_jobs::compare::{Outcome, Sweep, Uncertainty};
use subpixel_jobs::passive::Colour;
use subpixel_scenario::settings::compare::sweepable;
use subpixel_scenario::settings::device::{HOURS, NUMBERS, PRICE, RIVAL_EFFICIENCY};

use crate::chart::{along, group, line, span, svg, text, titled_ticks};
use crate::glossary::Unit;
use crate::node::Node;

const WIDTH: f64 = 520.0;
const ROW: f64 = 19.0;
const TOP: f64 = 22.0;

/// How many assumptions are drawn.
const MOST: usize = 6;

struct Bar {
    label: String,
    ends: [f64; 2],
    text: String,
    class: &'static str,
}

fn chart(bars: &[Bar], range: [f64; 2], origin: f64, [side, across]: [&str; 2]) -> Node {
    let width = |text: &str| 6.5 * text.chars().count() as f64 + 12.0;
    let widest =
        |part: fn(&Bar) -> &str| bars.iter().map(|bar| width(part(bar))).fold(0.0, f64::max);
    let edges = [widest(|bar| &bar.label).min(190.0), WIDTH - widest(|bar| &bar.text)];
    let (x, floor) = (|value| along(value, range, edges), TOP + ROW * bars.len() as f64);
    let mut chart = svg([WIDTH, floor + 38.0], &format!("{across}, by {side}"));
    let (ticks, across) = titled_ticks(range, 5.0, across);
    for (value, label) in ticks {
        chart = chart.add(line("grid", [TOP, floor].map(|y| [x(value), y])));
        chart = chart.add(text("middle", [x(value), floor + 10.0], label));
    }
    for (index, bar) in bars.iter().enumerate() {
        let y = TOP + ROW * (index as f64 + 0.5);
        let name: String = bar.label.chars().take(30).collect();
        let parts = [
            text("end", [edges[0] - 8.0, y], name),
            line("length", bar.ends.map(|end| [x(end), y])),
            text("start", [x(bar.ends[0].max(bar.ends[1])) + 6.0, y], &*bar.text),
        ];
        chart = chart.add(group(bar.class).all(parts));
    }
    let titles = [text("start", [0.0, 8.0], side), text("end", [WIDTH, floor + 29.0], across)];
    (chart.add(line("origin", [TOP, floor].map(|y| [x(origin), y]))))
        .add(group("axis-title").all(titles))
}

/// A title, a unit and a value.
type Measure = (&'static str, Unit, fn(&Outcome) -> Option<f64>);

/// What a setting moves.
fn measure(setting: &str, has_battery: bool) -> Measure {
    if setting == RIVAL_EFFICIENCY.name {
        ("Power that RGBW saves against the rival, %", Unit::Percent(0), |it| {
            (it.rival.power_mw > 0.0).then(|| 100.0 * (1.0 - it.rgbw.power_mw / it.rival.power_mw))
        })
    } else if !NUMBERS.iter().any(|it| it.name == setting) {
        ("Power saved at equal brightness, %", Unit::Percent(1), |it| it.figures.saving_percent)
    } else if setting == PRICE.name || setting == HOURS.name {
        ("Money saved a year", Unit::Money, |it| Some(it.rgb.cost_year - it.rgbw.cost_year))
    } else if has_battery {
        ("Battery life gained, minutes", Unit::Minutes, |it| it.rgbw.gain.minutes)
    } else {
        ("Energy saved a year, kWh", Unit::KilowattHours, |it| {
            Some(it.rgb.kwh_year - it.rgbw.kwh_year)
        })
    }
}

/// A bar for each value of a setting.
pub fn sweep(sweep: &Sweep) -> Node {
    let has_battery = sweep.steps.iter().any(|step| step.outcome.rgb.battery_minutes.is_some());
    let (title, unit, value) = measure(&sweep.setting, has_battery);
    let bars: Vec<Bar> = (sweep.steps.iter())
        .map(|step| {
            let (value, figures) = (value(&step.outcome), step.outcome.figures);
            let fault = match (figures.holds_colour, figures.holds_brightness) {
                (false, _) => " ⚠ colour",
                (_, false) => " ⚠ brightness",
                _ => "",
            };
            Bar {
                label: if step.is_present {
                    format!("▸ {}", step.label)
                } else {
                    step.label.clone()
                },
                ends: [0.0, value.unwrap_or(0.0)],
                text: unit.show(value) + fault,
                class: if step.is_present { "present" } else { "" },
            }
        })
        .collect();
    let setting = sweepable().find(|setting| setting.name == sweep.setting);
    let range = span(bars.iter().map(|bar| bar.ends[1]));
    chart(&bars, range, 0.0, [setting.map_or("", |setting| setting.label), title])
}

/// The assumptions that move the saving most, around its `nominal` value.
pub fn assumptions(range: &Uncertainty, nominal: f64) -> Node {
    let percent = |value| Unit::Percent(1).show(Some(value));
    let bars: Vec<Bar> = (range.assumptions.iter().take(MOST).enumerate())
        .map(|(index, it)| Bar {
            label: it.label.clone(),
            ends: [it.low_saving_percent, it.high_saving_percent],
            text: format!(
                "{} to {}",
                percent(it.low_saving_percent),
                percent(it.high_saving_percent)
            ),
            class: if index == 0 { "present" } else { "" },
        })
        .collect();
    let reach = span(bars.iter().flat_map(|bar| bar.ends).map(|end| end - nominal));
    let titles = ["Assumed number", "Power saved at equal brightness, %"];
    chart(&bars, reach.map(|end| nominal + 1.1 * end), nominal, titles)
}

/// From RGB with conventional driving, through RGBW, to RGBW with SQC.
pub fn waterfall(colour: &Colour) -> Node {
    let milliwatts = |value: f64| Unit::Milliwatts.show(Some(value));
    let total = |label: &str, power| Bar {
        label: label.into(),
        ends: [0.0, power],
        text: milliwatts(power),
        class: "present",
    };
    let step = |label: &str, from: f64, to: f64| {
        let text =
            format!("{}{}", if to > from { "+" } else { "−" }, milliwatts((to - from).abs()));
        Bar { label: label.into(), ends: [from, to], text, class: "" }
    };
    let (rgb, rgbw, both) =
        (colour.rgb.conventional_mw, colour.rgbw.conventional_mw, colour.rgbw.sqc_mw);
    let bars = [
        total("RGB, conventional", rgb),
        step("add the white sub-pixel", rgb, rgbw),
        total("RGBW, conventional", rgbw),
        step("add SQC", rgbw, both),
        total("RGBW with SQC", both),
    ];
    chart(&bars, span([rgb, rgbw, both]), 0.0, ["Display and driving", "Power from the supply, mW"])
}
