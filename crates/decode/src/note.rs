//! What was done to a file to make an image of it.

use std::fmt;

use subpixel_color::Codes;
use subpixel_formats::image::Range;

/// One thing that was done. It prints as a sentence, which goes with every answer on the image.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    /// The browser decoded a file of this format.
    ByBrowser(String),
    /// The browser's canvas did not hand over this range.
    RangeLost(Range),
    /// It does not tell whether the file has more than sRGB.
    RangeUnknown,
    GainMapIgnored,
    /// It stands in for the last among the notes on an image's own colours.
    GainMapApplied,
    FirstFrame,
    FirstPage,
    /// The one layer of an EXR file that is used.
    Layer(String),
    /// A progressive JPEG ends between two scans.
    Coarse,
    /// With the name of the press's profile, if there is one.
    FromCmyk(Option<String>),
    /// The name of the colours that it was in.
    Converted(String),
    /// The name of its primaries, unless they are sRGB's.
    FromLinear(Option<String>),
    Widened,
    /// What its tag is called, and what the image is taken as if no other tag is left.
    UnusableTag(&'static str, Option<&'static str>),
    ExposureUndone,
    /// The nits that the file gives for a sample of 1, as text.
    WhiteLuminance(String),
    /// How many pixels have a sample that is infinite or not a number.
    NotFinite(usize),
    Clipped,
    Rounded,
    Backdrop(Codes),
    Turned,
    Cropped {
        corner: [u32; 2],
        whole: [u32; 2],
    },
    /// A sentence on the file that this one is our copy of.
    Carried(String),
}

impl Note {
    /// Whether it is also true of the image's own colours, where those are kept.
    pub fn holds_for_source(&self) -> bool {
        !matches!(self, Self::Clipped | Self::Rounded)
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::ByBrowser(format) => {
                write!(
                    f,
                    "This {format} was decoded by the browser, and another may differ slightly."
                )
            }
            Self::RangeLost(Range::Hdr) => {
                f.write_str("The browser reduced its HDR range to sRGB.")
            }
            Self::RangeLost(_) => f.write_str("The browser clipped its wide gamut to sRGB."),
            Self::GainMapIgnored => f.write_str("Its HDR gain map was not applied."),
            Self::GainMapApplied => f.write_str("Its HDR gain map was applied in full."),
            Self::RangeUnknown => {
                f.write_str("Any wide gamut or HDR range in it was reduced to sRGB.")
            }
            Self::FirstFrame => {
                f.write_str("Only its first frame is used. The Video tab plays GIF and WebP.")
            }
            Self::FirstPage => f.write_str("Only its first page is used."),
            Self::Layer(name) => write!(f, "Its layer “{name}” is used."),
            Self::Coarse => f.write_str("It lacks its finest detail, so it may be cut short."),
            Self::FromCmyk(Some(profile)) => write!(f, "Converted from CMYK by {profile}."),
            Self::FromCmyk(None) => {
                f.write_str("Converted from CMYK without a profile, so colours are approximate.")
            }
            Self::Converted(name) => write!(f, "Converted from {name}."),
            Self::FromLinear(Some(name)) => write!(f, "Converted from linear light in {name}."),
            Self::FromLinear(None) => f.write_str("Converted from linear light."),
            Self::Widened => f.write_str("Widened from the narrow range of video."),
            Self::UnusableTag(tag, Some(taken)) => {
                write!(f, "Its {tag} could not be used, so it is taken as {taken}.")
            }
            Self::UnusableTag(tag, None) => write!(f, "Its {tag} could not be used."),
            Self::ExposureUndone => f.write_str("The exposure in its header was undone."),
            Self::WhiteLuminance(nits) => {
                write!(f, "A value of 1 is {nits} nits, as its header says.")
            }
            Self::NotFinite(1) => {
                f.write_str("1 pixel is infinite or not a number, and counted as black.")
            }
            Self::NotFinite(count) => {
                write!(f, "{count} pixels are infinite or not a number, and counted as black.")
            }
            Self::Clipped => f.write_str("HDR highlights were clipped."),
            Self::Rounded => f.write_str("Rounded to 8 bits a channel."),
            Self::Backdrop(colour) => {
                f.write_str("Transparent areas counted as ")?;
                match colour.0 {
                    [0, 0, 0] => f.write_str("black."),
                    [255, 255, 255] => f.write_str("white."),
                    [r, g, b] => write!(f, "#{r:02x}{g:02x}{b:02x}."),
                }
            }
            Self::Turned => f.write_str("Turned upright, as its orientation tag asks."),
            Self::Cropped { corner: [x, y], whole: [width, height] } => {
                write!(f, "Cropped at {x}, {y} from {width} × {height}.")
            }
            Self::Carried(sentence) => f.write_str(sentence),
        }
    }
}

/// A file's own words, cut to so many letters, and without those that a terminal or an SVG file would not show.
pub(crate) fn printable(text: &str, letters: usize) -> String {
    let is_shown = |it: &char| !it.is_control() && !subpixel_formats::is_unprintable(*it);
    text.chars().filter(is_shown).take(letters).collect::<String>().trim().into()
}
