//! One step of one lesson, and its part of a link.

use subpixel_scenario::Fields;
use subpixel_settings::one_of;

use crate::{Lesson, Step, lessons};

/// A step that exists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    lesson: usize,
    step: usize,
}

impl Place {
    /// The tour's first step.
    pub const TOUR: Self = Self { lesson: 0, step: 0 };

    /// Each step of a lesson, by its number. The tour's is 0.
    pub fn all_of(lesson: usize) -> impl Iterator<Item = Self> {
        (0..lessons().get(lesson).map_or(0, |it| it.steps.len()))
            .map(move |step| Self { lesson, step })
    }

    /// The first step of the lesson with this id.
    pub fn first_of(id: &str) -> Option<Self> {
        Self::all_of(lessons().iter().position(|it| it.id.eq_ignore_ascii_case(id))?).next()
    }

    pub fn lesson(self) -> &'static Lesson {
        &lessons()[self.lesson]
    }

    pub fn step(self) -> &'static Step {
        &self.lesson().steps[self.step]
    }

    /// The lesson's number, and the step's from 1.
    pub fn numbers(self) -> [usize; 2] {
        [self.lesson, self.step + 1]
    }

    pub fn previous(self) -> Option<Self> {
        Some(Self { step: self.step.checked_sub(1)?, ..self })
    }

    /// Within its lesson.
    pub fn next(self) -> Option<Self> {
        Self::all_of(self.lesson).nth(self.step + 1)
    }

    /// Its keys in a link.
    pub fn keys(self) -> String {
        format!("lesson={}&step={}", self.lesson().id, self.step + 1)
    }

    /// A bad step opens the lesson's first, and is reported.
    pub fn take_from(fields: &mut Fields) -> Option<Self> {
        let first = fields.take("lesson", |id| {
            let ids: Vec<&str> = lessons().iter().map(|it| &*it.id).collect();
            Self::first_of(id).ok_or_else(|| format!("lesson must be {}, not “{id}”", one_of(&ids)))
        })?;
        let own = fields.take("step", |text| {
            let found = text
                .parse()
                .ok()
                .and_then(|step: usize| Self::all_of(first.lesson).nth(step.checked_sub(1)?));
            found.ok_or_else(|| {
                format!("step must be from 1 to {}, not “{text}”", first.lesson().steps.len())
            })
        });
        own.or(Some(first))
    }
}
