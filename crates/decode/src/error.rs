//! Why a file gave no image.

use std::fmt;

use subpixel_formats::image as limits;

/// Why a file gave no image. It prints as a clause that names the cause, and a way out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImageError {
    /// It is not an image, or of a kind that is not read.
    Unsupported(String),
    /// It is of a known kind, but broken.
    Damaged(String),
    /// It is over a limit.
    TooLarge(String),
    /// The part that was asked for is not in it.
    Crop(String),
}

impl fmt::Display for ImageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unsupported(cause) => {
                write!(f, "{cause}. Use a PNG or a JPEG")
            }
            Self::Damaged(cause) => write!(f, "it is damaged ({cause}). Save or download it again"),
            Self::TooLarge(cause) => write!(f, "{cause}. Scale it down or crop it first"),
            Self::Crop(cause) => f.write_str(cause),
        }
    }
}

impl std::error::Error for ImageError {}

impl ImageError {
    /// From a decoder's own words.
    pub(crate) fn damaged(cause: &impl fmt::Display) -> Self {
        const CUT_SHORT: [&str; 7] = [
            "fill whole buffer",
            "insufficientinput",
            "not enough bytes",
            "not have enough data",
            "truncated",
            "unexpected end",
            "unexpected eof",
        ];
        let cause = clause(cause);
        let is_cut = CUT_SHORT.iter().any(|words| cause.to_lowercase().contains(words));
        if is_cut { Self::cut_short() } else { Self::Damaged(cause) }
    }

    pub(crate) fn cut_short() -> Self {
        Self::Damaged("it is cut short, and ends before its picture does".into())
    }

    pub(crate) fn variant(cause: &impl fmt::Display) -> Self {
        Self::Unsupported(format!("this variant of its format is not read ({})", clause(cause)))
    }
}

fn clause(cause: &impl fmt::Display) -> String {
    cause.to_string().trim_matches(['.', '\n', '"']).chars().take(200).collect()
}

impl From<image::ImageError> for ImageError {
    fn from(error: image::ImageError) -> Self {
        match error {
            image::ImageError::Unsupported(_) => Self::variant(&error),
            image::ImageError::Limits(_) => Self::TooLarge("it needs too much memory".into()),
            _ => Self::damaged(&error),
        }
    }
}

/// Refuses an image by its width and height.
///
/// # Errors
/// If it has no pixels, or too many.
pub fn check_size(size: [u32; 2]) -> Result<(), ImageError> {
    if size.contains(&0) {
        return Err(ImageError::Damaged("it has no pixels".into()));
    }
    limits::check_size(size).map_err(ImageError::TooLarge)
}
