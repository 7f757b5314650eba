//! The two sides that are held against each other.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use subpixel_rgbw::panel::Panel;
use subpixel_settings::{Setting, Switch};
use subpixel_versus::drive::{Beyond, Driven};
use subpixel_versus::text::Screen;

use crate::scenario::Scenario;
use crate::settings::PANEL;
use crate::settings::passive::AGEING;
use crate::settings::versus::{BEYOND, PPI, ROTATED, SDR_NITS, SIDES, WEAR};
use crate::slot::Slot;

/// For a panel that states none: a 27-inch monitor at 1440p.
const UNSTATED_PPI: f64 = 110.0;

/// Which two.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Pair {
    /// The first and the second panel.
    Panels,
    /// The one of them that has a W, dimming and then diluting.
    DimAndDilute,
    /// The RGBW tab's panel, with W off and then on.
    WhiteOffAndOn,
}

#[doc(hidden)]
impl Scenario {
    /// Where each side's panel is chosen.
    pub fn side_slots(&self, pair: Pair) -> [Slot; 2] {
        match pair {
            Pair::Panels => Slot::SIDES,
            Pair::DimAndDilute => {
                [Slot::SIDES[usize::from(!self.panel_in(Slot::First).has_white())]; 2]
            }
            Pair::WhiteOffAndOn => [Slot::Main; 2],
        }
    }

    /// Each side's panel.
    pub fn side_panels(&self, pair: Pair) -> [Arc<Panel>; 2] {
        self.side_slots(pair).map(|it| self.panel_in(it))
    }

    /// How many sides are worth showing. Without a W, white on and off are the same.
    pub fn side_count(&self, pair: Pair) -> usize {
        if pair == Pair::WhiteOffAndOn && !self.panel.has_white() { 1 } else { 2 }
    }

    /// Both sides, ready to be given colours.
    pub fn sides(&self, pair: Pair) -> [Driven; 2] {
        let panels = self.side_panels(pair);
        let beyond = if pair == Pair::DimAndDilute {
            [Beyond::Dim, Beyond::Dilute]
        } else {
            [self.get(&BEYOND); 2]
        };
        let [first, second] =
            [0, 1].map(|at| Driven::new(panels[at].clone(), self.get(&SDR_NITS), beyond[at]));
        [if pair == Pair::WhiteOffAndOn { first.with_white_off() } else { first }, second]
    }

    /// The two panels as text meets them.
    pub fn screens(&self) -> [Screen; 2] {
        self.side_panels(Pair::Panels).map(|panel| Screen {
            layout: panel.layout(),
            ppi: self.common_ppi().or(panel.description().ppi).unwrap_or(UNSTATED_PPI),
            is_rotated: self.get(&ROTATED) == Switch::On,
        })
    }

    /// The density that both are held to, if any.
    pub fn common_ppi(&self) -> Option<f64> {
        Some(self.get(&PPI)).filter(|&it| it > 0.0)
    }

    /// The side for a panel that is brought: not the one that has the user's, and else the one of its kind.
    pub fn side_for(&self, panel: &Panel) -> Slot {
        match Slot::SIDES.map(|it| self.own_panel_in(it).is_some()) {
            [true, false] => Slot::Second,
            [false, true] => Slot::First,
            _ => {
                Slot::SIDES
                    [usize::from(self.panel_in(Slot::First).has_white() != panel.has_white())]
            }
        }
    }

    /// Only these settings, with any panels of the user's that they choose. None may be the RGBW tab's panel.
    pub fn only(&self, settings: &[&'static Setting]) -> Self {
        let own = self.own.of_slots(|it| settings.iter().any(|own| **own == *it.setting()));
        let mut next = Self { own, ..Self::default() };
        for &setting in settings {
            next.values.put(setting, self.values.given(setting));
        }
        next
    }

    /// Only what the two sides' light and power depend on and, if asked, their wear.
    pub fn sides_only(&self, pair: Pair, with_wear: bool) -> Self {
        let all: [&Setting; 7] =
            [SIDES[0], SIDES[1], &SDR_NITS, &BEYOND, &WEAR, AGEING[0], AGEING[1]];
        let mut next = self.only(&all[..if with_wear { 7 } else { 4 }]);
        if pair != Pair::WhiteOffAndOn {
            return next;
        }
        next.own.panels[0].clone_from(&self.own.panels[0]);
        next.with(&[PANEL.to(self.get(&PANEL))])
    }
}
