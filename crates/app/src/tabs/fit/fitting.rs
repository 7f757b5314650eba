//! The fit of the readings, and how it becomes a panel.

use std::fmt::Write;
use std::sync::Arc;
use subpixel_scenario::settings::wall::{LEDS, Leds};

use subpixel_jobs::fit::{self, FitError, FitInput};
use subpixel_jobs::{FitPanel, Request};
use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::panel::{Description, Panel};
use subpixel_scenario::settings::PANEL;
use subpixel_scenario::{Scenario, Slot};

use super::readings::{Dropped, Fit, PanelPart, PowerUnit, kinds};
use super::view::{FitView, Guide};
use crate::core::Core;
use crate::core::work::Content;
use crate::places::Tab;
use crate::tabs::descriptor::TabRef;

/// Whether they differ only in the user's words.
pub(super) fn are_alike(a: &Panel, b: &Panel) -> bool {
    let Description { name, source, .. } = b.description().clone();
    Description { name, source, ..a.description().clone() } == *b.description()
}

impl Fit {
    pub(super) fn request(&self) -> Option<Request> {
        let (view, dropped) = (&self.view, &self.dropped);
        // The guide reads power, so only a file's light is added to it.
        let files =
            dropped.files.iter().filter(|it| view.guide() == Guide::Off || !kinds(&it.1)[0]);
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
        (!input.readings.is_empty()).then(|| Request::of(FitPanel(input)))
    }

    /// Makes the fit the panel of the tab that asked. On its own tab, a screen is also What if's.
    pub(super) fn use_fit(&mut self, core: &mut Core) {
        let Some(Ok(fit)) = TabRef::new(self, core).fit() else { return };
        let (slot, fitted) = (core.slot(), fit.scenario.panel().clone());
        let is_last_fit = |own: &&Arc<Panel>| {
            are_alike(own, &fitted) || self.used.as_ref().is_some_and(|it| are_alike(it, own))
        };
        let old = core.scenario.own_panel_in(slot).filter(is_last_fit).cloned();
        let named = old.as_ref().map(|it| Description {
            name: it.description().name.clone(),
            ..fitted.description().clone()
        });
        let panel = named.and_then(|it| Panel::new(it).ok()).map_or(fitted, Arc::new);
        let known = core.work.item_of_panel(&panel).map(|_| &*panel);
        core.replace_panel(
            old.as_deref().or(known),
            &panel,
            Some(self.dropped.write(self.typed_keys())),
        );
        core.adopt_noted(core.scenario.with_panel_in(slot, panel.clone()));
        if core.view.tab == Tab::Wall {
            core.change(&[LEDS.to(Leds::Panel)]);
        }
        // A strip is no phone's display.
        if core.view.tab == Tab::Fit && panel.description().leds.is_none() {
            core.scenario = core.scenario.with_panel_in(Slot::WhatIf, panel.clone()).0;
        }
        (self.is_due, self.used) = (false, Some(panel));
    }

    fn typed_keys(&self) -> String {
        let mut keys = String::new();
        for ((key, value), _) in
            self.view.pairs().zip(FitView::default().pairs()).filter(|it| it.0 != it.1)
        {
            write!(keys, "&{key}={value}").ok();
        }
        keys
    }

    /// Brings back the readings that are kept with the panel on show, if it has any.
    pub(crate) fn show_kept_readings(&mut self, core: &Core) {
        if let Some((dropped, view)) =
            TabRef::new(self, core).kept_readings().and_then(Dropped::read)
        {
            (self.dropped, self.view, self.is_due, self.used) = (dropped, view, false, None);
            self.part = Some(PanelPart::Readings);
        }
    }
}

impl<'a> TabRef<'a, Fit> {
    /// Whether the screen is open, on its own tab or over another.
    pub fn is_on_show(&self) -> bool {
        self.core.view.tab == Tab::Fit || self.core.view.editor.is_some()
    }

    pub fn part(&self) -> PanelPart {
        self.own.part.unwrap_or(if self.core.view.editor.is_some() {
            PanelPart::Numbers
        } else {
            PanelPart::Readings
        })
    }

    pub fn unit(&self) -> PowerUnit {
        let is_large = PowerSplit::of_white(&self.panel()).total() >= 10_000.0;
        self.own.unit.unwrap_or(if is_large { PowerUnit::Watts } else { PowerUnit::Milliwatts })
    }

    /// The panel that the screen is about.
    pub fn panel(&self) -> Arc<Panel> {
        self.core.scenario.panel_in(self.core.slot())
    }

    /// The fit, or why the readings give none; `None` without readings, and until it has come.
    pub fn fit(&self) -> Option<&'a Result<fit::Fit, FitError>> {
        self.core.answers.cached::<FitPanel>(&self.own.request()?)
    }

    /// Whether that fit misses its readings by too much to be used unasked.
    pub fn is_misfit(&self) -> bool {
        matches!(self.fit(), Some(Ok(fit)) if fit.figures.held_out_error_percent > Some(fit::ADDITIVE_PERCENT))
    }

    /// Whether the panel is that fit's.
    pub fn uses_fit(&self) -> bool {
        matches!(self.fit(), Some(Ok(fit)) if are_alike(fit.scenario.panel(), &self.panel()))
    }

    /// Those that the panel was made from, as its item has them.
    pub fn kept_readings(&self) -> Option<&'a str> {
        let Content::Panel(_, readings) = &self.core.work.item_of_panel(&self.panel())?.content
        else {
            return None;
        };
        readings.as_deref()
    }
}
