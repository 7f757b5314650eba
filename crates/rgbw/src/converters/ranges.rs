//! The few settings whose range follows the panel.

use subpixel_settings::{Kind, Setting};

use super::canon_matrix::{COEFFICIENTS, coefficient_range};
use super::philips::{GAIN, gain_range};
use crate::panel::Panel;

/// What a setting accepts on a panel.
pub fn kind_on(panel: &Panel, setting: &Setting) -> Kind {
    if !panel.has_white() {
        return setting.kind;
    }
    match COEFFICIENTS.iter().position(|it| *it == setting) {
        Some(channel) => Kind::Number(coefficient_range(panel, channel)),
        None if *setting == GAIN => Kind::Number(gain_range(panel)),
        None => setting.kind,
    }
}
