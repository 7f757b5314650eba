//! Sketches for an LED strip, on the library Adafruit NeoPixel.

use subpixel_settings::{Named, choices};

use crate::lines::indented;

choices! {
    /// The order in which a strip takes a pixel's bytes.
    ByteOrder {
        Grbw = "grbw", "GRBW";
        Rgbw = "rgbw", "RGBW";
        Brgw = "brgw", "BRGW";
        Rbgw = "rbgw", "RBGW";
        Gbrw = "gbrw", "GBRW";
        Bgrw = "bgrw", "BGRW";
        Wrgb = "wrgb", "WRGB";
        Wgrb = "wgrb", "WGRB";
    }
}

impl ByteOrder {
    /// For a strip with a white LED, or without.
    pub fn letters(self, has_white: bool) -> String {
        self.choice().label.chars().filter(|&it| has_white || it != 'W').collect()
    }
}

/// Calls the `rgb_to_rgbw` of the header with this `stem`.
pub fn example(stem: &str, order: ByteOrder) -> String {
    let strip = strip(&order.letters(true), "If red and green are swapped");
    format!(include_str!("templates/example.ino"), stem = stem, strip = strip)
}

/// The strip and `setup`. The `hint` is the sign of a wrong byte order.
fn strip(order: &str, hint: &str) -> String {
    format!(include_str!("templates/strip.ino"), order = order, hint = hint)
}

/// Shows each patch, by its name and its levels, on this many LEDs.
pub fn patches(all: &[(&'static str, [u8; 4])], leds: u32, order: ByteOrder) -> String {
    let line =
        |(name, [r, g, b, w]): &(&str, [u8; 4])| format!("{{{r}, {g}, {b}, {w}, \"{name}\"}},");
    let order = order.letters(all.iter().any(|it| it.1[3] > 0));
    format!(
        include_str!("templates/patches.ino"),
        leds = leds,
        strip = strip(&order, "If the second patch is not red"),
        patches = indented(2, all.iter().map(line))
    )
}
