//! PQ and HLG to sRGB. White is at 203 nits, as in ITU-R BT.2408, and what is brighter is clipped.

use std::cell::Cell;

use moxcms::{ColorProfile, TransferCharacteristics, Vector3d};
use subpixel_color::quantize::round_u32;

const WHITE_NITS: f64 = 203.0;
const PQ_PEAK_NITS: f64 = 10_000.0;

/// The display that HLG is shown on, and its system gamma (BT.2100, Table 5).
const HLG_PEAK_NITS: f64 = 1000.0;
const HLG_GAMMA: f64 = 1.2;

/// BT.2100's shares of luminance.
const LUMINANCE: [f64; 3] = [0.2627, 0.678, 0.0593];

/// Half a code of sRGB above white.
const VISIBLY_OVER: f64 = 1.005;

pub struct Hdr {
    is_hlg: bool,
    /// For each 16-bit signal: PQ's display light or HLG's scene light, from 0 to 1.
    light: Vec<f64>,
    to_srgb: moxcms::Matrix3d,
    /// sRGB's 16-bit signal for each 16-bit light.
    signal: Vec<u16>,
    has_clipped: Cell<bool>,
}

impl Hdr {
    /// `None` unless the profile says PQ or HLG. Its own curves are then only a stand-in.
    pub fn of(profile: &ColorProfile) -> Option<Self> {
        let transfer = profile.cicp?.transfer_characteristics;
        let is_hlg = match transfer {
            TransferCharacteristics::Smpte2084 => false,
            TransferCharacteristics::Hlg => true,
            _ => return None,
        };
        let steps = || (0..=u16::MAX).map(|step| f64::from(step) / 65_535.0);
        // moxcms raises each channel of HLG to the system gamma, where BT.2100 raises luminance.
        let power = if is_hlg { 1.0 / HLG_GAMMA } else { 1.0 };
        let by_code = ColorProfile::new_from_cicp(profile.cicp?);
        let primaries = if by_code.red_trc.is_some() { &by_code } else { profile };
        Some(Self {
            is_hlg,
            light: steps().map(|signal| transfer.linearize(signal).powf(power)).collect(),
            to_srgb: primaries.transform_matrix(&ColorProfile::new_srgb()),
            signal: steps().map(|light| wide(TransferCharacteristics::Srgb.gamma(light))).collect(),
            has_clipped: Cell::new(false),
        })
    }

    pub fn convert(&self, signals: [u16; 3]) -> [u16; 3] {
        let light = signals.map(|signal| self.light[usize::from(signal)]);
        let peak = if self.is_hlg {
            let luminance: f64 = light.iter().zip(LUMINANCE).map(|(own, share)| own * share).sum();
            HLG_PEAK_NITS * luminance.powf(HLG_GAMMA - 1.0)
        } else {
            PQ_PEAK_NITS
        };
        let v = light.map(|own| own * peak / WHITE_NITS);
        self.has_clipped.update(|has| has || v.iter().any(|&own| own > VISIBLY_OVER));
        self.to_srgb.mul_vector(Vector3d { v }).v.map(|own| self.signal[usize::from(wide(own))])
    }

    /// Whether any colour so far was brighter than white.
    pub fn has_clipped(&self) -> bool {
        self.has_clipped.get()
    }
}

/// From 0..=1 to 16 bits, clipped.
fn wide(share: f64) -> u16 {
    round_u32(65_535.0 * share.max(0.0)).try_into().unwrap_or(u16::MAX)
}
