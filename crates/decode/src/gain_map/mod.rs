//! The gain map with which phones make a photograph brighter on HDR displays. It is applied in full.

mod find;
mod metadata;

use image::{DynamicImage, GrayImage, RgbImage};
use moxcms::{Matrix3d, Vector3d};

pub use find::{in_jpeg, is_in};
pub use metadata::Metadata;

use crate::colour_tag::ColourTag;
use crate::enlarge::enlarged;
use crate::light;

/// A map as it is stored, with the colours that its own file names.
#[derive(Debug)]
pub struct StoredMap {
    pub pixels: DynamicImage,
    pub tags: Vec<ColourTag>,
    pub metadata: Metadata,
}

#[derive(Debug)]
pub struct GainMap {
    /// Grey or RGB in 8 bits, at the picture's size.
    pub pixels: DynamicImage,
    /// By channel, then by sample.
    gains: Vec<[f64; 256]>,
    offsets: [[f64; 3]; 2],
    /// From sRGB's primaries to those that it acts in, and back.
    matrices: [Matrix3d; 2],
}

impl GainMap {
    /// For a picture of this width and height, and with these tags. `None` if the map has another shape, as
    /// it has once an editor has cropped the picture alone.
    pub fn new(map: StoredMap, size: [u32; 2], tags: &[ColourTag]) -> Option<Self> {
        let StoredMap { pixels, tags: own_tags, metadata } = map;
        let sizes @ [from, to] =
            [[pixels.width(), pixels.height()], size].map(|it| it.map(|it| it as usize));
        let height = from[0] as f64 * to[1] as f64 / to[0] as f64;
        if (height - from[1] as f64).abs() > 0.01 * height + 1.0 {
            return None;
        }
        let pixels: DynamicImage = match pixels {
            DynamicImage::ImageLuma8(own) => {
                GrayImage::from_raw(size[0], size[1], enlarged(own.into_raw(), 1, sizes))?.into()
            }
            other => RgbImage::from_raw(
                size[0],
                size[1],
                enlarged(other.into_rgb8().into_raw(), 3, sizes),
            )?
            .into(),
        };
        let Metadata { stops: [least, most], gamma, offsets, uses_base_primaries } = metadata;
        let gain = |channel: usize, sample: usize| {
            let share = (sample as f64 / 255.0).powf(gamma[channel].recip());
            (least[channel] + share * (most[channel] - least[channel])).exp2()
        };
        let mut named = own_tags.iter().filter(|_| !uses_base_primaries).chain(tags);
        let to_srgb =
            named.find_map(|it| light::to_srgb(&it.profile()?.0)).unwrap_or(Matrix3d::IDENTITY);
        Some(Self {
            pixels,
            gains: (0..3)
                .map(|channel| std::array::from_fn(|sample| gain(channel, sample)))
                .collect(),
            offsets,
            matrices: [to_srgb.inverse(), to_srgb],
        })
    }

    /// From the ordinary picture's linear sRGB to the HDR one's, at a pixel's place in reading order.
    #[inline]
    pub fn apply(&self, v: [f64; 3], place: usize) -> [f64; 3] {
        let samples = match &self.pixels {
            DynamicImage::ImageLuma8(own) => [own.as_raw()[place]; 3],
            other => other.as_bytes().as_chunks().0[place],
        };
        let ([before, after], own) = (self.offsets, self.matrices[0].mul_vector(Vector3d { v }).v);
        let v = [0, 1, 2].map(|at| {
            ((own[at] + before[at]) * self.gains[at][usize::from(samples[at])] - after[at]).max(0.0)
        });
        self.matrices[1].mul_vector(Vector3d { v }).v
    }
}
