//! What the course knows in this visit, beside the lessons and answers in the list of work.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use subpixel_course::Place;
use subpixel_course::gradebook::Marked;
use subpixel_formats::lesson::Step;
use subpixel_formats::lesson_answers::LessonAnswers;
use subpixel_jobs::{ImageId, Request};
use subpixel_scenario::Scenario;

use crate::core::Source;
use crate::core::link_values::Pairs;
use crate::places::Tab;

#[derive(Clone, Default)]
pub struct Course {
    /// Whether a lesson is being written, so that every tab offers to add a step.
    pub is_writing: bool,
    /// Under a view that is presented; empty for its name.
    pub caption: String,
    /// The id of the sheet of whoever has just finished the experiment.
    pub(crate) finished: Option<String>,
    /// Which attempt the results mark.
    pub marked: Marked,
    /// Answer files whose drop is still being read.
    pub(crate) arriving: Vec<Arc<LessonAnswers>>,
    /// The step on show, if its result was shown without an answer. That is not kept, so the next class meets the question.
    pub(crate) revealed: Option<Place>,
    /// Whether the last thing typed as an answer was refused, so that a clicker does not leave it behind.
    pub(crate) has_refused_answer: bool,
    /// What the step on show asks of the engine.
    pub(crate) requests: Vec<Request>,
    /// The images that came for lessons, which no item may hold yet.
    pub(crate) images: Vec<Source>,
    /// The last image that was copied into a lesson, and its path there.
    pub(crate) copied: Option<(ImageId, String)>,
    /// The images that are still to be copied, by their steps' ids.
    pub(crate) copying: BTreeMap<String, Source>,
    /// The link of the step on show, and the page before and after its task.
    pub(crate) task: Option<Rc<(String, [Setup; 2])>>,
    /// That step as it was after the last action, with the id of its lesson's item.
    pub(crate) seen: Option<Rc<(Place, String, Step)>>,
}

/// The page as a link has it.
pub(crate) struct Setup {
    pub scenario: Scenario,
    pub tab: Tab,
    pub view: Pairs,
    pub image: Option<Source>,
}
