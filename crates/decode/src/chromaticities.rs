//! A colour profile from a gamma and chromaticities.

use crate::display_curve;
use moxcms::{Chromaticity, ColorPrimaries, ColorProfile, ToneReprCurve};

pub const SRGB: [f32; 8] = [0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];

/// sRGB, but for any exponent and any x and y of white, red, green and blue.
pub fn profile_of(gamma: Option<f32>, own: Option<[f32; 8]>) -> Option<ColorProfile> {
    let mut profile = ColorProfile::new_srgb();
    profile.cicp = None;
    if let Some(gamma) = gamma {
        let curve = ToneReprCurve::Parametric(vec![Some(gamma).filter(|it| it.is_finite())?]);
        display_curve::set(&mut profile, &curve);
    }
    if let Some(own) = own {
        let [white, red, green, blue] =
            [0, 2, 4, 6].map(|at| Chromaticity::new(own[at], own[at + 1]));
        profile.update_rgb_colorimetry(white.to_xyyb(), ColorPrimaries { red, green, blue });
        // Primaries on one line span no colours.
        profile.profile_volume().filter(|volume| volume.is_normal() && volume.abs() > 1e-4)?;
    }
    Some(profile)
}
