//! The Passive OLED tab's descriptor and its actions. Each job names only the settings that its answer depends on.

use subpixel_jobs::passive::Overview;
use subpixel_jobs::{
    OledColour, OledCurves, OledDecay, OledLifetime, OledOverview, OledPower, OledRobustness,
    OledScan, OledSchemes, OledScope, Request,
};
use subpixel_pmoled::tables::Measured;
use subpixel_scenario::Fields;
use subpixel_scenario::settings::passive::{AGEING, FAULTS, SCHEME, START_ERROR};
use subpixel_settings::Switch;

use super::view::{Passive, Section};
use crate::core::link_values::Pairs;
use crate::core::{Core, Kind, Motion, Needs};
use crate::places::Embed;
use crate::tabs::descriptor::{Command, Descriptor, TabRef};

pub enum PassiveAction {
    /// Has SQC go by these measured tables.
    UseTables(Measured),
}

impl PassiveAction {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::UseTables(_) => Kind::Edit(Motion::Step),
        }
    }

    pub(crate) fn apply(self, _: &mut Passive, core: &mut Core) {
        let Self::UseTables(measured) = self;
        if let Ok(scenario) = core.scenario.with_tables(measured) {
            core.adopt(scenario);
        }
    }
}

impl<'a> TabRef<'a, Passive> {
    pub fn overview(&self) -> Option<&'a Overview> {
        self.core.answers.current::<OledOverview>()
    }

    /// The chosen column and row.
    pub fn cursor(&self) -> [u16; 2] {
        self.core.scenario.cursor(self.own.pixel)
    }

    fn section_jobs(&self) -> Vec<Request> {
        let core = self.core;
        let section = match core.alone() {
            Embed::Budget => Section::Power,
            Embed::StartError => Section::Robustness,
            _ => self.own.section,
        };
        match section {
            Section::Curves => vec![core.oled_request(&[&SCHEME], OledCurves)],
            Section::Power => vec![core.oled_request(&[&SCHEME], OledPower)],
            Section::Robustness => vec![
                core.oled_request(&[&FAULTS[..], &[&SCHEME]].concat(), OledRobustness),
                core.oled_request(&[&SCHEME, &START_ERROR], OledDecay(self.cursor())),
            ],
            Section::Lifetime => vec![core.oled_request(&AGEING, OledLifetime)],
            Section::Colour => vec![core.request(OledColour)],
            Section::Figures => Vec::new(),
        }
    }
}

impl Descriptor for Passive {
    fn jobs(&self, core: &Core) -> Vec<Request> {
        let (tab, figures) = (
            TabRef::new(self, core),
            core.oled_request(&[&SCHEME], OledOverview(core.scenario.scheme())),
        );
        if core.is_overview() {
            return vec![figures, core.oled_request(&[&SCHEME], OledScan)];
        }
        let scope = core.oled_request(&[&SCHEME], OledScope(tab.cursor(), self.scope_rows.count()));
        [vec![figures, scope, core.oled_request(&[], OledSchemes)], tab.section_jobs()].concat()
    }

    fn needs(&self, _: &Core) -> Needs {
        Needs { slot: None, ..Needs::of_image() }
    }

    fn likeliest_figure(&self, core: &Core) -> Embed {
        match core.view.closer {
            Switch::Off => Embed::Screen,
            Switch::On if self.section != Section::default() => Embed::Section,
            Switch::On => Embed::Scope,
        }
    }

    fn take_view(&mut self, fields: &mut Fields) {
        *self = Self::take_from(fields);
    }

    fn view_pairs(&self) -> Pairs {
        self.pairs().into()
    }

    fn has_closer_keys(&self) -> bool {
        true
    }

    fn subjects(&self) -> &'static [(&'static str, &'static str)] {
        &[
            ("bitmaps", "The image, and how the driver lights each of its pixels"),
            ("charge", "Where one pixel's charge comes from, and where it goes"),
            ("oscilloscope", "One column's voltage and currents, row by row"),
            ("passive-power", "Where the supply's power goes"),
            ("waterfall", "What a white sub-pixel and SQC each save on a colour display"),
        ]
    }

    fn basis(&self, core: &Core, plot: &str) -> Vec<String> {
        [
            core.image_basis(),
            core.oled_basis(),
            if plot == "waterfall" { core.panel_basis() } else { Vec::new() },
        ]
        .concat()
    }

    fn command(&self, _: &Core) -> Option<Command> {
        Some(Command::OnImage("pmoled"))
    }
}
