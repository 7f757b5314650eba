//! The Learn tab's jobs. Of its figures, only the CIL colour space needs the worker.

use subpixel_color::Codes;
use subpixel_jobs::{ConvertColours, CountGroups, Request, SampleColours};
use subpixel_report::figures::Drawing;
use subpixel_report::figures::cil::{Space, corners};
use subpixel_rgbw::converters::canon::CANON;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_rgbw::driver::BITS;
use subpixel_rgbw::panel::PRESETS;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::{CONVERTER, PANEL};

use crate::state::State;
use crate::view::Embed;

/// How many of the image's pixels are drawn as dots.
const DOTS: u16 = 500;

/// Its group is explained until another is chosen: a skin colour.
const FIRST_COLOUR: Codes = Codes([224, 172, 140]);

pub fn jobs(state: &State) -> Vec<Request> {
    if ![state.view.figure, state.alone()].contains(&Embed::Cil) {
        return Vec::new();
    }
    let shifts = state.cil_shifts().map(|(scenario, job)| state.request_under(scenario, job));
    let own = [
        state.request_under(state.cil_scenario(), CountGroups),
        state.request_under(Scenario::default(), SampleColours(DOTS)),
    ];
    own.into_iter().chain(shifts).collect()
}

impl State {
    /// The present settings under CE-RRC, on a panel that has a white sub-pixel.
    pub fn cil_scenario(&self) -> Scenario {
        let panel = (!self.scenario.panel().has_white()).then(|| PANEL.to(PRESETS[0].id));
        self.scenario.with(panel.as_slice()).with(&[CONVERTER.to(&CE_RRC)])
    }

    /// With the group's weight, and with all of the grey part on W. Tuning comes before rounding.
    fn cil_shifts(&self) -> [(Scenario, ConvertColours); 2] {
        let own = self.cil_scenario().with(&[BITS.to(12.0)]);
        let chosen = self.view.colour.unwrap_or(FIRST_COLOUR);
        let job = ConvertColours(own.shape().map(|it| corners(it, chosen)).unwrap_or_default());
        [(own.clone(), job.clone()), (own.with(&[CONVERTER.to(&CANON)]), job)]
    }

    /// `None` until all of it belongs to the inputs.
    pub fn cil_space(&self) -> Option<Drawing> {
        let scenario = &self.cil_scenario();
        let [own, whole] =
            self.cil_shifts().map(|(scenario, job)| self.answer_under(scenario, job));
        let space = Space {
            scenario,
            table: &self.answer_under(scenario.clone(), CountGroups)?.0,
            colours: self.answer_under(Scenario::default(), SampleColours(DOTS))?,
            chosen: self.view.colour.unwrap_or(FIRST_COLOUR),
            corners: [own?, whole?],
        };
        Some(space.draw())
    }
}
