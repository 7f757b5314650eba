//! Why a file is refused.

use subpixel_rgbw::panel::PanelError;
use subpixel_settings::{OverLimit, ValueError};
use subpixel_tokens::TokenError;
use subpixel_whatif::question::QuestionError;

use crate::table::TableError;

/// It prints as a clause.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FileError {
    #[error(transparent)]
    Limit(#[from] OverLimit),
    #[error(transparent)]
    Value(#[from] ValueError),
    #[error(transparent)]
    Table(#[from] TableError),
    #[error(transparent)]
    Panel(#[from] PanelError),
    #[error(transparent)]
    Question(#[from] QuestionError),
    #[error(transparent)]
    Tokens(#[from] TokenError),
    #[error("it is empty")]
    Empty,
    #[error("it is not text in UTF-8 or marked UTF-16; save a spreadsheet as CSV UTF-8")]
    NotText,
    #[error("it is not valid JSON: {0}")]
    NotJson(JsonError),
    #[error(
        "it is JSON, but has no colour tokens, and its “format” does not name a panel, a scenario, a lesson or answers of Subpixel Lab"
    )]
    UnknownJson,
    #[error("it is not a valid {noun} file: {cause}")]
    Invalid { noun: &'static str, cause: JsonError },
    #[error("its format is “{found}”, not “{wanted}”")]
    OtherFormat { found: String, wanted: &'static str },
    #[error("it is version {found}, but this release reads version {known}")]
    Version { found: u64, known: u64 },
    /// It is well formed, but breaks this rule of its format.
    #[error("{0}")]
    Rule(&'static str),
    #[error("“{key}” is listed as {origin}, but the panel has no such number")]
    MarkedButAbsent { key: String, origin: &'static str },
    #[error("“{0}” is listed as measured and as declared, but can be only one of them")]
    MarkedTwice(String),
    #[error("the right choice must be from 1 to {0}")]
    RightChoice(usize),
    #[error("it answers {colour}, {pair} twice")]
    AnsweredTwice { colour: String, pair: String },
    /// With the first thing that is wrong with the settings that it holds.
    #[error("{0}")]
    Settings(String),
    #[error("in step {0}, {1}")]
    InStep(usize, Box<Self>),
    #[error("for “{0}”, {1}")]
    ForImage(String, ValueError),
    /// With the decoder's words.
    #[error("its image “{name}” was refused: {cause}")]
    Image { name: String, cause: String },
    #[error("it is a colour profile that cannot be read: {0}")]
    DamagedProfile(String),
    #[error(
        "it is a colour profile that holds no readings. Bring the .ti3 file that it was made from"
    )]
    ProfileWithoutReadings,
    #[error(
        "it is no image, and has neither the columns of readings (levels from 0 to 255 under r, g, b and perhaps w, then \
         power_mw, current_ma or luminance), nor those of weights (group, weight), nor those of measurements (emitter, \
         level, x, y, luminance), nor those of a passive OLED's tables (phase, time_us, voltage_v, light; or start_v, \
         injection_lsb, light, end_v)"
    )]
    UnknownTable,
    #[error("the {noun} would not fit a link of {limit_kb} KB; use fewer rows")]
    TooLongForLink { noun: &'static str, limit_kb: usize },
    #[error("it is no zip archive, or it was cut short or damaged")]
    NotZip,
    #[error("it is a zip archive that Subpixel Lab did not write. Unpack it, and open its images")]
    ForeignZip,
    #[error("it is only the list of an archive's contents. Drop the whole archive")]
    ManifestAlone,
    #[error("its {0} was refused: {1}")]
    InPart(String, Box<Self>),
    #[error("it lacks its file “{0}”")]
    MissingPart(String),
    #[error("its file “{0}” is damaged")]
    DamagedPart(String),
    /// With the zip library's words.
    #[error("its file “{path}” cannot be packed or unpacked: {cause}")]
    Zip { path: String, cause: String },
    #[error("one of its items is damaged")]
    DamagedItem,
}

/// It prints as a clause that names the line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum JsonError {
    #[error("its brackets nest more than {0} deep")]
    TooDeep(usize),
    #[error("it is cut short: {0}")]
    CutShort(String),
    /// In the parser's words.
    #[error("{0}")]
    Mistake(String),
}
