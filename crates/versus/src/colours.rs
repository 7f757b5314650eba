//! An image's colours with their counts. A deep image has millions, so near ones are counted together.

use glam::{DVec3, IVec3, Vec3};
use rustc_hash::FxHashMap;

/// The most colours that an image is left with.
pub const MOST: usize = 1 << 18;

/// Linear sRGB with white at 1, which a wide or bright colour exceeds, and how many pixels have it.
pub type Counted = (DVec3, f64);

/// A colour's steps in each channel, and the exponent that they share.
type Key = [i16; 4];

/// Counts colours in groups. Each group keeps its mean light, so no light is lost or made.
pub struct Counter {
    /// A group's width is a colour's greatest channel, rounded down to a power of two, over 2 to this power.
    bits: u32,
    places: FxHashMap<Key, u32>,
    /// Each with its sum of light and its count.
    groups: Vec<(Key, DVec3, u32)>,
}

impl Default for Counter {
    fn default() -> Self {
        Self { bits: 12, places: FxHashMap::default(), groups: Vec::new() }
    }
}

impl Counter {
    #[inline]
    pub fn add(&mut self, light: Vec3, count: u32) {
        /// The `f32` exponent of 1/256 of white. Darker colours share its steps.
        const DARKEST: u32 = 127 - 8;
        let exponent = (light.abs().max_element().to_bits() >> 23).max(DARKEST);
        let per_step = f32::from_bits((254 + self.bits - exponent) << 23);
        // Lifted above zero, so that the conversion rounds down.
        let steps: IVec3 = (light * per_step + 8192.0).as_ivec3() - 8192;
        let key = steps.extend(exponent.cast_signed()).as_i16vec4().to_array();
        self.merge(key, light.as_dvec3() * f64::from(count), count);
        while self.groups.len() > MOST {
            self.widen();
        }
    }

    #[inline]
    fn merge(&mut self, key: Key, sum: DVec3, count: u32) {
        let next = u32::try_from(self.groups.len()).unwrap_or(u32::MAX);
        match self.groups.get_mut(*self.places.entry(key).or_insert(next) as usize) {
            Some(group) => (group.1, group.2) = (group.1 + sum, group.2 + count),
            None => self.groups.push((key, sum, count)),
        }
    }

    fn widen(&mut self) {
        self.bits -= 1;
        self.places.clear();
        for ([r, g, b, exponent], sum, count) in std::mem::take(&mut self.groups) {
            self.merge([r >> 1, g >> 1, b >> 1, exponent], sum, count);
        }
    }

    pub fn finish(self) -> Vec<Counted> {
        let mean = |(_, sum, count): (Key, DVec3, u32)| (sum / f64::from(count), count.into());
        self.groups.into_iter().map(mean).collect()
    }
}
