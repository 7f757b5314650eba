//! The verdict on colour, in a word.

use subpixel_rgbw::Shift;

use crate::node::{Node, tag};

/// As JSON has it.
pub fn word(shift: Shift) -> &'static str {
    match shift {
        Shift::Invisible => "invisible",
        Shift::Slight => "slight",
        Shift::Visible => "visible",
    }
}

/// The word in its colour. The style sheet puts a mark of its own shape before it.
pub fn badge(shift: Shift) -> Node {
    tag("span").class(&format!("verdict {}", word(shift))).add(word(shift))
}
