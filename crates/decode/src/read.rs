//! Chooses a file's decoder by its content.

use image::ImageFormat;
use subpixel_formats::image::{self as file_kind, Kind};

use crate::error::{ImageError, UnreadHdr};
use crate::frame::Frame;
use crate::gain_map::{self, StoredMap};
use crate::{heif, jpeg, openexr, radiance, standard, tiff};

/// Decodes a file. In WebAssembly a panic cannot be caught, and the page restarts the worker.
///
/// # Errors
/// If the file is of another kind, damaged or too large.
pub fn read(file: &[u8]) -> Result<Frame, ImageError> {
    file_kind::check_file_size(file.len() as u64)?;
    let format = match Kind::of(file) {
        Kind::Decodable if file.starts_with(b"#?") => ImageFormat::Hdr,
        Kind::Decodable => image::guess_format(file).unwrap_or(ImageFormat::Tiff),
        Kind::UnreadHdr(name) => return Err(ImageError::UnsupportedHdr(UnreadHdr::Format(name))),
        kind @ Kind::ForBrowser(name, _)
            if kind == Kind::JPEG_XL || heif::range_beyond_srgb(file).is_some() =>
        {
            return Err(ImageError::UnsupportedHdr(UnreadHdr::Format(name)));
        }
        Kind::ForBrowser(name, _) => {
            let cause = format!("it is in {name} format, which only a browser can read");
            return Err(ImageError::Unsupported(cause));
        }
        Kind::Other(cause) => return Err(ImageError::Unsupported(cause.into())),
    };
    let decode = || match format {
        ImageFormat::Tiff => tiff::read(file),
        ImageFormat::Jpeg => {
            jpeg::read(file).map(|it| Frame { gain_map: jpeg_gain_map(file), ..it })
        }
        ImageFormat::Hdr => radiance::read(file),
        ImageFormat::OpenExr => openexr::read(file),
        _ => standard::read(file, format),
    };
    std::panic::catch_unwind(decode)
        .unwrap_or_else(|_| Err(ImageError::Damaged("its decoder crashed".into())))
        .map(|frame| frame.noting_gain_map(file))
}

/// A map that cannot be read leaves the ordinary picture, with its note.
fn jpeg_gain_map(file: &[u8]) -> Option<StoredMap> {
    let (own, metadata) = gain_map::is_in(file).then(|| gain_map::in_jpeg(file))??;
    let Frame { pixels, tags, .. } = jpeg::read(own).ok()?;
    Some(StoredMap { pixels, tags, metadata })
}
