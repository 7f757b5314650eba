//! What is found of one frame of a video.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::compare::Verdict;
use crate::raster::Raster;

/// One frame on the RGBW panel.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AnalysedFrame {
    /// The source, and the RGBW panel.
    pub pictures: [Rc<Raster>; 2],
    /// Plain RGB and as shown, at equal brightness.
    pub power_mw: [f64; 2],
    pub white_is_on: bool,
    /// Of this frame as it is shown; `None` if it is black, or the panel has no white emitter.
    pub verdict: Option<Verdict>,
    /// What the load limit does to this frame, and its luminance, in words; often nothing.
    pub brightness: String,
    /// `None` unless the scenario shows the passive OLED.
    pub passive: Option<PassiveFrame>,
    /// Of an animation: how many frames have begun, and when the next is due, in seconds.
    pub place: Option<(u32, f64)>,
}

/// The same frame on the passive OLED.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PassiveFrame {
    /// Under SQC.
    pub picture: Rc<Raster>,
    /// Conventional driving and SQC.
    pub power_mw: [f64; 2],
    /// The shares of the frame's width and height that it shows.
    pub kept: [f64; 2],
    /// SQC's worst pixel, in levels.
    pub level_error_max: f64,
}

impl AnalysedFrame {
    /// The RGBW panel's power, then the passive OLED's, which is nothing while that is not driven.
    pub fn both_powers_mw(&self) -> [[f64; 2]; 2] {
        [self.power_mw, self.passive.as_ref().map_or([0.0; 2], |it| it.power_mw)]
    }
}
