//! An image as every job sees it: 8-bit sRGB pixels, and their distinct colours.

use std::sync::{Arc, OnceLock};

use subpixel_color::Codes;
use subpixel_decode::{Frame, ImageError, Note, SourcePixels, Upright, check_size};
use subpixel_formats::image::Range;
use subpixel_formats::intake::Intake;
use subpixel_rgbw::histogram::Histogram;
use subpixel_versus::colours::Counted;

/// An 8-bit sRGB image with at least one pixel. A clone shares its pixels.
#[derive(Clone, Debug)]
pub struct Image(Arc<Data>);

#[derive(Debug)]
struct Data {
    size: [u32; 2],
    rgb: Vec<u8>,
    histogram: Histogram,
    sample: OnceLock<Histogram>,
    notes: Vec<Note>,
    /// The notes as text.
    sentences: Vec<String>,
    /// Its own colours, if they were kept and are more than `rgb` holds.
    source: Option<SourcePixels>,
    source_colours: OnceLock<Vec<Counted>>,
}

impl Image {
    /// Reads a PNG, JPEG, WebP, GIF, BMP, TIFF, Radiance HDR or EXR file, recognised by its content.
    ///
    /// # Errors
    /// If the file is of another kind, damaged or too large.
    pub fn decode(file: &[u8]) -> Result<Self, ImageError> {
        Self::decode_with(file, &Intake::default())
    }

    /// As [`Self::decode`], over a backdrop and cropped.
    ///
    /// # Errors
    /// Also if the crop lies outside the image.
    #[doc(hidden)]
    pub fn decode_with(file: &[u8], intake: &Intake) -> Result<Self, ImageError> {
        Self::of_frame(subpixel_decode::read(file)?, intake)
    }

    /// The same, with its own wide or HDR colours kept beside those in sRGB.
    ///
    /// # Errors
    /// As [`Self::decode_with`].
    #[doc(hidden)]
    pub fn decode_with_source(file: &[u8], intake: &Intake) -> Result<Self, ImageError> {
        Self::of_frame(subpixel_decode::read(file)?.keeping_source(true), intake)
    }

    pub(crate) fn of_frame(frame: Frame, intake: &Intake) -> Result<Self, ImageError> {
        frame.finish(intake).map(Self::of_upright)
    }

    /// From a width and height, and three sRGB codes for each pixel, row by row.
    ///
    /// # Errors
    /// If there are no pixels or too many, or `rgb` has another length.
    pub fn from_rgb(size: [u32; 2], rgb: Vec<u8>) -> Result<Self, ImageError> {
        check_size(size)?;
        let ([width, height], length) = (size, rgb.len());
        let pixels = image::RgbImage::from_raw(width, height, rgb)
            .filter(|pixels| pixels.pixels().len() * 3 == length)
            .ok_or_else(|| {
                ImageError::Damaged(format!("{length} bytes are not {width} × {height} pixels"))
            })?;
        Ok(Self::new(pixels))
    }

    pub(crate) fn new(pixels: image::RgbImage) -> Self {
        Self::of_upright(pixels.into())
    }

    pub(crate) fn of_upright(Upright { pixels, notes, source }: Upright) -> Self {
        let size = pixels.dimensions().into();
        let rgb = pixels.into_raw();
        let (histogram, sample, source_colours) =
            (Histogram::count(rgb.as_chunks().0), OnceLock::new(), OnceLock::new());
        let sentences = notes.iter().map(Note::to_string).collect();
        Self(Arc::new(Data {
            size,
            rgb,
            histogram,
            sample,
            notes,
            sentences,
            source,
            source_colours,
        }))
    }

    pub(crate) fn source(&self) -> Option<&SourcePixels> {
        self.0.source.as_ref()
    }

    pub(crate) fn source_colours(&self) -> &OnceLock<Vec<Counted>> {
        &self.0.source_colours
    }

    /// One row of these colours; `None` if there are none.
    pub(crate) fn of_colours(colours: &[Codes]) -> Option<Self> {
        let width = u32::try_from(colours.len()).ok().filter(|&width| width > 0)?;
        let rgb = colours.iter().flat_map(|codes| codes.0).collect();
        Some(Self::new(image::RgbImage::from_raw(width, 1, rgb)?))
    }

    /// Width and height.
    pub fn size(&self) -> [u32; 2] {
        self.0.size
    }

    /// Three codes for each pixel, row by row.
    pub fn rgb(&self) -> &[u8] {
        &self.0.rgb
    }

    /// What was done to the file to make it 8-bit sRGB, as sentences.
    pub fn notes(&self) -> &[String] {
        &self.0.sentences
    }

    /// Those that bear on an answer on its own colours.
    #[doc(hidden)]
    pub fn source_notes(&self) -> Vec<String> {
        let holding =
            self.0.notes.iter().filter(|it| self.0.source.is_none() || it.holds_for_source());
        let is_applied = self.source().is_some_and(SourcePixels::has_gain_map);
        let words = |note: &Note| match note {
            Note::GainMapIgnored if is_applied => Note::GainMapApplied.to_string(),
            other => other.to_string(),
        };
        holding.map(words).collect()
    }

    /// Whether the backdrop shows anywhere.
    #[doc(hidden)]
    pub fn is_transparent(&self) -> bool {
        self.0.notes.iter().any(|it| matches!(it, Note::Backdrop(_)))
    }

    /// The range that its file has, if its pixels came without that. It is sRGB if nobody can tell.
    pub(crate) fn lost_range(&self) -> Option<Range> {
        self.0.notes.iter().find_map(|it| match it {
            Note::RangeLost(own) => Some(*own),
            Note::RangeUnknown => Some(Range::Srgb),
            _ => None,
        })
    }

    pub(crate) fn histogram(&self) -> &Histogram {
        &self.0.histogram
    }

    pub(crate) fn sample(&self) -> &Histogram {
        self.0.sample.get_or_init(|| self.0.histogram.sample())
    }

    pub(crate) fn row(&self, row: usize) -> &[[u8; 3]] {
        let width = self.0.size[0] as usize;
        &self.0.rgb.as_chunks().0[row * width..][..width]
    }

    /// The colour at a column and row, or at the nearest pixel.
    pub(crate) fn at(&self, place: [u32; 2]) -> Codes {
        let [column, row] = [0, 1].map(|axis| place[axis].min(self.0.size[axis] - 1) as usize);
        Codes(self.row(row)[column])
    }

    pub(crate) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
