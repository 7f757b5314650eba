//! The pixels that a test bench feeds to the circuit.

use subpixel_color::Codes;

use crate::cil::{Group, Shape};

/// A pixel, and the R, G, B and W that the converter gives for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Vector(pub Codes, pub [u8; 4]);

impl Vector {
    /// Its seven bytes in hexadecimal.
    pub fn hex(self) -> String {
        format!("{:06X}{:08X}", self.0.packed(), u32::from_be_bytes(self.1))
    }
}

/// Every grey, every group's brightest and darkest colour, and a scatter.
/// They are shuffled, so that a register which is a clock late gets the wrong pixel.
pub fn test_colours(shape: Shape) -> Vec<Codes> {
    /// Odd, so that multiplying by it reorders all 24-bit colours.
    const SCRAMBLE: u32 = 0x9E_3779;
    let scrambled = |number: u32| number.wrapping_mul(SCRAMBLE) & 0xFF_FFFF;
    let mut colours: Vec<Codes> = (0..=255).map(|code| Codes([code; 3])).collect();
    colours.extend((1..=256).map(|number| Codes::from_packed(scrambled(number))));
    for (group, turn) in shape.colour_groups().zip((0..3).cycle()) {
        let Group::Colours(mut bands) = group else { continue };
        // Where order does not count, a turn stays in the group and tries another channel.
        let mut turned = bands;
        turned.rotate_left(turn);
        if shape.group_of_bands(turned) == group {
            bands = turned;
        }
        let [mut low, mut high] =
            [bands.map(|it| *shape.codes(it).start()), bands.map(|it| *shape.codes(it).end())];
        // Neither may be an exact grey, which has a table of its own.
        low[turn] += u8::from(Codes(low).is_grey());
        high[turn] -= u8::from(Codes(high).is_grey());
        colours.extend([Codes(low), Codes(high)]);
    }
    colours.sort_by_key(|codes| scrambled(codes.packed()));
    colours.dedup();
    colours
}
