//! What a lesson file holds. `docs/development.md` says how to write one.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::text::Text;

/// The id of the lesson without questions.
pub const TOUR: &str = "tour";

static ALL: LazyLock<[Lesson; 10]> = LazyLock::new(|| {
    [
        include_str!("../lessons/tour.json5"),
        include_str!("../lessons/mixing.json5"),
        include_str!("../lessons/uniformity.json5"),
        include_str!("../lessons/gamut.json5"),
        include_str!("../lessons/gamma.json5"),
        include_str!("../lessons/white.json5"),
        include_str!("../lessons/resolution.json5"),
        include_str!("../lessons/brighter.json5"),
        include_str!("../lessons/passive.json5"),
        include_str!("../lessons/sqc.json5"),
    ]
    .map(crate::parse)
});

/// The tour, and then the lessons, so that a lesson's place is its number.
pub fn lessons() -> &'static [Lesson] {
    &*ALL
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    /// Its name in links, which never changes.
    pub id: String,
    pub title: String,
    /// What it is about, in a sentence.
    pub summary: Text,
    /// For the teacher: where students go wrong, and what to draw out.
    pub notes: Text,
    pub steps: Vec<Step>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Step {
    pub title: String,
    /// The part of a link that sets up the playground.
    pub setup: String,
    pub text: Text,
    /// The label of the control that the step is about.
    pub control: Option<String>,
    /// A CSS selector for what to scroll to.
    pub look: Option<String>,
    pub question: Option<Question>,
}

/// A prediction of one quantity. The engine's value decides which option is right.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Question {
    pub ask: Text,
    /// The engine's name for it.
    pub quantity: String,
    /// The values that part the options, rising.
    pub bounds: Vec<f64>,
    /// Follows each bound in the options' labels.
    #[serde(default)]
    pub unit: String,
    /// Labels in words, in place of those from the bounds.
    #[serde(default)]
    pub words: Vec<String>,
    /// What the student is to do.
    pub task: Text,
    /// The part of a link that does it.
    pub then: String,
    /// The right option from 0, for the teacher's notes.
    pub answer: usize,
    /// Why.
    pub because: Text,
}

impl Step {
    /// The whole link of its set-up, with `more` on top. A later key wins, so the sample is a default.
    pub fn link(&self, more: &str) -> String {
        format!("v=1&sample=astronaut&{}&{more}", self.setup)
    }
}

impl Question {
    pub fn options(&self) -> Vec<String> {
        if !self.words.is_empty() {
            return self.words.clone();
        }
        let bounds: Vec<String> =
            self.bounds.iter().map(|bound| format!("{bound}{}", self.unit)).collect();
        let between = bounds.windows(2).map(|pair| pair.join(" to "));
        let (under, over) = (
            bounds.first().map(|it| format!("Under {it}")),
            bounds.last().map(|it| format!("Over {it}")),
        );
        under.into_iter().chain(between).chain(over).collect()
    }

    /// The option that a value falls in.
    pub fn option_of(&self, value: f64) -> usize {
        self.bounds.partition_point(|&bound| bound <= value)
    }
}
