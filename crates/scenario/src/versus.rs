//! The two sides that are held against each other.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use subpixel_rgbw::panel::{Panel, Preset};
use subpixel_settings::Setting;
use subpixel_versus::drive::{Beyond, Driven};

use crate::scenario::Scenario;
use crate::settings::passive::AGEING;
use crate::settings::versus::{BEYOND, EARLIER, SDR_NITS, SIDES, WEAR};
use crate::settings::{EDITED, PANEL};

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
    /// The value of the setting that chooses each side's panel.
    pub fn side_ids(&self, pair: Pair) -> [&'static str; 2] {
        let ids = SIDES.map(|it| self.get(it));
        match pair {
            Pair::Panels => ids,
            Pair::DimAndDilute => [ids[usize::from(!self.panel_of(ids[0]).has_white())]; 2],
            Pair::WhiteOffAndOn => [self.get(&PANEL); 2],
        }
    }

    /// How many sides are worth showing. Without a W, white on and off are the same.
    pub fn side_count(&self, pair: Pair) -> usize {
        if pair == Pair::WhiteOffAndOn && !self.panel.has_white() { 1 } else { 2 }
    }

    /// The panel that such a value stands for.
    pub fn panel_of(&self, id: &str) -> Arc<Panel> {
        let own = if id == EARLIER { &self.earlier_panel } else { &self.own_panel };
        let preset = Preset::find(id).map(|it| Arc::new(it.panel()));
        preset.or_else(|| own.clone()).unwrap_or_else(|| self.panel.clone())
    }

    /// Both sides, ready to be given colours.
    pub fn sides(&self, pair: Pair) -> [Driven; 2] {
        let ids = self.side_ids(pair);
        let beyond = if pair == Pair::DimAndDilute {
            [Beyond::Dim, Beyond::Dilute]
        } else {
            [self.get(&BEYOND); 2]
        };
        let [first, second] =
            [0, 1].map(|at| Driven::new(self.panel_of(ids[at]), self.get(&SDR_NITS), beyond[at]));
        [if pair == Pair::WhiteOffAndOn { first.with_white_off() } else { first }, second]
    }

    /// The user's panel before the present one, if a side has kept it.
    pub fn earlier_panel(&self) -> Option<&Panel> {
        self.earlier_panel.as_deref()
    }

    /// With one of the user's panels on a side. If the other side has the panel that this replaces, it keeps that.
    pub fn with_side(&self, side: usize, panel: Panel) -> Self {
        let mut next = self.with_panel(panel).0;
        if self.get(SIDES[1 - side]) == EDITED {
            next.earlier_panel.clone_from(&self.own_panel);
            next.put(SIDES[1 - side].to(EARLIER));
        }
        next.put(SIDES[side].to(EDITED));
        next
    }

    /// The side for a panel that is brought: not one that has the user's last, and else one of its kind.
    pub fn side_for(&self, panel: &Panel) -> usize {
        let ids = self.side_ids(Pair::Panels);
        let taken = ids.iter().position(|&it| it == EDITED);
        taken.map_or_else(
            || usize::from(self.panel_of(ids[0]).has_white() != panel.has_white()),
            |it| 1 - it,
        )
    }

    /// Only these settings, and the user's panels.
    pub fn only(&self, settings: &[&'static Setting]) -> Self {
        let (own_panel, earlier_panel) = (self.own_panel.clone(), self.earlier_panel.clone());
        let mut next = Self { own_panel, earlier_panel, ..Self::default() };
        for &setting in settings {
            next.values.put(setting, self.values.given(setting));
        }
        next
    }

    /// Only what the two sides' light and power depend on and, if asked, their wear.
    pub fn sides_only(&self, pair: Pair, with_wear: bool) -> Self {
        let all: [&Setting; 7] =
            [SIDES[0], SIDES[1], &SDR_NITS, &BEYOND, &WEAR, AGEING[0], AGEING[1]];
        let next = self.only(&all[..if with_wear { 7 } else { 4 }]);
        if pair == Pair::WhiteOffAndOn { next.with(&[PANEL.to(self.get(&PANEL))]) } else { next }
    }
}
