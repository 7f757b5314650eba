//! What travels with an order.

use subpixel_decode::{Frame, ImageError};
use subpixel_jobs::JobError;

/// A file, or what the browser made of one.
#[derive(Debug, Default)]
pub enum Attachment {
    /// Nothing.
    #[default]
    None,
    /// A file.
    File(Vec<u8>),
    /// What the browser made of a file in the named format: its size, and straight RGBA.
    Decoded(String, [u32; 2], Vec<u8>),
    /// Why the file could not be read.
    Unreadable(String),
}

impl Attachment {
    pub(super) fn bytes(self) -> Result<Vec<u8>, JobError> {
        match self {
            Self::File(file) => Ok(file),
            Self::None | Self::Decoded(..) => Err(JobError::File("it is not a file".into())),
            Self::Unreadable(cause) => Err(JobError::File(cause)),
        }
    }

    pub(super) fn frame(self) -> Result<Frame, JobError> {
        match self {
            Self::Decoded(format, [width, height], rgba) => {
                let pixels = image::RgbaImage::from_raw(width, height, rgba)
                    .ok_or_else(|| JobError::File("the browser gave too few pixels".into()))?;
                let note = format!(
                    "This {format} was decoded by the browser, and another may differ slightly."
                );
                Ok(Frame::plain(pixels.into(), Some(note)))
            }
            _ => subpixel_decode::read(&self.bytes()?).map_err(refusal),
        }
    }
}

pub(super) fn refusal(error: ImageError) -> JobError {
    match error {
        ImageError::Crop(cause) => JobError::Crop(cause),
        other => JobError::File(other.to_string()),
    }
}
