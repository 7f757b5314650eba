//! From a file's bytes to 8-bit sRGB pixels.

mod error;
mod format;
mod profile;

use std::io::Cursor;

use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageReader, Limits, RgbImage};
use subpixel_scenario::files::check_image_size;

pub use error::ImageError;

const MAX_PIXELS: u64 = 120_000_000;
const MAX_SIDE: u32 = 65_535;

/// The first frame, upright, in sRGB and over black; and a note for each change.
pub fn decode(file: &[u8]) -> Result<(RgbImage, Vec<String>), ImageError> {
    check_image_size(file.len() as u64).map_err(ImageError::TooLarge)?;
    let mut reader = ImageReader::with_format(Cursor::new(file), format::recognise(file)?);
    let mut limits = Limits::default();
    // The largest image at four channels of 16 bits.
    limits.max_alloc = Some(8 * MAX_PIXELS);
    reader.limits(limits);
    let mut decoder = reader.into_decoder()?;
    check_size(decoder.dimensions().into())?;
    let icc = decoder.icc_profile().ok().flatten();
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut image = DynamicImage::from_decoder(decoder)?;

    let mut notes = Vec::new();
    if let Some(icc) = icc {
        let (converted, note) = profile::to_srgb(image, &icc);
        image = converted;
        notes.extend(note);
    }
    let colour = image.color();
    if colour.bytes_per_pixel() > colour.channel_count() {
        notes.push("Rounded to 8 bits a channel.".into());
    }
    let mut image = DynamicImage::from(over_black(image, &mut notes));
    if orientation != Orientation::NoTransforms {
        image.apply_orientation(orientation);
        notes.push("Turned upright, as its orientation tag asks.".into());
    }
    Ok((image.into_rgb8(), notes))
}

pub fn check_size([width, height]: [u32; 2]) -> Result<(), ImageError> {
    let over = |limit: String| {
        Err(ImageError::TooLarge(format!("at {width} × {height} it is over the limit of {limit}")))
    };
    if width == 0 || height == 0 {
        Err(ImageError::Damaged("it has no pixels".into()))
    } else if width.max(height) > MAX_SIDE {
        over("65,535 pixels a side".into())
    } else if u64::from(width) * u64::from(height) > MAX_PIXELS {
        over(format!("{} megapixels", MAX_PIXELS / 1_000_000))
    } else {
        Ok(())
    }
}

/// Composites on codes, as browsers do.
fn over_black(image: DynamicImage, notes: &mut Vec<String>) -> RgbImage {
    if !image.color().has_alpha() {
        return image.into_rgb8();
    }
    let rgba = image.into_rgba8();
    if rgba.pixels().any(|pixel| pixel[3] < 255) {
        notes.push("Transparent areas counted as black.".into());
    }
    RgbImage::from_fn(rgba.width(), rgba.height(), |column, row| {
        let [r, g, b, alpha] = rgba.get_pixel(column, row).0.map(u16::from);
        image::Rgb([r, g, b].map(|code| ((code * alpha + 127) / 255).to_le_bytes()[0]))
    })
}
