//! Two colours in CIELAB, and their difference by the formulas of 1976 and of 2000.

use subpixel_color::figures::pairs::{NOTICEABLE_IN_CIELAB, Picked};
use subpixel_color::{Codes, Lab};

use super::drawing::{Drawing, HALF, circle, filled, hex, rectangle, title};
use crate::chart::{group, line, path, svg, text};
use crate::glossary::Unit;
use crate::node::Node;

/// Each formula's name, and what is just noticeable by it.
const FORMULAS: [(&str, f64); 2] =
    [("The plain distance", NOTICEABLE_IN_CIELAB), ("CIEDE2000", 1.0)];

pub fn draw(picked: Picked) -> Drawing {
    let (differences, labs) = (picked.differences(), picked.labs().map(Lab::to_array));
    let shown = differences.map(|it| Unit::Tenths.show(Some(it)));
    // Both scales count just noticeable differences, and grow together.
    let steps = [0, 1].map(|at| differences[at] / FORMULAS[at].1);
    let most = steps[0].max(steps[1]).max(6.0);
    let gauge = |at: usize| {
        let (top, (name, noticeable)) = (226.0 + 104.0 * at as f64, FORMULAS[at]);
        let x = 20.0 + 380.0 / most;
        group("")
            .all([text("start", [20.0, top], name), title("end", [400.0, top], &*shown[at])])
            .add(path(
                if steps[at] > 1.0 { "solid over" } else { "solid green" },
                &rectangle([20.0, top + 16.0, 380.0 * steps[at] / most, 26.0]),
            ))
            .add(path("frame", &rectangle([20.0, top + 16.0, 380.0, 26.0])))
            .add(line("span", [[x, top + 12.0], [x, top + 48.0]]))
            .add(text("start", [x - 6.0, top + 62.0], format!("↑ just noticeable: {noticeable}")))
    };
    let patches = [0, 1]
        .map(|at| filled(&rectangle([20.0 + 190.0 * at as f64, 16.0, 190.0, 170.0]), picked.0[at]));
    let named = |at: usize| {
        (0..3).map(move |own| {
            (format!("Colour {}: {}", at + 1, ["L*", "a*", "b*"][own]), labs[at][own])
        })
    };
    Drawing {
        sentence: format!("These two are {} apart in CIELAB, and {} by CIEDE2000", shown[0], shown[1]),
        parts: vec![space(picked.0, labs), svg(HALF, "The two colours, and their difference by each formula.").all(patches).add(path("frame", &rectangle([20.0, 16.0, 380.0, 170.0]))).all([0, 1].map(gauge))],
        basis: "The colours are sRGB. CIELAB overstates differences between strong colours, so viewers notice 2.3 on average (Mahy and others). CIEDE2000 divides that excess out, which leaves about 1.".into(),
        numbers: (0..2).flat_map(named).chain([0, 1].map(|at| (FORMULAS[at].0.into(), differences[at]))).collect(),
    }
}

fn space(colours: [Codes; 2], labs: [[f64; 3]; 2]) -> Node {
    let plane = |[_, a, b]: [f64; 3]| [245.0 + 1.5 * a, 225.0 - 1.5 * b];
    let scale = |[l, ..]: [f64; 3]| [36.0, 390.0 - 3.3 * l];
    let point = |place: [f64; 2], at: usize| {
        path("point", &circle(place, 9.0)).set("style", format!("fill:{}", hex(colours[at])))
    };
    svg(HALF, "The two colours on the lightness scale L*, and in the plane of a* and b*.")
        .add(line("frame", [[0.0; 3], [100.0; 3]].map(scale)))
        .add(line("frame", [[0.0, -110.0, 0.0], [0.0, 110.0, 0.0]].map(plane)))
        .add(line("frame", [[0.0, 0.0, -110.0], [0.0, 0.0, 110.0]].map(plane)))
        .all([
            text("middle", [36.0, 36.0], "L* 100"),
            text("middle", [36.0, 414.0], "0"),
            text("middle", [245.0, 44.0], "+b*: yellow"),
            text("middle", [245.0, 408.0], "blue"),
            text("start", [80.0, 242.0], "green"),
            text("end", [412.0, 242.0], "+a*: red"),
        ])
        .add(line("span", labs.map(plane)))
        .all(
            [0, 1]
                .into_iter()
                .flat_map(|at| [point(plane(labs[at]), at), point(scale(labs[at]), at)]),
        )
}
