//! Why a call or one of its files is refused.

use std::io;
use std::path::PathBuf;

use subpixel_engine::ImageError;
use subpixel_formats::{FileError, TableError};
use subpixel_jobs::JobError;
use subpixel_report::what_if::budget::BaselineError;
use subpixel_settings::{OverLimit, ValueError};
use subpixel_whatif::question::QuestionError;

/// It prints as a clause.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error(transparent)]
    Setting(#[from] subpixel_scenario::Error),
    #[error(transparent)]
    Value(#[from] ValueError),
    #[error(transparent)]
    Limit(#[from] OverLimit),
    #[error(transparent)]
    File(#[from] FileError),
    #[error(transparent)]
    Table(#[from] TableError),
    #[error(transparent)]
    Image(#[from] ImageError),
    #[error(transparent)]
    Question(#[from] QuestionError),
    #[error(transparent)]
    Job(#[from] JobError),
    /// In the file or the flag of this name.
    #[error("{0}: {1}")]
    In(String, Box<Self>),
    /// The value is no preset either.
    #[error("{0}, and there is no such file")]
    NoSuchFile(Box<Self>),
    #[error("it cannot be read: {0}")]
    Unreadable(#[from] io::Error),
    #[error("cannot write {}: {}", .0.display(), .1)]
    Unwritable(PathBuf, io::Error),
    #[error("cannot write {}: it is an input of this call. Give --out another place", .0.display())]
    WouldOverwrite(PathBuf),
    #[error("the folder holds no images")]
    EmptyFolder,
    #[error("it holds no link such as #v=1&converter=kodak")]
    NoLink,
    #[error("--scenario: the link is over the limit of {0} KB; use a scenario file")]
    LongLink(usize),
    #[error("--{flag}: none of the images is called “{name}”")]
    NoSuchImage { flag: &'static str, name: String },
    /// The call's flags and files do not go together, as this says.
    #[error("{0}")]
    Usage(&'static str),
    #[error("--{0} does not go with a question file, which has its own")]
    SetByQuestion(&'static str),
    #[error("{format} has no {part}")]
    NotInFormat { format: &'static str, part: &'static str },
    #[error(
        "the panel “{0}” has no white sub-pixel, so there is no converter to export; choose another with --panel"
    )]
    NoWhite(String),
    #[error("{}: give it as in --volts 5", subpixel_report::fit::refusal(&subpixel_jobs::fit::FitError::NoVoltage))]
    NoVoltage,
    #[error(
        "“{screen}” has transparent areas. Say what is behind them {how}: white, black, or a colour such as 121212"
    )]
    NoBackdrop { screen: String, how: &'static str },
    #[error(
        "the panel does not say what its meter fed. Fit it again with --whole-device or --display-only, or set “whole_device” and “brightness” to true or false in its file"
    )]
    NoScale,
    #[error(transparent)]
    Baseline(#[from] BaselineError),
    #[error(
        "some tokens share a colour today and part in the new theme, and a screenshot cannot tell them apart: {ties}. Say which the pixels of each colour follow, as in --prefer={example}"
    )]
    Tie { ties: String, example: String },
    #[error("--prefer: none of today's tokens is called “{0}”")]
    NoSuchToken(String),
}

/// How a call ends, as its exit status.
#[derive(Clone, Copy)]
pub enum Ending {
    Done = 0,
    BadFile = 1,
    BadCall = 2,
    OverBudget = 3,
}

/// From whether every file was read and written.
impl From<bool> for Ending {
    fn from(is_whole: bool) -> Self {
        if is_whole { Self::Done } else { Self::BadFile }
    }
}

impl Refusal {
    pub fn within(self, place: impl std::fmt::Display) -> Self {
        Self::In(place.to_string(), self.into())
    }

    pub fn no_such_file(cause: impl Into<Self>) -> Self {
        Self::NoSuchFile(cause.into().into())
    }
}
