//! Android's brightness slider, which follows the HLG curve of ITU-R BT.2100 over levels 1 to 255.
//!
//! That the measured phone's slider does so is assumed. Its `screen-brightness` is that level.

const A: f64 = 0.178_832_77;
const B: f64 = 0.284_668_92;
const C: f64 = 0.559_910_73;

/// The level at a position in percent.
pub fn brightness(position: f64) -> f64 {
    let share = position / 100.0;
    let light = if share <= 0.5 { 4.0 * share * share } else { ((share - C) / A).exp() + B };
    1.0 + 254.0 * light / 12.0
}

/// The position in percent for a level.
pub fn position(brightness: f64) -> f64 {
    let light = 12.0 * (brightness - 1.0).max(0.0) / 254.0;
    100.0 * if light <= 1.0 { light.sqrt() / 2.0 } else { A * (light - B).ln() + C }
}
