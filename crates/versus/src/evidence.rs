//! The readings behind the three television presets, beside what the presets give.
//!
//! `./dev measurements` holds these numbers to the published files. `reference/monitor_windows.py` writes
//! the summary of the monitor's coloured windows.

use subpixel_color::table::numeric_rows;
use subpixel_color::{Primaries, Xy};
use subpixel_rgbw::panel::Panel;

use crate::drive::{Beyond, Driven};

/// A colour's levels, its measured value and its predicted one.
pub type Checked = ([u8; 3], [f64; 2]);

fn driven(panel: &Panel) -> Driven {
    Driven::new(panel.clone().into(), 1.0, Beyond::Dim)
}

/// A whole LG C2 at the wall on BT.709's full fields, as read by Greening of Streaming.
pub const C2_WATTS: [([u8; 3], f64); 5] = [
    ([0, 0, 0], 37.3),
    ([255, 255, 255], 90.3),
    ([255, 0, 0], 106.3),
    ([0, 255, 0], 95.9),
    ([0, 0, 255], 95.5),
];

/// Those readings, beside what a panel gives.
pub fn field_watts(panel: &Panel) -> Vec<Checked> {
    let check = |(levels, watts): ([u8; 3], f64)| {
        let wanted = Primaries::srgb().xyz(levels.map(|it| f64::from(it) / 255.0).into());
        (levels, [watts, driven(panel).window(wanted, 1.0)[1] / 1000.0])
    };
    C2_WATTS.map(check).into()
}

/// An LG G2's brightest red, green, blue and white, in nits.
pub fn peak_nits(panel: &Panel) -> Vec<Checked> {
    const READINGS: [([u8; 3], [f64; 3]); 4] = [
        ([255, 0, 0], [0.6809, 0.3135, 91.8]),
        ([0, 255, 0], [0.2507, 0.6887, 258.5]),
        ([0, 0, 255], [0.1481, 0.0543, 27.7]),
        ([255, 255, 255], [0.3161, 0.3371, 685.1]),
    ];
    let check = |(levels, [x, y, nits]): ([u8; 3], [f64; 3])| {
        (levels, [nits, driven(panel).brightest(Xy::new(x, y)).0.luminance()])
    };
    READINGS.map(check).into()
}

/// A Dell AW3225QF's coloured windows in groups, by rising prediction: how many, their mean measured and predicted
/// nits, and their mean error in percent.
pub fn window_groups() -> Vec<[f64; 4]> {
    numeric_rows(include_str!("../data/monitor-window-groups.csv"), 0).collect()
}
