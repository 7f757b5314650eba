//! When the course's code is asked for, and what waits for it.

use subpixel_course::Place;
use subpixel_scenario::Fields;

use crate::effect::Effect;
use crate::learning::Arrival;
use crate::notice::{Notice, Topic};
use crate::state::State;
use crate::view::{Embed, Tab};

impl State {
    /// Takes a link's lesson. One that names no figure stands for its step's set-up.
    pub(super) fn take_place(&mut self, fields: &mut Fields) {
        let (is_set_up, names_sample) = (fields.has("figure"), fields.has("sample"));
        let step = Place::take_from(fields).map(|place| {
            if is_set_up { Arrival::Linked { place, names_sample } } else { Arrival::Step(place) }
        });
        self.learning.place = None;
        self.learning
            .arrivals
            .extend(fields.take("lesson-data", |it| Ok(Arrival::Packed(it.into()))).or(step));
    }

    /// Lets the course follow an action. After a failure, only an input asks for its code again.
    pub(super) fn catch_up_course(&mut self, is_input: bool) {
        if self.view.figure.tab().is_some_and(|tab| tab != self.view.tab) {
            self.view.figure = Embed::Off;
        }
        let has_pages = self.view.tab == Tab::Learn && self.view.presentation.embed == Embed::Off;
        if let Some(code) = self.course_code {
            (code.catch_up)(self);
        } else if !self.learning.is_loading
            && (has_pages && is_input || !self.learning.arrivals.is_empty())
        {
            self.learning.is_loading = true;
            self.effects.push(Effect::StartCourse);
        }
    }

    pub(super) fn fail_course(&mut self) {
        self.learning.is_loading = false;
        if !std::mem::take(&mut self.learning.arrivals).is_empty() {
            let text = "The lessons could not be loaded. Check the network, and try again.";
            self.notify(Notice::error(Topic::Link, text.into()));
        }
    }
}
