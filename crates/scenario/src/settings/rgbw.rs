//! The settings of an image on an RGBW panel.

use subpixel_color::Codes;
use subpixel_rgbw::cil::{Grouping, PUBLISHED_LEVELS};
use subpixel_rgbw::converters::ce_rrc::{
    CE_RRC, GROUPING, LEVELS, ROUNDING, Rounding, WEIGHTS, Weights,
};
use subpixel_rgbw::converters::{CONVERTERS, Converter};
use subpixel_rgbw::driver::{BITS, DOMAIN, Domain, MANAGE, TOLERANCE};
use subpixel_rgbw::panel::PRESETS;
use subpixel_settings::{Change, Choice, Kind, Setting, Switch, Typed};

/// The value of [`PANEL`] that means the user's own.
pub const EDITED: &str = "edited";

/// Chooses the panel, by a preset's id or [`EDITED`].
pub static PANEL: Typed<&str> = Typed::new(
    "panel",
    "Panel",
    "The display to model. A panel gives the colour, light and power of each of its three \
     or four sub-pixels.",
    Kind::Choice(|| {
        let presets = PRESETS.iter().map(|preset| Choice { id: preset.id, label: preset.name });
        presets.chain([Choice { id: EDITED, label: "Yours" }]).collect()
    }),
);

/// Chooses the converter.
pub static CONVERTER: Typed<&Converter> = Typed::new(
    "converter",
    "Converter",
    "The rule that decides how much of each colour moves to the white sub-pixel: the RGB-to-RGBW \
     conversion (RRC).",
    Kind::Choice(|| CONVERTERS.iter().map(|it| Choice { id: it.id, label: it.name }).collect()),
);

/// What shows through an image.
pub static BACKDROP: Typed<Codes> = Typed::new(
    "backdrop",
    "Backdrop",
    "The colour that shows through the transparent parts of an image.",
    Kind::Colour([0; 3]),
);

/// The settings of an RGBW panel that apply to every converter.
pub static RGBW: [&Setting; 6] = [&PANEL, &CONVERTER, &DOMAIN, &BITS, &MANAGE, &TOLERANCE];

/// What a circuit has no choice about.
pub fn of_circuit() -> [Change; 4] {
    [DOMAIN.to(Domain::Code), ROUNDING.to(Rounding::Hardware), BITS.to(8.0), MANAGE.to(Switch::Off)]
}

/// CE-RRC as in Can's thesis: his circuit, table and microdisplay, and the tolerance of §6.2.3.
pub fn of_can_s_thesis() -> Vec<Change> {
    let own = [
        PANEL.to("microoled"),
        CONVERTER.to(&CE_RRC),
        WEIGHTS.to(Weights::Published),
        GROUPING.to(Grouping::Adder),
        LEVELS.to(PUBLISHED_LEVELS.into()),
        TOLERANCE.to(0.04),
    ];
    own.into_iter().chain(of_circuit()).collect()
}
