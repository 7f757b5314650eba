//! JPEG, where `image` would drop CMYK before its profile is applied and accept a cut file.

use image::{DynamicImage, GrayAlphaImage, GrayImage, RgbImage, RgbaImage};
use subpixel_color::quantize::floor_u32;
use zune_jpeg::JpegDecoder;
use zune_jpeg::errors::DecodeErrors;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use crate::colour_tag::ColourTag;
use crate::error::{ImageError, check_size};
use crate::frame::Frame;
use crate::ink::Press;
use crate::jpeg_scans::Scans;
use crate::note::Note;
use crate::ycbcr;

type Decoder = JpegDecoder<ZCursor<Vec<u8>>>;

pub fn read(file: &[u8]) -> Result<Frame, ImageError> {
    let scans = Scans::of(file);
    let mut decoder =
        open(scans.as_ref().map_or_else(|| file.to_vec(), |it| ended(file, it, &[])))?;
    let [width, height] = <[usize; 2]>::from(decoder.dimensions().unwrap_or_default())
        .map(|side| floor_u32(side as f64));
    check_size([width, height])?;
    let space = match decoder.input_colorspace() {
        Some(ColorSpace::CMYK | ColorSpace::YCCK) => ColorSpace::CMYK,
        Some(own @ (ColorSpace::Luma | ColorSpace::LumaA | ColorSpace::RGBA)) => own,
        Some(ColorSpace::YCbCr) if cfg!(target_family = "wasm") => ColorSpace::YCbCr,
        _ => ColorSpace::RGB,
    };
    let (mut icc, mut notes) = (decoder.icc_profile(), Vec::new());
    let scans = scans.ok_or_else(ImageError::cut_short)?;
    let mut samples = whole_samples(&mut decoder, &scans, space)?;
    // The decoder makes up the last blocks of a progressive scan. They are made up if they change with what follows.
    if scans.is_progressive && !file[scans.end..].starts_with(b"\xFF") {
        let again = open(ended(file, &scans, &[0xA5; 8]))
            .and_then(|mut it| whole_samples(&mut it, &scans, space));
        if again.as_ref() != Ok(&samples) {
            return Err(ImageError::cut_short());
        }
    }
    if space == ColorSpace::YCbCr {
        ycbcr::to_rgb(samples.as_chunks_mut().0);
    }
    let pixels = match space {
        ColorSpace::Luma => GrayImage::from_raw(width, height, samples).map(DynamicImage::from),
        ColorSpace::LumaA => GrayAlphaImage::from_raw(width, height, samples).map(Into::into),
        ColorSpace::RGBA => RgbaImage::from_raw(width, height, samples).map(Into::into),
        ColorSpace::CMYK => {
            let (press, how) = Press::new(icc.take().as_deref());
            notes.push(how);
            RgbImage::from_raw(width, height, printed(&press, &samples, width)).map(Into::into)
        }
        _ => RgbImage::from_raw(width, height, samples).map(Into::into),
    };
    let pixels = pixels.ok_or_else(|| ImageError::damaged(&"it lacks channels"))?;
    let tags = Vec::from_iter(icc.map(ColourTag::Icc));
    notes.extend(scans.is_coarse.then_some(Note::Coarse));
    Ok(Frame { tags, notes, ..Frame::plain(pixels, None) }
        .with_exif(decoder.exif().map(Vec::as_slice)))
}

/// The file up to the end of its picture, any filler, and what lets the decoder tell whether that is whole.
fn ended(file: &[u8], scans: &Scans, filler: &[u8]) -> Vec<u8> {
    // At an end marker, it would fill a progressive scan with zeros and count it as done. Without
    // one, it needs a few bytes to look ahead in, and a marker after each restart interval.
    let end: &[u8] = match (scans.is_progressive, scans.has_restarts) {
        (false, _) => b"\xFF\xD9",
        (true, false) => &[0; 8],
        (true, true) => b"\xFF\xD0\0\0\0\0\0\0\0\0",
    };
    [&file[..scans.end], filler, end].concat()
}

/// TIFF reads its JPEG from a `Vec` too, so the download holds one decoder and not two.
fn open(file: Vec<u8>) -> Result<Decoder, ImageError> {
    // Many good files have flaws in their headers.
    let options = DecoderOptions::default()
        .set_strict_mode(false)
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(file), options);
    decoder.decode_headers().map_err(refusal)?;
    Ok(decoder)
}

/// Left to itself, the decoder fills what is missing with grey.
fn whole_samples(
    decoder: &mut Decoder,
    scans: &Scans,
    space: ColorSpace,
) -> Result<Vec<u8>, ImageError> {
    let options = decoder.options().jpeg_set_out_colorspace(space);
    decoder.set_options(options.set_strict_mode(!scans.is_progressive));
    let mut samples = vec![0; decoder.output_buffer_size().unwrap_or(0)];
    match decoder.decode_into(&mut samples) {
        Ok(()) if decoder.decoded_scans().is_some_and(|done| done < scans.count) => {
            Err(ImageError::cut_short())
        }
        // A flaw after the last pixel does no harm.
        Err(error) if decoder.decoded_output_bytes() != Some(samples.len()) => Err(refusal(error)),
        _ => Ok(samples),
    }
}

fn refusal(error: DecodeErrors) -> ImageError {
    match error {
        DecodeErrors::Unsupported(scheme) => ImageError::variant(&format!("{scheme:?}")),
        error if error.is_recoverable_eof() => ImageError::cut_short(),
        error => ImageError::damaged(&error),
    }
}

fn printed(press: &Press, samples: &[u8], width: u32) -> Vec<u8> {
    let mut rgb = Vec::with_capacity(samples.len() / 4 * 3);
    for row in samples.chunks(4 * width as usize) {
        // JPEG stores the paper that is left, not the ink.
        let inks: Vec<u16> = row.iter().map(|&paper| 257 * u16::from(255 - paper)).collect();
        rgb.extend(press.print(&inks).as_flattened());
    }
    rgb
}
