//! An image that is ready to be analysed.

use std::io::Cursor;

use image::codecs::png::PngDecoder;
use image::{ColorType, ImageDecoder, RgbImage};
use subpixel_formats::intake::Crop;

use crate::error::{ImageError, check_size};
use crate::note::Note;
use crate::source::SourcePixels;

/// Upright, opaque, 8-bit sRGB pixels, and what was done to get them.
#[derive(Debug)]
pub struct Upright {
    /// The pixels.
    pub pixels: RgbImage,
    /// What was done.
    pub notes: Vec<Note>,
    /// Its own colours, if they were wanted and are more than these pixels hold.
    pub source: Option<SourcePixels>,
}

impl From<RgbImage> for Upright {
    fn from(pixels: RgbImage) -> Self {
        Self { pixels, notes: Vec::new(), source: None }
    }
}

impl Upright {
    /// Reads a PNG that is known to need nothing done, as the samples are. Unlike
    /// [`read`](crate::read), this brings no other decoder and no colour profiles into a program.
    ///
    /// # Errors
    /// If it is damaged, or not in 8-bit RGB.
    pub fn of_plain_png(file: &[u8]) -> Result<Self, ImageError> {
        let decoder = PngDecoder::new(Cursor::new(file))?;
        let (width, height) = decoder.dimensions();
        check_size([width, height])?;
        if decoder.color_type() != ColorType::Rgb8 {
            return Err(ImageError::variant(&"it is not in 8-bit RGB"));
        }
        let mut pixels = RgbImage::new(width, height);
        decoder.read_image(&mut pixels)?;
        Ok(pixels.into())
    }

    /// The part that a crop keeps; all of it without one.
    ///
    /// # Errors
    /// If the crop lies outside the image.
    pub fn cropped(mut self, crop: Option<Crop>) -> Result<Self, ImageError> {
        let Some(crop) = crop else { return Ok(self) };
        let ((width, height), [x, y]) = (self.pixels.dimensions(), crop.corner());
        let size = crop.size_within([width, height]).ok_or_else(|| {
            ImageError::Crop(format!("the crop {crop} lies outside its {width} × {height} pixels"))
        })?;
        self.notes.push(Note::Cropped { corner: [x, y], whole: [width, height] });
        self.pixels = image::imageops::crop_imm(&self.pixels, x, y, size[0], size[1]).to_image();
        Ok(self)
    }

    /// The same with its source pixels. It is apart, since it brings every kind of pixel into a program.
    pub(crate) fn cropped_with_source(mut self, crop: Option<Crop>) -> Result<Self, ImageError> {
        self = self.cropped(crop)?;
        if let Some((source, [x, y])) = self.source.as_mut().zip(crop.map(Crop::corner)) {
            for own in source.images_mut() {
                *own = own.crop_imm(x, y, self.pixels.width(), self.pixels.height());
            }
        }
        Ok(self)
    }
}
