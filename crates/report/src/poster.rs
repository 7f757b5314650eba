//! Sets the pieces of a plot, as the page laid them out, on a sheet that just holds them and a caption.

use std::fmt::Write;

use crate::node::{Node, printable};

/// Around the plot. All lengths are in CSS pixels.
const MARGIN: f64 = 14.0;

/// A taller gap is where a control stood, and is closed to this.
const GAP: f64 = 12.0;

/// A narrower sheet would break the caption into too many lines.
const LEAST_WIDTH: f64 = 240.0;

/// A part of a plot, in the page's coordinates.
#[derive(Clone, Debug)]
pub struct Piece {
    pub svg: String,
    /// Its top left corner.
    pub from: [f64; 2],
    /// Its bottom right corner.
    pub to: [f64; 2],
    /// If that is all that it is.
    pub picture: Option<Picture>,
}

/// A raster in a plot.
#[derive(Clone, Debug, PartialEq)]
pub struct Picture {
    /// A PNG file's `data:` address.
    pub address: String,
    /// Its left, top, width and height.
    pub sides: [f64; 4],
    /// The top left and bottom right corners of as much of it as shows.
    pub shown: [[f64; 2]; 2],
    pub is_pixelated: bool,
}

/// A part of a sheet, for a browser to draw onto a canvas.
#[derive(Debug, PartialEq)]
pub enum Layer<'a> {
    /// An SVG file of the sheet's size, with no picture in it.
    Drawing(String),
    /// With how far the sheet moves it from its place on the page, across and down.
    Picture(&'a Picture, [f64; 2]),
}

/// A plot and its caption.
#[derive(Debug)]
pub struct Poster<'a> {
    /// As one SVG file.
    pub svg: String,
    /// Its width and height.
    pub size: [f64; 2],
    /// From back to front. Safari before 2025 draws an SVG file without waiting for the images in it.
    pub layers: Vec<Layer<'a>>,
}

impl Piece {
    /// The corners of the box around them all.
    pub fn bounds(pieces: &[Self]) -> Option<[[f64; 2]; 2]> {
        pieces.iter().map(|it| [it.from, it.to]).reduce(|[from, to], [own_from, own_to]| {
            [
                [0, 1].map(|axis| from[axis].min(own_from[axis])),
                [0, 1].map(|axis| to[axis].max(own_to[axis])),
            ]
        })
    }
}

pub fn poster<'a>(
    pieces: &'a [Piece],
    caption: &str,
    font: &str,
    [ink, paper]: [&str; 2],
) -> Poster<'a> {
    let [[left, top], [right, bottom]] = Piece::bounds(pieces).unwrap_or_default();
    let (gaps, inner) = (gaps(pieces), (right - left).max(LEAST_WIDTH));
    let rise = |y: f64| gaps.iter().filter(|gap| gap.0 <= y).map(|gap| gap.1).sum::<f64>();
    // The type grows with the sheet, which is shown at one width on a slide.
    let size = (inner / 64.0).max(8.0);
    let (mut baseline, mut lines) =
        (MARGIN + bottom - top - rise(bottom) + 0.6 * size, String::new());
    // Even wide fonts have a mean letter of under 0.58 em.
    for line in wrapped(caption, inner / (0.58 * size)) {
        baseline += 1.4 * size;
        let line = escaped(&line);
        write!(lines, "<text x=\"{MARGIN}\" y=\"{baseline}\" font-size=\"{size}\" fill=\"{ink}\">{line}</text>").ok();
    }
    let (width, height) = (inner + 2.0 * MARGIN, baseline + MARGIN);
    let file = |content: &str| {
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"{}\"><title>{}</title>{content}</svg>\n",
            escaped(font),
            escaped(caption)
        )
    };
    let mut whole = format!("<rect width=\"{width}\" height=\"{height}\" fill=\"{paper}\"/>");
    let (mut layers, mut layer_start) = (Vec::new(), 0);
    for Piece { svg, from, picture, .. } in pieces {
        let (x, y, before) = (MARGIN - left, MARGIN - top - rise(from[1]), whole.len());
        // A browser's serialiser lets through what no XML reader accepts.
        write!(whole, "<g transform=\"translate({x} {y})\">{}</g>", printable(svg)).ok();
        if let Some(picture) = picture {
            layers.extend([
                Layer::Drawing(file(&whole[layer_start..before])),
                Layer::Picture(picture, [x, y]),
            ]);
            layer_start = whole.len();
        }
    }
    whole += &lines;
    layers.push(Layer::Drawing(file(&whole[layer_start..])));
    Poster { svg: file(&whole), size: [width, height], layers }
}

/// Each band that no piece touches: where it ends, and by how much it is too tall.
fn gaps(pieces: &[Piece]) -> Vec<(f64, f64)> {
    let gap = |piece: &Piece| {
        let top = piece.from[1];
        let above =
            pieces.iter().filter(|it| it.from[1] < top).map(|it| it.to[1]).reduce(f64::max)?;
        (top - above > GAP).then_some((top, top - above - GAP))
    };
    let mut gaps = Vec::new();
    for gap in pieces.iter().filter_map(gap) {
        if !gaps.contains(&gap) {
            gaps.push(gap);
        }
    }
    gaps
}

/// Lines of at most `letters`. Only a word that is longer than a line is broken.
pub(crate) fn wrapped(text: &str, letters: f64) -> Vec<String> {
    let fits = |count: usize| count as f64 <= letters;
    let mut lines = vec![String::new()];
    for word in text.split_inclusive(' ') {
        for (index, letter) in word.chars().enumerate() {
            let needed = if index == 0 {
                word.trim_end().chars().count()
            } else {
                usize::from(letter != ' ')
            };
            match lines.last_mut() {
                Some(line)
                    if line.is_empty() || needed == 0 || fits(line.chars().count() + needed) =>
                {
                    line.push(letter);
                }
                _ => lines.push(letter.into()),
            }
        }
    }
    lines
}

fn escaped(text: &str) -> String {
    Node::Text(text.into()).to_string()
}
