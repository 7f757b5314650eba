//! Moving pictures: their settings, and what is found of one frame.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subpixel_color::quantize::round_u32;
use subpixel_rgbw::setting::{Named, Setting, Switch};

use crate::protocol::Raster;
use crate::settings::{choice_settings, number_settings};

/// Frames are sampled down until their longer side is this long.
const SIDE: u32 = 384;

/// Seconds without a change, after which a picture counts as still. It is assumed.
pub const STILL_AFTER: f64 = 0.25;

choice_settings! {
    STILL_ONLY: Switch = "still-only", "White on still frames only",
    "B. W. Lee's scheme: while the picture moves, the white sub-pixel is off. Moving pictures then keep their colours, and save nothing.";
}

number_settings! {
    MOTION = "motion", 1.0, 0.0..20.0 by 0.1, "Motion threshold, in codes",
    "The mean difference between two frames. Raise it for a noisy camera.";
}

/// Both of them.
pub static SETTINGS: [&Setting; 2] = [&STILL_ONLY, &MOTION];

/// The size at which a frame is analysed.
pub fn analysed_size(size: [u32; 2]) -> [u32; 2] {
    let scale = (f64::from(SIDE) / f64::from(size[0].max(size[1]))).min(1.0);
    size.map(|side| round_u32(f64::from(side) * scale).max(1))
}

/// One frame, on both displays.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moment {
    /// The source, the RGBW panel, and the passive OLED under SQC.
    pub pictures: [Rc<Raster>; 3],
    /// Plain RGB and as shown, at equal brightness; then conventional driving and SQC.
    pub power_mw: [[f64; 2]; 2],
    pub white_is_on: bool,
    /// Of this frame's lit pixels, as shown.
    pub within_tolerance_percent: Option<f64>,
    /// The shares of its width and height that the passive OLED shows.
    pub kept: [f64; 2],
    /// SQC's worst pixel, in levels.
    pub level_error_max: f64,
    /// Of an animation: how many frames have begun, and when the next is due, in seconds.
    pub place: Option<(u32, f64)>,
}
