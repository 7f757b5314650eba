//! A u′v′ diagram on a quiet fill, for a few marked lights.

use std::sync::LazyLock;

use subpixel_color::{
    Codes, Primaries, Uv, Xy, Xyz, diagram_fill, spectral_locus, spectral_xy, srgb_code,
};

use super::drawing::{circle, filled, hex, title};
use crate::chart::{group, line, outline, path, svg, text};
use crate::node::Node;

/// The highest u′ and v′ that are drawn.
const SPAN: f64 = 0.63;

/// Rings of patches between white and the rim, each with its colour.
static FILL: LazyLock<Vec<([Uv; 4], Codes)>> = LazyLock::new(|| {
    const RINGS: u8 = 7;
    let between = |a: Uv, b: Uv, share: f64| Uv {
        u: a.u + share * (b.u - a.u),
        v: a.v + share * (b.v - a.v),
    };
    let rim = [
        400, 440, 455, 465, 471, 476, 480, 484, 488, 492, 497, 503, 512, 525, 545, 562, 572, 581,
        590, 600, 613, 635, 700,
    ];
    let mut rim: Vec<Uv> = rim.into_iter().filter_map(spectral_xy).map(Xy::uv).collect();
    let (red, violet, monitor) = (rim[rim.len() - 1], rim[0], Primaries::srgb());
    rim.extend((1..=9).map(|step| between(red, violet, f64::from(step) / 9.0)));
    let patch = |[a, b]: [Uv; 2], ring: u8| {
        let at = |end: Uv, rings: f64| {
            between(Xy::D65.uv(), end, (f64::from(ring) + rings) / f64::from(RINGS))
        };
        let colour = diagram_fill(&monitor, at(between(a, b, 0.5), 0.5).xy()).to_array();
        (
            [at(a, 0.0), at(a, 1.0), at(b, 1.0), at(b, 0.0)],
            Codes(colour.map(|it| srgb_code(0.085 * it))),
        )
    };
    rim.array_windows().flat_map(|&ends| (0..RINGS).map(move |ring| patch(ends, ring))).collect()
});

/// Its drawing's size.
#[derive(Clone, Copy)]
pub(super) struct Diagram(pub [f64; 2]);

impl Diagram {
    fn side(self) -> f64 {
        (self.0[0] - 50.0).min(self.0[1] - 30.0)
    }

    pub fn place(self, Uv { u, v }: Uv) -> [f64; 2] {
        let (side, [width, height]) = (self.side(), self.0);
        [
            (width - side) / 2.0 + 14.0 + side * u / SPAN,
            height.midpoint(side) - 12.0 - side * v / SPAN,
        ]
    }

    /// The fill, the rim and the axes, for marks to be added to.
    pub fn chart(self, label: &str) -> Node {
        let closed = |corners: &[Uv]| outline(corners.iter().map(|&it| Some(self.place(it)))) + "Z";
        let rim: Vec<Uv> = spectral_locus().into_iter().step_by(3).map(Xy::uv).collect();
        let ([left, bottom], [right, top]) =
            (self.place(Uv { u: 0.0, v: 0.0 }), self.place(Uv { u: 0.6, v: 0.6 }));
        svg(self.0, label)
            .add(
                group("")
                    .all(FILL.iter().map(|(corners, colour)| filled(&closed(corners), *colour))),
            )
            .add(path("frame", &closed(&rim)))
            .add(line("frame", [[left, top], [left, bottom], [right, bottom]]))
            .all([
                text("middle", [right, bottom + 13.0], "0.6"),
                text("end", [left - 5.0, top + 4.0], "0.6"),
                text("middle", [left.midpoint(right), bottom + 13.0], "u′"),
                text("end", [left - 5.0, top.midpoint(bottom)], "v′"),
            ])
    }

    /// The line between two lights, or the triangle of three. Black ones are left out.
    pub fn span(self, lights: &[Xyz]) -> Node {
        let corners: Vec<_> =
            lights.iter().filter_map(|it| it.uv()).map(|it| self.place(it)).collect();
        line("span", corners.iter().chain(corners.first()).copied())
    }

    /// A small dot with its name beside it.
    pub fn named(self, light: Xyz, name: &str) -> Option<Node> {
        let [x, y] = self.place(light.uv()?);
        Some(group("").add(path("dot", &circle([x, y], 3.0))).add(title(
            "middle",
            [x + 6.0, if y < self.0[1] / 2.0 { y - 22.0 } else { y + 22.0 }],
            name,
        )))
    }

    /// The point that the figure is about, in its colour.
    pub fn point(self, light: Xyz, colour: Codes) -> Option<Node> {
        let radius = (self.side() / 34.0).max(6.0);
        Some(
            path("point", &circle(self.place(light.uv()?), radius))
                .set("style", format!("fill:{}", hex(colour))),
        )
    }

    /// A ring around a light that the point is held against.
    pub fn ring(self, light: Xyz) -> Option<Node> {
        Some(path("aim", &circle(self.place(light.uv()?), 11.0)))
    }
}

/// A light's X, Y, Z, u′ and v′.
pub(super) fn coordinates(name: &str, light: Xyz) -> Vec<(String, f64)> {
    let values =
        light.to_array().into_iter().chain(light.uv().into_iter().flat_map(|it| [it.u, it.v]));
    ["X", "Y", "Z", "u′", "v′"]
        .into_iter()
        .zip(values)
        .map(|(own, it)| (format!("{name}: {own}"), it))
        .collect()
}
