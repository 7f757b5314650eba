//! From a TIFF's tags and samples to a frame.

use std::io::Cursor;

use image::metadata::Orientation;
use image::{DynamicImage, ImageBuffer, Pixel, Rgb, Rgba};
use subpixel_color::quantize::round_u8;
use subpixel_formats::image::RAW_FILE;
use tiff::TiffError;
use tiff::decoder::Decoder;
use tiff::tags::{PhotometricInterpretation, Tag};

use super::raw::is_raw;
use super::relabel::Relabelled;
use super::samples::Samples;
use crate::colour_tag::ColourTag;
use crate::error::{ImageError, check_size};
use crate::frame::{self, Frame};
use crate::ink::Press;
use crate::note::Note;

const BLACK_IS_ZERO: u32 = 1;
const LOWEST_BIT_FIRST: u16 = 2;
const ASSOCIATED_ALPHA: u16 = 1;
const UNASSOCIATED_ALPHA: u16 = 2;

/// What a pixel's first samples mean.
enum Model {
    Grey,
    /// White is zero.
    Negative,
    /// All reds, then all greens, then all blues.
    Palette(Vec<u16>),
    Rgb,
    YCbCr,
    Cmyk(Press),
}

pub fn read(file: &[u8]) -> Result<Frame, ImageError> {
    if is_raw(file) {
        return Err(ImageError::Unsupported(RAW_FILE.into()));
    }
    let mut decoder = Decoder::new(Cursor::new(file))?;
    let size: [u32; 2] = decoder.dimensions()?.into();
    check_size(size)?;
    let mut icc = decoder.get_tag_u8_vec(Tag::IccProfile).ok();
    let mut notes = Vec::from_iter(decoder.more_images().then_some(Note::FirstPage));
    let turned = decoder.get_tag_unsigned(Tag::Orientation).ok().and_then(Orientation::from_exif);
    let extra =
        decoder.get_tag_u16_vec(Tag::ExtraSamples).ok().and_then(|all| all.first().copied());
    let stated = decoder.get_tag_unsigned(Tag::PhotometricInterpretation)?;
    let model = match PhotometricInterpretation::from_u16(stated) {
        Some(PhotometricInterpretation::BlackIsZero) => Model::Grey,
        Some(PhotometricInterpretation::WhiteIsZero) => Model::Negative,
        Some(PhotometricInterpretation::RGBPalette) => {
            Model::Palette(decoder.get_tag_u16_vec(Tag::ColorMap)?)
        }
        Some(PhotometricInterpretation::RGB) => Model::Rgb,
        Some(PhotometricInterpretation::YCbCr) => Model::YCbCr,
        Some(PhotometricInterpretation::CMYK) => {
            let (press, note) = Press::new(icc.take().as_deref());
            notes.push(note);
            Model::Cmyk(press)
        }
        _ => return Err(ImageError::variant(&"Lab or another unusual colour space")),
    };
    let samples = Samples::read(&plain(file, &mut decoder, &model), size)?;
    if samples.channels < model.channels() {
        return Err(ImageError::damaged(&"it has too few channels for its colours"));
    }
    let alpha = samples.channels > model.channels()
        && extra.is_none_or(|it| [ASSOCIATED_ALPHA, UNASSOCIATED_ALPHA].contains(&it));
    let narrow = |sample: u16| round_u8(f64::from(sample) / 257.0);
    let is_light = samples.is_float && matches!(model, Model::Grey | Model::Rgb);
    let pixels: DynamicImage = match (samples.bits > 8, alpha) {
        (_, false) if is_light => build_floats::<Rgb<f32>>(size, &samples, &model).into(),
        (_, true) if is_light => build_floats::<Rgba<f32>>(size, &samples, &model).into(),
        (false, false) => build::<Rgb<u8>>(size, &samples, &model, narrow).into(),
        (false, true) => build::<Rgba<u8>>(size, &samples, &model, narrow).into(),
        (true, false) => build::<Rgb<u16>>(size, &samples, &model, |it| it).into(),
        (true, true) => build::<Rgba<u16>>(size, &samples, &model, |it| it).into(),
    };
    let orientation = turned.unwrap_or(Orientation::NoTransforms);
    let tags = [icc.map(ColourTag::Icc), ColourTag::of_exif(file), ColourTag::of_tiff(file)];
    // Floats without a tag are linear sRGB, which gets a note like any other conversion.
    let linear = is_light.then_some(ColourTag::Described { gamma: None, chromaticities: None });
    let tags = tags.into_iter().flatten().chain(linear).collect();
    let samples = if is_light { frame::Samples::Floats(None) } else { frame::Samples::Whole };
    let premultiplied = extra == Some(ASSOCIATED_ALPHA);
    Ok(Frame { tags, orientation, premultiplied, notes, samples, ..Frame::plain(pixels, None) })
}

fn plain(file: &[u8], decoder: &mut Decoder<Cursor<&[u8]>>, model: &Model) -> Vec<u8> {
    let mut copy = Relabelled { file: file.to_vec() };
    // As YCbCr, the decoder refuses the subsampling that it cannot undo.
    if !matches!(model, Model::YCbCr) {
        copy.set(Tag::PhotometricInterpretation, BLACK_IS_ZERO);
    }
    for (side, tile) in [(Tag::ImageWidth, Tag::TileWidth), (Tag::ImageLength, Tag::TileLength)] {
        let both = decoder.get_tag_u32(side).ok().zip(decoder.get_tag_u32(tile).ok());
        both.and_then(|(own, tile)| copy.set(side, own.checked_next_multiple_of(tile)?));
    }
    if decoder.get_tag_unsigned(Tag::FillOrder).ok() == Some(LOWEST_BIT_FIRST) {
        for tags in
            [[Tag::StripOffsets, Tag::StripByteCounts], [Tag::TileOffsets, Tag::TileByteCounts]]
        {
            let [offsets, lengths] =
                tags.map(|tag| decoder.get_tag_u64_vec(tag).unwrap_or_default());
            copy.reverse_bits(&offsets, &lengths);
        }
    }
    copy.file
}

fn build<P: Pixel>(
    [width, height]: [u32; 2],
    samples: &Samples,
    model: &Model,
    store: impl Fn(u16) -> P::Subpixel,
) -> ImageBuffer<P, Vec<P::Subpixel>> {
    let mut image = ImageBuffer::<P, _>::new(width, height);
    for (index, row) in image.rows_mut().enumerate() {
        let values = samples.row(index, width as usize);
        let pixels = values.chunks(samples.channels);
        for ((pixel, [r, g, b]), own) in
            row.zip(model.colours(pixels.clone(), samples.bits)).zip(pixels)
        {
            let alpha = own.get(model.channels()).copied().unwrap_or(u16::MAX);
            for (channel, value) in pixel.channels_mut().iter_mut().zip([r, g, b, alpha]) {
                *channel = store(value);
            }
        }
    }
    image
}

fn build_floats<P: Pixel<Subpixel = f32>>(
    [width, height]: [u32; 2],
    samples: &Samples,
    model: &Model,
) -> ImageBuffer<P, Vec<f32>> {
    let sources = if matches!(model, Model::Grey) { [0, 0, 0, 1] } else { [0, 1, 2, 3] };
    let mut image = ImageBuffer::<P, _>::new(width, height);
    for (index, row) in image.rows_mut().enumerate() {
        let values = samples.float_row(index, width as usize);
        for (pixel, own) in row.zip(values.chunks(samples.channels)) {
            for (channel, source) in pixel.channels_mut().iter_mut().zip(sources) {
                *channel = own[source];
            }
        }
    }
    image
}

impl Model {
    fn channels(&self) -> usize {
        match self {
            Self::Grey | Self::Negative | Self::Palette(_) => 1,
            Self::Rgb | Self::YCbCr => 3,
            Self::Cmyk(_) => 4,
        }
    }

    /// From and to samples on 0..=65,535, which were stored in `bits`.
    fn colours<'a>(&self, pixels: impl Iterator<Item = &'a [u16]>, bits: u8) -> Vec<[u16; 3]> {
        let wide = |rgb: [u8; 3]| rgb.map(|code| 257 * u16::from(code));
        match self {
            Self::Grey => pixels.map(|it| [it[0]; 3]).collect(),
            Self::Negative => pixels.map(|it| [u16::MAX - it[0]; 3]).collect(),
            Self::Rgb => pixels.map(|it| [it[0], it[1], it[2]]).collect(),
            Self::Palette(map) => {
                // A few writers put 8 bits where there should be 16.
                let scale = if map.iter().all(|&entry| entry < 256) { 257 } else { 1 };
                let entry = |place: usize| map.get(place).map_or(0, |entry| scale * entry);
                let colour =
                    |index: usize| [0, 1, 2].map(|part| entry(part * map.len() / 3 + index));
                pixels.map(|it| colour(usize::from(it[0] >> (16 - bits.min(16))))).collect()
            }
            Self::YCbCr => {
                // The full-range matrix of JPEG.
                let colour = |[y, cb, cr]: [f64; 3]| {
                    let (cb, cr) = (cb - 128.0, cr - 128.0);
                    [y + 1.402 * cr, y - 0.344_136 * cb - 0.714_136 * cr, y + 1.772 * cb]
                        .map(round_u8)
                };
                pixels
                    .map(|it| wide(colour([0, 1, 2].map(|part| f64::from(it[part]) / 257.0))))
                    .collect()
            }
            Self::Cmyk(press) => {
                let inks: Vec<u16> = pixels.flat_map(|it| &it[..4]).copied().collect();
                press.print(&inks).into_iter().map(wide).collect()
            }
        }
    }
}

impl From<TiffError> for ImageError {
    fn from(error: TiffError) -> Self {
        match error {
            TiffError::UnsupportedError(cause) => Self::variant(&cause),
            TiffError::LimitsExceeded => Self::TooLarge("it needs too much memory".into()),
            _ => Self::damaged(&error),
        }
    }
}
