//! What travels with an order.

use subpixel_decode::Frame;

/// A file, or what the browser made of one.
#[derive(Debug)]
pub enum Attachment {
    /// A file, or no bytes at all.
    File(Vec<u8>),
    /// What the browser made of a file in the named format: its size, and straight RGBA.
    Decoded(String, [u32; 2], Vec<u8>),
    /// Why the file could not be read.
    Unreadable(String),
}

impl Attachment {
    pub(super) fn bytes(self) -> Result<Vec<u8>, String> {
        match self {
            Self::File(file) => Ok(file),
            Self::Decoded(..) => Err("it is not a file".into()),
            Self::Unreadable(cause) => Err(cause),
        }
    }

    pub(super) fn frame(self) -> Result<Frame, String> {
        match self {
            Self::File(file) => subpixel_decode::read(&file).map_err(|error| error.to_string()),
            Self::Decoded(format, [width, height], rgba) => {
                let pixels = image::RgbaImage::from_raw(width, height, rgba)
                    .ok_or("the browser gave too few pixels")?;
                let note = format!(
                    "This {format} was decoded by the browser, and another may differ slightly."
                );
                Ok(Frame::plain(pixels.into(), Some(note)))
            }
            Self::Unreadable(cause) => Err(cause),
        }
    }
}
