//! What the parser and the reader of a call both have to know of a setting's flag.

use subpixel_rgbw::converters::ce_rrc::WEIGHTS;
use subpixel_scenario::settings::{BACKDROP, PANEL, passive, versus, what_if};
use subpixel_settings::Setting;

pub fn read_by_versus() -> impl Iterator<Item = &'static Setting> {
    versus::OF_SOURCE[1..]
        .iter()
        .copied()
        .chain(passive::AGEING)
        .chain([&versus::WEAR as &Setting, &BACKDROP])
}

pub fn takes_file(setting: &Setting) -> bool {
    [PANEL.name, WEIGHTS.name, what_if::PANEL.name].contains(&setting.name)
}
