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

choice_settings! {
    CONTENT: Content = "wall-content", "The wall shows", "A movable cut of the image, a solid colour or a pattern.";
    GAMMA: Switch = "wall-gamma", "Gamma table",
    "The prototype has none, so its mid-tones are too bright. On, codes become light first.";
}

/// The colour of [`Content::Solid`]. White is the one whose currents were measured.
pub static COLOUR: Typed<Codes> =
    Typed::new("wall-colour", "Solid colour", "The colour of every pixel.", Kind::Colour([255; 3]));

const PROTOTYPE: Driver = Driver::PROTOTYPE;

number_settings! {
    COLUMNS = "wall-columns", 8.0, 1.0..128.0 by 1.0, "Columns", "Of pixels, each with four LEDs.";
    ROWS = "wall-rows", 8.0, 1.0..128.0 by 1.0, "Rows", "Of pixels, each with four LEDs.";
    CUT_SIZE = "cut-size", 32.0, 0.0..100.0 by 0.5, "Size of the cut, %",
    "At 0 it is not scaled, as on the prototype.";
    CUT_X = "cut-x", 40.0, 0.0..100.0 by 0.01, "The cut across, %", "From the image's left edge to its right.";
    CUT_Y = "cut-y", 9.0, 0.0..100.0 by 0.01, "The cut down, %", "From the image's top to its bottom.";
    LIMIT = "wall-limit", 0.0, 0.0..10_000.0 by 0.01, "Supply limit, A",
    "A picture whose mean current would be higher is dimmed. 0 is no limit.";
    CHAINS = "wall-chains", PROTOTYPE.chains as f64, 1.0..512.0 by 1.0, "Chains",
    "Strings of driver chips that are shifted at the same time.";
    CLOCK = "wall-clock-mhz", PROTOTYPE.clock_mhz, 0.1..100.0 by 0.1, "Clock, MHz",
    "One bit is shifted with each. The prototype's chips are rated for 25.";
    FRAME = "wall-frame-ms", PROTOTYPE.frame_ms, 1.0..100.0 by 0.1, "Frame, ms", "All eight planes have to fit into it.";
    UNIT = "wall-unit", PROTOTYPE.unit_clocks as f64, 2.0..10_000.0 by 1.0, "Lowest bit, clocks",
    "Its enable time. A longer one makes the wall brighter, and draws more.";
}

/// The driver's numbers.
pub static DRIVER: [&Setting; 4] = [&CHAINS, &CLOCK, &FRAME, &UNIT];

/// What a cut of the image depends on.
pub static CUT: [&Setting; 5] = [&COLUMNS, &ROWS, &CUT_SIZE, &CUT_X, &CUT_Y];

/// All of them.
pub fn all() -> impl Iterator<Item = &'static Setting> {
    let first: [&Setting; 4] = [&CONTENT, &COLOUR, &GAMMA, &LIMIT];
    first.into_iter().chain(CUT).chain(DRIVER)
}
