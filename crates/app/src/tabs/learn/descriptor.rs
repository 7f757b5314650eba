//! The Learn tab's descriptor and its actions. Of its figures, only the CIL colour space needs the worker.

use subpixel_color::Codes;
use subpixel_color::figures::big_pixel::BigPixel;
use subpixel_jobs::{ConvertColours, CountGroups, Request, SampleColours};
use subpixel_report::figures::Drawing;
use subpixel_report::figures::cil::{Space, corners};
use subpixel_rgbw::converters::canon::CANON;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_rgbw::driver::BITS;
use subpixel_rgbw::panel::PRESETS;
use subpixel_scenario::settings::{CONVERTER, PANEL};
use subpixel_scenario::{Fields, Scenario};

use super::view::{Learn, LearnPage};
use crate::core::link_values::Pairs;
use crate::core::{Core, Kind, Motion, Needs};
use crate::places::{Embed, Tab};
use crate::tabs::descriptor::{Descriptor, TabRef};

/// How many of the image's pixels are drawn as dots.
const DOTS: u16 = 500;

/// Its group is explained until another is chosen: a skin colour.
const FIRST_COLOUR: Codes = Codes([224, 172, 140]);

#[derive(Clone, Copy)]
pub enum LearnAction {
    /// Opens a page of this tab, with this figure on it.
    Open(LearnPage, Embed),
    /// Opens the big pixel on the white that shows why a fourth emitter saves.
    ShowWhy,
}

impl LearnAction {
    #[expect(clippy::trivially_copy_pass_by_ref, reason = "the registry calls each tab's alike")]
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::Open(..) | Self::ShowWhy => Kind::Input(Motion::Step),
        }
    }

    pub(crate) fn apply(self, learn: &mut Learn, core: &mut Core) {
        core.view.open_tab(Tab::Learn);
        core.clear_remarks();
        (learn.page, core.view.figure) = match self {
            Self::Open(page, figure) => (page, figure),
            Self::ShowWhy => {
                learn.lights.pixel = BigPixel::THRIFTY_WHITE;
                (LearnPage::Figures, Embed::BigPixel)
            }
        };
    }
}

fn shows_image(core: &Core) -> bool {
    [core.view.figure, core.view.presentation.embed].contains(&Embed::Cil)
}

impl Descriptor for Learn {
    fn jobs(&self, core: &Core) -> Vec<Request> {
        if !shows_image(core) {
            return Vec::new();
        }
        let tab = TabRef::new(self, core);
        let own = [
            core.request_under(tab.cil_scenario(), CountGroups),
            core.request_under(Scenario::default(), SampleColours(DOTS)),
        ];
        own.into_iter()
            .chain(tab.cil_shifts().map(|(scenario, job)| core.request_under(scenario, job)))
            .collect()
    }

    fn needs(&self, core: &Core) -> Needs {
        Needs { image: shows_image(core), ..Needs::default() }
    }

    fn likeliest_figure(&self, _: &Core) -> Embed {
        if self.page == LearnPage::Spectra { Embed::Spectra } else { Embed::BigPixel }
    }

    fn take_view(&mut self, fields: &mut Fields) {
        *self = Self::take_from(fields);
    }

    fn view_pairs(&self) -> Pairs {
        self.pairs().collect()
    }

    fn show_image(&mut self, core: &mut Core) {
        if !shows_image(core) {
            core.view.tab = Tab::default();
        }
    }

    fn basis(&self, core: &Core, plot: &str) -> Vec<String> {
        if plot == "cil" { core.image_basis() } else { Vec::new() }
    }
}

impl TabRef<'_, Learn> {
    /// The present settings under CE-RRC, on a panel that has a white sub-pixel.
    pub fn cil_scenario(&self) -> Scenario {
        let panel = (!self.core.scenario.panel().has_white()).then(|| PANEL.to(PRESETS[0].id));
        self.core.scenario.with(panel.as_slice()).with(&[CONVERTER.to(&CE_RRC)])
    }

    /// With the group's weight, and with all of the grey part on W. Tuning comes before rounding.
    fn cil_shifts(&self) -> [(Scenario, ConvertColours); 2] {
        let own = self.cil_scenario().with(&[BITS.to(12.0)]);
        let chosen = self.core.view.colour.unwrap_or(FIRST_COLOUR);
        let job = ConvertColours(own.shape().map(|it| corners(it, chosen)).unwrap_or_default());
        [(own.clone(), job.clone()), (own.with(&[CONVERTER.to(&CANON)]), job)]
    }

    /// `None` until all of it belongs to the inputs.
    pub fn cil_space(&self) -> Option<Drawing> {
        let scenario = &self.cil_scenario();
        let [own, whole] =
            self.cil_shifts().map(|(scenario, job)| self.core.answer_under(scenario, job));
        let space = Space {
            scenario,
            table: &self.core.answer_under(scenario.clone(), CountGroups)?.0,
            colours: self.core.answer_under(Scenario::default(), SampleColours(DOTS))?,
            chosen: self.core.view.colour.unwrap_or(FIRST_COLOUR),
            corners: [own?, whole?],
        };
        Some(space.draw())
    }
}
