//! One 16:9 slide: the question, the answer, the pictures, the chart, and what they rest on.
//!
//! It has no style sheet, since presentation programs ignore those.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use subpixel_color::quantize::floor_index;
use subpixel_jobs::what_if::Contrast;

use super::answered::Answered;
use super::labels::{capitalised, shortened};
use super::ranking::{Bar, Kind, Ranking, ratios, visibility};
use crate::chart::along;
use crate::glossary::Unit;
use crate::node::{Node, tag};
use crate::poster::wrapped;

/// Its width and height. All lengths here are in these units.
pub const SIZE: [f64; 2] = [1600.0, 900.0];

const MARGIN: f64 = 60.0;
/// Where the pictures and the chart begin and end, from the top.
const BODY: [f64; 2] = [262.0, 776.0];
/// Where the pictures end, and the chart's labels, bars and values begin, from the left.
const COLUMNS: [f64; 4] = [620.0, 670.0, 1120.0, 1410.0];

const INK: &str = "#17191d";
const FAINT: &str = "#555b66";
const LINE: &str = "#d3d6dd";
const GREEN: &str = "#176f34";
const ORANGE: &str = "#964a00";

/// A wide font's mean letter, in em.
const LETTER: f64 = 0.56;

/// A PNG file, with its width and height.
pub type Picture = ([u32; 2], Vec<u8>);

/// `pictures` are today's screen and, if there is an option, that option's.
pub fn svg(answered: &Answered, pictures: &[Picture]) -> String {
    let [width, height] = SIZE;
    let slide = (tag("svg").set("xmlns", "http://www.w3.org/2000/svg"))
        .set("xmlns:xlink", "http://www.w3.org/1999/xlink")
        .set("width", width)
        .set("height", height)
        .set("viewBox", format!("0 0 {width} {height}"))
        .set("font-family", "Inter, 'Segoe UI', Helvetica, Arial, sans-serif")
        .add(tag("title").add(answered.sentence().to_string()))
        .add(rectangle([0.0; 2], SIZE).set("fill", "#fff"))
        .all(heading(answered))
        .all(pictured(answered, pictures))
        .all(chart(answered))
        .all(fitted(
            &format!("{} Made with Subpixel Lab.", answered.assumptions()),
            [800.0, 72.0],
            16.0,
            1.0,
            FAINT,
        ));
    format!("{slide}\n")
}

fn text([x, y]: [f64; 2], size: f64, fill: &str, content: impl Into<Node>) -> Node {
    let placed = tag("text").set("x", format!("{x:.1}")).set("y", format!("{y:.1}"));
    placed.set("font-size", format!("{size:.1}")).set("fill", fill).add(content)
}

fn rectangle([x, y]: [f64; 2], [width, height]: [f64; 2]) -> Node {
    placed(tag("rect"), [x, y, width, height])
}

fn placed(node: Node, sides: [f64; 4]) -> Node {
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

fn heading(answered: &Answered) -> Vec<Node> {
    let answer = fitted(&answered.sentence().to_string(), [104.0, 76.0], 50.0, 1.1, INK);
    let answer = answer.into_iter().map(|line| line.set("font-weight", 700)).collect();
    [
        fitted(&answered.wording(), [44.0, 54.0], 30.0, 1.0, FAINT),
        answer,
        fitted(&answered.consequence(), [184.0, 56.0], 24.0, 1.0, FAINT),
    ]
    .concat()
}

/// Side by side or one above the other, whichever shows them larger.
fn pictured(answered: &Answered, pictures: &[Picture]) -> Vec<Node> {
    const GAP: f64 = 20.0;
    const CAPTION: f64 = 32.0;
    let room = [COLUMNS[0] - MARGIN, BODY[1] - BODY[0]];
    let count = pictures.len().max(1) as f64;
    let cell = |axis: usize| {
        let mut cell = room;
        cell[axis] = (room[axis] + GAP) / count - GAP;
        cell
    };
    let scale = |size: [u32; 2], [width, height]: [f64; 2]| {
        (width / f64::from(size[0])).min((height - CAPTION) / f64::from(size[1]))
    };
    let axis =
        usize::from(pictures.first().is_some_and(|it| scale(it.0, cell(1)) > scale(it.0, cell(0))));
    let option = answered.shown().map(|place| {
        (capitalised(&answered.label(place)), answered.answer.options[place].display_mw)
    });
    let captions =
        [("Today".into(), answered.answer.baseline.display_mw)].into_iter().chain(option);
    let mut nodes = Vec::new();
    for (index, ((size, png), (name, display_mw))) in (0..).zip(pictures.iter().zip(captions)) {
        let mut corner = [MARGIN, BODY[0]];
        corner[axis] += f64::from(index) * (cell(axis)[axis] + GAP);
        let [width, height] = size.map(|side| f64::from(side) * scale(*size, cell(axis)));
        let (frame, power) = (
            [corner[0], corner[1] + CAPTION, width, height],
            Unit::Milliwatts.show(Some(display_mw)),
        );
        let letters = floor_index(cell(axis)[0] / (LETTER * 18.0)).saturating_sub(power.len() + 2);
        let caption = format!("{}: {power}", shortened(&name, letters.max(6)));
        let address = format!("data:image/png;base64,{}", STANDARD.encode(png));
        nodes.extend([
            text([corner[0], corner[1] + 20.0], 18.0, INK, caption),
            placed(tag("image"), frame).set("xlink:href", address),
            placed(tag("rect"), frame).set("fill", "none").set("stroke", LINE),
        ]);
    }
    nodes
}

fn chart(answered: &Answered) -> Vec<Node> {
    let ranking = Ranking::of(answered);
    if ranking.bars.is_empty() {
        return Vec::new();
    }
    let x = |value| along(ranking.share(value), [0.0, 1.0], [COLUMNS[2], COLUMNS[3] - 16.0]);
    let (top, count) = (BODY[0] + 36.0, ranking.bars.len() as f64);
    let row = ((BODY[1] - 52.0 - top) / count).min(84.0);
    let floor = top + row * count;
    let mut nodes = vec![
        text([COLUMNS[2], BODY[0] + 20.0], 18.0, INK, ranking.title),
        text([SIZE[0] - MARGIN, floor + 48.0], 16.0, FAINT, answered.range_in_words())
            .set("text-anchor", "end"),
    ];
    for (index, bar) in (0..).zip(&ranking.bars) {
        let y = top + row * f64::from(index);
        if Some(bar.place) == answered.shown() {
            let width = SIZE[0] - MARGIN - COLUMNS[1] + 24.0;
            nodes.insert(
                0,
                rectangle([COLUMNS[1] - 12.0, y], [width, row]).set("rx", 8).set("fill", "#eef2f9"),
            );
        }
        nodes.extend(labelled(answered, bar, y, row));
        nodes.extend(drawn(bar, x, y + row / 2.0, (0.4 * row).min(26.0)));
    }
    for (value, label) in ranking.ticks(4.0) {
        let fill = if value == 0.0 { FAINT } else { LINE };
        nodes.insert(1, rectangle([x(value) - 0.5, top], [1.0, floor - top]).set("fill", fill));
        nodes.push(text([x(value), floor + 22.0], 16.0, FAINT, label).set("text-anchor", "middle"));
    }
    nodes
}

/// An option's name, its other figures under that, and its value at the right.
fn labelled(answered: &Answered, bar: &Bar, top: f64, row: f64) -> [Node; 3] {
    let (option, middle) = (&answered.answer.options[bar.place], top + row / 2.0);
    let (size, small) = ((0.44 * row).min(22.0), (0.34 * row).min(15.0));
    let letters =
        |size: f64| floor_index((COLUMNS[2] - COLUMNS[1] - 10.0) / (0.95 * LETTER * size));
    let contrast = option
        .contrasts
        .first()
        .filter(|it| it.colour[0] != it.colour[1] || it.background[0] != it.background[1]);
    let contrast = contrast.map(|it| {
        format!("contrast {}{}", ratios(it), if it.is_lost() { ", too low" } else { "" })
    });
    let look = Some(visibility(option).to_owned()).filter(|_| option.changed_percent != Some(0.0));
    let notes = [bar.caveat.clone(), look, contrast].into_iter().flatten().collect::<Vec<_>>();
    let label = option.colour.map_or(bar.label.clone(), |it| format!("{}: {it}", bar.label));
    let size = size.min(size * letters(size) as f64 / label.chars().count() as f64).max(0.7 * size);
    let fill = if option.contrasts.first().is_some_and(Contrast::is_lost) { ORANGE } else { FAINT };
    [
        text([COLUMNS[1], middle - 3.0], size, INK, shortened(&label, letters(size) + 1)),
        text(
            [COLUMNS[1], middle + small + 3.0],
            small,
            fill,
            shortened(&notes.join(" · "), letters(small) + 4),
        ),
        text([SIZE[0] - MARGIN, middle + 7.0], (0.5 * row).min(22.0), colour(bar.kind), &*bar.text)
            .set("text-anchor", "end")
            .set("font-weight", 700),
    ]
}

fn colour(kind: Kind) -> &'static str {
    match kind {
        Kind::Gain => GREEN,
        Kind::Cost => ORANGE,
        Kind::Slight | Kind::Hypothetical => FAINT,
    }
}

/// The bar, and its range as a line with two ends.
fn drawn(bar: &Bar, x: impl Fn(f64) -> f64, y: f64, thickness: f64) -> [Node; 2] {
    let ([from, to], [low, high]) = ([x(0.0), x(bar.value)], bar.range.map(&x));
    let length = rectangle([from.min(to), y - thickness / 2.0], [(to - from).abs(), thickness]);
    let length = match bar.kind {
        Kind::Hypothetical => {
            length.set("fill", "none").set("stroke", FAINT).set("stroke-dasharray", "5 3")
        }
        kind => length.set("fill", colour(kind)).set("fill-opacity", 0.55),
    };
    let line = format!("M{low:.1},{:.1}v10m0,-5H{high:.1}m0,-5v10", y - 5.0);
    [
        length,
        tag("path").set("d", line).set("fill", "none").set("stroke", INK).set("stroke-width", 1.5),
    ]
}
