//! One 16:9 slide: the question, the answer, the pictures, the chart, and what they rest on.

use subpixel_jobs::what_if::{Contrast, Outcome};

use super::answered::Answered;
use super::labels;
use super::ranking::{Bar, Kind, Ranking, ratios};
use crate::chart::along;
use crate::glossary::Unit;
use crate::node::{Node, tag};
use crate::poster::wrapped;
use crate::slide::{
    self, FAINT, GREEN, INK, LETTER, LINE, MARGIN, ORANGE, Picture, SIZE, framed, rectangle, text,
};
use crate::verdict;

/// Where the pictures and the chart begin and end, from the top.
const BODY: [f64; 2] = [262.0, 776.0];
/// The most room for the pictures, across.
const PICTURES: f64 = 620.0;
/// The room for the chart's labels, and for its values.
const LABELS: f64 = 420.0;
const VALUES: f64 = 146.0;

/// `pictures` are today's screen and, if there is an option, that option's.
pub fn svg(answered: &Answered, pictures: &[Picture]) -> String {
    let ((pictures, right), [answer, consequence]) =
        (pictured(answered, pictures), answered.for_slide());
    let body = [pictures, chart(answered, right + 60.0)].concat();
    slide::svg(
        answered.sentence().to_string(),
        [&answered.wording(), &answer, &answered.with_image_notes(&consequence)],
        body,
        &answered.assumptions(),
    )
}

/// Side by side or one above the other, whichever shows them larger. Also gives where they end, across.
fn pictured(answered: &Answered, pictures: &[Picture]) -> (Vec<Node>, f64) {
    const GAP: f64 = 20.0;
    const CAPTION: f64 = 32.0;
    /// What a caption needs.
    const LEAST_WIDTH: f64 = 190.0;
    let count = pictures.len().max(1) as f64;
    let scale = |size: [u32; 2], axis: usize| {
        let mut room = [PICTURES, BODY[1] - BODY[0]];
        room[axis] = (room[axis] + GAP) / count - GAP;
        (room[0] / f64::from(size[0])).min((room[1] - CAPTION) / f64::from(size[1]))
    };
    let axis = usize::from(pictures.first().is_some_and(|it| scale(it.0, 1) > scale(it.0, 0)));
    let option = answered
        .shown()
        .map(|place| (answered.title(place), answered.answer.options[place].display_mw));
    let captions =
        [(labels::today(&answered.question).into(), answered.answer.baseline.display_mw)]
            .into_iter()
            .chain(option);
    let (mut nodes, mut corner, mut right) = (Vec::new(), [MARGIN, BODY[0]], MARGIN);
    for (((size, png), (name, display_mw)), brief) in
        pictures.iter().zip(captions).zip(["Today", "After"])
    {
        let [width, height] = size.map(|side| f64::from(side) * scale(*size, axis));
        let taken = [width.max(LEAST_WIDTH), height + CAPTION];
        let mean = if answered.question.screens.len() > 1 { "mean " } else { "" };
        let caption =
            |name: &str| format!("{name}: {mean}{}", Unit::Milliwatts.show(Some(display_mw)));
        let fits = caption(&name).chars().count() as f64 * LETTER * 18.0 <= taken[0];
        let frame = [corner[0], corner[1] + CAPTION, width, height];
        nodes.push(text(
            [corner[0], corner[1] + 20.0],
            18.0,
            INK,
            caption(if fits { &name } else { brief }),
        ));
        nodes.extend(framed(png, frame));
        right = right.max(corner[0] + taken[0]);
        corner[axis] += taken[axis] + GAP;
    }
    (nodes, right)
}

fn chart(answered: &Answered, left: f64) -> Vec<Node> {
    let ranking = Ranking::of(answered);
    if ranking.bars.is_empty() {
        return Vec::new();
    }
    let (right, top, count) = (SIZE[0] - MARGIN, BODY[0] + 32.0, ranking.bars.len() as f64);
    let x = |value| along(ranking.share(value), [0.0, 1.0], [left + LABELS, right - VALUES]);
    let row = ((BODY[1] - 52.0 - top) / count).min(108.0);
    let (floor, row_top) = (top + row * count, |index: usize| top + row * index as f64);
    let shown = ranking.bars.iter().position(|bar| Some(bar.place) == answered.shown());
    let band = |index| rectangle([left - 14.0, row_top(index)], [right - left + 28.0, row]);
    let mut nodes = Vec::from_iter(shown.map(|it| band(it).set("rx", 8).set("fill", "#eef2f9")));
    for (value, label) in ranking.ticks((right - VALUES - left - LABELS) / 70.0) {
        let fill = if value == 0.0 { FAINT } else { LINE };
        nodes.push(rectangle([x(value) - 0.5, top], [1.0, floor - top]).set("fill", fill));
        nodes.push(text([x(value), floor + 22.0], 16.0, FAINT, label).set("text-anchor", "middle"));
    }
    for (index, bar) in ranking.bars.iter().enumerate() {
        let middle = row_top(index) + row / 2.0;
        let value =
            text([right, middle + 7.0], (0.5 * row).min(24.0), colour(bar.kind), &*bar.text);
        nodes.extend(labelled(&answered.answer.options[bar.place], bar, [left, middle], row));
        nodes.extend(drawn(bar, x, middle, (0.4 * row).min(30.0)));
        nodes.push(value.set("text-anchor", "end").set("font-weight", 700));
    }
    nodes.push(text([left + LABELS, BODY[0] + 20.0], 18.0, INK, ranking.title));
    nodes.push(
        text([right, floor + 48.0], 16.0, FAINT, answered.range_in_words())
            .set("text-anchor", "end"),
    );
    nodes
}

/// An option's name, and under that its other figures.
fn labelled(option: &Outcome, bar: &Bar, [left, middle]: [f64; 2], row: f64) -> Vec<Node> {
    let contrast = option.contrasts.first().filter(|it| it.changes());
    let is_lost = contrast.is_some_and(Contrast::is_lost);
    let contrast = contrast
        .map(|it| format!("contrast {}{}", ratios(it), if is_lost { ", too low" } else { "" }));
    let look = option.shift.filter(|_| option.changed_percent != Some(0.0));
    let look = look.map(|it| format!("{} change", verdict::word(it)));
    let notes =
        [bar.caveat.clone(), look, contrast].into_iter().flatten().collect::<Vec<_>>().join(" · ");
    let label = option.colour.map_or(bar.label.clone(), |it| format!("{}: {it}", bar.label));
    // The type shrinks until all the lines fit the row.
    let lines = |size: f64| {
        let own = |content: &str, size: f64, fill| {
            wrapped(content, (LABELS - 12.0) / (1.1 * LETTER * size))
                .into_iter()
                .map(move |it| (it, size, fill))
        };
        own(&label, size, INK)
            .chain(own(&notes, 0.7 * size, if is_lost { ORANGE } else { FAINT }))
            .collect::<Vec<_>>()
    };
    let height = |lines: &[(String, f64, &str)]| lines.iter().map(|it| 1.2 * it.1).sum::<f64>();
    let sizes = (0..60).map(|step| 23.0 * 0.96_f64.powi(step));
    let lines = sizes.map(lines).find(|it| height(it) <= row - 2.0).unwrap_or_else(|| lines(2.0));
    let mut y = middle - height(&lines) / 2.0;
    let line = |(content, size, fill): (String, f64, &str)| {
        y += 1.2 * size;
        text([left, y - 0.25 * size], size, fill, content)
    };
    lines.into_iter().map(line).collect()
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
