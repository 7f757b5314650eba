//! All settings in their order, and who reads them.

use subpixel_rgbw::converters::{CONVERTERS, Converter};
use subpixel_settings::Setting;

use super::rgbw::{BACKDROP, RGBW};
use super::show_passive::SHOW_PASSIVE;
use super::{compare, device, passive, versus, video, wall, what_if};

/// Every setting. One that limits another comes before it.
pub fn all() -> impl Iterator<Item = &'static Setting> {
    let parameters = CONVERTERS.iter().flat_map(|converter| converter.parameters);
    let panels = RGBW.iter().chain(parameters).copied().chain(passive::all());
    let first: [&Setting; 2] = [&device::DEVICE, &BACKDROP];
    let last =
        what_if::SETTINGS.into_iter().chain(versus::OF_SOURCE).chain([&versus::WEAR as &Setting]);
    first.into_iter().chain(panels).chain(of_page()).chain(of_comparison()).chain(last)
}

/// The settings that only the page reads.
pub fn of_page() -> impl Iterator<Item = &'static Setting> {
    wall::all().chain(video::SETTINGS).chain(versus::of_page())
}

/// The settings of a comparison, apart from the device itself. Video also reads the last.
pub fn of_comparison() -> impl Iterator<Item = &'static Setting> {
    device::NUMBERS.iter().chain(&compare::SETTINGS).copied().chain([&SHOW_PASSIVE as &Setting])
}

/// The converter that has this among its own settings.
pub fn owner(setting: &Setting) -> Option<&'static Converter> {
    CONVERTERS.iter().copied().find(|it| it.parameters.contains(&setting))
}
