//! A decoded image as it is stored, and its way to 8-bit sRGB.

use image::DynamicImage;
use image::metadata::Orientation;
use subpixel_color::Codes;
use subpixel_formats::image::Kind;
use subpixel_formats::intake::Intake;

use crate::colour_tag::ColourTag;
use crate::error::ImageError;
use crate::gain_map::{GainMap, StoredMap};
use crate::note::Note;
use crate::planes::Planes;
use crate::source::SourcePixels;
use crate::upright::Upright;
use crate::{flatten, gain_map, heif, linear, profile};

/// What kind of numbers a frame's pixels are.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Samples {
    /// A signal, from black to white.
    Whole,
    /// With the share of HDR's white that a light of 1 is, if the file fixes that.
    Floats(Option<f32>),
}

/// A file's first frame, as it is stored.
#[derive(Debug)]
pub struct Frame {
    pub(crate) pixels: DynamicImage,
    /// What says which colours the pixels are still in. The first counts.
    pub(crate) tags: Vec<ColourTag>,
    pub(crate) orientation: Orientation,
    /// Whether the colours are already multiplied by alpha.
    pub(crate) premultiplied: bool,
    pub(crate) notes: Vec<Note>,
    pub(crate) samples: Samples,
    pub(crate) keeps_source: bool,
    pub(crate) gain_map: Option<StoredMap>,
}

impl Frame {
    /// Pixels that are upright and in sRGB.
    pub fn plain(pixels: DynamicImage, note: Option<Note>) -> Self {
        let orientation = Orientation::NoTransforms;
        Self {
            pixels,
            tags: Vec::new(),
            orientation,
            premultiplied: false,
            notes: Vec::from_iter(note),
            samples: Samples::Whole,
            keeps_source: false,
            gain_map: None,
        }
    }

    /// Upright pixels of floats in linear sRGB.
    pub fn linear(pixels: DynamicImage) -> Self {
        Self { samples: Samples::Floats(None), ..Self::plain(pixels, None) }
    }

    /// Whether to keep its own colours beside those in sRGB, if they are wider, brighter or deeper.
    pub fn keeping_source(self, keeps_source: bool) -> Self {
        Self { keeps_source, ..self }
    }

    /// What a browser made of a file of this format, with notes on what its canvas left out.
    pub fn from_browser(pixels: DynamicImage, format: String, file: &[u8]) -> Self {
        let mut frame = Self::plain(pixels, Some(Note::ByBrowser(format)));
        frame.notes.extend(heif::range_beyond_srgb(file).map(Note::RangeLost));
        frame.notes.extend((Kind::of(file) == Kind::JPEG_XL).then_some(Note::RangeUnknown));
        frame.noting_gain_map(file)
    }

    /// The same from the planes that the browser decoded, which have the file's own range. `None` if that
    /// is only sRGB, or if they cannot be understood.
    pub fn from_planes(planes: Planes, format: String, file: &[u8]) -> Option<Self> {
        let heif::Picture { mut tags, video, orientation } = heif::picture(file)?;
        if tags.is_empty() {
            tags.push(planes.tag_beyond_srgb()?);
        } else {
            heif::range_beyond_srgb(file)?;
        }
        let frame = Self::plain(planes.into_rgb(video)?.into(), Some(Note::ByBrowser(format)));
        Some(Self { tags, orientation, ..frame }.noting_gain_map(file))
    }

    pub(crate) fn noting_gain_map(mut self, file: &[u8]) -> Self {
        self.notes.extend(gain_map::is_in(file).then_some(Note::GainMapIgnored));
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
            pixels,
            tags,
            orientation,
            premultiplied,
            mut notes,
            samples,
            keeps_source,
            gain_map,
        } = self;
        let meaning = match samples {
            Samples::Floats(scale) => linear::Meaning::of(tags.first(), scale),
            Samples::Whole => None,
        };
        let mut image = match meaning {
            Some(meaning) => linear::upright(pixels, meaning, premultiplied, intake.backdrop),
            None => of_signals(pixels, &tags, premultiplied, keeps_source, intake.backdrop),
        };
        image.source.take_if(|_| !keeps_source);
        let size = image.pixels.dimensions().into();
        if let Some(map) =
            gain_map.filter(|_| keeps_source).and_then(|it| GainMap::new(it, size, &tags))
        {
            image.source = SourcePixels::with_gain_map(image.source, &image.pixels, map);
        }
        notes.append(&mut image.notes);
        if orientation != Orientation::NoTransforms {
            let mut turned = DynamicImage::from(image.pixels);
            for own in [&mut turned]
                .into_iter()
                .chain(image.source.iter_mut().flat_map(SourcePixels::images_mut))
            {
                own.apply_orientation(orientation);
            }
            image.pixels = turned.into_rgb8();
            notes.push(Note::Turned);
        }
        Upright { notes, ..image }.cropped_with_source(intake.crop)
    }
}

fn of_signals(
    mut pixels: DynamicImage,
    tags: &[ColourTag],
    mut premultiplied: bool,
    keeps_source: bool,
    backdrop: Codes,
) -> Upright {
    let (is_deep, was_premultiplied) = (crate::transform::is_deep(&pixels), premultiplied);
    let (mut notes, source) = profile::to_srgb(&mut pixels, tags, &mut premultiplied, keeps_source);
    notes.extend(is_deep.then_some(Note::Rounded));
    let (pixels, transparent) = flatten::over(pixels, backdrop, premultiplied);
    notes.extend(transparent.then_some(Note::Backdrop(backdrop)));
    Upright { pixels, notes, source: source.map(|it| it.over(backdrop, was_premultiplied)) }
}
