//! The settings of a comparison.

use subpixel_rgbw::converters::CONVERTERS;
use subpixel_rgbw::driver::TOLERANCE;
use subpixel_settings::{
    Choice, Kind, Range, Setting, Typed, choice_settings, choices, number_settings,
};

use super::device;
use super::rgbw::RGBW;

/// Stands for `tolerance` in a comparison, with a stricter default.
pub static COMPARE_TOLERANCE: Typed<f64> = Typed::new(
    "compare-tolerance",
    TOLERANCE.label,
    TOLERANCE.help,
    Kind::Number(Range { min: 0.0001, max: 0.5, default: 0.004, step: 0.0001 }),
);

number_settings! {
    KEEP = "keep", 99.0, 50.0..100.0 by 0.1, "Pixels within tolerance, %",
    "The share of lit pixels that must stay within the tolerances for a converter to be \
     recommended.";
    TABLE_BUDGET = "table-budget", 120.0, 0.0..4096.0 by 1.0, "Table budget, entries",
    "The largest look-up table that your driver chip has room for.";
    BRIGHTNESS_TOLERANCE = "brightness-tolerance", 25.0, 0.1..1000.0 by 0.1, "Brightness tolerance, %",
    "How far a pixel's brightness may differ from the original. Some converters save power by \
     making greys brighter than strong colours.";
}

choices! {
    /// The converter that the decision is worked out for.
    Subject {
        Recommended = "recommended", "The recommended one";
        Chosen = "chosen", "The chosen one";
    }
}

choice_settings! {
    USE: Subject = "use", "Converter to use",
    "Whether the decision is worked out for the recommended converter, or for the one that you \
     chose.";
}

/// Chooses the setting that is swept, by its name.
pub static SWEEP: Typed<&str> = Typed::new(
    "sweep",
    "Setting to vary",
    "The setting to take through its whole range, while all the others stay as they are.",
    Kind::Choice(|| sweepable().map(|it| Choice { id: it.name, label: it.label }).collect()),
);

/// The settings of a comparison, apart from the device's.
pub static SETTINGS: [&Setting; 6] =
    [&COMPARE_TOLERANCE, &KEEP, &TABLE_BUDGET, &BRIGHTNESS_TOLERANCE, &USE, &SWEEP];

/// The settings that change a converter's result; the first is swept unless another is chosen.
pub fn sweepable() -> impl Iterator<Item = &'static Setting> {
    let parameters = CONVERTERS.iter().flat_map(|converter| converter.parameters);
    let mut numbers = device::NUMBERS;
    numbers.swap(0, 1);
    numbers.into_iter().chain(RGBW.iter().chain(parameters).copied())
}
