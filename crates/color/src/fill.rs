//! The colours behind a chromaticity diagram.

use glam::DVec3;

use crate::{Primaries, Xy};

/// How gradually colours outside the monitor's gamut are mixed with white.
const SOFTNESS: f64 = 0.08;

/// Linear RGB on 0..1 that suggests a chromaticity on a `monitor`. It is approximate: clipping,
/// `min` and `max` each draw a false edge, so smooth stand-ins take their place.
pub fn diagram_fill(monitor: &Primaries, at: Xy) -> DVec3 {
    let rgb = monitor.rgb(crate::Xyz::new(at.x, at.y, 1.0 - at.x - at.y)).normalize();
    let lacking = (-rgb / SOFTNESS).exp().element_sum().ln_1p() * SOFTNESS;
    let mixed = rgb + lacking;
    let squares = mixed * mixed;
    mixed / squares.length().sqrt()
}
