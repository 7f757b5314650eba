//! The settings of the Video tab.

use subpixel_settings::{Setting, Switch, choice_settings, number_settings};

/// Seconds without a change, after which a picture counts as still. It is assumed.
pub const STILL_AFTER: f64 = 0.25;

choice_settings! {
    STILL_ONLY: Switch = "still-only", "White on still frames only",
    "Turns the white sub-pixel off while the picture moves, as B. W. Lee proposed. Moving \
     pictures then keep their colours, but save nothing.";
}

number_settings! {
    MOTION = "motion", 1.0, 0.0..20.0 by 0.1, "Motion threshold, in codes",
    "How much two frames must differ, on average, to count as motion. Raise it for a noisy \
     camera.";
    BRIGHTNESS = "video-brightness", 100.0, 1.0..100.0 by 1.0, "Brightness, %",
    "How bright the screen is, as a share of its full luminance. A measured phone starts at 22, as in \
     What if, which is Android's slider at half way.";
}

/// All of them.
pub static SETTINGS: [&Setting; 3] = [&STILL_ONLY, &MOTION, &BRIGHTNESS];
