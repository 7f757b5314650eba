//! What colours cost on one panel, and the look-alikes that were found for it.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_rgbw::panel::Panel;
use subpixel_whatif::{ColourPower, ContentChange, Recipe, cheapest};

use crate::recent::Recent;

pub struct PanelCosts {
    pub power: ColourPower,
    /// A colour and a distance, with their look-alike.
    look_alikes: Recent<((Codes, f64), Codes), 32>,
}

impl PanelCosts {
    pub fn of(kept: &Recent<Self, 2>, panel: &Panel) -> Rc<Self> {
        kept.find_or_add(
            |it| it.power.panel() == panel,
            || Self { power: ColourPower::new(panel), look_alikes: Recent::default() },
        )
    }

    pub fn look_alike(&self, colour: Codes, distance: f64) -> Codes {
        let search = || ((colour, distance), cheapest(colour, distance, &self.power));
        self.look_alikes.find_or_add(|it| it.0 == (colour, distance), search).1
    }

    pub fn recipe(&self, changes: &[ContentChange]) -> Recipe {
        Recipe::new(changes, |colour, distance| self.look_alike(colour, distance))
    }
}
