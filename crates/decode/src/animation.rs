//! An animated GIF or WebP, played in a loop.

use std::io::Cursor;
use std::rc::Rc;
use std::time::Duration;

use image::codecs::gif::GifDecoder;
use image::codecs::webp::WebPDecoder;
use image::{AnimationDecoder, Frames, ImageDecoder, ImageFormat, RgbaImage};
use subpixel_formats::image::check_animation_size;

use crate::error::{ImageError, check_size};

/// Browsers show a frame that asks for 10 ms or less for this long.
const DEFAULT_SECONDS: f64 = 0.1;

/// A file that decodes slower than it plays falls behind no further than this many frames at a time.
const MOST_SKIPPED: u32 = 30;

/// Why a file does not play. It prints as a clause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum AnimationError {
    #[error("it is a still image. The other tabs take those")]
    Still,
    #[error("of images, only GIF and WebP are played. Still ones are for the other tabs")]
    OtherFormat,
    #[error("it has no frames")]
    NoFrames,
    #[error(transparent)]
    Image(#[from] ImageError),
}

/// An animation at some time.
pub struct Animation {
    file: Rc<[u8]>,
    frames: Frames<'static>,
    shown: RgbaImage,
    /// How many frames were read since it last caught up.
    skipped: u32,
    /// How many frames have begun, and when the next is due.
    pub place: (u32, f64),
}

impl Animation {
    /// Before its first frame.
    ///
    /// # Errors
    /// If the file is damaged, too large, or no animation.
    pub fn read(mut file: Vec<u8>) -> Result<Self, AnimationError> {
        // A GIF may lack the byte that ends it, and a second one does no harm.
        file.push(b';');
        let file = Rc::from(file);
        let (frames, shown) = (frames(&file)?, RgbaImage::default());
        Ok(Self { file, frames, shown, skipped: 0, place: (0, 0.0) })
    }

    /// Reads the next frame if it is due by this time, and says whether it was.
    ///
    /// # Errors
    /// If that frame is damaged.
    pub fn advance(&mut self, seconds: f64) -> Result<bool, AnimationError> {
        if self.place.1 > seconds {
            self.skipped = 0;
            return Ok(false);
        }
        let frame = if let Some(frame) = self.frames.next() {
            frame
        } else {
            self.frames = frames(&self.file)?;
            self.frames.next().ok_or(AnimationError::NoFrames)?
        };
        let frame = frame.map_err(|cause| ImageError::damaged(&cause))?;
        let lasts = Some(Duration::from(frame.delay()).as_secs_f64()).filter(|&it| it > 0.0105);
        let begins = if self.skipped < MOST_SKIPPED { self.place.1 } else { seconds };
        self.place = (self.place.0 + 1, begins + lasts.unwrap_or(DEFAULT_SECONDS));
        (self.shown, self.skipped) = (frame.into_buffer(), self.skipped + 1);
        Ok(true)
    }

    /// The present frame.
    pub fn shown(&self) -> &RgbaImage {
        &self.shown
    }
}

fn frames(file: &Rc<[u8]>) -> Result<Frames<'static>, AnimationError> {
    fn checked(
        decoder: image::ImageResult<impl ImageDecoder + AnimationDecoder<'static>>,
    ) -> Result<Frames<'static>, AnimationError> {
        let decoder = decoder.map_err(|cause| ImageError::damaged(&cause))?;
        let size = decoder.dimensions().into();
        check_animation_size(size).map_err(ImageError::from).and(check_size(size))?;
        Ok(decoder.into_frames())
    }
    let reader = Cursor::new(file.clone());
    match image::guess_format(file) {
        Ok(ImageFormat::Gif) => checked(GifDecoder::new(reader)),
        Ok(ImageFormat::WebP) => match WebPDecoder::new(reader) {
            Ok(decoder) if !decoder.has_animation() => Err(AnimationError::Still),
            decoder => checked(decoder),
        },
        _ => Err(AnimationError::OtherFormat),
    }
}
