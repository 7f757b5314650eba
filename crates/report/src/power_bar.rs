//! Power as a bar. Each kind is a [stacked](crate::chart::stacked) one.

use subpixel_color::quantize::round_u32;

use crate::chart::stacked::{self, Part};
use crate::node::{Node, tag};
use crate::unit::Unit;

/// What the `parts` lack of the `baseline` is shown as saved. About `letters` fit the `widest` bar.
pub fn against(parts: &[Part], [baseline, widest]: [f64; 2], unit: Unit, letters: f64) -> Node {
    let saved = baseline - parts.iter().map(|part| part.2).sum::<f64>();
    // The parts' sum carries rounding error.
    let saved = (round_u32(1e4 * saved / widest) > 0).then_some(("spared", "saved", saved));
    stacked::bar(&parts.iter().copied().chain(saved).collect::<Vec<_>>(), widest, unit, letters)
}

/// With its name and its value above, and as long as `value`'s share of `full`. The `class` `chosen` picks it out.
pub fn bar(class: &str, name: impl Into<Node>, text: String, [value, full]: [f64; 2]) -> Node {
    let track =
        stacked::bar(&[("", "", value.min(full))], full, Unit::Plain, 0.0).set("aria-hidden", true);
    (tag("div").class(format!("power-bar {class}").trim_end())).all([
        tag("span").add(name),
        tag("b").add(text),
        track,
    ])
}
