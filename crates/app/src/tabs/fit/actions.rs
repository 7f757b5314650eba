//! How a panel and its readings are edited.

use std::sync::Arc;

use subpixel_rgbw::panel::{Description, Panel, PanelError, Scale};
use subpixel_scenario::Slot;
use subpixel_scenario::settings::PANEL;
use subpixel_settings::Change;

use super::fitting::are_alike;
use super::readings::Fit;
use super::view::FitView;
use crate::core::{Core, Dragged, Kind, Motion, Notice, Topic};
use crate::places::Tab;

const EDITED_SINCE: &str = "; edited since";

/// Each is about the panel of [`Core::slot`].
pub enum FitAction {
    /// One of its numbers, by its key.
    EditNumber(String, f64),
    EditPanel(Box<Description>, Motion),
    /// Says what its milliwatts are of.
    DescribePanel(Scale),
    /// Opens a tab with it in this slot, and with these settings.
    TakeTo(Tab, Slot, Vec<Change>),
    /// Makes the fit on show that panel.
    UseFit,
    /// Brings back the readings that it was made from.
    ShowKeptReadings,
    /// Changes the typed readings, or how any are fitted.
    EditReadings(Box<dyn FnOnce(&mut FitView)>),
    /// Says what the dropped readings are of.
    DescribeReadings(Scale),
    /// Forgets a file of readings, by its place.
    RemoveReadings(usize),
}

impl FitAction {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::EditPanel(_, motion) => Kind::edit(*motion, Dragged::Setting(&PANEL)),
            Self::EditNumber(..)
            | Self::DescribePanel(_)
            | Self::TakeTo(..)
            | Self::UseFit
            | Self::ShowKeptReadings
            | Self::EditReadings(_)
            | Self::DescribeReadings(_)
            | Self::RemoveReadings(_) => Kind::Edit(Motion::Step),
        }
    }

    pub(crate) fn apply(self, fit: &mut Fit, core: &mut Core) {
        match self {
            Self::EditNumber(key, value) => fit.edit_number(core, key, value),
            Self::EditPanel(description, _) => _ = Fit::try_edit(core, *description),
            Self::DescribePanel(scale) => fit.describe_panel(core, scale),
            Self::TakeTo(tab, slot, changes) => {
                let (scenario, _) =
                    core.scenario.with_panel_in(slot, core.scenario.panel_in(core.slot()));
                core.adopt(scenario);
                core.open_tab_with(tab, changes);
            }
            Self::UseFit => fit.use_fit(core),
            Self::ShowKeptReadings => fit.show_kept_readings(core),
            Self::EditReadings(change) => fit.edit_readings(core, change),
            Self::DescribeReadings(scale) => (fit.dropped.scale, fit.is_due) = (scale, true),
            Self::RemoveReadings(place) => fit.remove(place),
        }
    }
}

impl Fit {
    /// An edit of a preset is a new panel, whose name says so. One of the user's changes wherever it is chosen.
    fn edit(core: &mut Core, mut description: Description) -> Result<Arc<Panel>, PanelError> {
        let slot = core.slot();
        let old = core.scenario.own_panel_in(slot).cloned();
        if old.is_none() && core.scenario.panel_in(slot).description().name == description.name {
            description.name += ", edited";
        }
        // What the source says of the numbers may no longer hold.
        let present = core.scenario.panel_in(slot);
        let was = present.description();
        let is_changed = (was.emitters(), was.idle_mw, was.response)
            != (description.emitters(), description.idle_mw, description.response);
        if is_changed
            && !description.source.is_empty()
            && !description.source.ends_with(EDITED_SINCE)
        {
            description.source += EDITED_SINCE;
        }
        let panel = Arc::new(Panel::new(description)?);
        core.replace_panel(old.as_deref(), &panel, None);
        if old.is_none() {
            core.adopt_noted(core.scenario.with_panel_in(slot, panel.clone()));
        }
        Ok(panel)
    }

    pub(crate) fn try_edit(core: &mut Core, description: Description) -> Option<Arc<Panel>> {
        Self::edit(core, description)
            .map_err(|cause| core.notify(Notice::not_changed(Topic::Panel, cause)))
            .ok()
    }

    /// A refused x or y waits for its partner, since a colour is typed one half at a time.
    fn edit_number(&mut self, core: &mut Core, key: String, value: f64) {
        let stem = |key: &str| key.strip_suffix(".x").or(key.strip_suffix(".y")).map(str::to_owned);
        let mut description = core.scenario.panel_in(core.slot()).description().clone();
        let waiting = self.half_colour.take().filter(|half| stem(&half.0) == stem(&key));
        for (key, value) in waiting.iter().map(|half| (&half.0, half.1)).chain([(&key, value)]) {
            description.assume(key, value);
        }
        if let Err(cause) = Self::edit(core, description) {
            self.half_colour = stem(&key).map(|_| (key, value));
            let next = if self.half_colour.is_some() {
                " Type its other coordinate, and both will be tried."
            } else {
                ""
            };
            core.notify(Notice::error(Topic::Panel, format!("Not changed: {cause}.{next}")));
        }
    }

    /// If the panel is the last fit's, the next fit of the same readings has the answer too.
    fn describe_panel(&mut self, core: &mut Core, scale: Scale) {
        let old = core.scenario.panel_in(core.slot());
        let is_fitted = self.used.as_ref().is_some_and(|it| are_alike(it, &old));
        if let Some(new) =
            Self::try_edit(core, old.description().clone().with_scale(scale)).filter(|_| is_fitted)
        {
            (self.dropped.scale, self.used) = (scale, Some(new));
        }
    }

    /// Readings of something else, or from the beginning, make another panel.
    fn edit_readings(&mut self, core: &mut Core, change: impl FnOnce(&mut FitView)) {
        let before = self.view;
        change(&mut self.view);
        self.is_due |= before != self.view;
        if before.guide().subject() != self.view.guide().subject() || self.request().is_none() {
            self.used = None;
        }
        core.clear_remarks();
    }
}
