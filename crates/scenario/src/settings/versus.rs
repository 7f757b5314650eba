//! The settings of an image's own light on a panel, and of one panel against another.

use subpixel_rgbw::panel::PRESETS;
use subpixel_settings::{
    Choice, Kind, Setting, Switch, Typed, choice_settings, choices, number_settings,
};
use subpixel_versus::drive::Beyond;
use subpixel_versus::text::Rendering;

use super::rgbw::EDITED;

choices! {
    /// Which colours of an image a panel is given.
    Signal {
        Srgb = "srgb", "Clipped to sRGB";
        Source = "source", "Its own colours";
    }
}

choices! {
    /// What is put on the layouts.
    TextSource {
        Dark = "dark", "Black on white";
        Light = "light", "White on black";
        Image = "image", "From the image";
    }
}

/// That preset comes first, as the default.
fn panels(first: &str) -> Vec<Choice> {
    let [default, others] =
        [true, false].map(|is| PRESETS.iter().filter(move |it| (it.id == first) == is));
    let presets = default.chain(others).map(|preset| Choice { id: preset.id, label: preset.name });
    presets.chain([Choice { id: EDITED, label: "Yours" }]).collect()
}

/// The panel on the left.
pub static PANEL_A: Typed<&str> = Typed::new(
    "panel-a",
    "First panel",
    "The panel on the left.",
    Kind::Choice(|| panels("woled-hdr")),
);

/// The panel on the right.
pub static PANEL_B: Typed<&str> = Typed::new(
    "panel-b",
    "Second panel",
    "The panel on the right.",
    Kind::Choice(|| panels("qd-oled")),
);

choice_settings! {
    SIGNAL: Signal = "signal", "Signal",
    "Whether an image is clipped to 8-bit sRGB, or keeps its own gamut and brightness. Its own \
     colours always go through Kodak's rule.";
    BEYOND: Beyond = "beyond", "Too bright a colour",
    "What happens to a colour that is too bright for the panel. Dimming keeps its saturation. \
     Diluting makes up its brightness with the white sub-pixel.";
    RENDERING: Rendering = "text-rendering", "Text rendering",
    "RGB samples red, green and blue a third of a pixel apart, as ClearType and FreeType do for an \
     RGB stripe. BGR is the same in the other order. Grey gives a pixel one value.";
    ROTATED: Switch = "rotated", "Rotated monitor", "Both screens stand upright, turned a quarter clockwise.";
    TEXT_SOURCE: TextSource = "text-source", "Text", "Typed text in two colours, or a part of the image, such as a screenshot.";
}

number_settings! {
    SDR_NITS = "sdr-nits", 203.0, 1.0..10_000.0 by 1.0, "White of an ordinary image, nits",
    "How bright white is in an image that is not PQ or HLG. A panel without nits of its own \
     is taken to be this bright.";
    TEXT_PX = "text-px", 14.0, 8.0..24.0 by 1.0, "Text size, pixels", "The size of the type, as in a style sheet.";
    PPI = "ppi", 0.0, 0.0..600.0 by 1.0, "Pixels an inch",
    "Holds both panels to one density; 0 leaves each its own. \
     A 27-inch monitor has 109 at 1440p, and 163 at 4K. A 55-inch 4K television has 80.";
    DISTANCE = "distance-cm", 60.0, 20.0..400.0 by 1.0, "Viewing distance, cm", "From the eye to the screen.";
    WEAR = "wear-percent", 20.0, 1.0..50.0 by 1.0, "Worst loss of light, %",
    "Each panel is aged until its most worn sub-pixel has lost this much of its light.";
}

/// Those that `subpixel rgbw` reads. `subpixel versus` reads the last two.
pub static OF_SOURCE: [&Setting; 3] = [&SIGNAL, &SDR_NITS, &BEYOND];

/// The two panels.
pub static SIDES: [&Typed<&str>; 2] = [&PANEL_A, &PANEL_B];

/// What text depends on, beside the two panels.
static OF_TEXT: [&Setting; 6] = [&TEXT_SOURCE, &RENDERING, &TEXT_PX, &PPI, &DISTANCE, &ROTATED];

/// Those that only the page has controls for.
pub fn of_page() -> impl Iterator<Item = &'static Setting> {
    let own: [&Setting; 2] = [&PANEL_A, &PANEL_B];
    own.into_iter().chain(OF_TEXT)
}
