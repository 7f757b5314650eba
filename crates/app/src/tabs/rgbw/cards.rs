//! The converters that the first screen offers as cards.

use subpixel_jobs::{RateConverter, Request};
use subpixel_rgbw::Figures;
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::converters::{canon::CANON, ce_rrc::CE_RRC, kodak::KODAK};
use subpixel_rgbw::converters::{optimal::OPTIMAL, philips::PHILIPS, samsung::SAMSUNG};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::CONVERTER;

use super::view::Rgbw;
use crate::tabs::descriptor::TabRef;

static CARDS: [&Converter; 6] = [&CE_RRC, &KODAK, &CANON, &PHILIPS, &SAMSUNG, &OPTIMAL];

#[derive(Clone, Copy)]
pub struct Card<'a> {
    pub converter: &'static Converter,
    /// On the image on screen, and whether they are exact; `None` until they have come.
    pub figures: Option<(&'a Figures, bool)>,
}

impl<'a> TabRef<'a, Rgbw> {
    pub fn cards(&self) -> Vec<Card<'a>> {
        let card = |own: Scenario| {
            let converter = own.converter();
            let exact = self.figures().filter(|_| converter == self.core.scenario.converter());
            let rated = self.core.answer_under(own, RateConverter).map(|it| (&it.0, it.1));
            Card { converter, figures: exact.map(|it| (it, true)).or(rated) }
        };
        self.card_scenarios().map(card).collect()
    }

    pub(super) fn card_requests(&self) -> impl Iterator<Item = Request> {
        self.card_scenarios().map(|own| self.core.request_under(own, RateConverter))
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
