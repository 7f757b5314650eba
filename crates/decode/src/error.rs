//! Why a file gave no image.

use std::fmt;

use subpixel_formats::image as limits;
use subpixel_settings::OverLimit;

/// Why a file gave no image. It prints as a clause that names the cause, and a way out.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ImageError {
    /// It is not an image, or of a kind that is not read.
    Unsupported(String),
    /// It may hold more than sRGB, and is of a kind that is not read. A plain PNG would lose that.
    UnsupportedHdr(UnreadHdr),
    /// It is of a known kind, but broken.
    Damaged(String),
    /// It is over a limit.
    TooLarge(String),
    /// The part that was asked for is not in it.
    Crop(String),
}

/// What is not read of a file that may hold more than sRGB.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum UnreadHdr {
    /// A whole format, by its name.
    Format(&'static str),
    /// EXR's compression High-Throughput JPEG 2000.
    Htj2k,
    /// EXR's pixels of several depths.
    Deep,
    /// An EXR file with neither RGB nor luminance alone.
    NoColours,
    /// Some of an EXR file's layers, of which none is known as the picture.
    Layers(Vec<String>),
    /// An EXR file's `colorInteropID`.
    ColourSpace(String),
    /// Another feature of EXR, in its decoder's words.
    Feature(String),
}

impl fmt::Display for UnreadHdr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const AS_RGB: &str = "Save the picture alone, as an EXR file with the channels R, G and B";
        match self {
            Self::Format(name) => write!(
                f,
                "it is in {name} format, which is not read. To keep its range, convert it to a \
                 16-bit PNG with its colour profile, in PQ if it is HDR"
            ),
            Self::Htj2k => f.write_str(
                "its compression, HTJ2K, is not read. Save the EXR file again with ZIP or PIZ compression",
            ),
            Self::Deep => write!(f, "it holds deep pixels, which are not read. {AS_RGB}"),
            Self::NoColours => {
                write!(f, "it has neither the channels R, G and B nor luminance alone. {AS_RGB}")
            }
            Self::Layers(names) => write!(
                f,
                "it does not say which of its layers is the picture (“{}”). {AS_RGB}",
                names.join("”, “")
            ),
            Self::ColourSpace(id) => write!(
                f,
                "its colour space, “{id}”, is not known. Save the EXR file in linear BT.709, BT.2020 or ACES"
            ),
            Self::Feature(cause) => write!(f, "this variant of EXR is not read ({cause}). {AS_RGB}"),
        }
    }
}

impl fmt::Display for ImageError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unsupported(cause) => {
                write!(f, "{cause}. Use a PNG or a JPEG")
            }
            Self::UnsupportedHdr(unread) => unread.fmt(f),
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
        const CUT_SHORT: [&str; 8] = [
            "fill whole buffer",
            "insufficientinput",
            "not enough bytes",
            "not have enough data",
            "truncated",
            "unexpected end",
            "unexpected eof",
            "missing bytes",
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

impl From<OverLimit> for ImageError {
    fn from(limit: OverLimit) -> Self {
        Self::TooLarge(limit.to_string())
    }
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
    limits::check_size(size).map_err(ImageError::from)
}

/// The same for an image of floats, whose limit is lower.
pub(crate) fn check_float_size(size: [u32; 2]) -> Result<(), ImageError> {
    limits::check_linear_size(size).map_err(ImageError::from).and_then(|()| check_size(size))
}
