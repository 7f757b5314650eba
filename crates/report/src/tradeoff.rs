//! The chart of saving against colour error.

use subpixel_jobs::compare::{Comparison, Origin, Point};
use subpixel_rgbw::converters::optimal::OPTIMAL;
use subpixel_rgbw::converters::{Converter, Family};

use crate::chart::{CIRCLE, DIAMOND, along, group, line, mark, span, svg, text, ticks};
use crate::glossary::Unit;
use crate::node::{Node, tag};

const SIZE: [f64; 2] = [600.0, 470.0];
const ACROSS: [f64; 2] = [48.0, 586.0];
const UP: [f64; 2] = [372.0, 30.0];

/// Smaller errors are drawn here, at the left of a logarithmic axis.
const LEAST_ERROR: f64 = 0.0005;

const RING: &str = "m-9,0a9,9 0 1 0 18,0a9,9 0 1 0-18,0";

/// A kind of point's class, shape and name.
fn series(origin: Option<Origin>) -> (&'static str, &'static str, &'static str) {
    match origin {
        None => ("direct", CIRCLE, "Other converters"),
        Some(Origin::Published) => {
            ("published", "m0,-4.5l4.5,8h-9z", "CE-RRC, published/resampled")
        }
        Some(Origin::Tuned) => ("tuned", "m-3.5,-3.5h7v7h-7z", "CE-RRC, tuned to the panel"),
        Some(Origin::Fitted) => ("fitted", DIAMOND, "CE-RRC, tuned on your images"),
        Some(Origin::Edited) => ("edited", "m0,4.5l4.5,-8h-9z", "CE-RRC, your weights"),
    }
}

struct Scales {
    errors: [f64; 2],
    savings: [f64; 2],
}

impl Scales {
    fn of(comparison: &Comparison) -> Self {
        let all = comparison.points.iter().chain(&comparison.optimal_curve).map(|it| it.figures);
        let widest = all.clone().filter_map(|it| it.colour_error).fold(0.04, f64::max);
        let least = LEAST_ERROR.min(comparison.tolerance);
        let [low, high] = span(all.filter_map(|it| it.saving_percent));
        let margin = 0.05 * (high - low);
        Self {
            errors: [0.8 * least, 1.3 * widest.max(comparison.tolerance)].map(f64::ln),
            savings: [low - margin, high + margin],
        }
    }

    fn x(&self, error: f64) -> f64 {
        along(error.max(self.errors[0].exp() / 0.8).ln(), self.errors, ACROSS)
    }

    fn y(&self, saving: f64) -> f64 {
        along(saving, self.savings, UP)
    }

    fn place(&self, point: &Point) -> Option<[f64; 2]> {
        Some([self.x(point.figures.colour_error?), self.y(point.figures.saving_percent?)])
    }

    fn grid(&self, comparison: &Comparison) -> Node {
        let (mut grid, edge) = (tag("g"), self.x(comparison.tolerance));
        let zone = [[ACROSS[0], UP[0]], [edge, UP[0]], [edge, UP[1]], [ACROSS[0], UP[1]]];
        grid = grid.add(line("zone", zone));
        for (saving, label) in ticks(self.savings[0], self.savings[1], 8.0) {
            let y = self.y(saving);
            grid = grid.add(line("grid", ACROSS.map(|x| [x, y])));
            grid = grid.add(text("end", [ACROSS[0] - 6.0, y], label));
        }
        let least = LEAST_ERROR.min(comparison.tolerance);
        let usual = [0.001, 0.002, 0.004, 0.01, 0.02, 0.04, 0.1, 0.2, 0.4, 1.0].into_iter();
        let inside = usual.filter(|error: &f64| error.ln() < self.errors[1]);
        for (error, prefix) in [(least, "≤ ")].into_iter().chain(inside.map(|error| (error, "")))
        {
            let x = self.x(error);
            grid = grid.add(line("grid", UP.map(|y| [x, y])));
            grid = grid.add(text("middle", [x, UP[0] + 12.0], format!("{prefix}{error}")));
        }
        let keep = comparison.keep_percent;
        let across = format!("Colour error: the Δu′v′ that {keep}% of lit pixels stay within");
        let titles = [
            text("end", [ACROSS[1], UP[0] + 31.0], across),
            text("start", [0.0, 10.0], "Power saved at equal brightness, %"),
        ];
        (grid.add(group("axis-title").all(titles))).add(line("limit", UP.map(|y| [edge, y]))).add(
            text("start", [edge + 5.0, UP[0] - 9.0], format!("tolerance {}", comparison.tolerance)),
        )
    }
}

/// Each point carries its place in `points` as `data-open`.
pub fn chart(comparison: &Comparison) -> Node {
    let scales = Scales::of(comparison);
    let plotted: Vec<(usize, &Point, [f64; 2])> = (comparison.points.iter().enumerate())
        .filter_map(|(index, point)| Some((index, point, scales.place(point)?)))
        .collect();
    let mut front: Vec<[f64; 2]> =
        plotted.iter().filter(|it| it.1.on_front).map(|it| it.2).collect();
    front.sort_by(|a, b| a[0].total_cmp(&b[0]).then(b[1].total_cmp(&a[1])));
    let stairs = front.iter().enumerate().flat_map(|(index, &[x, y])| {
        [[x, y], [front.get(index + 1).map_or(ACROSS[1], |next| next[0]), y]]
    });
    let recommended = comparison.recommendation.as_ref().and_then(|it| it.point);
    let ring = plotted.iter().find(|it| Some(it.0) == recommended);
    let marks = plotted.iter().rev().map(|&(index, point, place)| {
        let (class, shape, _) = series(point.weights);
        let saving = Unit::Percent(1).show(point.figures.saving_percent);
        let error = Unit::Shift.show(point.figures.colour_error);
        let title = format!("{}: saves {saving}, colour error {error}", point.label);
        let uneven = if point.figures.holds_brightness { "" } else { " uneven" };
        let mark = mark(&format!("point {class}{uneven}"), place, shape);
        mark.set("data-open", index).add(tag("title").add(title))
    });
    svg(SIZE, "Saving against colour error for every converter. The table has the same numbers.")
        .add(scales.grid(comparison))
        .add(line("front", stairs))
        .add(line("optimal", comparison.optimal_curve.iter().filter_map(|it| scales.place(it))))
        .all(ring.map(|it| mark("ring", it.2, RING)))
        .all(marks)
        .add(labels(&plotted, recommended))
        .add(key(comparison))
}

/// Names the points that matter most, as far as there is room.
fn labels(plotted: &[(usize, &Point, [f64; 2])], recommended: Option<usize>) -> Node {
    let is_main = |point: &Point| {
        Converter::find(&point.converter).is_some_and(|it| it.family == Family::Main)
    };
    let mut wanted: Vec<_> = (plotted.iter())
        .filter(|it| it.1.levels.is_none_or(|levels| levels == 16) || Some(it.0) == recommended)
        .collect();
    wanted.sort_by_key(|it| {
        (Some(it.0) != recommended, it.1.converter != OPTIMAL.id, !is_main(it.1))
    });
    let mut taken: Vec<[f64; 4]> =
        plotted.iter().map(|&(.., [x, y])| [x - 4.0, x + 4.0, y - 4.0, y + 4.0]).collect();
    let (mut labels, mut named) = (group("names"), Vec::<[f64; 2]>::new());
    for &(index, point, [x, y]) in wanted {
        // A name beside a heap of points would seem to be that of the top one.
        if named.iter().any(|it| (it[0] - x).hypot(it[1] - y) < 6.0) {
            continue;
        }
        let name = point.weights.map_or(&*point.label, |origin| series(Some(origin)).2);
        let width = 6.0 * name.chars().count() as f64;
        let mut offsets =
            [[11.0, 0.0], [-11.0 - width, 0.0], [-width, -14.0], [4.0, -14.0], [4.0, 14.0]];
        if point.on_front || point.converter == OPTIMAL.id {
            // A line runs through it.
            offsets.rotate_left(2);
        }
        let boxes = offsets
            .map(|[right, down]| [x + right, x + right + width, y + down - 6.0, y + down + 6.0]);
        let free = |own: &[f64; 4]| {
            let meets = |it: &[f64; 4]| {
                own[0] < it[1] && it[0] < own[1] && own[2] < it[3] && it[2] < own[3]
            };
            own[0] > ACROSS[0] && own[1] < SIZE[0] && !taken.iter().any(meets)
        };
        let forced = (Some(index) == recommended).then_some(boxes[2]);
        if let Some(room) = boxes.into_iter().find(free).or(forced) {
            let (anchor, edge) = if room[0] < x { ("end", room[1]) } else { ("start", room[0]) };
            labels = labels.add(text(anchor, [edge, room[2] + 6.0], name));
            taken.push(room);
            named.push([x, y]);
        }
    }
    labels
}

fn key(comparison: &Comparison) -> Node {
    const STROKE: &str = "m-8,0h16";
    let has = |origin: &Option<Origin>| comparison.points.iter().any(|it| it.weights == *origin);
    let origins = [Origin::Published, Origin::Tuned, Origin::Fitted, Origin::Edited].map(Some);
    let points = origins.into_iter().chain([None]).filter(has).map(series);
    let points = points.map(|(class, shape, name)| (format!("point {class}"), shape, name));
    let others = [
        ("point direct uneven", CIRCLE, "Hollow: distorts brightness"),
        ("ring", "m-6,0a6,6 0 1 0 12,0a6,6 0 1 0-12,0", "Recommended"),
        ("front", STROKE, "Pareto front"),
        ("optimal", STROKE, "Least power, at each tolerance"),
    ];
    let others =
        others.into_iter().filter(|it| it.0 != "optimal" || !comparison.optimal_curve.is_empty());
    let entries = points.chain(others.map(|(class, shape, name)| (class.to_owned(), shape, name)));
    tag("g").all(entries.enumerate().flat_map(|(index, (class, shape, name))| {
        let [x, y] = [12.0 + 200.0 * (index % 3) as f64, UP[0] + 54.0 + 17.0 * (index / 3) as f64];
        [mark(&class, [x, y], shape), text("start", [x + 13.0, y], name)]
    }))
}
