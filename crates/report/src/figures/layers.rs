//! One pixel of a phone and one of a white-OLED television, cut through. Neither is to scale.

use super::drawing::rectangle;
use crate::chart::{path, svg, text};
use crate::node::Node;

const SIZE: [f64; 2] = [400.0, 210.0];

/// The pixel's width. Its labels stand to the right.
const PIXEL: f64 = 270.0;

const COLOURS: [&str; 4] = ["#ff5448", "#40e870", "#5888ff", "#ffffff"];

/// The tops of the filters, the emitters and the transistors.
const FILTERS: f64 = 84.0;
const EMITTERS: f64 = 150.0;
const TRANSISTORS: f64 = 178.0;

pub fn phone() -> Node {
    let dot = |at: u8| {
        let (across, colour) = (place(at, 3), COLOURS[usize::from(at)]);
        [
            layer(across, EMITTERS, colour),
            beam(across, [EMITTERS - 6.0, 10.0], 16.0, colour),
            layer(across, TRANSISTORS, "#3b4150"),
        ]
    };
    svg(SIZE, "Three emitters, a red, a green and a blue one, shine straight out.")
        .all((0..3).flat_map(dot))
        .all([label(EMITTERS, "Three emitters"), label(TRANSISTORS, "Switches")])
}

pub fn television() -> Node {
    let dot = |at: u8| {
        let (across, colour) = (place(at, 4), COLOURS[usize::from(at)]);
        let (filter, width) = if at < 3 {
            (layer(across, FILTERS, colour).set("opacity", 0.6), 6.0)
        } else {
            (path("no-filter", &rectangle([across[0], FILTERS, across[1], 20.0])), 16.0)
        };
        let under = beam(across, [EMITTERS - 6.0, FILTERS + 26.0], 16.0, COLOURS[3]);
        [
            under,
            filter,
            beam(across, [FILTERS - 6.0, 10.0], width, colour),
            layer(across, TRANSISTORS, "#3b4150"),
        ]
    };
    svg(SIZE, "One white emitter shines through a red, a green and a blue filter, and through a clear window.")
        .add(layer([0.0, PIXEL], EMITTERS, COLOURS[3]))
        .all((0..4).flat_map(dot))
        .all([label(FILTERS, "Filters"), label(EMITTERS, "White emitter"), label(TRANSISTORS, "Switches")])
}

/// The left and the width of one of `count` sub-pixels.
fn place(at: u8, count: u8) -> [f64; 2] {
    const GAP: f64 = 10.0;
    let pitch = (PIXEL + GAP) / f64::from(count);
    [pitch * f64::from(at), pitch - GAP]
}

fn layer([left, width]: [f64; 2], top: f64, colour: &str) -> Node {
    path("", &rectangle([left, top, width, 20.0])).set("style", format!("fill:{colour}"))
}

/// An arrow upwards, as wide as its light is strong.
fn beam([left, across]: [f64; 2], [from, to]: [f64; 2], width: f64, colour: &str) -> Node {
    let (start, neck, head) = (left + (across - width) / 2.0, to + 14.0, width / 2.0 + 6.0);
    path("", &format!("M{start:.1},{from}V{neck}h-6l{head},-14l{head},14h-6V{from}z"))
        .set("style", format!("fill:{colour}"))
}

fn label(top: f64, words: &str) -> Node {
    text("start", [PIXEL + 12.0, top + 10.0], words)
}
