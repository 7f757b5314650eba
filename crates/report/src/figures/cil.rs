//! The tolerance circle of one CIL group, as in Figure 3.12 of Can's thesis.

use subpixel_color::Codes;
use subpixel_jobs::Swatch;
use subpixel_rgbw::cil::{Bands, Shape};

use super::drawing::circle;
use crate::chart::{line, path, svg};
use crate::node::Node;

/// The extreme colours of a colour's group, in every order of its bands that shares the weight.
pub fn corners(shape: Shape, colour: Codes) -> Vec<Codes> {
    let bands = shape.bands(colour);
    let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    let orders = orders.map(|order| order.map(|channel| bands[channel])).into_iter();
    let corner = |own: Bands, ends: u8| {
        Codes([0, 1, 2].map(|c| {
            if ends >> c & 1 == 0 {
                *shape.codes(own[c]).start()
            } else {
                *shape.codes(own[c]).end()
            }
        }))
    };
    let mut corners: Vec<Codes> = (orders
        .filter(|&it| shape.group_of_bands(it) == shape.group_of_bands(bands)))
    .flat_map(|own| (0..8).map(move |ends| corner(own, ends)))
    .filter(|it| !it.is_grey())
    .collect();
    corners.sort_unstable_by_key(|it| it.packed());
    corners.dedup();
    corners
}

/// How far W moves a group's [`corners`] with its weight, and with all of their grey part on W.
pub fn shifts(corners: [&[Swatch]; 2], tolerance: f64) -> Node {
    const CENTRE: [f64; 2] = [82.0; 2];
    let shift = |it: &Swatch| {
        let (from, to) = it.before.uv.zip(it.after.uv).filter(|_| it.lit)?;
        Some([to.u - from.u, to.v - from.v])
    };
    let [own, whole] = corners.map(|all| all.iter().filter_map(shift).collect::<Vec<_>>());
    let scale =
        78.0 / whole.iter().chain(&own).map(|it| it[0].hypot(it[1])).fold(tolerance, f64::max);
    let ray = |class: &str, [u, v]: [f64; 2]| {
        line(class, [CENTRE, [CENTRE[0] + scale * u, CENTRE[1] - scale * v]])
    };
    svg([164.0; 2], "The shifts of the box’s extreme colours, against the circle of the tolerance. Dashed lines are those with all grey on white.")
        .all(whole.into_iter().map(|it| ray("unheld", it)))
        .all(own.into_iter().map(|it| ray("held", it)))
        .add(path("outlined", &circle(CENTRE, scale * tolerance)))
}
