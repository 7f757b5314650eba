//! Why the course refused something.

use subpixel_course::built_in;
use subpixel_formats::FileError;
use subpixel_scenario::Damaged;
use subpixel_settings::one_of;

/// The most answer files at one time.
pub(super) const MAX_HANDED_IN: usize = 2000;

/// It prints as a clause.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum CourseError {
    #[error("the lesson “{0}” is not in this browser. Drop its file on the page, or choose {ours}", ours = ours())]
    NoLesson(String),
    #[error("step must be from 1 to {count}, not {step}")]
    NoStep { step: usize, count: usize },
    #[error("in step {0}, there is no control called “{1}”")]
    NoControl(usize, String),
    /// With the first thing that is wrong with its link.
    #[error("in step {0}, {1}")]
    SetUp(usize, String),
    #[error("step {0} needs the image “{1}”. Drop the whole lesson file")]
    NoImage(usize, String),
    #[error(
        "a step carries one image of your own, and this view needs more. Take the others out first"
    )]
    SeveralImages,
    #[error("a step cannot carry a token file. Remove the tokens first")]
    Tokens,
    #[error("that would be over the limit of {MAX_HANDED_IN} answer files")]
    TooManyAnswers,
    #[error("other answers with the same id are already here")]
    SameId,
    #[error("a link cannot carry your own images, so hand out the file")]
    ImagesInLink,
    #[error("it is too long for a link, so hand out the file")]
    TooLongForLink,
    #[error(transparent)]
    Link(#[from] Damaged),
    #[error(transparent)]
    File(#[from] FileError),
}

fn ours() -> String {
    one_of(&built_in::lessons().iter().map(|it| &*it.id).collect::<Vec<_>>())
}
