//! From a file's bytes to 8-bit sRGB pixels.

mod animation;
mod error;
mod flatten;
mod ink;
mod jpeg;
mod profile;
mod standard;
mod tiff;

use image::metadata::Orientation;
use image::{DynamicImage, ImageFormat, RgbImage};
use subpixel_formats::image::{self as file_kind, Kind};
use subpixel_formats::intake::{Crop, Intake};

pub use animation::Animation;
pub use error::ImageError;

/// A file's first frame, as it is stored.
pub struct Frame {
    pixels: DynamicImage,
    /// The profile that the pixels are still in.
    icc: Option<Vec<u8>>,
    orientation: Orientation,
    /// Whether the colours are already multiplied by alpha.
    premultiplied: bool,
    notes: Vec<String>,
}

/// 8-bit sRGB pixels, and what was done to get them.
pub struct Taken {
    pub pixels: RgbImage,
    pub notes: Vec<String>,
    /// Whether the backdrop shows anywhere.
    pub transparent: bool,
}

impl Frame {
    /// Pixels that are upright and in sRGB.
    pub fn plain(pixels: DynamicImage, note: Option<String>) -> Self {
        let orientation = Orientation::NoTransforms;
        Self { pixels, icc: None, orientation, premultiplied: false, notes: Vec::from_iter(note) }
    }

    /// Decodes a file. In WebAssembly a panic cannot be caught, and the page restarts the worker.
    pub fn read(file: &[u8]) -> Result<Self, ImageError> {
        file_kind::check_file_size(file.len() as u64).map_err(ImageError::TooLarge)?;
        let format = match Kind::of(file) {
            Kind::Decodable => image::guess_format(file).unwrap_or(ImageFormat::Tiff),
            Kind::ForBrowser(name, _) => {
                let cause = format!("it is in {name} format, which only a browser can read");
                return Err(ImageError::Unsupported(cause));
            }
            Kind::Other(cause) => return Err(ImageError::Unsupported(cause.into())),
        };
        let decode = || match format {
            ImageFormat::Tiff => tiff::read(file),
            ImageFormat::Jpeg => jpeg::read(file),
            _ => standard::read(file, format),
        };
        std::panic::catch_unwind(decode)
            .unwrap_or_else(|_| Err(ImageError::Damaged("its decoder crashed".into())))
    }

    /// In sRGB, over the backdrop, upright and cropped.
    pub fn finish(self, intake: &Intake) -> Result<Taken, ImageError> {
        let Self { mut pixels, icc, orientation, mut premultiplied, mut notes } = self;
        if let Some(icc) = icc {
            notes.extend(profile::to_srgb(&mut pixels, &icc, &mut premultiplied));
        }
        let colour = pixels.color();
        if colour.bytes_per_pixel() > colour.channel_count() {
            notes.push("Rounded to 8 bits a channel.".into());
        }
        let (flat, transparent) = flatten::over(pixels, intake.backdrop, premultiplied);
        notes.extend(transparent.then(|| flatten::note(intake.backdrop)));
        let mut upright = DynamicImage::from(flat);
        if orientation != Orientation::NoTransforms {
            upright.apply_orientation(orientation);
            notes.push("Turned upright, as its orientation tag asks.".into());
        }
        let mut pixels = upright.into_rgb8();
        if let Some(crop) = intake.crop {
            pixels = cropped(&pixels, crop, &mut notes)?;
        }
        Ok(Taken { pixels, notes, transparent })
    }
}

fn orientation(exif: Option<&[u8]>) -> Orientation {
    // Some writers keep JPEG's prefix in other formats.
    let chunk = exif.map(|exif| exif.strip_prefix(b"Exif\0\0").unwrap_or(exif));
    chunk.and_then(Orientation::from_exif_chunk).unwrap_or(Orientation::NoTransforms)
}

fn cropped(whole: &RgbImage, crop: Crop, notes: &mut Vec<String>) -> Result<RgbImage, ImageError> {
    let ((width, height), [x, y]) = (whole.dimensions(), crop.corner());
    let outside = || {
        ImageError::Crop(format!("the crop {crop} {} its {width} × {height} pixels", Crop::OUTSIDE))
    };
    let size = crop.size_within([width, height]).ok_or_else(outside)?;
    notes.push(format!("Cropped at {x}, {y} from {width} × {height}."));
    Ok(image::imageops::crop_imm(whole, x, y, size[0], size[1]).to_image())
}

pub fn check_size(size: [u32; 2]) -> Result<(), ImageError> {
    if size.contains(&0) {
        return Err(ImageError::Damaged("it has no pixels".into()));
    }
    file_kind::check_size(size).map_err(ImageError::TooLarge)
}
