//! What a teaching figure consists of, and the shapes that all of them use.

use subpixel_color::Codes;
use subpixel_formats::csv;
use subpixel_settings::short;

use crate::chart::{path, text};
use crate::node::Node;

/// The size of a large drawing that has two small ones beside it, and the size of those.
pub(super) const LARGE: [f64; 2] = [560.0, 440.0];
pub(super) const SMALL: [f64; 2] = [280.0, 220.0];
/// The size of each of two equal drawings, and of one that stands alone.
pub(super) const HALF: [f64; 2] = [420.0, 440.0];
pub(super) const WHOLE: [f64; 2] = [640.0, 440.0];

/// One figure as its controls have it.
#[derive(Clone, Debug, PartialEq)]
pub struct Drawing {
    /// What it shows now. It says nothing of other settings, which a lesson may ask about.
    pub sentence: String,
    /// One drawing, two equal ones, or a large one and two small ones.
    pub parts: Vec<Node>,
    /// What is measured and what assumed.
    pub basis: String,
    /// Its numbers, each with its name.
    pub numbers: Vec<(String, f64)>,
}

impl Drawing {
    /// Its numbers as a table.
    pub fn csv(&self) -> String {
        csv(["quantity", "value"], self.numbers.iter().map(|it| [it.0.clone(), short(it.1)]))
    }

    /// With a question mark for each number of its sentence, its titles and its descriptions. Axes keep theirs.
    pub fn without_readouts(mut self) -> Self {
        hide_numbers(&mut self.sentence);
        self.parts.iter_mut().for_each(|it| hide_readouts(it, false));
        self
    }
}

fn hide_numbers(text: &mut String) {
    *text = crate::without_numbers(text);
}

fn hide_readouts(node: &mut Node, is_in_title: bool) {
    match node {
        Node::Text(text) if is_in_title => hide_numbers(text),
        Node::Text(_) => {}
        Node::Element(_, attributes, children) => {
            let is_title = attributes.iter().any(|it| it.0 == "class" && it.1.contains("strong"));
            attributes
                .iter_mut()
                .filter(|it| it.0 == "aria-label")
                .for_each(|it| hide_numbers(&mut it.1));
            for child in children {
                hide_readouts(child, is_title);
            }
        }
    }
}

pub(super) fn hex(colour: Codes) -> String {
    format!("#{:06x}", colour.packed())
}

/// A shape in a computed colour. Its edge has that too, so that neighbours leave no seam.
pub(super) fn filled(commands: &str, colour: Codes) -> Node {
    path("", commands).set("style", format!("fill:{0};stroke:{0};stroke-width:0.6", hex(colour)))
}

/// From its left, top, width and height.
pub(super) fn rectangle([x, y, width, height]: [f64; 4]) -> String {
    format!("M{x:.1},{y:.1}h{width:.1}v{height:.1}h{:.1}z", -width)
}

pub(super) fn ellipse([x, y]: [f64; 2], [across, up]: [f64; 2]) -> String {
    let half = |way: f64| format!("a{across:.1},{up:.1} 0 1 0 {:.1},0", 2.0 * across * way);
    format!("M{:.1},{y:.1}{}{}", x - across, half(1.0), half(-1.0))
}

pub(super) fn circle(centre: [f64; 2], radius: f64) -> String {
    ellipse(centre, [radius; 2])
}

/// Where two equal circles cross: to the left of the way from the first to the second, and to its right.
pub(super) fn crossings([a, b]: [[f64; 2]; 2], radius: f64) -> [[f64; 2]; 2] {
    let (across, down) = (b[0] - a[0], b[1] - a[1]);
    let reach = (radius.powi(2) / (across.powi(2) + down.powi(2)) - 0.25).sqrt();
    [reach, -reach].map(|by| [a[0].midpoint(b[0]) + by * down, a[1].midpoint(b[1]) - by * across])
}

/// The shape that arcs of one radius make through these corners, clockwise.
pub(super) fn rounded(corners: &[[f64; 2]], radius: f64) -> String {
    let arcs = corners[1..].iter().chain(&corners[..1]);
    let arcs: Vec<String> =
        arcs.map(|[x, y]| format!("A{radius},{radius} 0 0 1 {x:.1},{y:.1}")).collect();
    format!("M{:.1},{:.1}{}", corners[0][0], corners[0][1], arcs.concat())
}

/// Marks a node as showing the figure of this name.
pub(super) fn as_figure(node: Node, name: &str, value: f64) -> Node {
    node.set("data-figure", name).set("data-value", value)
}

/// Text that stands out.
pub(super) fn title(anchor: &str, place: [f64; 2], content: impl Into<Node>) -> Node {
    text(anchor, place, content).class("strong")
}

/// A colour with an outline, so that black shows too, and its name under it.
pub(super) fn patch(sides: [f64; 4], colour: Codes, name: &str) -> [Node; 3] {
    let below = [sides[0] + sides[2] / 2.0, sides[1] + sides[3] + 16.0];
    [
        filled(&rectangle(sides), colour),
        path("frame", &rectangle(sides)),
        text("middle", below, name),
    ]
}

/// An everyday name for the hue of a dominant wavelength; without one, the colour is white or purple.
pub(super) fn hue_name(nm: u16) -> &'static str {
    match nm {
        ..483 => "blue",
        483..500 => "cyan",
        500..562 => "green",
        562..583 => "yellow",
        583..602 => "orange",
        _ => "red",
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn circles_cross_at_the_corners_of_a_right_triangle() {
        let found = super::crossings([[0.0, 0.0], [8.0, 0.0]], 5.0);
        assert_eq!(found.map(|it| it.map(f64::round)), [[4.0, -3.0], [4.0, 3.0]]);
    }
}
