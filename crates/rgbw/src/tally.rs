//! What comparing converters needs of one image, in one pass over its colours.

use subpixel_color::Codes;
use subpixel_color::quantize::single;

use crate::PowerSplit;
use crate::driver::Driver;
use crate::level_counts::LevelCounts;
use crate::pipeline::{Converted, Pipeline};

/// One converter on one image. Shares are of all the image's pixels.
#[derive(Clone, Debug)]
pub struct Tally {
    /// With W off.
    pub reference: PowerSplit,
    /// With W on, at equal mean brightness. An image that gives no light has the reference's.
    pub power: PowerSplit,
    /// The same before drive levels are rounded.
    pub unrounded_power: PowerSplit,
    /// The reference's mean luminance; white has 1.
    pub reference_luminance: f64,
    /// Mean luminance with W on, as driven.
    pub luminance: f64,
    /// The share that is lit.
    pub lit: f64,
    /// The share that is lit and within tolerance.
    pub within: f64,
    /// The same before drive levels are rounded.
    pub unrounded_within: f64,
    /// Lit pixels' Δu′v′ before rounding.
    pub shifts: Spread,
    /// How far their luminance is from the reference's at equal mean brightness, as a share of it.
    pub brightness_errors: Spread,
}

/// Values that are within 3% of each other, as the largest of them and their share of the pixels.
pub type Spread = Vec<(f32, f32)>;

/// A [`Tally`] in the making.
#[derive(Debug, Default)]
pub struct Counter {
    totals: Option<LevelCounts>,
    pixels: f64,
    unrounded_mw: [f64; 4],
    unrounded_luminance: f64,
    unrounded_reference_luminance: f64,
    lit: f64,
    within: f64,
    unrounded_within: f64,
    shifts: Bins,
    gains: Bins,
}

impl Counter {
    /// Counts some of the image's colours.
    pub fn add(&mut self, pipeline: &Pipeline, colours: &[(Codes, u32)], tolerance: f64) {
        let driver = pipeline.driver();
        for &(codes, count) in colours {
            let mix = pipeline.mix(codes);
            let converted =
                Converted { codes: driver.panel_codes(codes), levels: driver.levels(mix) };
            let pixel = pipeline.display(converted);
            self.totals.get_or_insert_with(|| LevelCounts::new(driver)).add(converted, count);
            let (light, power_mw) = driver.unrounded(mix);
            let reference = driver.unrounded_reference(pixel.codes);
            let pixels = f64::from(count);
            self.pixels += pixels;
            self.unrounded_luminance += pixels * light.luminance();
            self.unrounded_reference_luminance += pixels * reference.luminance();
            for (sum, power_mw) in self.unrounded_mw.iter_mut().zip(power_mw) {
                *sum += pixels * power_mw;
            }
            if !pixel.lit {
                continue;
            }
            // A lit pixel that turns black is further off than any colour.
            let shift = light.uv().zip(reference.uv()).map_or(1.0, |(a, b)| a.distance(b));
            let counted = |holds: bool| if holds { pixels } else { 0.0 };
            self.lit += pixels;
            self.within += counted(pixel.delta_uv().is_some_and(|shift| shift <= tolerance));
            self.unrounded_within += counted(shift <= tolerance);
            self.shifts.add(shift, count);
            self.gains.add(light.luminance() / reference.luminance(), count);
        }
    }

    /// The result, once every colour is counted.
    pub fn finish(self, driver: &Driver) -> Tally {
        let totals = self.totals.unwrap_or_else(|| LevelCounts::new(driver));
        let (figures, pixels) = (totals.figures(driver), self.pixels.max(1.0));
        let reference = figures.reference_power_split_mw;
        let gain = self.unrounded_luminance / self.unrounded_reference_luminance;
        let driven = PowerSplit::driven(driver.panel(), self.unrounded_mw.map(|sum| sum / pixels));
        let [luminance, reference_luminance] = totals.luminances(driver).map(|sum| sum / pixels);
        Tally {
            reference,
            power: figures.power_split_mw.unwrap_or(reference),
            unrounded_power: if gain > 0.0 { driven.at_equal_brightness(gain) } else { reference },
            reference_luminance,
            luminance,
            lit: self.lit / pixels,
            within: self.within / pixels,
            unrounded_within: self.unrounded_within / pixels,
            shifts: self.shifts.spread(pixels, |shift| shift),
            brightness_errors: self.gains.spread(pixels, |own| (own / gain - 1.0).abs().min(1e3)),
        }
    }
}

/// Counts by the leading bits of a float: 32 bins an octave, each with its least and largest value.
#[derive(Debug)]
struct Bins(Vec<([f32; 2], u32)>);

impl Bins {
    /// All below the first share a bin, and so do all above the second.
    const RANGE: [f32; 2] = [1e-4, 256.0];

    #[inline]
    fn index(value: f32) -> usize {
        let leading = |value: f32| (value.to_bits() >> 18) as usize;
        let within =
            if value > Self::RANGE[0] { value.min(Self::RANGE[1]) } else { Self::RANGE[0] };
        leading(within) - leading(Self::RANGE[0])
    }

    #[inline]
    fn add(&mut self, value: f64, count: u32) {
        let bin = &mut self.0[Self::index(single(value))];
        *bin = ([bin.0[0].min(single(value)), bin.0[1].max(single(value))], bin.1 + count);
    }

    fn spread(&self, pixels: f64, map: impl Fn(f64) -> f64) -> Spread {
        let entry = |&([low, high], count): &([f32; 2], u32)| {
            (single(map(low.into()).max(map(high.into()))), single(f64::from(count) / pixels))
        };
        self.0.iter().filter(|bin| bin.1 > 0).map(entry).collect()
    }
}

impl Default for Bins {
    fn default() -> Self {
        Self(vec![([f32::INFINITY, 0.0], 0); Self::index(f32::INFINITY) + 1])
    }
}
