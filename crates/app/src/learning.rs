//! Where a student is in the course, and what they have predicted and answered.

use std::collections::BTreeMap;
use std::rc::Rc;

use subpixel_course::experiment::{Sheet, Trial, Verdict};
use subpixel_course::{Place, Step};
use subpixel_formats::Sample;
use subpixel_scenario::{Fields, Scenario};

use crate::view::{Presentation, View, take_choice};

#[derive(Clone, Default)]
pub struct Learning {
    pub place: Option<Place>,
    /// What its question has the student set up.
    pub(crate) task: Option<Rc<Task>>,
    pub predictions: BTreeMap<Place, usize>,
    /// The engine's value for a step's question, and how that prints.
    pub outcomes: BTreeMap<Place, (f64, String)>,
    pub subject: Option<Subject>,
    /// Everyone who has finished here, and every file that was dropped.
    pub class: Rc<Vec<Sheet>>,
    /// The last who finished here, for them to save.
    pub own: Option<Sheet>,
}

impl Learning {
    /// Whether a reload would lose anyone's judgements.
    pub fn has_answers(&self) -> bool {
        !self.class.is_empty() || self.subject.as_ref().is_some_and(|it| !it.verdicts.is_empty())
    }
}

/// The playground once a step's task is done.
pub(crate) struct Task {
    pub scenario: Scenario,
    pub view: View,
    pub sample: Sample,
}

impl Task {
    pub fn of(step: &Step) -> Option<Self> {
        let mut fields = Fields::read(&step.link(&step.question.as_ref()?.then));
        let (scenario, view) = (Scenario::take_from(&mut fields), View::take_from(&mut fields));
        Some(Self { scenario, view, sample: take_choice(&mut fields, "sample")? })
    }
}

/// Someone who is judging pairs.
#[derive(Clone)]
pub struct Subject {
    pub(crate) seed: u64,
    pub trials: Vec<Trial>,
    pub verdicts: Vec<Verdict>,
}

/// A link that says how the page is presented, and then `rest`.
pub fn link_with_presentation(presentation: Presentation, rest: &str) -> String {
    let mut link = "v=1".to_owned();
    View { presentation, ..View::default() }.write_to(&mut link);
    format!("{link}&{rest}")
}
