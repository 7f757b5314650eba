//! The converters that the first screen offers as cards, and its line on the other panel.

use subpixel_jobs::{RateConverter, Request};
use subpixel_rgbw::Figures;
use subpixel_rgbw::converters::{Converter, Operations};
use subpixel_rgbw::converters::{canon::CANON, ce_rrc::CE_RRC, kodak::KODAK, optimal::OPTIMAL};
use subpixel_rgbw::panel::PRESETS;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::{CONVERTER, PANEL};

use super::view::Rgbw;
use crate::tabs::descriptor::TabRef;

static CARDS: [&Converter; 4] = [&KODAK, &CANON, &OPTIMAL, &CE_RRC];

/// The preset that is fitted to a television's readings.
pub const TELEVISION: &str = "woled-tv";

/// Figures on the image on screen, and whether they are exact; `None` until they have come.
pub type Rated<'a> = Option<(&'a Figures, bool)>;

#[derive(Clone, Copy)]
pub struct Card<'a> {
    pub converter: &'static Converter,
    pub figures: Rated<'a>,
    pub operations: Option<Operations>,
}

impl<'a> TabRef<'a, Rgbw> {
    pub fn cards(&self) -> Vec<Card<'a>> {
        let card = |own: Scenario| {
            let converter = own.converter();
            let operations = converter.operations(own.shape());
            let on_show =
                self.figures().map(|it| (it, true)).or(self.estimate().map(|it| (it.0, false)));
            let on_show = on_show.filter(|_| converter == self.core.scenario.converter());
            Card { converter, figures: on_show.or(self.rated(own)), operations }
        };
        self.card_scenarios().map(card).collect()
    }

    /// The television's id, or on the television the first panel's, with the figures that choosing it gives.
    pub fn other_panel(&self) -> Option<(&'static str, Rated<'a>)> {
        let scenario = self.other_panel_scenario()?;
        Some((scenario.get(&PANEL), self.rated(scenario)))
    }

    pub(super) fn card_requests(&self) -> impl Iterator<Item = Request> {
        let all = self.other_panel_scenario().into_iter().chain(self.card_scenarios());
        all.map(|own| self.core.request_under(own, RateConverter))
    }

    fn rated(&self, scenario: Scenario) -> Rated<'a> {
        self.core.answer_under(scenario, RateConverter).map(|it| (&it.0, it.1))
    }

    fn other_panel_scenario(&self) -> Option<Scenario> {
        let own = Some(&self.core.scenario).filter(|it| it.panel().has_white())?;
        let other = if own.get(&PANEL) == TELEVISION { PRESETS[0].id } else { TELEVISION };
        Some(own.with(&[PANEL.to(other)]).rgbw_only())
    }

    /// Each has only its own settings, so that a change to one converter leaves the other cards.
    /// A converter that does not suit the panel has no card.
    fn card_scenarios(&self) -> impl Iterator<Item = Scenario> {
        CARDS.into_iter().filter_map(|converter| {
            let own = self.core.scenario.with(&[CONVERTER.to(converter)]);
            (own.converter() == converter).then(|| own.rgbw_only())
        })
    }
}
