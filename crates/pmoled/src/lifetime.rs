//! How a lower source current lengthens a display's life (§6.3). Nothing here was measured on it.

use crate::scheme::after_precharge;
use crate::{Display, Volts};

/// Eq. 6.3: the half-life at a `share` of a baseline's current, in the baseline's half-lives.
pub fn gain(share: f64, exponent: f64) -> f64 {
    share.powf(-exponent)
}

/// Eq. 6.2: the share of its first luminance that is left after so many `half_lives`.
pub fn luminance(half_lives: f64, shape: f64) -> f64 {
    1.0 / (1.0 + half_lives.powf(shape))
}

/// The source current of §6.3's baseline. It has both handicaps: it climbs from 0 V, and it gives
/// up a precharge's time.
pub fn baseline_ua(display: &Display) -> f64 {
    let seconds = display.seconds(after_precharge(display.longest_injection()));
    1e6 * display.circuit.source_for(display.full_scale().light, Volts(0.0), seconds)
}
