//! What a pixel's four LEDs are driven with.

use subpixel_color::Codes;

/// A pixel's R, G, B and W.
pub type Levels = [u8; 4];

/// A colour's levels without the conversion, and with it: W takes the least of the three (§4.3).
pub fn drives(colour: Codes) -> [Levels; 2] {
    let (Codes([r, g, b]), white) = (colour, colour.min());
    [[r, g, b, 0], [r - white, g - white, b - white, white]]
}
