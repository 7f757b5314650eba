//! A decoded image as it is stored, and its way to 8-bit sRGB.

use image::DynamicImage;
use image::metadata::Orientation;
use subpixel_formats::image::ROUNDED;
use subpixel_formats::intake::Intake;

use crate::colour_tag::ColourTag;
use crate::error::ImageError;
use crate::upright::Upright;
use crate::{flatten, gain_map, linear, profile};

/// A file's first frame, as it is stored.
#[derive(Debug)]
pub struct Frame {
    pub(crate) pixels: DynamicImage,
    /// What says which colours the pixels are still in. The first counts.
    pub(crate) tags: Vec<ColourTag>,
    pub(crate) orientation: Orientation,
    /// Whether the colours are already multiplied by alpha.
    pub(crate) premultiplied: bool,
    pub(crate) notes: Vec<String>,
    /// Whether its samples are light, with white at 1.
    pub(crate) is_linear: bool,
    pub(crate) keeps_source: bool,
}

impl Frame {
    /// Pixels that are upright and in sRGB.
    pub fn plain(pixels: DynamicImage, note: Option<String>) -> Self {
        let orientation = Orientation::NoTransforms;
        Self {
            pixels,
            tags: Vec::new(),
            orientation,
            premultiplied: false,
            notes: Vec::from_iter(note),
            is_linear: false,
            keeps_source: false,
        }
    }

    /// Upright pixels of floats in linear sRGB.
    pub fn linear(pixels: DynamicImage) -> Self {
        Self { is_linear: true, ..Self::plain(pixels, None) }
    }

    /// Whether to keep its own colours beside those in sRGB, if they are wider, brighter or deeper.
    pub fn keeping_source(self, keeps_source: bool) -> Self {
        Self { keeps_source, ..self }
    }

    /// With a note if its file, or the start of that, declares a gain map.
    pub fn noting_gain_map(mut self, file: &[u8]) -> Self {
        self.notes.extend(gain_map::note(file));
        self
    }

    /// Turned and tagged as its Exif block says. Any other tag takes precedence.
    pub(crate) fn with_exif(mut self, exif: Option<&[u8]>) -> Self {
        // Some writers keep JPEG's prefix in other formats.
        if let Some(exif) = exif.map(|exif| exif.strip_prefix(b"Exif\0\0").unwrap_or(exif)) {
            self.orientation = Orientation::from_exif_chunk(exif).unwrap_or(self.orientation);
            self.tags.extend(ColourTag::of_exif(exif));
        }
        self
    }

    /// In sRGB, over the backdrop, upright and cropped.
    ///
    /// # Errors
    /// If the crop lies outside the image.
    pub fn finish(self, intake: &Intake) -> Result<Upright, ImageError> {
        let Self {
            mut pixels,
            tags,
            orientation,
            mut premultiplied,
            mut notes,
            is_linear,
            keeps_source,
        } = self;
        if is_linear {
            let mut upright = linear::upright(pixels, tags.first(), intake.backdrop);
            upright.source.take_if(|_| !keeps_source);
            return upright.cropped_with_source(intake.crop);
        }
        let (is_deep, was_premultiplied) = (profile::is_deep(&pixels), premultiplied);
        let (done, source) = profile::to_srgb(&mut pixels, &tags, &mut premultiplied, keeps_source);
        let mut source = source.map(|it| it.over(intake.backdrop, was_premultiplied));
        notes.extend(done);
        if is_deep {
            notes.push(ROUNDED.into());
        }
        let (flat, transparent) = flatten::over(pixels, intake.backdrop, premultiplied);
        notes.extend(transparent.then(|| flatten::note(intake.backdrop)));
        let mut upright = DynamicImage::from(flat);
        if orientation != Orientation::NoTransforms {
            for own in [&mut upright].into_iter().chain(source.as_mut().map(|it| &mut it.pixels)) {
                own.apply_orientation(orientation);
            }
            notes.push("Turned upright, as its orientation tag asks.".into());
        }
        Upright { pixels: upright.into_rgb8(), notes, transparent, source }
            .cropped_with_source(intake.crop)
    }
}
