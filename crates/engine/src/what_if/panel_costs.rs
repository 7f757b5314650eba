//! What colours cost on one panel, and the look-alikes that were found for it.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_rgbw::panel::Panel;
use subpixel_whatif::palette::Candidates;
use subpixel_whatif::{ColourPower, cheapest};

use crate::recent::Recent;

pub struct PanelCosts {
    pub power: ColourPower,
    /// A colour and a distance, with their look-alike.
    look_alikes: Recent<((Codes, f64), Codes), 32>,
    /// The same for a palette.
    candidates: Recent<((Codes, f64), Rc<Candidates>), 1024>,
}

impl PanelCosts {
    pub fn of(kept: &Recent<Self, 2>, panel: &Panel) -> Rc<Self> {
        kept.find_or_add(
            |it| it.power.panel() == panel,
            || Self {
                power: ColourPower::new(panel),
                look_alikes: Recent::default(),
                candidates: Recent::default(),
            },
        )
    }

    pub fn look_alike(&self, colour: Codes, distance: f64) -> Codes {
        let search = || ((colour, distance), cheapest(colour, distance, &self.power));
        self.look_alikes.find_or_add(|it| it.0 == (colour, distance), search).1
    }

    pub fn candidates(&self, colour: Codes, distance: f64) -> Rc<Candidates> {
        let search = || ((colour, distance), Candidates::of(colour, distance, &self.power).into());
        self.candidates.find_or_add(|it| it.0 == (colour, distance), search).1.clone()
    }
}
