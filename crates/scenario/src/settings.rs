//! The list of all settings. Those of a converter or the drive electronics live beside their code.

use subpixel_rgbw::converters::{CONVERTERS, Converter};
use subpixel_rgbw::driver::{BITS, DOMAIN, MANAGE, TOLERANCE};
use subpixel_rgbw::panel::PRESETS;
use subpixel_rgbw::setting::{Choice, Kind, Setting};

use crate::compare::{self, device};
use crate::intake::BACKDROP;
use crate::{live, passive, wall};

macro_rules! choice_settings {
    ($($id:ident: $options:ident = $name:literal, $label:literal, $help:literal;)+) => {$(
        #[doc = $help]
        pub static $id: Setting =
            Setting { name: $name, label: $label, help: $help, kind: subpixel_rgbw::setting::Kind::Choice($options::choices) };
    )+};
}

macro_rules! number_settings {
    ($($id:ident = $name:literal, $default:expr, $min:literal..$max:literal by $step:literal, $label:literal, $help:literal;)+) => {$(
        #[doc = $help]
        pub static $id: Setting = Setting {
            name: $name,
            label: $label,
            help: $help,
            kind: subpixel_rgbw::setting::Kind::Number { range: |_| subpixel_rgbw::setting::Range { min: $min, max: $max, default: $default }, step: $step },
        };
    )+};
}

pub(crate) use {choice_settings, number_settings};

/// The value of [`PANEL`] that means the user's own.
pub const EDITED: &str = "edited";

/// Chooses the panel.
pub static PANEL: Setting = Setting {
    name: "panel",
    label: "Panel",
    help: "The display: the colour, light and power of its four sub-pixels.",
    kind: Kind::Choice(|| {
        let presets = PRESETS.iter().map(|preset| Choice { id: preset.id, label: preset.name });
        presets.chain([Choice { id: EDITED, label: "Yours" }]).collect()
    }),
};

/// Chooses the converter.
pub static CONVERTER: Setting = Setting {
    name: "converter",
    label: "Converter",
    help: "The RGB-to-RGBW conversion (RRC): how much of each colour moves to white.",
    kind: Kind::Choice(|| {
        CONVERTERS.iter().map(|it| Choice { id: it.id, label: it.name }).collect()
    }),
};

/// The settings of an RGBW panel that apply to every converter.
pub static RGBW: [&Setting; 6] = [&PANEL, &CONVERTER, &DOMAIN, &BITS, &MANAGE, &TOLERANCE];

/// Every setting. One that limits another comes before it.
pub fn all() -> impl Iterator<Item = &'static Setting> {
    let parameters = CONVERTERS.iter().flat_map(|converter| converter.parameters);
    let panels = RGBW.iter().chain(parameters).copied().chain(passive::settings::all());
    [&device::DEVICE, &BACKDROP].into_iter().chain(panels).chain(of_page()).chain(of_comparison())
}

/// The settings that only the page reads.
pub fn of_page() -> impl Iterator<Item = &'static Setting> {
    wall::all().chain(live::SETTINGS)
}

/// The settings that only a comparison reads, apart from the device itself.
pub fn of_comparison() -> impl Iterator<Item = &'static Setting> {
    device::NUMBERS.iter().chain(&compare::SETTINGS).copied()
}

/// The converter that has this among its own settings.
pub fn owner(setting: &Setting) -> Option<&'static Converter> {
    CONVERTERS.iter().copied().find(|it| it.parameters.iter().any(|own| own.name == setting.name))
}
