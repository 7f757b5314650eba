//! The RGBW tab's descriptor and its actions.

use subpixel_jobs::Request;
use subpixel_rgbw::cil::WeightTable;
use subpixel_scenario::Fields;
use subpixel_scenario::settings::versus::{SIGNAL, Signal};
use subpixel_settings::Switch;

use super::view::{Detail, Rgbw};
use crate::core::link_values::Pairs;
use crate::core::{Core, Kind, Motion, Needs};
use crate::places::Embed;
use crate::tabs::descriptor::{Command, Descriptor, TabRef};

pub enum RgbwAction {
    EditWeights(WeightTable),
}

impl RgbwAction {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::EditWeights(_) => Kind::Edit(Motion::Step),
        }
    }

    pub(crate) fn apply(self, _: &mut Rgbw, core: &mut Core) {
        match self {
            Self::EditWeights(table) => core.edit_weights(table),
        }
    }
}

impl Descriptor for Rgbw {
    fn jobs(&self, core: &Core) -> Vec<Request> {
        TabRef::new(self, core).jobs()
    }

    fn needs(&self, core: &Core) -> Needs {
        Needs { has_story: core.scenario.get(&SIGNAL) == Signal::Srgb, ..Needs::of_image() }
    }

    fn is_measured(&self, core: &Core) -> bool {
        let shows = |part| [Embed::Off, part].contains(&core.alone());
        (!shows(Embed::Picture) && !shows(Embed::Lenses) || core.screen.stage.is_some())
            && (!shows(Embed::Diagram) || core.screen.plot.is_some())
    }

    fn likeliest_figure(&self, core: &Core) -> Embed {
        match core.view.closer {
            Switch::Off => Embed::Lenses,
            Switch::On if self.enlarge == Switch::On => Embed::Diagram,
            Switch::On if self.detail != Detail::default() => Embed::Details,
            Switch::On => Embed::Picture,
        }
    }

    fn take_view(&mut self, fields: &mut Fields) {
        *self = Self::take_from(fields);
    }

    fn view_pairs(&self) -> Pairs {
        self.pairs()
    }

    fn has_closer_keys(&self) -> bool {
        true
    }

    fn subjects(&self) -> &'static [(&'static str, &'static str)] {
        &[
            ("histograms", "How often each code and each drive level occurs"),
            ("ramp", "Drive levels and colour shift along a ramp between two colours"),
            ("resolution", "What each number of colour intensity levels gives"),
        ]
    }

    fn basis(&self, core: &Core, plot: &str) -> Vec<String> {
        [if plot == "ramp" { Vec::new() } else { core.image_basis() }, core.panel_basis()].concat()
    }

    fn command(&self, _: &Core) -> Option<Command> {
        Some(Command::OnImage("rgbw"))
    }
}
