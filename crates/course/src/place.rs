//! One step of one lesson, and its part of a link.

use subpixel_formats::lesson::is_id;
use subpixel_scenario::Fields;

/// A step that a link names. It may not exist.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// The lesson's id.
    pub lesson: String,
    /// Whether that is the teacher's own copy, rather than ours or one that was handed out.
    pub is_draft: bool,
    /// From 0.
    pub step: usize,
    /// Whether it is being written, rather than played.
    pub is_edited: bool,
}

impl Place {
    /// The id of the lesson without questions, which is also the article under the first screen.
    pub const STORY: &str = "story";

    /// A lesson's first step.
    pub fn first_of(lesson: &str) -> Self {
        Self { lesson: lesson.into(), ..Self::default() }
    }

    /// Whether it is a chapter of our story.
    pub fn is_story(&self) -> bool {
        self.lesson == Self::STORY && !self.is_draft
    }

    /// Another step of its lesson.
    pub fn at(&self, step: usize) -> Self {
        Self { step, ..self.clone() }
    }

    /// Its keys in a link.
    pub fn keys(&self) -> String {
        let key = if self.is_draft { "draft" } else { "lesson" };
        let edit = if self.is_edited { "&edit=on" } else { "" };
        format!("{key}={}&step={}{edit}", self.lesson, self.step + 1)
    }

    /// A bad step stands for the first, and is reported.
    pub fn take_from(fields: &mut Fields) -> Option<Self> {
        let is_draft = fields.has("draft");
        let lesson = fields.take(if is_draft { "draft" } else { "lesson" }, |id| {
            let own = Some(id.to_ascii_lowercase()).filter(|it| is_id(it));
            own.ok_or_else(|| format!("lesson must be a lesson's id, such as gamma, not “{id}”"))
        })?;
        let step = fields.take("step", |text| {
            let step = text.parse().ok().and_then(|number: usize| number.checked_sub(1));
            step.ok_or_else(|| format!("step must be a number from 1, not “{text}”"))
        });
        Some(Self {
            lesson,
            is_draft,
            step: step.unwrap_or(0),
            is_edited: is_draft && fields.has("edit"),
        })
    }
}
