//! From a file's samples to light. HDR has its white at 203 nits, as in ITU-R BT.2408.

use moxcms::{
    CicpColorPrimaries, ColorPrimaries, ColorProfile, DataColorSpace, Matrix3d,
    TransferCharacteristics, Vector3d,
};
use subpixel_color::quantize::single;
use subpixel_color::{Primaries, Xy};

/// The nits of an HDR image's white.
pub const WHITE_NITS: f64 = 203.0;
const PQ_PEAK_NITS: f64 = 10_000.0;

/// The display that HLG is shown on, and its system gamma (BT.2100, Table 5).
const HLG_PEAK_NITS: f64 = 1000.0;
pub const HLG_GAMMA: f64 = 1.2;

/// BT.2100's shares of luminance.
const LUMINANCE: [f64; 3] = [0.2627, 0.678, 0.0593];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfer {
    /// Its greatest signal is white.
    Relative,
    Pq,
    Hlg,
}

impl Transfer {
    pub fn of(profile: &ColorProfile) -> Self {
        match profile.cicp.map(|it| it.transfer_characteristics) {
            Some(TransferCharacteristics::Smpte2084) => Self::Pq,
            Some(TransferCharacteristics::Hlg) => Self::Hlg,
            _ => Self::Relative,
        }
    }
}

#[derive(Debug)]
pub struct Light {
    pub transfer: Transfer,
    /// For each channel and signal: display light, or HLG's scene light, from 0 to 1.
    curves: [Vec<f64>; 3],
    to_srgb: Matrix3d,
}

impl Light {
    /// For signals up to `top`. `None` unless the profile has three curves and three primaries.
    pub fn of(profile: &ColorProfile, top: u16) -> Option<Self> {
        let steps = || (0..=top).map(|step| f64::from(step) / f64::from(top));
        let transfer = Transfer::of(profile);
        let (curves, to_srgb) = if transfer == Transfer::Relative {
            let [r, g, b] =
                [&profile.red_trc, &profile.green_trc, &profile.blue_trc].map(|curve| {
                    let curve = curve.as_ref()?.make_linear_evaluator().ok()?;
                    Some(steps().map(|it| curve.evaluate_value(single(it)).into()).collect())
                });
            ([r?, g?, b?], to_srgb(profile)?)
        } else {
            // The profile's own curves are only a stand-in.
            let (code, by_code) = (profile.cicp?, ColorProfile::new_from_cicp(profile.cicp?));
            // moxcms raises each channel of HLG to the system gamma, where BT.2100 raises luminance.
            let power = if transfer == Transfer::Hlg { 1.0 / HLG_GAMMA } else { 1.0 };
            let curve: Vec<f64> =
                steps().map(|it| code.transfer_characteristics.linearize(it).powf(power)).collect();
            let primaries = if by_code.red_trc.is_some() { &by_code } else { profile };
            let matrix = from_d65(code.color_primaries)
                .unwrap_or_else(|| primaries.transform_matrix(&ColorProfile::new_srgb()));
            ([curve.clone(), curve.clone(), curve], matrix)
        };
        Some(Self { transfer, curves, to_srgb })
    }

    /// In the file's own primaries, with white at 1.
    #[inline]
    pub fn own(&self, [r, g, b]: [u16; 3]) -> [f64; 3] {
        let [red, green, blue] = &self.curves;
        let [r, g, b] = [red[usize::from(r)], green[usize::from(g)], blue[usize::from(b)]];
        let peak = match self.transfer {
            Transfer::Relative => return [r, g, b],
            Transfer::Pq => PQ_PEAK_NITS,
            Transfer::Hlg => {
                let luminance = r * LUMINANCE[0] + g * LUMINANCE[1] + b * LUMINANCE[2];
                HLG_PEAK_NITS * luminance.powf(HLG_GAMMA - 1.0)
            }
        };
        let factor = peak / WHITE_NITS;
        [r * factor, g * factor, b * factor]
    }

    /// That light in sRGB's primaries. A wider colour has a negative part.
    #[inline]
    pub fn in_srgb(&self, v: [f64; 3]) -> [f64; 3] {
        self.to_srgb.mul_vector(Vector3d { v }).v
    }
}

/// From the usual primaries, whose white is D65, to sRGB's. The way through a profile's D50 is
/// 10⁻⁴ off, which PQ's steep foot makes visible in ΔE ITP.
fn from_d65(named: CicpColorPrimaries) -> Option<Matrix3d> {
    use CicpColorPrimaries::{Bt709, Bt2020, Smpte432};
    let own = ColorPrimaries::try_from(named)
        .ok()
        .filter(|_| [Bt709, Bt2020, Smpte432].contains(&named))?;
    let corners = [own.red, own.green, own.blue].map(|it| Xy::new(it.x.into(), it.y.into()));
    let (shares, srgb) = (Primaries::balance(corners, Xy::D65)?, Primaries::srgb());
    let columns = [0, 1, 2].map(|at| srgb.rgb(corners[at].with_luminance(shares[at])));
    Some(Matrix3d { v: [0, 1, 2].map(|row| columns.map(|it| it[row])) })
}

/// From a profile's linear RGB to sRGB's; `None` if it has no primaries.
pub fn to_srgb(profile: &ColorProfile) -> Option<Matrix3d> {
    let matrix = profile.transform_matrix(&ColorProfile::new_srgb());
    let spans = matrix.determinant().is_some_and(|it| it.is_finite() && it.abs() > 1e-3);
    (profile.color_space == DataColorSpace::Rgb && spans).then_some(matrix)
}

/// Whether any of its primaries lies outside sRGB by more than a profile's rounding.
pub fn is_wide(profile: &ColorProfile) -> bool {
    to_srgb(profile).is_some_and(|it| it.v.as_flattened().iter().any(|&part| part < -0.005))
}
