//! The job of the tab Your display, and how its fit becomes the panel of every tab.

use subpixel_jobs::fit::{Fit, FitInput};
use subpixel_jobs::{FitPanel, Request};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::{EDITED, PANEL, what_if};
use subpixel_settings::Switch;

use crate::fitting::kinds;
use crate::state::State;
use crate::view::{Guide, Tab};

pub fn jobs(state: &State) -> Vec<Request> {
    let (view, files) = (&state.view.fit, &state.fitting.files);
    // The guide reads power, so only a file's light is added to it.
    let dropped = files.iter().filter(|it| view.guide == Guide::Off || !kinds(&it.1)[0]);
    let readings: Vec<_> =
        view.typed().into_iter().chain(dropped.flat_map(|it| it.1.iter().copied())).collect();
    let name = match (view.guide, files.first()) {
        (Guide::Off, Some((name, _))) => name.rsplit_once('.').map_or(&**name, |it| it.0),
        (Guide::Screen, _) => "My screen",
        _ => "My LED strip",
    };
    let input = FitInput {
        name: name.into(),
        volts: Some(view.volts),
        rest_from: view.rest_from.map(|id| Scenario::default().with(&[PANEL.to(id)])),
        is_of_leds: [Guide::RgbwStrip, Guide::RgbStrip].contains(&view.guide),
        has_load_limit: view.load_limit == Switch::On,
        readings,
    };
    (!input.readings.is_empty()).then(|| Request::of(FitPanel(input))).into_iter().collect()
}

impl State {
    /// The fit, or why the readings give none; `None` without readings, and until it has come.
    pub fn fit(&self) -> Option<&Result<Fit, String>> {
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
        self.adopt((scenario.with(&[what_if::PANEL.to(EDITED)]), moved));
        (self.fitting.is_due, self.fitting.used) = (false, Some(panel));
    }
}
