//! The Passive OLED tab's jobs. Each names only the settings that its answer depends on.

use subpixel_jobs::passive::Overview;
use subpixel_jobs::{AnyJob, OledOverview, OledScan, OledSchemes, OledScope, Request};
use subpixel_scenario::settings::passive::SCHEME;
use subpixel_settings::Setting;

use crate::state::State;

/// Apart from those of the section that is open under “Look closer”.
pub fn jobs(state: &State) -> Vec<Request> {
    let figures = state.oled_request(&[&SCHEME], OledOverview(state.scenario.scheme()));
    if state.is_overview() {
        return vec![figures, state.oled_request(&[&SCHEME], OledScan)];
    }
    vec![
        figures,
        state.oled_request(
            &[&SCHEME],
            OledScope(state.cursor(), state.view.passive.scope_rows.count()),
        ),
        state.oled_request(&[], OledSchemes),
    ]
}

impl State {
    /// A job that reads the passive OLED's own settings, and the `other` ones.
    pub fn oled_request(&self, other: &[&'static Setting], job: impl Into<AnyJob>) -> Request {
        self.request_under(self.scenario.passive_only(other), job)
    }

    pub fn pmoled(&self) -> Option<&Overview> {
        self.answers.current::<OledOverview>()
    }

    /// The passive OLED's chosen column and row.
    pub fn cursor(&self) -> [u16; 2] {
        self.scenario.cursor(self.view.passive.pixel)
    }
}
