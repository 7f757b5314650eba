//! What the `image` crate reads without help.

use std::io::Cursor;

use image::codecs::png::PngDecoder;
use image::codecs::webp::WebPDecoder;
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, Limits};
use subpixel_scenario::files::image::MAX_PIXELS;

use super::{Frame, ImageError, check_size};

pub fn read(file: &[u8], format: ImageFormat) -> Result<Frame, ImageError> {
    declared_size(file, format).map_or(Ok(()), check_size)?;
    let mut reader = ImageReader::with_format(Cursor::new(file), format);
    let mut limits = Limits::default();
    // The largest image at four channels of 16 bits.
    limits.max_alloc = Some(8 * MAX_PIXELS);
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    check_size(decoder.dimensions().into())?;
    let icc = decoder.icc_profile().ok().flatten();
    let exif = decoder.exif_metadata().ok().flatten();
    let exif = exif.as_deref().or_else(|| late_exif(file).filter(|_| format == ImageFormat::Png));
    // Some writers keep JPEG's prefix in other formats.
    let turned = exif.and_then(|exif| {
        Orientation::from_exif_chunk(exif.strip_prefix(b"Exif\0\0").unwrap_or(exif))
    });
    let orientation = turned.unwrap_or(Orientation::NoTransforms);
    let pixels = DynamicImage::from_decoder(decoder)?;
    let note = is_animated(file, format).then(|| "Only its first frame is used.".into());
    Ok(Frame { icc, orientation, ..Frame::plain(pixels, note) })
}

/// These two decoders refuse a huge size before they tell it.
fn declared_size(file: &[u8], format: ImageFormat) -> Option<[u32; 2]> {
    let word = |place: usize| file.get(place..)?.first_chunk().copied();
    match format {
        ImageFormat::Png if word(12)? == *b"IHDR" => {
            Some([word(16)?, word(20)?].map(u32::from_be_bytes))
        }
        // The oldest header, of 12 bytes, has sides of 16 bits.
        ImageFormat::Bmp if word(14)?[0] > 12 => {
            Some([word(18)?, word(22)?].map(|side| i32::from_le_bytes(side).unsigned_abs()))
        }
        _ => None,
    }
}

/// The PNG decoder looks for EXIF only before the pixels.
fn late_exif(png: &[u8]) -> Option<&[u8]> {
    let mut rest = png.get(8..)?;
    loop {
        let (length, chunk) = rest.split_first_chunk()?;
        let (name, chunk) = chunk.split_first_chunk::<4>()?;
        let (content, checked) = chunk.split_at_checked(u32::from_be_bytes(*length) as usize)?;
        if name == b"eXIf" {
            return Some(content);
        }
        rest = checked.get(4..)?;
    }
}

fn is_animated(file: &[u8], format: ImageFormat) -> bool {
    match format {
        ImageFormat::Png => {
            PngDecoder::new(Cursor::new(file)).and_then(|it| it.is_apng()).unwrap_or(false)
        }
        ImageFormat::WebP => WebPDecoder::new(Cursor::new(file)).is_ok_and(|it| it.has_animation()),
        ImageFormat::Gif => {
            let mut options = gif::DecodeOptions::new();
            options.skip_frame_decoding(true);
            options
                .read_info(file)
                .is_ok_and(|frames| frames.into_iter().nth(1).is_some_and(|it| it.is_ok()))
        }
        _ => false,
    }
}
