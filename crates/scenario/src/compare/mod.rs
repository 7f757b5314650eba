//! What a comparison is asked, and what it answers.

pub mod device;
mod result;
mod set;

use subpixel_rgbw::choices;
use subpixel_rgbw::converters::CONVERTERS;
use subpixel_rgbw::driver::TOLERANCE;
use subpixel_rgbw::setting::{Choice, Kind, Named, Range, Setting};

use crate::settings;
pub use result::*;
pub use set::{Content, Entry, MAX_IMAGES, assign, parse_share, unassigned};

/// Stands for `tolerance` in a comparison, with a stricter default.
pub static COMPARE_TOLERANCE: Setting = Setting {
    name: "compare-tolerance",
    kind: Kind::Number { range: |_| Range { min: 0.0001, max: 0.5, default: 0.004 }, step: 0.0001 },
    ..TOLERANCE
};

/// The share of lit pixels that has to be within tolerance.
pub static KEEP: Setting = Setting {
    name: "keep",
    label: "Pixels that must hold, %",
    help: "The share of lit pixels that has to stay within the tolerances.",
    kind: Kind::Number { range: |_| Range { min: 50.0, max: 100.0, default: 99.0 }, step: 0.1 },
};

/// The largest table that may be recommended.
pub static TABLE_BUDGET: Setting = Setting {
    name: "table-budget",
    label: "Table budget, entries",
    help: "The largest look-up table that the driver chip has room for.",
    kind: Kind::Number { range: |_| Range { min: 0.0, max: 4096.0, default: 120.0 }, step: 1.0 },
};

/// How unevenly a recommended converter may brighten.
pub static BRIGHTNESS_TOLERANCE: Setting = Setting {
    name: "brightness-tolerance",
    label: "Brightness tolerance, %",
    help: "Some converters save by making greys brighter than strong colours. This is how far a \
           pixel's brightness may stray.",
    kind: Kind::Number { range: |_| Range { min: 0.1, max: 1000.0, default: 25.0 }, step: 0.1 },
};

choices! {
    /// The converter that the decision is worked out for.
    Subject {
        Recommended = "recommended", "The recommended one";
        Chosen = "chosen", "The chosen one";
    }
}

/// Chooses the [`Subject`].
pub static USE: Setting = Setting {
    name: "use",
    label: "Converter to use",
    help: "Work out the decision for the recommended converter, or for the chosen one.",
    kind: Kind::Choice(Subject::choices),
};

/// Chooses the setting that is swept.
pub static SWEEP: Setting = Setting {
    name: "sweep",
    label: "Setting to vary",
    help: "The setting that is taken through its range while all others stay.",
    kind: Kind::Choice(|| sweepable().map(|it| Choice { id: it.name, label: it.label }).collect()),
};

/// The settings of a comparison, apart from the device's.
pub static SETTINGS: [&Setting; 6] =
    [&COMPARE_TOLERANCE, &KEEP, &TABLE_BUDGET, &BRIGHTNESS_TOLERANCE, &USE, &SWEEP];

/// The settings that change a converter's result; the first is swept unless another is chosen.
pub fn sweepable() -> impl Iterator<Item = &'static Setting> {
    let parameters = CONVERTERS.iter().flat_map(|converter| converter.parameters);
    let mut numbers = device::NUMBERS;
    numbers.swap(0, 1);
    numbers.into_iter().chain(settings::RGBW.iter().chain(parameters).copied())
}
