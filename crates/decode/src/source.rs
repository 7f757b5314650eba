//! An image's own colours, for those that 8-bit sRGB cannot hold.

use image::{DynamicImage, Rgb32FImage};
use moxcms::ColorProfile;
use subpixel_color::quantize::single;
use subpixel_formats::image::Range;

use crate::light::{self, Light, Transfer};
use crate::profile::is_deep;

/// A file's samples, and what light they stand for.
#[derive(Debug)]
pub struct SourcePixels {
    /// RGB, with or without alpha, in 8 or 16 bits; or linear sRGB in floats.
    pub(crate) pixels: DynamicImage,
    /// `None` for floats.
    light: Option<Light>,
    range: Range,
}

impl SourcePixels {
    /// A copy of the pixels, if sRGB's 8 bits would lose anything of them.
    pub(crate) fn of(image: &DynamicImage, profile: &ColorProfile) -> Option<Self> {
        let range = match Transfer::of(profile) {
            Transfer::Pq | Transfer::Hlg => Range::Hdr,
            Transfer::Relative if light::is_wide(profile) && image.color().has_color() => {
                Range::Wide
            }
            Transfer::Relative => is_deep(image).then_some(Range::Srgb)?,
        };
        let light = Light::of(profile, if is_deep(image) { u16::MAX } else { u8::MAX.into() })?;
        let pixels = match (is_deep(image), image.color().has_alpha()) {
            (false, false) => image.to_rgb8().into(),
            (false, true) => image.to_rgba8().into(),
            (true, false) => image.to_rgb16().into(),
            (true, true) => image.to_rgba16().into(),
        };
        Some(Self { pixels, light: Some(light), range })
    }

    pub(crate) fn linear(pixels: Rgb32FImage, range: Range) -> Self {
        Self { pixels: pixels.into(), light: None, range }
    }

    pub fn range(&self) -> Range {
        self.range
    }

    /// The nits of its white, if the file fixes them.
    pub fn white_nits(&self) -> Option<f64> {
        self.light
            .as_ref()
            .filter(|it| it.transfer != Transfer::Relative)
            .map(|_| light::WHITE_NITS)
    }

    /// Linear sRGB with white at 1, for a pixel's place in reading order. `None` if it is not opaque.
    #[inline]
    pub fn at(&self, place: usize) -> Option<[f32; 3]> {
        let signals = match &self.pixels {
            DynamicImage::ImageRgb8(own) => {
                let [r, g, b] = own.as_chunks().0[place];
                [r.into(), g.into(), b.into()]
            }
            DynamicImage::ImageRgba8(own) => {
                let [r, g, b, u8::MAX] = own.as_chunks().0[place] else { return None };
                [r.into(), g.into(), b.into()]
            }
            DynamicImage::ImageRgb16(own) => own.as_chunks().0[place],
            DynamicImage::ImageRgba16(own) => {
                let [r, g, b, u16::MAX] = own.as_chunks().0[place] else { return None };
                [r, g, b]
            }
            other => return Some(other.as_rgb32f()?.as_chunks().0[place]),
        };
        let light = self.light.as_ref()?;
        let [r, g, b] = light.in_srgb(light.own(signals));
        Some([single(r), single(g), single(b)])
    }
}
