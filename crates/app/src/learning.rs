//! What the page knows of the course, whose code is not in the first download.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use subpixel_course::Place;
use subpixel_course::experiment::Sheet;
use subpixel_formats::lesson::Lesson;
use subpixel_formats::lesson_answers::LessonAnswers;
use subpixel_jobs::{CourseFile, ImageId, Request};
use subpixel_scenario::Scenario;

use crate::source::Source;
use crate::view::{Presentation, View};

#[derive(Clone, Default)]
pub struct Learning {
    /// The step on show, which exists.
    pub place: Option<Place>,
    /// What waits for the course's code.
    pub(crate) arrivals: Vec<Arrival>,
    /// Whether that has been asked for, and has not come.
    pub(crate) is_loading: bool,
    /// What the step on show asks of the engine.
    pub(crate) requests: Vec<Request>,
    pub course: Rc<Course>,
}

#[derive(Clone)]
pub(crate) enum Arrival {
    /// A step, which is still to be set up.
    Step(Place),
    /// The same from a link that has set the page up. It may have named a sample.
    Linked { place: Place, names_sample: bool },
    /// The value of a link's `lesson-data`.
    Packed(String),
    /// With its name.
    File(String, Rc<CourseFile>),
    /// The view on show is to become a step.
    NewStep,
}

/// One thing that the browser keeps. `docs/formats.md` lists their keys.
#[derive(Clone, Debug, PartialEq)]
pub enum Record {
    Lesson(Arc<Lesson>),
    Answers(Arc<LessonAnswers>),
    Sheet(Rc<Sheet>),
    /// That of another record.
    Id(String),
}

/// Records by their keys, with `None` for each that is to go.
pub(crate) type Records = Vec<(String, Option<Record>)>;

#[derive(Clone, Default)]
pub struct Course {
    pub(crate) records: BTreeMap<String, Record>,
    /// The lessons' images, by their paths.
    pub(crate) images: BTreeMap<String, Source>,
    /// The answer files that were dropped.
    pub handed_in: Vec<Arc<LessonAnswers>>,
    /// Whether a lesson is being written in this visit, so that every tab offers to add a step.
    pub is_writing: bool,
    /// Whether the browser has refused to keep something, so that a reload would lose it.
    pub is_unstored: bool,
    /// Under a view that is presented; empty for its name.
    pub caption: String,
    /// For new ids.
    pub(crate) seed: u64,
    /// The last image that was copied into a lesson, and its path there.
    pub(crate) copied: Option<(ImageId, String)>,
    /// The link of the step on show, and the page before and after its task.
    pub(crate) task: Option<(String, Rc<[Setup; 2]>)>,
}

/// The page as a link has it.
pub(crate) struct Setup {
    pub scenario: Scenario,
    pub view: View,
    pub image: Option<Source>,
}

/// A link that says how the page is presented, and then `rest`.
pub fn link_with_presentation(presentation: Presentation, rest: &str) -> String {
    let mut link = "v=1".to_owned();
    View { presentation, ..View::default() }.write_to(&mut link);
    format!("{link}&{rest}")
}
