//! The parts of a panel's power, and what its load limit does.

use subpixel_app::State;
use subpixel_report::chart::stacked;
use subpixel_report::panel_words;
use subpixel_rgbw::PowerSplit;

/// What the load limit does to the picture, and its luminance; often nothing.
pub fn brightness(state: &State) -> String {
    let words = |figures| panel_words::brightness(figures, state.scenario.panel());
    state.rgbw().figures().map(words).unwrap_or_default()
}

pub fn parts(split: &PowerSplit) -> [stacked::Part; 6] {
    [
        ("red", "R", split.red),
        ("green", "G", split.green),
        ("blue", "B", split.blue),
        ("white", "W", split.white),
        ("backlight", "Backlight", split.backlight),
        ("idle", "Idle", split.idle),
    ]
}
