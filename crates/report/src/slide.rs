//! The parts of a 16:9 slide. It has no style sheet, since presentation programs ignore those.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::node::{Node, tag};
use crate::poster::wrapped;

/// Its width and height. All lengths here are in these units.
pub const SIZE: [f64; 2] = [1600.0, 900.0];

pub const MARGIN: f64 = 60.0;

pub const INK: &str = "#17191d";
pub const FAINT: &str = "#555b66";
pub const LINE: &str = "#d3d6dd";
pub const GREEN: &str = "#176f34";
pub const ORANGE: &str = "#964a00";

/// Arial's mean letter with a little to spare, in em.
pub const LETTER: f64 = 0.5;

/// A PNG file, with its width and height.
pub type Picture = ([u32; 2], Vec<u8>);

/// The file, from its question, its answer and a line under that; its body; and its assumptions.
pub fn svg(
    title: String,
    [question, answer, line]: [&str; 3],
    body: Vec<Node>,
    assumptions: &str,
) -> String {
    let [width, height] = SIZE;
    let answer = fitted(answer, [100.0, 80.0], 50.0, 1.1, INK);
    let slide = (tag("svg").set("xmlns", "http://www.w3.org/2000/svg"))
        .set("xmlns:xlink", "http://www.w3.org/1999/xlink")
        .set("width", width)
        .set("height", height)
        .set("viewBox", format!("0 0 {width} {height}"))
        .set("font-family", "Arial, Helvetica, 'Liberation Sans', sans-serif")
        .add(tag("title").add(title))
        .add(rectangle([0.0; 2], SIZE).set("fill", "#fff"))
        .all(fitted(question, [44.0, 54.0], 30.0, 1.0, FAINT))
        .all(answer.into_iter().map(|line| line.set("font-weight", 700)))
        .all(fitted(line, [184.0, 60.0], 22.0, 1.0, FAINT))
        .all(body)
        .all(fitted(
            &format!("{assumptions} Made with Subpixel Lab."),
            [800.0, 72.0],
            16.0,
            1.0,
            FAINT,
        ));
    format!("{slide}\n")
}

/// A PNG file and its outline, from its left, top, width and height.
pub fn framed(png: &[u8], sides: [f64; 4]) -> [Node; 2] {
    [
        placed(tag("image"), sides)
            .set("xlink:href", format!("data:image/png;base64,{}", STANDARD.encode(png))),
        placed(tag("rect"), sides).set("fill", "none").set("stroke", LINE),
    ]
}

/// A part of a slide, for a browser to draw onto a canvas.
#[derive(Debug, PartialEq)]
pub enum Layer<'a> {
    /// An SVG file of the slide's size, with no picture in it.
    Drawing(String),
    /// A PNG file's `data:` address, and its left, top, width and height.
    Picture(&'a str, [f64; 4]),
}

/// Takes a file of [`svg`] apart, from back to front. Safari before 2025 draws an SVG file without
/// waiting for the images in it. Text is escaped there, so only [`framed`] can have written `<image`.
pub fn layers(slide: &str) -> Vec<Layer<'_>> {
    let Some((head, mut rest)) = slide.find('>').map(|end| slide.split_at(end + 1)) else {
        return Vec::new();
    };
    let mut layers = Vec::new();
    while let Some((before, after)) = rest.split_once("<image ") {
        let (attributes, after) = after.split_once("</image>").unwrap_or_default();
        let mut values = attributes.split('"').skip(1).step_by(2);
        let sides = [(); 4].map(|()| values.next().and_then(|it| it.parse().ok()).unwrap_or(0.0));
        layers.push(Layer::Drawing(format!("{head}{before}</svg>")));
        layers.extend(values.next().map(|address| Layer::Picture(address, sides)));
        rest = after;
    }
    layers.push(Layer::Drawing(format!("{head}{rest}")));
    layers
}

pub fn text([x, y]: [f64; 2], size: f64, fill: &str, content: impl Into<Node>) -> Node {
    let placed = tag("text").set("x", format!("{x:.1}")).set("y", format!("{y:.1}"));
    placed.set("font-size", format!("{size:.1}")).set("fill", fill).add(content)
}

pub fn rectangle([x, y]: [f64; 2], [width, height]: [f64; 2]) -> Node {
    placed(tag("rect"), [x, y, width, height])
}

pub(crate) fn placed(node: Node, sides: [f64; 4]) -> Node {
    let named = ["x", "y", "width", "height"].into_iter().zip(sides);
    named.fold(node, |node, (name, value)| node.set(name, format!("{value:.1}")))
}

/// Lines across the slide, in the largest type up to `size` that fits the band from its top and
/// its height. Bold type is `wider`.
fn fitted(content: &str, [top, height]: [f64; 2], size: f64, wider: f64, fill: &str) -> Vec<Node> {
    let lines = |size: f64| wrapped(content, (SIZE[0] - 2.0 * MARGIN) / (wider * LETTER * size));
    let mut sizes = (0..40).map(|step| size * 0.96_f64.powi(step));
    let size = sizes.find(|&it| 1.25 * it * lines(it).len() as f64 <= height).unwrap_or(8.0);
    let line = |(index, line): (i32, String)| {
        text([MARGIN, top + size * (1.0 + 1.25 * f64::from(index))], size, fill, line)
    };
    (0..).zip(lines(size)).map(line).collect()
}
