//! The panel that a side's form of a review's numbers makes.

use std::sync::Arc;

use subpixel_formats::review::Part;
use subpixel_formats::work::Readings;
use subpixel_jobs::fit::{Fit, FitInput, LoadLimit};
use subpixel_jobs::{FitPanel, Request};
use subpixel_report::fit::refusal;
use subpixel_rgbw::layout::Layout;
use subpixel_rgbw::panel::{Description, Origin, Panel, Scale};
use subpixel_scenario::settings::PANEL;
use subpixel_scenario::{Scenario, Slot};

use super::view::Versus;
use crate::core::{Core, Kind, Motion};
use crate::places::Tab;
use crate::tabs::descriptor::TabRef;

/// Reviews read a television or a monitor at the wall, in one picture mode.
const AT_THE_WALL: Scale =
    Scale { leds: None, volts: None, whole_device: Some(true), brightness: None };

/// What a side's form comes to.
pub enum Reviewed<'a> {
    Empty,
    Waiting,
    /// As a sentence without its stop.
    Refused(String),
    /// With the fit of its readings, if it has any.
    Panel(Box<Panel>, Option<&'a Fit>),
}

pub enum VersusAction {
    /// Makes the panel of this side's form, and puts it on that side.
    UseReview(usize),
}

impl VersusAction {
    #[expect(clippy::unused_self, reason = "the registry calls it so")]
    pub(crate) fn kind(&self) -> Kind {
        Kind::Edit(Motion::Step)
    }

    pub(crate) fn apply(self, versus: &mut Versus, core: &mut Core) {
        let Self::UseReview(side) = self;
        versus.reviews[side].is_due = true;
        versus.use_review(core, side);
    }
}

impl Versus {
    /// Makes a side's panel if that is due. A click on the button may also end the last field's edit, and so come before its fit.
    pub(super) fn use_review(&mut self, core: &mut Core, side: usize) {
        if !self.reviews[side].is_due {
            return;
        }
        let tab = TabRef::new(self, core);
        let panel = match tab.reviewed(side) {
            Reviewed::Panel(panel, _) => panel,
            other => {
                self.reviews[side].is_due =
                    matches!(other, Reviewed::Waiting) && core.view.tab == Tab::Versus;
                return;
            }
        };
        let (panel, old, rest) =
            (Arc::from(panel), tab.made_panel(side).cloned(), tab.chosen_rest(side));
        let files =
            vec![("Review".into(), tab.reviews[side].fields.readings().unwrap_or_default())];
        let readings = Readings { typed: String::new(), files, scale: AT_THE_WALL };
        let kept = (!readings.files[0].1.is_empty()).then(|| readings.write().into());
        core.replace_panel(old.as_deref(), &panel, kept);
        core.adopt_noted(core.scenario.with_panel_in(Slot::SIDES[side], panel.clone()));
        let form = &mut self.reviews[side];
        (form.made, form.is_open, form.is_due) = (Some((panel, rest)), false, false);
    }
}

impl<'a> TabRef<'a, Versus> {
    /// The side's panel, if its form made that and still has its name. The form then makes a new version of it.
    fn made_panel(&self, side: usize) -> Option<&'a Arc<Panel>> {
        let made = &self.own.reviews[side].made.as_ref()?.0;
        let is_on_show = self.core.scenario.own_panel_in(Slot::SIDES[side]) == Some(made);
        (is_on_show && made.description().name == self.review_name(side)).then_some(made)
    }

    pub fn review_name(&self, side: usize) -> &'a str {
        Some(self.own.reviews[side].fields.name.trim())
            .filter(|it| !it.is_empty())
            .unwrap_or("My display")
    }

    /// Settings whose panel is the one that was chosen on this side, before the form replaced it.
    fn chosen_rest(&self, side: usize) -> Scenario {
        let (scenario, slot) = (&self.core.scenario, Slot::SIDES[side]);
        match (&self.own.reviews[side].made, scenario.own_panel_in(slot)) {
            (Some((made, rest)), Some(own)) if made == own => rest.clone(),
            (_, Some(own)) => {
                let assumed = Panel::new(own.description().clone().all_assumed());
                Scenario::default().with_panel(assumed.unwrap_or_else(|_| Panel::clone(own))).0
            }
            (_, None) => Scenario::default().with(&[PANEL.to(scenario.get(slot.setting()))]),
        }
    }

    pub fn review_layout(&self, side: usize) -> Layout {
        self.own.reviews[side]
            .fields
            .layout
            .unwrap_or_else(|| self.chosen_rest(side).panel().layout())
    }

    /// What gives the numbers that the form lacks: the side's panel, unless the chosen layout has other emitters.
    pub fn review_rest(&self, side: usize) -> Scenario {
        let (own, layout) = (self.chosen_rest(side), self.own.reviews[side].fields.layout);
        match layout.map(Layout::has_white).filter(|&it| it != own.panel().has_white()) {
            Some(has_white) => Scenario::default().with(&[PANEL.to(if has_white {
                "woled-hdr"
            } else {
                "qd-oled"
            })]),
            None => own,
        }
    }

    pub(super) fn review_request(&self, side: usize) -> Option<Request> {
        let form = Some(&self.own.reviews[side]).filter(|it| it.is_open || it.is_due)?;
        Some(Request::of(FitPanel(FitInput {
            readings: form.fields.readings().ok().filter(|it| !it.is_empty())?,
            name: "My display".into(),
            scale: AT_THE_WALL,
            rest_from: Some(self.review_rest(side)),
            load_limit: LoadLimit::Off,
        })))
    }

    pub fn reviewed(&self, side: usize) -> Reviewed<'a> {
        let fields = &self.own.reviews[side].fields;
        let ppi = match fields.readings().and_then(|_| fields.number(Part::Ppi, 0)) {
            Ok(ppi) => ppi,
            Err(cause) => return Reviewed::Refused(cause.to_string()),
        };
        let fit =
            match self.review_request(side).map(|it| self.core.answers.cached::<FitPanel>(&it)) {
                None if ppi.is_none() && fields.layout.is_none() => return Reviewed::Empty,
                None => None,
                Some(None) => return Reviewed::Waiting,
                Some(Some(Ok(fit))) => Some(fit),
                Some(Some(Err(cause))) => {
                    return Reviewed::Refused(format!(
                        "These numbers give no panel: {}",
                        refusal(cause)
                    ));
                }
            };
        let rest = self.review_rest(side);
        let own = fit.map_or(&rest, |it| &it.scenario).panel().description().clone();
        let mut own = Description {
            name: self.review_name(side).into(),
            ppi: ppi.or(own.ppi),
            layout: fields.layout.or(own.layout),
            ..own
        };
        if fit.is_none() {
            own = own.all_assumed();
            own.source = format!("The rest is from “{}”", rest.panel().description().name);
        }
        if ppi.is_some() {
            own.mark("ppi", Origin::Declared);
        }
        if fields.layout.is_some_and(|it| !it.has_white()) && own.white.is_some() {
            return Reviewed::Refused(
                "These numbers show a white sub-pixel, but that layout has none".into(),
            );
        }
        match Panel::new(own) {
            Ok(panel) => Reviewed::Panel(panel.into(), fit),
            Err(cause) => Reviewed::Refused(format!("These numbers give no panel: {cause}")),
        }
    }
}
