//! What is found of one frame of a video.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::raster::Raster;

/// One frame, on both displays.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AnalysedFrame {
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
