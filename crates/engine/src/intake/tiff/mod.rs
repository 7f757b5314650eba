//! TIFF. `image` lacks its palettes, grey with alpha, CMYK profiles and premultiplied alpha.

mod samples;

use std::borrow::Cow;
use std::io::Cursor;

use image::metadata::Orientation;
use image::{DynamicImage, ImageBuffer, Pixel, Rgb, Rgba};
use subpixel_color::quantize::round_u8;
use tiff::decoder::Decoder;
use tiff::tags::Tag;
use tiff::{ColorType, TiffError};

use super::ink::Press;
use super::{Frame, ImageError, check_size};
use samples::Samples;

const PALETTE: u16 = 3;
const BLACK_IS_ZERO: u8 = 1;
const ASSOCIATED_ALPHA: u16 = 1;
const UNASSOCIATED_ALPHA: u16 = 2;

/// What a pixel's first samples mean.
enum Model {
    Grey,
    /// All reds, then all greens, then all blues.
    Palette(Vec<u16>),
    Rgb,
    YCbCr,
    Cmyk(Press),
}

pub fn read(file: &[u8]) -> Result<Frame, ImageError> {
    let mut decoder = Decoder::new(Cursor::new(Cow::Borrowed(file)))?;
    let size: [u32; 2] = decoder.dimensions()?.into();
    check_size(size)?;
    let mut icc = decoder.get_tag_u8_vec(Tag::IccProfile).ok();
    let mut notes =
        Vec::from_iter(decoder.more_images().then(|| "Only its first page is used.".to_owned()));
    let turned = decoder.get_tag_unsigned(Tag::Orientation).ok().and_then(Orientation::from_exif);
    let extra =
        decoder.get_tag_u16_vec(Tag::ExtraSamples).ok().and_then(|all| all.first().copied());
    let model = if decoder.get_tag_unsigned(Tag::PhotometricInterpretation).ok() == Some(PALETTE) {
        let colours = decoder.get_tag_u16_vec(Tag::ColorMap)?;
        let indices =
            as_grey(file).ok_or_else(|| ImageError::damaged(&"its directory is broken"))?;
        decoder = Decoder::new(Cursor::new(Cow::Owned(indices)))?;
        Model::Palette(colours)
    } else {
        match decoder.colortype()? {
            ColorType::Gray(_) | ColorType::GrayA(_) | ColorType::Multiband { .. } => Model::Grey,
            ColorType::RGB(_) | ColorType::RGBA(_) => Model::Rgb,
            ColorType::YCbCr(_) => Model::YCbCr,
            ColorType::CMYK(_) | ColorType::CMYKA(_) => {
                let (press, note) = Press::new(icc.take().as_deref());
                notes.push(note);
                Model::Cmyk(press)
            }
            other => return Err(ImageError::variant(&format!("{other:?} colour"))),
        }
    };
    let samples = Samples::read(decoder)?;
    let alpha = samples.channels > model.channels()
        && extra.is_none_or(|it| [ASSOCIATED_ALPHA, UNASSOCIATED_ALPHA].contains(&it));
    let narrow = |sample: u16| round_u8(f64::from(sample) / 257.0);
    let pixels: DynamicImage = match (samples.bits > 8, alpha) {
        (false, false) => build::<Rgb<u8>>(size, &samples, &model, narrow).into(),
        (false, true) => build::<Rgba<u8>>(size, &samples, &model, narrow).into(),
        (true, false) => build::<Rgb<u16>>(size, &samples, &model, |it| it).into(),
        (true, true) => build::<Rgba<u16>>(size, &samples, &model, |it| it).into(),
    };
    let orientation = turned.unwrap_or(Orientation::NoTransforms);
    Ok(Frame { pixels, icc, orientation, premultiplied: extra == Some(ASSOCIATED_ALPHA), notes })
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

impl Model {
    fn channels(&self) -> usize {
        match self {
            Self::Grey | Self::Palette(_) => 1,
            Self::Rgb | Self::YCbCr => 3,
            Self::Cmyk(_) => 4,
        }
    }

    /// From and to samples on 0..=65,535, which were stored in `bits`.
    fn colours<'a>(&self, pixels: impl Iterator<Item = &'a [u16]>, bits: u8) -> Vec<[u16; 3]> {
        let wide = |rgb: [u8; 3]| rgb.map(|code| 257 * u16::from(code));
        match self {
            Self::Grey => pixels.map(|it| [it[0]; 3]).collect(),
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

/// The decoder refuses palettes, so this copy calls the first page's indices greys.
fn as_grey(file: &[u8]) -> Option<Vec<u8>> {
    let little_endian = file.starts_with(b"II");
    let number = |place: usize, length: usize| {
        let mut bytes = file.get(place..)?.get(..length)?.to_vec();
        if little_endian {
            bytes.reverse();
        }
        usize::try_from(bytes.into_iter().fold(0, |sum, byte| sum << 8 | u64::from(byte))).ok()
    };
    // BigTIFF has wider offsets and counts.
    let (word, count) = if number(2, 2)? == 43 { (8, 8) } else { (4, 2) };
    let directory = number(word, word)?;
    let entries = (directory.checked_add(count)?..file.len())
        .step_by(4 + 2 * word)
        .take(number(directory, count)?);
    let photometric = usize::from(Tag::PhotometricInterpretation.to_u16());
    let mut copy = file.to_vec();
    for entry in entries.filter(|&entry| number(entry, 2) == Some(photometric)) {
        let value = copy.get_mut(entry + 4 + word..)?.get_mut(..word)?;
        *value.iter_mut().find(|byte| u16::from(**byte) == PALETTE)? = BLACK_IS_ZERO;
    }
    Some(copy)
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
