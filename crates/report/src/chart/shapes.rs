//! The elements of a drawing. Places are in the drawing's own units, from its top left.

use std::fmt::Write;

use crate::node::{Node, tag};

/// A shape for [`mark`], as a path from its centre.
pub const CIRCLE: &str = "m-4.5,0a4.5,4.5 0 1 0 9,0a4.5,4.5 0 1 0-9,0";

/// Another.
pub const DIAMOND: &str = "m0,-5l5,5l-5,5l-5,-5z";

/// An empty drawing, with its text alternative.
pub fn svg([width, height]: [f64; 2], label: &str) -> Node {
    tag("svg")
        .class("chart")
        .set("viewBox", format!("0 0 {width} {height}"))
        .set("role", "img")
        .set("aria-label", label)
}

pub fn group(class: &str) -> Node {
    tag("g").class(class)
}

/// Text that is centred vertically on a place, and anchored there at its start, middle or end.
pub fn text(anchor: &str, [x, y]: [f64; 2], content: impl Into<Node>) -> Node {
    let placed = tag("text").set("x", format!("{x:.1}")).set("y", format!("{y:.1}"));
    placed.set("text-anchor", anchor).set("dy", "0.35em").add(content)
}

/// A path from its SVG commands.
pub fn path(class: &str, commands: &str) -> Node {
    tag("path").class(class).set("d", commands)
}

/// A shape that is centred on a place.
pub fn mark(class: &str, [x, y]: [f64; 2], shape: &str) -> Node {
    path(class, &format!("M{x:.1},{y:.1}{shape}"))
}

/// A path through places.
pub fn line(class: &str, places: impl IntoIterator<Item = [f64; 2]>) -> Node {
    path(class, &outline(places.into_iter().map(Some)))
}

/// The SVG commands for a line through places, broken where one is missing.
pub fn outline(places: impl IntoIterator<Item = Option<[f64; 2]>>) -> String {
    let (mut commands, mut joined) = (String::new(), false);
    for place in places {
        if let Some([x, y]) = place {
            write!(commands, "{}{x:.1},{y:.1}", if joined { 'L' } else { 'M' }).ok();
        }
        joined = place.is_some();
    }
    commands
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_line_breaks_at_a_missing_place() {
        let places = [Some([0.0, 1.26]), Some([2.0, -3.0]), None, Some([4.0, 5.0])];
        assert_eq!(super::outline(places), "M0.0,1.3L2.0,-3.0M4.0,5.0");
    }
}
