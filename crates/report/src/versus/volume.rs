//! The colour volume: the most nits of each chromaticity, as a solid over u′v′.

use subpixel_color::{Primaries, Uv, Xy, spectral_locus};
use subpixel_jobs::versus::Point;
use subpixel_versus::drive::Driven;
use subpixel_versus::figures::Peaks;
use subpixel_versus::gamut::{SPOKES, volume};

use super::dots::{chromaticity, coloured, tint};
use crate::chart::{line, outline, path, svg, text};
use crate::node::Node;

const SIZE: [f64; 2] = [460.0, 400.0];

/// The solid turns about this point of u′v′.
const PIVOT: [f64; 2] = [0.26, 0.37];

/// The drawing's units for 1 in u′v′, and for the whole height.
const ACROSS: f64 = 520.0;
const HEIGHT: f64 = 250.0;

/// Looks at the solids from one side. Both get the same scale.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// Around, and down from the horizon, in degrees.
    pub turn: [f64; 2],
    /// The nits at the top of the scale.
    pub top_nits: f64,
}

impl Camera {
    /// The place in the drawing, and the distance from the viewer.
    fn project(self, Uv { u, v }: Uv, nits: f64) -> ([f64; 2], f64) {
        let [(sin, cos), (down, level)] = self.turn.map(|it| it.to_radians().sin_cos());
        let [u, v] = [u - PIVOT[0], v - PIVOT[1]].map(|it| it * ACROSS);
        let (right, away, up) =
            (u * cos - v * sin, u * sin + v * cos, HEIGHT * (nits / self.top_nits - 0.42));
        (
            [SIZE[0] / 2.0 + right, 0.54 * SIZE[1] - up * level - away * down],
            away * level - up * down,
        )
    }

    fn place(self, point: Point) -> [f64; 2] {
        self.project(chromaticity(point), point[2].into()).0
    }
}

/// One panel's solid with the image's colours. Those that it cannot make so bright are ringed.
pub fn solid(driven: &Driven, dots: &[Point], camera: Camera, label: &str) -> Node {
    let (mut points, srgb) = (volume(driven), Primaries::srgb());
    let floor: Vec<Point> =
        points[points.len() - SPOKES..].iter().map(|&[u, v, _]| [u, v, 0.0]).collect();
    points.extend(floor);
    let face = |at: usize| {
        let next = at - at % SPOKES + (at + 1) % SPOKES;
        let corners = [at, next, next + SPOKES, at + SPOKES].map(|it| points[it]);
        let middle: Point =
            [0, 1, 2].map(|axis| corners.iter().map(|it| it[axis]).sum::<f32>() / 4.0);
        let colour = tint(
            &srgb,
            chromaticity(middle),
            0.25 + 0.7 * (f64::from(middle[2]) / camera.top_nits).min(1.0),
        )
        .packed();
        let commands = outline(corners.map(|it| Some(camera.place(it)))) + "z";
        (
            camera.project(chromaticity(middle), middle[2].into()).1,
            path("face", &commands).set("style", format!("fill:#{colour:06x}")),
        )
    };
    let mut faces: Vec<_> = (0..points.len() - SPOKES).map(face).collect();
    faces.sort_by(|a, b| b.0.total_cmp(&a.0));

    let is_beyond =
        |it: &&Point| driven.drive(chromaticity(**it).xy().with_luminance(it[2].into())).is_beyond;
    let placed = |it: &Point| {
        (
            camera.project(chromaticity(*it), f64::from(it[2]).min(1.08 * camera.top_nits)).0,
            chromaticity(*it),
        )
    };
    let rings: Vec<String> = dots
        .iter()
        .filter(is_beyond)
        .map(|it| placed(it).0)
        .map(|[x, y]| format!("M{x:.1},{y:.1}h0"))
        .collect();
    let locus: Vec<Uv> = spectral_locus().into_iter().step_by(6).map(Xy::uv).collect();
    svg(SIZE, label)
        .add(line(
            "horseshoe",
            locus.iter().chain(&locus[..1]).map(|&it| camera.project(it, 0.0).0),
        ))
        .all(faces.into_iter().map(|it| it.1))
        .add(path("beyond", &rings.concat()))
        .all(coloured(dots.iter().map(placed), 3.2))
        .all(peaks(driven, camera))
}

/// The nits of white and of each primary, over their places. One scale would be right at one depth only.
fn peaks(driven: &Driven, camera: Camera) -> [Node; 4] {
    let (own, [red, green, blue]) = (Peaks::of(driven), driven.panel().description().corners());
    let named = [
        ("white", Xy::D65, own.white),
        ("red", red, own.red),
        ("green", green, own.green),
        ("blue", blue, own.blue),
    ];
    named.map(|(name, at, nits)| {
        let [x, y] = camera.project(at.uv(), nits).0;
        let (lift, unit) = if name == "white" { (26.0, " nits") } else { (10.0, "") };
        text("middle", [x, y - lift], format!("{name} {nits:.0}{unit}")).class("peak")
    })
}
