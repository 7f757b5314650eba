//! A few ways to draw on an image.

use image::{Rgb, RgbImage};
use noto_sans_mono_bitmap::{FontWeight, RasterHeight, get_raster};
use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;

/// Left, top, width and height.
pub type Area = [u32; 4];

pub struct Sheet(pub RgbImage);

impl Sheet {
    pub fn new(paper: u32) -> Self {
        Self::of_size([768, 512], paper)
    }

    pub fn of_size([width, height]: [u32; 2], paper: u32) -> Self {
        Self(RgbImage::from_pixel(width, height, Rgb(Codes::from_packed(paper).0)))
    }

    /// `colour` gets the column and row within the area.
    pub fn fill_with(
        &mut self,
        [left, top, width, height]: Area,
        colour: impl Fn(u32, u32) -> Codes,
    ) {
        for (x, y) in (0..height).flat_map(|y| (0..width).map(move |x| (x, y))) {
            self.0.put_pixel(left + x, top + y, Rgb(colour(x, y).0));
        }
    }

    pub fn fill(&mut self, area: Area, colour: u32) {
        self.fill_with(area, |_, _| Codes::from_packed(colour));
    }

    pub fn write(&mut self, [mut left, top]: [u32; 2], size: RasterHeight, ink: u32, text: &str) {
        for glyph in text.chars().filter_map(|letter| get_raster(letter, FontWeight::Regular, size))
        {
            for (y, coverages) in (top..).zip(glyph.raster()) {
                for (x, &coverage) in (left..).zip(*coverages) {
                    if let Some(pixel) = self.0.get_pixel_mut_checked(x, y) {
                        let share = f64::from(coverage) / 255.0;
                        pixel.0 = mix(Codes(pixel.0), Codes::from_packed(ink), share).0;
                    }
                }
            }
            left += u32::try_from(glyph.width()).unwrap_or_default();
        }
    }
}

/// Blends codes, as text and gradients in apps do.
pub fn mix(from: Codes, to: Codes, share: f64) -> Codes {
    Codes(
        [0, 1, 2]
            .map(|c| round_u8(f64::from(from.0[c]) * (1.0 - share) + f64::from(to.0[c]) * share)),
    )
}
