//! Why the phone's model can be trusted, and how far.

use subpixel_formats::csv;
use subpixel_whatif::evidence::{errors, groups};

use crate::chart::{Axes, CIRCLE, mark};
use crate::glossary::Unit;
use crate::node::Node;

/// What the readings do not tell.
pub const NOT_MEASURED: [&str; 5] = [
    "Real screens. Every reading is of one solid colour, and the model adds up a picture's pixels.",
    "Luminance and colour. The model takes the content to be sRGB, with a gamma of 2.2.",
    "The phone at its brightest. The readings stop at level 100 of Android's 255.",
    "The slider. Its positions are worked out from Android's curve.",
    "The battery, the rest of the phone, and any other phone.",
];

/// A study to hold the answer against. It is quoted, not computed.
pub const FOR_SCALE: &str = "For scale, Dash and Hu found that dark mode saves 3–9% of a phone's \
    power with the slider at 30–50%, and 39–47% at full brightness (“How Much Battery Does Dark Mode \
    Save?”, MobiSys 2021).";

/// The model's error, in a sentence or two.
pub fn error_in_words() -> String {
    let errors = errors();
    let percent = |value| Unit::Percent(1).show(Some(value));
    format!(
        "On readings that the fit did not see, the model is off by {} of the display’s power on average. \
         Of all {} readings, 95% are predicted within {}, and the worst within {}.",
        percent(errors.held_out_percent),
        errors.readings,
        percent(errors.p95_percent),
        percent(errors.worst_percent),
    )
}

/// Predicted against measured: a dot for each group of readings, with a line over their spread.
pub fn chart() -> Node {
    let groups = groups();
    let most = groups.iter().map(|it| it.predicted_mw * it.ratios[1]).fold(0.0, f64::max);
    let top = (most / 200.0).ceil() * 200.0;
    let titles = ["Predicted, mW", "Measured, mW"].map(String::from);
    let axes = Axes { size: [380.0, 300.0], bottom: [0.0; 2], top: [top; 2], titles };
    let spreads = groups.iter().flat_map(|it| {
        let [low, high] = it.ratios.map(|ratio| Some([it.predicted_mw, ratio * it.predicted_mw]));
        [low, high, None]
    });
    let dot = |it: &subpixel_whatif::evidence::Group| {
        mark("solid series-0", axes.place([it.predicted_mw, it.measured_mw]), CIRCLE)
    };
    (axes.chart("The phone's measured display power against the model's prediction"))
        .add(axes.curve("edge", [Some([0.0; 2]), Some([top; 2])]))
        .add(axes.curve("curve series-0", spreads))
        .all(groups.iter().map(dot))
}

/// The chart's numbers.
pub fn sheet() -> String {
    let rows = groups().into_iter().map(|it| {
        [it.readings, it.predicted_mw, it.measured_mw, it.ratios[0], it.ratios[1]]
            .map(|it| it.to_string())
    });
    csv(["readings", "predicted_mw", "measured_mw", "least_ratio", "largest_ratio"], rows)
}
