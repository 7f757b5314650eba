//! The curve with which a display shows a profile's signal, where the profile does not say so outright.

use moxcms::{
    CicpColorPrimaries, CicpProfile, ColorProfile, DataColorSpace, MatrixCoefficients,
    ToneReprCurve, TransferCharacteristics,
};
use subpixel_color::quantize::single;

use crate::light::{HLG_GAMMA, Transfer};
use crate::profile_name;

/// ITU-R BT.1886, on a display whose black is 0.
const VIDEO_GAMMA: f32 = 2.4;

/// Marks PQ and HLG as such, and gives video the display's curve in place of the camera's.
pub fn settle(mut profile: ColorProfile) -> ColorProfile {
    if is_video(&profile) {
        set(&mut profile, &ToneReprCurve::Parametric(vec![VIDEO_GAMMA]));
    } else if Transfer::of(&profile) == Transfer::Relative
        && let Some((color_primaries, transfer_characteristics)) = untagged_hdr(&profile)
    {
        profile.cicp = Some(CicpProfile {
            color_primaries,
            transfer_characteristics,
            matrix_coefficients: MatrixCoefficients::Identity,
            full_range: true,
        });
    }
    profile
}

/// Gives each channel this curve. moxcms would prefer that of a `cicp` tag.
pub fn set(profile: &mut ColorProfile, curve: &ToneReprCurve) {
    profile.cicp = None;
    [profile.red_trc, profile.green_trc, profile.blue_trc] = [(); 3].map(|()| Some(curve.clone()));
}

/// H.273 gives these as a camera's curve, and not as a display's.
pub fn is_video(profile: &ColorProfile) -> bool {
    let is_camera = |it: CicpProfile| {
        matches!(it.transfer_characteristics as u8, 1 | 6 | 7 | 11 | 12 | 14 | 15)
    };
    profile.red_trc.is_some() && profile.cicp.is_some_and(is_camera)
}

/// Profiles from before the `cicp` tag have PQ or HLG as their curve or, if they are tables, only in their name.
fn untagged_hdr(profile: &ColorProfile) -> Option<(CicpColorPrimaries, TransferCharacteristics)> {
    use TransferCharacteristics::{Hlg, Smpte2084};
    if let Some(curve) = profile.green_trc.as_ref().or(profile.gray_trc.as_ref()) {
        // moxcms has HLG's curve with the system gamma. A profile may have it with or without.
        let shapes = [(Smpte2084, 1.0), (Hlg, 1.0), (Hlg, 1.0 / HLG_GAMMA)];
        let found = shapes.into_iter().find(|&(transfer, power)| {
            has_shape(curve, |signal| transfer.linearize(signal).powf(power))
        });
        let is_grey = profile.color_space == DataColorSpace::Gray;
        let own = if is_grey { CicpColorPrimaries::Bt709 } else { CicpColorPrimaries::Unspecified };
        return Some((own, found?.0));
    }
    let name = profile_name::name(profile).to_uppercase();
    let has = |wanted: &[&str]| {
        name.split(|it: char| !it.is_alphanumeric()).any(|word| wanted.contains(&word))
    };
    let transfer =
        has(&["PQ", "2084", "ST2084"]).then_some(Smpte2084).or(has(&["HLG"]).then_some(Hlg))?;
    let primaries = if name.contains("P3") {
        CicpColorPrimaries::Smpte432
    } else if name.contains("709") {
        CicpColorPrimaries::Bt709
    } else {
        CicpColorPrimaries::Bt2020
    };
    Some((primaries, transfer))
}

/// Whether a curve is this one times some factor, since a profile may put its white anywhere on it.
fn has_shape(curve: &ToneReprCurve, shape: impl Fn(f64) -> f64) -> bool {
    /// Below 203 nits, where a profile may clip, and high enough for a table of 16 bits.
    const SIGNALS: [f64; 4] = [0.3, 0.4, 0.5, 0.57];
    /// HLG is a square up to half its signal, so only these tell it from a gamma.
    const UPPER_SIGNALS: [f64; 2] = [0.65, 0.74];
    let Ok(curve) = curve.make_linear_evaluator() else { return false };
    let light = |signal: f64| f64::from(curve.evaluate_value(single(signal)));
    let factor = light(0.5) / shape(0.5);
    let fits = |signal: f64| (light(signal) / (factor * shape(signal)).min(1.0) - 1.0).abs() < 0.03;
    light(0.5) < 0.9 && SIGNALS.into_iter().chain(UPPER_SIGNALS).all(fits)
}
