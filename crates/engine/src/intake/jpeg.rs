//! JPEG, where `image` would drop CMYK before its profile is applied and accept a cut file.

use image::metadata::Orientation;
use image::{ImageFormat, RgbImage};
use subpixel_color::quantize::floor_u32;
use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::ink::Press;
use super::{Frame, ImageError, check_size, standard};

pub fn read(file: &[u8]) -> Result<Frame, ImageError> {
    let damaged = |error: zune_jpeg::errors::DecodeErrors| ImageError::damaged(&error);
    let options = DecoderOptions::default()
        .set_strict_mode(false)
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(file), options);
    decoder.decode_headers().map_err(damaged)?;
    let size = <[usize; 2]>::from(decoder.dimensions().unwrap_or_default())
        .map(|side| floor_u32(side as f64));
    check_size(size)?;
    if !is_whole(file) {
        return Err(ImageError::Damaged("it ends before its picture does".into()));
    }
    if !matches!(decoder.input_colorspace(), Some(ColorSpace::CMYK | ColorSpace::YCCK)) {
        return standard::read(file, ImageFormat::Jpeg);
    }
    decoder.set_options(options.jpeg_set_out_colorspace(ColorSpace::CMYK));
    let samples = decoder.decode().map_err(damaged)?;
    let (press, note) = Press::new(decoder.icc_profile().as_deref());
    let mut rgb = Vec::with_capacity(samples.len() / 4 * 3);
    for row in samples.chunks(4 * size[0] as usize) {
        // JPEG stores the paper that is left, not the ink.
        let inks: Vec<u16> = row.iter().map(|&paper| 257 * u16::from(255 - paper)).collect();
        rgb.extend(press.print(&inks).as_flattened());
    }
    let pixels = RgbImage::from_raw(size[0], size[1], rgb)
        .ok_or_else(|| ImageError::damaged(&"it lacks channels"))?;
    let orientation = decoder.exif().and_then(|exif| Orientation::from_exif_chunk(exif));
    let frame = Frame::plain(pixels.into(), Some(note));
    Ok(Frame { orientation: orientation.unwrap_or(frame.orientation), ..frame })
}

/// Whether an end marker follows the first scan. The decoder would fill a cut file with grey.
fn is_whole(file: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xDA;
    let mut rest = &file[2..];
    loop {
        let skip = match *rest {
            [0xFF, START_OF_SCAN, ..] => return rest.windows(2).any(|pair| pair == [0xFF, 0xD9]),
            // A segment may hold a thumbnail, which has an end marker of its own.
            [0xFF, 0xC0..=0xFE, high, low, ..] => 2 + usize::from(u16::from_be_bytes([high, low])),
            _ => 1,
        };
        let Some(next) = rest.get(skip..) else { return false };
        rest = next;
    }
}
