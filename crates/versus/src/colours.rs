//! An image's colours with their counts. A deep image has millions, so near ones are counted together.

use glam::{DVec3, Vec3};
use rustc_hash::FxHashMap;

/// The most colours that an image is left with.
pub const MOST: usize = 1 << 18;

/// Linear sRGB with white at 1, which a wide or bright colour exceeds, and how many pixels have it.
pub type Counted = (DVec3, f64);

/// A colour's steps in each channel, and the exponent that they share, in sixteen bits each.
type Key = u64;

/// The step of no light. A colour outside sRGB has channels below it.
const LIFT: u16 = 8192;

/// Colours that go through each stage together, so that their waits for memory overlap.
const BATCH: usize = 256;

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
    /// Each light comes with its pixels.
    #[inline(never)]
    pub fn add(&mut self, lights: &[(Vec3, u32)]) {
        for batch in lights.chunks(BATCH) {
            let (mut keys, mut places) = ([0; BATCH], [0; BATCH]);
            for (key, &(light, _)) in keys.iter_mut().zip(batch) {
                *key = self.key(light);
            }
            for (place, &key) in places.iter_mut().zip(&keys[..batch.len()]) {
                *place = self.place(key);
            }
            for (&place, &(light, count)) in places.iter().zip(batch) {
                self.groups[place].1 += light.as_dvec3() * f64::from(count);
                self.groups[place].2 += count;
            }
            while self.groups.len() > MOST {
                self.widen();
            }
        }
    }

    #[inline]
    fn key(&self, light: Vec3) -> Key {
        /// The `f32` exponent of 1/256 of white. Darker colours share its steps.
        const DARKEST: u32 = 127 - 8;
        // Without their signs, floats order as their bits do.
        let size = |it: f32| it.abs().to_bits();
        let exponent = (size(light.x).max(size(light.y)).max(size(light.z)) >> 23).max(DARKEST);
        let per_step = f32::from_bits((254 + self.bits - exponent) << 23);
        // Lifted above zero, so that the conversion rounds down.
        let steps = (light * per_step + f32::from(LIFT)).as_u16vec3().as_u64vec3();
        steps.x | steps.y << 16 | steps.z << 32 | u64::from(exponent) << 48
    }

    /// Of a group, which is new and empty if there was none.
    #[inline]
    fn place(&mut self, key: Key) -> usize {
        if let Some(&known) = self.places.get(&key) {
            return known as usize;
        }
        self.places.insert(key, u32::try_from(self.groups.len()).unwrap_or(u32::MAX));
        self.groups.push((key, DVec3::ZERO, 0));
        self.groups.len() - 1
    }

    fn widen(&mut self) {
        self.bits -= 1;
        self.places.clear();
        for (key, sum, count) in std::mem::take(&mut self.groups) {
            let halved = |shift: u32| (key >> shift & 0xFFFF).midpoint(LIFT.into()) << shift;
            let place = self.place(halved(0) | halved(16) | halved(32) | key >> 48 << 48);
            self.groups[place].1 += sum;
            self.groups[place].2 += count;
        }
    }

    pub fn finish(self) -> Vec<Counted> {
        let mean = |(_, sum, count): (Key, DVec3, u32)| (sum / f64::from(count), count.into());
        self.groups.into_iter().map(mean).collect()
    }
}
