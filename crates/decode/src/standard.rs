//! What the `image` crate reads without help.

use std::io::Cursor;
use std::rc::Rc;

use image::codecs::bmp::BmpDecoder;
use image::codecs::gif::GifDecoder;
use image::codecs::png::PngDecoder;
use image::codecs::webp::WebPDecoder;
use image::{DynamicImage, ImageDecoder, ImageFormat, Limits};
use subpixel_formats::image::MAX_PIXELS;

use crate::colour_tag::ColourTag;
use crate::error::{ImageError, check_size};
use crate::frame::Frame;
use crate::note::Note;
use crate::{carried_notes, png_chunks};

pub fn read(file: &[u8], format: ImageFormat) -> Result<Frame, ImageError> {
    declared_size(file, format).map_or(Ok(()), check_size)?;
    let mut limits = Limits::default();
    // The largest image at four channels of 16 bits.
    limits.max_alloc = Some(8 * MAX_PIXELS);
    // Animations use this reader too, so the download holds each of their decoders once.
    let shared = || Cursor::new(Rc::<[u8]>::from(file));
    let is_png = format == ImageFormat::Png;
    let ended = if is_png { png_chunks::with_end(file) } else { file.into() };
    let (is_animated, mut decoder): (bool, Box<dyn ImageDecoder>) = match format {
        ImageFormat::Png => {
            let png = PngDecoder::with_limits(Cursor::new(&*ended), limits.clone())?;
            (png.is_apng()?, Box::new(png))
        }
        ImageFormat::WebP => {
            let webp = WebPDecoder::new(shared())?;
            (webp.has_animation(), Box::new(webp))
        }
        ImageFormat::Gif => {
            let gif = shared();
            (has_second_frame(gif.clone()), Box::new(GifDecoder::new(gif)?))
        }
        ImageFormat::Bmp => (false, Box::new(BmpDecoder::new(Cursor::new(file))?)),
        _ => return Err(ImageError::variant(&format!("{format:?}"))),
    };
    decoder.set_limits(limits)?;
    check_size(decoder.dimensions().into())?;
    let icc = decoder.icc_profile().ok().flatten();
    let exif = decoder.exif_metadata().ok().flatten();
    let (tags, exif) = if is_png {
        // The decoder looks for Exif only before the pixels.
        (png_chunks::colour_tags(file, icc), png_chunks::find(file, b"eXIf"))
    } else {
        let calibrated = (format == ImageFormat::Bmp).then(|| ColourTag::of_bmp(file)).flatten();
        (icc.map(ColourTag::Icc).into_iter().chain(calibrated).collect(), exif.as_deref())
    };
    let pixels = DynamicImage::from_decoder(decoder)?;
    let mut notes = if is_png { carried_notes::read(file) } else { Vec::new() };
    notes.extend(is_animated.then_some(Note::FirstFrame));
    Ok(Frame { tags, notes, ..Frame::plain(pixels, None) }.with_exif(exif))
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

fn has_second_frame(gif: Cursor<Rc<[u8]>>) -> bool {
    let mut options = gif::DecodeOptions::new();
    options.skip_frame_decoding(true);
    options
        .read_info(gif)
        .is_ok_and(|frames| frames.into_iter().nth(1).is_some_and(|it| it.is_ok()))
}
