//! Between light and whole levels, by tables.

use std::hint::select_unpredictable;
use std::sync::LazyLock;

use bytemuck::cast;
use wide::{f64x4, u64x4};

use crate::Response;

/// Turns light into the nearest whole drive level, halves up, without a power function.
#[derive(Clone, Debug)]
pub struct Encoder {
    /// The bits of a light just below the first level's. A positive float's bits rise with it, so
    /// a light's place is how far its bits are above these.
    least: u64,
    /// The place of full light.
    last: u64,
    /// Places share a step if they differ only in this many bits.
    shift: u32,
    /// By step: what to add to a place so that its bits beyond `shift` become its level.
    offsets: Vec<u64>,
    /// The least light that rounds above each level, if some step holds several. Else it is empty.
    crowded: Vec<f64>,
}

impl Encoder {
    /// In levels. It lets an exact half round up although floats leave it a hair short.
    const HALF_SLACK: f64 = 1e-9;

    /// For levels from 0 to `full_scale`.
    pub fn new(response: Response, full_scale: u16) -> Self {
        let ceiling = |level: u16| {
            response.light((f64::from(level) + 0.5 - Self::HALF_SLACK) / f64::from(full_scale))
        };
        let ceilings: Vec<f64> = (0..full_scale).map(ceiling).collect();
        let least = ceilings.first().map_or(0.5, |first| first.min(0.5)).to_bits().max(1) - 1;
        let last = 1.0_f64.to_bits() - least;
        let places: Vec<u64> = ceilings.iter().map(|light| light.to_bits() - least).collect();
        // The widest steps that hold one ceiling each, unless that takes over 2^17 of them.
        let gaps = places.windows(2).map(|pair| pair[1].saturating_sub(pair[0]));
        let widest = gaps.fold(1 << 47, u64::min).max(1).ilog2();
        let shift = widest.max((last >> 16).ilog2());
        let mut level = 0;
        let offset = |step: u64| {
            let (start, end) = (step << shift, (step + 1) << shift);
            level += places[level..].iter().take_while(|&&place| place <= start).count();
            // From the step's ceiling on, the sum carries into the next level.
            let carry = places.get(level).map_or(0, |&place| end.saturating_sub(place));
            (((level as u64) << shift) + carry).wrapping_sub(start)
        };
        let offsets = (0..=last >> shift).map(offset).collect();
        let crowded = if shift > widest { ceilings } else { Vec::new() };
        Self { least, last, shift, offsets, crowded }
    }

    /// For 8-bit sRGB.
    #[doc(hidden)]
    #[inline(always)]
    pub fn srgb() -> &'static Self {
        static SRGB: LazyLock<Encoder> = LazyLock::new(|| Encoder::new(Response::Srgb, 255));
        &SRGB
    }

    /// The level for `light`, which is first clipped to 0..1.
    #[inline(always)]
    #[expect(clippy::cast_possible_truncation, reason = "a step and a level have at most 17 bits")]
    pub fn level(&self, light: f64) -> u16 {
        let place = light.to_bits().wrapping_sub(self.least);
        // Too little light, negative light and NaN all land beyond infinity.
        let is_dark = place > f64::INFINITY.to_bits() - self.least;
        let place = select_unpredictable(is_dark, 0, place).min(self.last);
        let offset = self.offsets[(place >> self.shift) as usize];
        let mut level = (place.wrapping_add(offset) >> self.shift) as u16;
        while self.crowded.get(usize::from(level)).is_some_and(|&ceiling| light >= ceiling) {
            level += 1;
        }
        level
    }

    /// As [`Self::level`], for four lights of each item. All but the look-up is done in vectors.
    #[doc(hidden)]
    #[inline(never)]
    #[expect(clippy::cast_possible_truncation, reason = "a step and a level have at most 17 bits")]
    pub fn levels<Item, const N: usize>(
        &self,
        items: &[Item; N],
        lights: impl Fn(&Item) -> [f64; 4],
        levels: &mut [[u32; 4]; N],
    ) {
        if !self.crowded.is_empty() {
            for (levels, item) in levels.iter_mut().zip(items) {
                *levels = lights(item).map(|light| self.level(light).into());
            }
            return;
        }
        let (floor, least) = (f64x4::splat(f64::from_bits(self.least)), u64x4::splat(self.least));
        let (mut places, mut steps, shift) = ([[0; 4]; N], [[0; 4]; N], self.shift % 64);
        for ((places, steps), item) in places.iter_mut().zip(&mut steps).zip(items) {
            let light = f64x4::from(lights(item));
            let within = light.simd_gt(floor).select(light, floor).fast_min(f64x4::ONE);
            let place = cast::<_, u64x4>(within) - least;
            (*places, *steps) = (place.to_array(), (place >> shift).to_array());
        }
        for (places, steps) in places.iter_mut().zip(&steps) {
            for (place, &step) in places.iter_mut().zip(steps) {
                *place = place.wrapping_add(self.offsets[step as usize]);
            }
        }
        for (level, place) in levels.as_flattened_mut().iter_mut().zip(places.as_flattened()) {
            *level = (place >> shift) as u32;
        }
    }

    /// As [`Self::level`], for a full scale of at most 255.
    #[inline(always)]
    pub fn code(&self, light: f64) -> u8 {
        u8::try_from(self.level(light)).unwrap_or(u8::MAX)
    }
}

/// The linear light of an 8-bit sRGB code.
#[inline(always)]
pub fn srgb_light(code: u8) -> f64 {
    static LIGHTS: LazyLock<[f64; 256]> =
        LazyLock::new(|| std::array::from_fn(|code| Response::Srgb.light(code as f64 / 255.0)));
    LIGHTS[usize::from(code)]
}

/// The 8-bit sRGB code for linear light, clipped to 0..1.
#[inline(always)]
pub fn srgb_code(light: f64) -> u8 {
    Encoder::srgb().code(light)
}
