//! PQ and HLG to sRGB. What is brighter than white is clipped.

use std::cell::Cell;

use moxcms::{ColorProfile, TransferCharacteristics};
use subpixel_color::quantize::round_u32;

use crate::light::{Light, Transfer};

/// Half a code of sRGB above white.
pub const VISIBLY_OVER: f64 = 1.005;

pub struct Hdr {
    light: Light,
    /// sRGB's 16-bit signal for each 16-bit light.
    signal: Vec<u16>,
    has_clipped: Cell<bool>,
}

impl Hdr {
    /// `None` unless the profile says PQ or HLG.
    pub fn of(profile: &ColorProfile) -> Option<Self> {
        let is_hdr = Transfer::of(profile) != Transfer::Relative;
        let light = is_hdr.then(|| Light::of(profile, u16::MAX))??;
        let steps = (0..=u16::MAX).map(|step| f64::from(step) / 65_535.0);
        let signal = steps.map(|light| wide(TransferCharacteristics::Srgb.gamma(light))).collect();
        Some(Self { light, signal, has_clipped: Cell::new(false) })
    }

    #[inline]
    pub fn convert(&self, signals: [u16; 3]) -> [u16; 3] {
        let own = self.light.own(signals);
        self.has_clipped.update(|has| has || own.iter().any(|&it| it > VISIBLY_OVER));
        let ([r, g, b], signal) =
            (self.light.in_srgb(own), |it| self.signal[usize::from(wide(it))]);
        [signal(r), signal(g), signal(b)]
    }

    /// Whether any colour so far was brighter than white.
    pub fn has_clipped(&self) -> bool {
        self.has_clipped.get()
    }
}

/// From 0..=1 to 16 bits, clipped.
#[inline]
fn wide(share: f64) -> u16 {
    round_u32(65_535.0 * share.max(0.0)).try_into().unwrap_or(u16::MAX)
}
