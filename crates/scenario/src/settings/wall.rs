//! The LED wall's settings.

use subpixel_color::Codes;
use subpixel_led::driver::Driver;
use subpixel_settings::{Kind, Setting, Switch, Typed, choice_settings, choices, number_settings};

choices! {
    /// What the wall shows.
    Content {
        Cut = "cut", "A cut of the image";
        Solid = "solid", "A solid colour";
        Bars = "bars", "Colour bars";
        Ramp = "ramp", "A grey ramp";
        Tints = "tints", "Hues, from strong to pale";
        Checker = "checker", "A checkerboard";
    }
}

choices! {
    /// Whose LEDs the wall has.
    Leds {
        Auto = "auto", "The panel, if it is an LED strip or your own";
        Prototype = "prototype", "Shlayan’s prototype";
        Panel = "panel", "The panel";
    }
}

choice_settings! {
    LEDS: Leds = "wall-leds", "LEDs",
    "Whether the wall is Shlayan's prototype with its own rule and driver, or is made of the chosen \
     panel's pixels under the chosen converter.";
    CONTENT: Content = "wall-content", "The wall shows",
    "What the wall displays: a part of the image that you can move, one colour, or a test \
     pattern.";
    GAMMA: Switch = "wall-gamma", "Gamma table",
    "Whether the image's codes are turned into light before they drive the LEDs. The prototype \
     does not do that, so its mid-tones are too bright.";
}

/// The colour of [`Content::Solid`]. White is the one whose currents were measured.
pub static COLOUR: Typed<Codes> = Typed::new(
    "wall-colour",
    "Solid colour",
    "The colour that fills the whole wall.",
    Kind::Colour([255; 3]),
);

const PROTOTYPE: Driver = Driver::PROTOTYPE;

number_settings! {
    COLUMNS = "wall-columns", 8.0, 1.0..16_384.0 by 1.0, "Columns",
    "The wall's width in pixels. Each pixel has four LEDs.";
    ROWS = "wall-rows", 8.0, 1.0..16_384.0 by 1.0, "Rows",
    "The wall's height in pixels. A strip has one row.";
    VOLTS = "wall-volts", subpixel_led::study::SUPPLY_V, 1.0..60.0 by 0.1, "Supply, V",
    "The supply's voltage, which at first is the panel's own. A panel's amperes are its watts divided by \
     this. The prototype's amperes were measured, so there it changes the watts.";
    CUT_SIZE = "cut-size", 32.0, 0.0..100.0 by 0.5, "Size of the cut, %",
    "How much of the image the wall shows. At 100, as much as fits. At 0, one pixel of the image \
     lights one pixel of the wall, as on the prototype.";
    CUT_X = "cut-x", 40.0, 0.0..100.0 by 0.01, "The cut across, %",
    "Where the wall's part of the image lies: 0 is at the left edge, and 100 at the right.";
    CUT_Y = "cut-y", 9.0, 0.0..100.0 by 0.01, "The cut down, %",
    "Where the wall's part of the image lies: 0 is at the top, and 100 at the bottom.";
    LIMIT = "wall-limit", 0.0, 0.0..10_000.0 by 0.01, "Supply limit, A",
    "The most current that the power supply can give. A picture that needs more on average is \
     dimmed. Use 0 for no limit.";
    CHAINS = "wall-chains", PROTOTYPE.chains as f64, 1.0..512.0 by 1.0, "Chains",
    "How many strings of driver chips are loaded at the same time. More chains load a large wall \
     faster.";
    CLOCK = "wall-clock-mhz", PROTOTYPE.clock_mhz, 0.1..100.0 by 0.1, "Clock, MHz",
    "How fast bits are shifted into a chain. The prototype's chips are rated for 25 MHz.";
    FRAME = "wall-frame-ms", PROTOTYPE.frame_ms, 1.0..100.0 by 0.1, "Frame, ms",
    "The time for one picture. All eight bits of the LEDs' levels must be shown within this time.";
    UNIT = "wall-unit", PROTOTYPE.unit_clocks as f64, 2.0..10_000.0 by 1.0, "Lowest bit, clocks",
    "How long an LED is lit for the lowest bit of its level. A longer time makes the wall \
     brighter, and draws more current.";
}

/// The driver's numbers.
pub static DRIVER: [&Setting; 4] = [&CHAINS, &CLOCK, &FRAME, &UNIT];

/// What a cut of the image depends on.
pub static CUT: [&Setting; 5] = [&COLUMNS, &ROWS, &CUT_SIZE, &CUT_X, &CUT_Y];

/// All of them.
pub fn all() -> impl Iterator<Item = &'static Setting> {
    let first: [&Setting; 6] = [&LEDS, &VOLTS, &CONTENT, &COLOUR, &GAMMA, &LIMIT];
    first.into_iter().chain(CUT).chain(DRIVER)
}
