//! The descriptor of the panel's screen.

use std::any::Any;
use std::rc::Rc;

use subpixel_jobs::Request;
use subpixel_scenario::{Fields, Slot};

use super::readings::{Dropped, Fit};
use super::view::FitView;
use crate::core::link_values::{Pairs, id, take_choice};
use crate::core::{Core, Needs, Part, Source, Topic};
use crate::tabs::descriptor::{Descriptor, TabRef, Unlinked};

const DROPPED: &str = "dropped-readings";

impl Descriptor for Fit {
    fn jobs(&self, _: &Core) -> Vec<Request> {
        self.request().into_iter().collect()
    }

    fn needs(&self, _: &Core) -> Needs {
        Needs { slot: Some(Slot::Main), ..Needs::default() }
    }

    fn take_view(&mut self, fields: &mut Fields) {
        (self.view, self.part) = (FitView::take_from(fields), take_choice(fields, "panel-part"));
        (self.unit, self.used) = (take_choice(fields, "panel-unit"), None);
    }

    fn view_pairs(&self) -> Pairs {
        let own = [("panel-part", self.part.map(id)), ("panel-unit", self.unit.map(id))];
        self.view.pairs().chain(own.map(|it| (it.0, it.1.unwrap_or_default()))).collect()
    }

    fn unlinked(&self) -> Unlinked {
        self.written.iter().map(|it| (DROPPED.into(), it.1.clone())).collect()
    }

    fn take_unlinked(&mut self, _: &Core, key: &str, value: &str) {
        if let Some((dropped, _)) = (key == DROPPED).then(|| Dropped::read(value)).flatten() {
            self.dropped = dropped;
        }
    }

    fn part(&self, _: &Core) -> Option<Rc<dyn Part>> {
        Some(Rc::new((self.view, self.dropped.clone())))
    }

    fn return_to(&mut self, _: &Core, part: Option<&dyn Any>) {
        (self.view, self.dropped) =
            part.and_then(|it| it.downcast_ref()).cloned().unwrap_or_default();
        self.is_due = false;
    }

    fn catch_up(&mut self, core: &mut Core, _: &[Source]) {
        self.half_colour.take_if(|_| core.notices.iter().all(|it| it.topic != Topic::Panel));
        if self.written.as_ref().is_none_or(|it| it.0 != self.dropped) {
            self.written = (!self.dropped.files.is_empty())
                .then(|| (self.dropped.clone(), self.dropped.write(String::new())));
        }
        if core.is_loading() {
            return;
        }
        self.earlier = self.dropped.files.len();
        let tab = TabRef::new(self, core);
        if !tab.is_on_show() {
            (self.part, self.unit) = (None, None);
        } else if tab.is_due && !tab.is_misfit() {
            self.use_fit(core);
        } else if tab.uses_fit() {
            self.used = Some(tab.panel());
        }
    }

    fn basis(&self, _: &Core, _: &str) -> Vec<String> {
        vec![
            "Your readings, each predicted by a fit that did not see it, where one could be made"
                .into(),
        ]
    }
}
