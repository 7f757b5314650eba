//! A decoded image as it is stored, and its way to 8-bit sRGB.

use image::DynamicImage;
use image::metadata::Orientation;
use subpixel_formats::intake::Intake;

use crate::error::ImageError;
use crate::upright::Upright;
use crate::{flatten, profile};

/// A file's first frame, as it is stored.
#[derive(Debug)]
pub struct Frame {
    pub(crate) pixels: DynamicImage,
    /// The profile that the pixels are still in.
    pub(crate) icc: Option<Vec<u8>>,
    pub(crate) orientation: Orientation,
    /// Whether the colours are already multiplied by alpha.
    pub(crate) premultiplied: bool,
    pub(crate) notes: Vec<String>,
}

impl Frame {
    /// Pixels that are upright and in sRGB.
    pub fn plain(pixels: DynamicImage, note: Option<String>) -> Self {
        let orientation = Orientation::NoTransforms;
        Self { pixels, icc: None, orientation, premultiplied: false, notes: Vec::from_iter(note) }
    }

    /// In sRGB, over the backdrop, upright and cropped.
    ///
    /// # Errors
    /// If the crop lies outside the image.
    pub fn finish(self, intake: &Intake) -> Result<Upright, ImageError> {
        let Self { mut pixels, icc, orientation, mut premultiplied, mut notes } = self;
        if let Some(icc) = icc {
            notes.extend(profile::to_srgb(&mut pixels, &icc, &mut premultiplied));
        }
        let colour = pixels.color();
        if colour.bytes_per_pixel() > colour.channel_count() {
            notes.push("Rounded to 8 bits a channel.".into());
        }
        let (flat, transparent) = flatten::over(pixels, intake.backdrop, premultiplied);
        notes.extend(transparent.then(|| flatten::note(intake.backdrop)));
        let mut upright = DynamicImage::from(flat);
        if orientation != Orientation::NoTransforms {
            upright.apply_orientation(orientation);
            notes.push("Turned upright, as its orientation tag asks.".into());
        }
        Upright { pixels: upright.into_rgb8(), notes, transparent }.cropped(intake.crop)
    }
}

pub fn orientation(exif: Option<&[u8]>) -> Orientation {
    // Some writers keep JPEG's prefix in other formats.
    let chunk = exif.map(|exif| exif.strip_prefix(b"Exif\0\0").unwrap_or(exif));
    chunk.and_then(Orientation::from_exif_chunk).unwrap_or(Orientation::NoTransforms)
}
