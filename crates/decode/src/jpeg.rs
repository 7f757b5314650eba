//! JPEG, where `image` would drop CMYK before its profile is applied and accept a cut file.

use image::{DynamicImage, GrayAlphaImage, GrayImage, RgbImage, RgbaImage};
use subpixel_color::quantize::floor_u32;
use zune_jpeg::JpegDecoder;
use zune_jpeg::errors::DecodeErrors;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use crate::error::{ImageError, check_size};
use crate::frame::{Frame, orientation};
use crate::ink::Press;

pub fn read(file: &[u8]) -> Result<Frame, ImageError> {
    let options = DecoderOptions::default()
        .set_strict_mode(false)
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX);
    // TIFF reads its JPEG from a `Vec` too, so the download holds one decoder and not two.
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(file.to_vec()), options);
    decoder.decode_headers().map_err(refusal)?;
    let [width, height] = <[usize; 2]>::from(decoder.dimensions().unwrap_or_default())
        .map(|side| floor_u32(side as f64));
    check_size([width, height])?;
    if !is_whole(file) {
        return Err(ImageError::Damaged("it ends before its picture does".into()));
    }
    let space = match decoder.input_colorspace() {
        Some(ColorSpace::CMYK | ColorSpace::YCCK) => ColorSpace::CMYK,
        Some(own @ (ColorSpace::Luma | ColorSpace::LumaA | ColorSpace::RGBA)) => own,
        _ => ColorSpace::RGB,
    };
    decoder.set_options(options.jpeg_set_out_colorspace(space));
    let (mut icc, mut note) = (decoder.icc_profile(), None);
    let orientation = orientation(decoder.exif().map(Vec::as_slice));
    let samples = decoder.decode().map_err(refusal)?;
    let pixels = match space {
        ColorSpace::Luma => GrayImage::from_raw(width, height, samples).map(DynamicImage::from),
        ColorSpace::LumaA => GrayAlphaImage::from_raw(width, height, samples).map(Into::into),
        ColorSpace::RGBA => RgbaImage::from_raw(width, height, samples).map(Into::into),
        ColorSpace::CMYK => {
            let (press, how) = Press::new(icc.take().as_deref());
            note = Some(how);
            RgbImage::from_raw(width, height, printed(&press, &samples, width)).map(Into::into)
        }
        _ => RgbImage::from_raw(width, height, samples).map(Into::into),
    };
    let pixels = pixels.ok_or_else(|| ImageError::damaged(&"it lacks channels"))?;
    Ok(Frame { icc, orientation, ..Frame::plain(pixels, note) })
}

fn refusal(error: DecodeErrors) -> ImageError {
    match error {
        DecodeErrors::Unsupported(scheme) => ImageError::variant(&format!("{scheme:?}")),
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

/// Whether an end marker follows the first scan. The decoder would fill a cut file with grey.
fn is_whole(file: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xDA;
    let mut rest = &file[2..];
    loop {
        let skip = match *rest {
            [0xFF, START_OF_SCAN, ..] => {
                return rest.windows(2).rev().any(|pair| pair == [0xFF, 0xD9]);
            }
            // A segment may hold a thumbnail, which has an end marker of its own.
            [0xFF, 0xC0..=0xFE, high, low, ..] => 2 + usize::from(u16::from_be_bytes([high, low])),
            _ => 1,
        };
        let Some(next) = rest.get(skip..) else { return false };
        rest = next;
    }
}
