//! A panel's triangle in u′v′, and the solid above it.

use glam::{DVec2, DVec3};
use subpixel_color::quantize::single;
use subpixel_color::{Primaries, Uv, Xy};

use crate::drive::Driven;

/// The corners of ITU-R BT.2020.
pub const BT_2020: [Xy; 3] = [Xy::new(0.708, 0.292), Xy::new(0.170, 0.797), Xy::new(0.131, 0.046)];

/// How many points a ring of the solid has.
pub const SPOKES: usize = 24;

/// Each ring's share of the way from the summit to the triangle. A spire needs most near its top.
const RINGS: [f64; 10] = [0.0, 0.05, 0.1, 0.17, 0.25, 0.35, 0.48, 0.63, 0.8, 1.0];

/// The share of P3's triangle in u′v′ that lies within these corners, in percent.
pub fn p3_percent(corners: [Xy; 3]) -> f64 {
    let [own, p3] = [corners, Primaries::P3].map(|it| it.map(|corner| point(corner.uv())));
    let way = area(&own).signum();
    // Sutherland and Hodgman's clipping, by one side at a time.
    let inside = sides(&own).fold(p3.to_vec(), |shape, (from, to)| {
        let depth = |at: DVec2| way * (to - from).perp_dot(at - from);
        let clipped = sides(&shape).flat_map(|(a, b)| {
            let (here, next) = (depth(a), depth(b));
            let crossing = ((here < 0.0) != (next < 0.0)).then(|| a.lerp(b, here / (here - next)));
            (here >= 0.0).then_some(a).into_iter().chain(crossing)
        });
        clipped.collect()
    });
    100.0 * area(&inside) / area(&p3)
}

fn point(Uv { u, v }: Uv) -> DVec2 {
    DVec2::new(u, v)
}

fn sides(shape: &[DVec2]) -> impl Iterator<Item = (DVec2, DVec2)> {
    shape.iter().copied().zip(shape.iter().copied().cycle().skip(1))
}

fn area(shape: &[DVec2]) -> f64 {
    sides(shape).map(|(a, b)| a.perp_dot(b)).sum::<f64>() / 2.0
}

/// The solid's top as u′, v′ and nits, ring by ring from its summit to the triangle. Spokes run to the primaries and secondaries, since the ridges do.
pub fn volume(driven: &Driven) -> Vec<[f32; 3]> {
    const HEXAGON: [[f64; 3]; 6] = [
        [1.0, 0.0, 0.0],
        [1.0, 1.0, 0.0],
        [0.0, 1.0, 0.0],
        [0.0, 1.0, 1.0],
        [0.0, 0.0, 1.0],
        [1.0, 0.0, 1.0],
    ];
    let place = |rgb: DVec3, white: f64| {
        point(driven.output(rgb.extend(white)).0.uv().unwrap_or(Xy::D65.uv()))
    };
    let summit = place(DVec3::ONE, driven.uses_white().into());
    let corners = HEXAGON.map(|it| place(it.into(), 0.0));
    let steps = SPOKES / corners.len();
    let edge: Vec<DVec2> = sides(&corners)
        .flat_map(|(a, b)| (0..steps).map(move |step| a.lerp(b, step as f64 / steps as f64)))
        .collect();
    let top =
        |DVec2 { x: u, y: v }| [u, v, driven.brightest(Uv { u, v }.xy()).0.luminance()].map(single);
    RINGS
        .iter()
        .flat_map(|&share| edge.iter().map(move |&it| top(summit.lerp(it, share))))
        .collect()
}
