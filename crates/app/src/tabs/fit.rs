//! The job of the tab Your display, and how its fit becomes the panel of every tab.

use subpixel_jobs::fit::{Fit, FitError, FitInput};
use subpixel_jobs::{FitPanel, Request};
use subpixel_rgbw::panel::{Panel, Scale};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::{EDITED, PANEL, what_if};
use subpixel_settings::Change;

use crate::fitting::kinds;
use crate::notice::{Notice, Topic};
use crate::state::State;
use crate::view::{FitView, Guide, Tab};

pub fn jobs(state: &State) -> Vec<Request> {
    let (view, dropped) = (&state.view.fit, &state.fitting.dropped);
    // The guide reads power, so only a file's light is added to it.
    let files = dropped.files.iter().filter(|it| view.guide() == Guide::Off || !kinds(&it.1)[0]);
    let readings: Vec<_> =
        view.readings().into_iter().chain(files.flat_map(|it| it.1.iter().copied())).collect();
    // A link carries this name, so it is never that of a file.
    let scale = view.scale().unwrap_or(dropped.scale);
    let name = match (view.guide(), scale.leds) {
        (_, Some(_)) => "My LED strip",
        (Guide::Screen, _) => "My screen",
        _ => "My display",
    };
    let input = FitInput {
        name: name.into(),
        scale,
        rest_from: view.rest_from.map(|id| Scenario::default().with(&[PANEL.to(id)])),
        load_limit: view.load_limit,
        readings,
    };
    (!input.readings.is_empty()).then(|| Request::of(FitPanel(input))).into_iter().collect()
}

impl State {
    /// The fit, or why the readings give none; `None` without readings, and until it has come.
    pub fn fit(&self) -> Option<&Result<Fit, FitError>> {
        self.answers.current::<FitPanel>()
    }

    /// Whether the chosen panel is that fit's.
    pub fn uses_fit(&self) -> bool {
        matches!(self.fit(), Some(Ok(fit)) if fit.scenario.panel() == self.scenario.panel())
    }

    pub(crate) fn has_fit_to_use(&self) -> bool {
        self.fitting.is_due
            && self.view.tab == Tab::Fit
            && self.loads.is_empty()
            && matches!(self.fit(), Some(Ok(_)))
    }

    pub(crate) fn use_fit(&mut self) {
        let Some(Ok(fit)) = self.fit() else { return };
        let panel = fit.scenario.panel().clone();
        let (scenario, moved) = self.scenario.with_panel((*panel).clone());
        // A strip is no phone's display.
        let in_device = match panel.description().leds {
            None => Some(what_if::PANEL.to(EDITED)),
            Some(_) => (scenario.get(&what_if::PANEL) == EDITED)
                .then_some(Change { setting: &what_if::PANEL, value: None }),
        };
        self.adopt((scenario.with(in_device.as_slice()), moved));
        (self.fitting.is_due, self.fitting.used) = (false, Some(panel));
    }

    pub(crate) fn edit_readings(&mut self, change: impl FnOnce(&mut FitView)) {
        let before = self.view.fit;
        change(&mut self.view.fit);
        self.fitting.is_due |= before != self.view.fit;
        self.notices.retain(|notice| notice.is_error && notice.topic != Topic::Colour);
    }

    pub(crate) fn describe_readings(&mut self, scale: Scale) {
        (self.fitting.dropped.scale, self.fitting.is_due) = (scale, true);
    }

    /// Stores an answer in the panel of the tab on show. If that panel is the last fit's, the next fit of
    /// the same readings has the answer too.
    pub(crate) fn describe_panel(&mut self, scale: Scale) {
        let is_fitted = self.fitting.used.is_some()
            && self.fitting.used.as_deref() == self.scenario.own_panel();
        let is_own = self.view.tab == Tab::WhatIf || self.scenario.preset().is_none();
        let described = match self.scenario.own_panel().filter(|_| is_own) {
            Some(own) => Panel::new(own.description().clone().with_scale(scale))
                .map(|it| (self.scenario.with_own_panel(it), Vec::new())),
            None => self
                .scenario
                .with_edited_panel(self.scenario.panel().description().clone().with_scale(scale)),
        };
        match described {
            Ok(next) => self.adopt(next),
            Err(cause) => {
                return self.notify(Notice::error(Topic::Panel, format!("Not changed: {cause}.")));
            }
        }
        if is_fitted && is_own {
            self.fitting.dropped.scale = scale;
            self.fitting.used = self.scenario.own_panel().cloned().map(Into::into);
        }
    }
}
