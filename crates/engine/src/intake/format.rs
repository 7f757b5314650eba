//! Tells what a file is from its content.

use image::ImageFormat;

use super::ImageError;

/// The format, if it is one that is read.
pub fn recognise(file: &[u8]) -> Result<ImageFormat, ImageError> {
    match image::guess_format(file) {
        Ok(ImageFormat::Jpeg) if !jpeg_is_whole(file) => {
            Err(ImageError::Damaged("it ends before its picture does".into()))
        }
        Ok(format) if format.reading_enabled() => Ok(format),
        _ => Err(ImageError::Unsupported(describe(file).into())),
    }
}

fn describe(file: &[u8]) -> &'static str {
    let head = &file[..file.len().min(1024)];
    let has = |word: &[u8]| head.windows(word.len()).any(|it| it.eq_ignore_ascii_case(word));
    let boxed = head.get(4..8) == Some(b"ftyp");
    if file.is_empty() {
        "it is empty"
    } else if boxed && has(b"avif") {
        "it is an AVIF image, which is not read"
    } else if boxed && (has(b"heic") || has(b"mif1")) {
        "it is a HEIC image, which is not read"
    } else if boxed {
        "it is a video, not an image"
    } else if head.starts_with(b"%PDF") {
        "it is a PDF document, not an image"
    } else if has(b"<html") {
        "it is a web page, not an image"
    } else if has(b"<svg") {
        "it is an SVG drawing, which is not read"
    } else {
        "its content is not an image in a known format"
    }
}

/// Whether an end marker follows the first scan. The decoder would fill a cut file with grey.
fn jpeg_is_whole(file: &[u8]) -> bool {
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
