//! What travels with an order.

use image::RgbaImage;
use subpixel_decode::{Frame, ImageError, Planes};
use subpixel_jobs::JobError;

/// A file, or what the browser made of one.
#[derive(Debug, Default)]
pub enum Attachment {
    /// Nothing.
    #[default]
    None,
    /// A file.
    File(Vec<u8>),
    /// What the browser made of a file or a video.
    Decoded {
        /// The format's name.
        format: String,
        /// The file, which tells what the browser left out. A video's frame has none.
        file: Vec<u8>,
        /// Width and height.
        size: [u32; 2],
        /// Not multiplied by alpha.
        rgba: Vec<u8>,
    },
    /// The planes of an AVIF file, beside what a canvas made of it.
    Planes(Planes, Box<Self>),
    /// Why the file could not be read.
    Unreadable(String),
}

impl Attachment {
    /// The CRC-32 of the file or, if the browser decoded it, of its pixels.
    pub(super) fn checksum(&self) -> Option<u32> {
        match self {
            Self::File(bytes) | Self::Decoded { rgba: bytes, .. } => Some(crc32fast::hash(bytes)),
            Self::Planes(_, decoded) => decoded.checksum(),
            Self::None | Self::Unreadable(_) => None,
        }
    }

    pub(super) fn bytes(self) -> Result<Vec<u8>, JobError> {
        match self {
            Self::File(file) => Ok(file),
            Self::None | Self::Decoded { .. } | Self::Planes(..) => {
                Err(JobError::File("it is not a file".into()))
            }
            Self::Unreadable(cause) => Err(JobError::File(cause)),
        }
    }

    pub(super) fn pixels(self) -> Result<RgbaImage, JobError> {
        let pixels = match self {
            Self::Decoded { size: [width, height], rgba, .. } => {
                RgbaImage::from_raw(width, height, rgba)
            }
            other => other.bytes().map(|_| None)?,
        };
        pixels.ok_or_else(|| JobError::File("the browser gave too few pixels".into()))
    }

    pub(super) fn frame(mut self) -> Result<Frame, JobError> {
        if let Self::Planes(planes, decoded) = self {
            let own = match &*decoded {
                Self::Decoded { format, file, .. } => {
                    Frame::from_planes(planes, format.clone(), file)
                }
                _ => None,
            };
            return own.map_or_else(|| decoded.frame(), Ok);
        }
        let Self::Decoded { format, file, .. } = &mut self else {
            return subpixel_decode::read(&self.bytes()?).map_err(refusal);
        };
        let (format, file) = (std::mem::take(format), std::mem::take(file));
        Ok(Frame::from_browser(self.pixels()?.into(), format, &file))
    }
}

pub(super) fn refusal(error: ImageError) -> JobError {
    match error {
        ImageError::Crop(cause) => JobError::Crop(cause),
        other => JobError::File(other.to_string()),
    }
}
