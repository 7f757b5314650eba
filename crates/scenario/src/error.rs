//! Why a setting was refused, and the words for it.

use std::fmt;

use subpixel_led::wall::MAX_PIXELS;
use subpixel_pmoled::DisplayError;
use subpixel_rgbw::cil::{Grouping, Shape, ShapeError};
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_settings::{Choice, Kind, Named, Setting, comma_advice};

/// Why a setting was refused. It prints as a clause that names the setting as links and flags do.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// No setting has this name.
    UnknownSetting(String),
    /// The setting does not take the value.
    NotAccepted(Refused),
    /// It took the value, but does not on this panel.
    NotOnThisPanel(Refused),
    /// A panel is `edited`, but none is given.
    NoEditedPanel,
    /// The weights are `edited`, but no table is given.
    NoEditedWeights,
    /// The converter `optimal` was chosen for a panel with a backlight.
    OptimalOnBacklight,
    /// The levels and the grouping do not go together.
    Shape(ShapeError),
    /// The user's own table has this shape, and the settings ask for another.
    OtherShape(Shape),
    /// The LED wall has too many pixels.
    WallTooLarge,
    /// The passive OLED's numbers do not go together.
    Display(DisplayError),
    /// A part of a link could not be read, as this clause says.
    Link(String),
}

/// It holds only numbers that their settings accept, so none is NaN.
impl Eq for Error {}

/// A value that a setting does not take.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refused {
    /// The setting's name in links and flags.
    pub name: &'static str,
    /// The value.
    pub given: String,
    title: String,
    accepted: String,
    is_of_number: bool,
}

impl Refused {
    pub(crate) fn new(setting: &Setting, kind: Kind, given: &str) -> Self {
        let (title, is_of_number) = (setting.title().into(), matches!(kind, Kind::Number(_)));
        Self {
            name: setting.name,
            given: given.into(),
            title,
            accepted: kind.to_string(),
            is_of_number,
        }
    }

    fn said_of(&self, subject: &str) -> String {
        match comma_advice(&self.given).filter(|_| self.is_of_number) {
            Some(advice) => format!("{subject}: {advice}"),
            None => format!("{subject} must be {}, not “{}”", self.accepted, self.given),
        }
    }
}

const NEEDS_EMITTERS: &str = "is for emissive panels: a backlight draws the same for any mix";

impl Error {
    /// For someone who used this setting's control, and has never seen its name. It has no full stop.
    #[doc(hidden)]
    pub fn for_control(&self, setting: &Setting) -> String {
        match self {
            Self::NotAccepted(it) => it.said_of(&it.title),
            Self::NotOnThisPanel(it) => format!("On this panel, {}", it.said_of(&it.title)),
            Self::OptimalOnBacklight => format!("{} {NEEDS_EMITTERS}", OPTIMAL.name),
            Self::Shape(_) => {
                format!(
                    "The grouping “{}” needs 2, 4, 8 or 16 levels",
                    Grouping::Concat.choice().label
                )
            }
            Self::OtherShape(own) => {
                let (levels, label) = (own.levels(), own.grouping().choice().label);
                format!("Your table is for {levels} levels and the grouping “{label}”")
            }
            Self::WallTooLarge => format!("A wall has at most {MAX_PIXELS} pixels"),
            _ => format!("{}: {self}", setting.title()),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnknownSetting(name) => write!(f, "there is no setting called “{name}”"),
            Self::NotAccepted(it) => f.write_str(&it.said_of(it.name)),
            Self::NotOnThisPanel(it) => write!(f, "on this panel {}", it.said_of(it.name)),
            Self::NoEditedPanel => f.write_str("panel is “edited”, but no edited panel is given"),
            Self::NoEditedWeights => f.write_str("weights is “edited”, but no table is given"),
            Self::OptimalOnBacklight => write!(f, "optimal {NEEDS_EMITTERS}"),
            Self::Shape(cause) => cause.fmt(f),
            Self::OtherShape(own) => {
                let (levels, Choice { id, label }) = (own.levels(), own.grouping().choice());
                write!(f, "your table is for {levels} levels and the grouping {id} (“{label}”)")
            }
            Self::WallTooLarge => write!(f, "a wall has at most {MAX_PIXELS} pixels"),
            Self::Display(cause) => cause.fmt(f),
            Self::Link(clause) => f.write_str(clause),
        }
    }
}

impl std::error::Error for Error {}
