//! The course's actions.

use subpixel_course::Place;

use crate::core::{Kind, Motion, Notice, Topic};
use crate::state::State;

pub enum CourseAction {
    /// Opens a step of a lesson.
    OpenStep(Place),
    /// Adds the view on show to the lesson that is being written.
    AddStep,
    /// One that this module's functions make.
    Other(Change),
}

pub struct Change(Box<dyn FnOnce(&mut State)>, Motion);

/// One that gets an entry in the browser's history if it changes the link.
pub(super) fn action(change: impl FnOnce(&mut State) + 'static) -> CourseAction {
    action_with(Motion::Step, change)
}

pub(super) fn action_with(
    motion: Motion,
    change: impl FnOnce(&mut State) + 'static,
) -> CourseAction {
    CourseAction::Other(Change(Box::new(change), motion))
}

impl CourseAction {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::OpenStep(_) => Kind::Edit(Motion::Step),
            Self::AddStep => Kind::Input(Motion::Step),
            Self::Other(change) => Kind::Input(change.1),
        }
    }

    pub(crate) fn apply(self, state: &mut State) {
        match self {
            Self::OpenStep(place) => state.go_to_step(place),
            Self::AddStep => {
                if let Err(cause) = state.add_step() {
                    state.notify_beside(Notice::error(
                        Topic::Settings,
                        format!("No step was added: {cause}."),
                    ));
                }
            }
            Self::Other(change) => change.0(state),
        }
    }
}
