//! Can's CIL colour space (his Figures 3.7 and 3.14), and the tolerance circle of one group (3.12).
//!
//! A layer holds the groups with one highest band. Grey is at its left corner, the primaries at its
//! upper right and the secondaries at its lower right.

use subpixel_color::Codes;
use subpixel_jobs::Swatch;
use subpixel_jobs::legend::family;
use subpixel_rgbw::cil::{Bands, Group, Shape, WeightTable};
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_scenario::Scenario;

use super::drawing::{Drawing, LARGE, SMALL, circle, ellipse, filled, hex, rectangle, title};
use crate::chart::{group, line, path, svg, text};
use crate::fidelity::published_label;
use crate::glossary::Unit;
use crate::node::Node;

/// All that the figure is drawn from.
pub struct Space<'a> {
    /// Its panel, its tolerance and its kind of weights.
    pub scenario: &'a Scenario,
    /// The weights.
    pub table: &'a WeightTable,
    /// A fair sample of the image's pixels.
    pub colours: &'a [Codes],
    /// A colour of the group that is explained.
    pub chosen: Codes,
    /// That group's [`corners`] with its weight, and with all of their grey part on W.
    pub corners: [&'a [Swatch]; 2],
}

fn sorted_bands(shape: Shape, colour: Codes) -> Bands {
    let mut bands = colour.0.map(|code| shape.band(code));
    bands.sort_unstable();
    bands
}

/// The extreme colours of a colour's group, in every order of its bands that shares the weight.
pub fn corners(shape: Shape, colour: Codes) -> Vec<Codes> {
    let bands = colour.0.map(|code| shape.band(code));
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

/// Where the cells lie. Layers stand on each other, in as many stacks as give the largest cells.
struct Layout {
    /// A cell's width and height.
    cell: [f64; 2],
    /// Of each layer's grey cell, in cells.
    origins: Vec<[f64; 2]>,
}

impl Layout {
    const ROOM: [f64; 2] = [430.0, 400.0];

    fn of(levels: u8) -> Self {
        let stacked = |rows: u32| {
            let (mut origins, mut corner, mut widest) =
                (vec![[0.0; 2]; levels.into()], [0.0; 2], 0.0_f64);
            for layer in (0..levels).rev() {
                let side = f64::from(layer) + 1.0;
                if corner[1] + side > rows.into() {
                    corner = [widest + 1.0, 0.0];
                }
                origins[usize::from(layer)] = [corner[0] + 0.5, corner[1] + side / 2.0];
                (corner[1], widest) = (corner[1] + side, widest.max(corner[0] + side));
            }
            let height = Self::ROOM[1] / f64::from(rows);
            let width = (Self::ROOM[0] / widest).min(2.8 * height);
            Self { cell: [width, height.min(width)], origins }
        };
        let size = |it: &Self| it.cell[0].min(2.0 * it.cell[1]) * it.cell[1];
        (u32::from(levels)..=136)
            .map(stacked)
            .reduce(|best, it| if size(&it) > size(&best) { it } else { best })
            .unwrap_or_else(|| stacked(136))
    }

    fn centre(&self, [low, middle, high]: Bands) -> [f64; 2] {
        let ([x, y], out) = (self.origins[usize::from(high)], f64::from(high - low));
        [
            20.0 + self.cell[0] * (x + out),
            32.0 + self.cell[1] * (y + f64::from(middle - low) - out / 2.0),
        ]
    }
}

impl Space<'_> {
    /// A cell has the attribute `data-colour`, with a colour of its group, and perhaps `data-chosen`.
    pub fn draw(&self) -> Drawing {
        let shape = self.table.shape();
        let count = shape.colour_groups().count();
        let (whose, method) = match self.scenario.weights() {
            Weights::Published => (
                published_label(shape.levels()),
                "Can takes the weight of greys from the luminances with W off and on. He lowers it for each channel that differs, and for darker bands, where the eye is keener.",
            ),
            Weights::Tuned => (
                "Tuned",
                "Each is raised until its group’s worst colour reaches the tolerance circle.",
            ),
            Weights::Edited => ("Yours", "They are as you edited them."),
        };
        Drawing {
            sentence: format!(
                "Bands A to {} sort colours into {count} groups, each with its share for white",
                char::from(b'@' + shape.levels())
            ),
            parts: vec![self.layers(), self.shifts(), self.key()],
            basis: format!(
                "Weights: {whose}. {method} Modelled on {}. A layer holds the groups with one highest band. Exact greys have their own table.",
                self.scenario.panel().description().name
            ),
            numbers: shape.groups().map(|it| (format!("WSP% of {it}"), self.percent(it))).collect(),
        }
    }

    fn percent(&self, own: Group) -> f64 {
        f64::from(self.table.get(own)) / 2.55
    }

    fn layers(&self) -> Node {
        let (shape, layout) = (self.table.shape(), Layout::of(self.table.shape().levels()));
        let (radii, top) = (layout.cell.map(|side| 0.48 * side), shape.levels() - 1);
        let (has_shares, has_names) = (layout.cell[1] > 44.0, layout.cell[0] > 90.0);
        let all = (0..=top).flat_map(|high| {
            (0..=high).flat_map(move |middle| (0..=middle).map(move |low| [low, middle, high]))
        });
        let cell = |bands: Bands| {
            let (own, centre) = (shape.group_of_bands(bands), layout.centre(bands));
            let colour = Codes(
                [2, 1, 0].map(|c| shape.codes(bands[c]).start() + 2 + u8::try_from(c).unwrap_or(0)),
            );
            let share = Unit::Percent(0).show(Some(self.percent(own)));
            let words = if has_names { format!("{own} {share}") } else { share };
            let name = has_shares.then(|| {
                text("middle", [centre[0], centre[1] - 0.36 * radii[1]], words)
                    .class("small strong")
            });
            let cell = group("").set("data-colour", hex(colour));
            (if bands == sorted_bands(shape, self.chosen) {
                cell.set("data-chosen", "")
            } else {
                cell
            })
            .add(filled(&ellipse(centre, radii), shade(self.percent(own))))
            .all(name)
        };
        // Dots are spread over their cell along the golden angle.
        let dot = |(index, &colour): (u16, &Codes)| {
            let ([x, y], turn) = (layout.centre(sorted_bands(shape, colour)), f64::from(index));
            let (reach, (sin, cos)) =
                (0.8 * (turn * 0.381_966).fract().sqrt(), (turn * 7.3).sin_cos());
            let down = if has_shares { 0.25 + 0.6 * reach * sin.abs() } else { reach * sin };
            let place = [x + 0.85 * reach * cos * radii[0], y + down * radii[1]];
            path("speck", &circle(place, (radii[1] / 5.0).clamp(1.5, 3.2)))
                .set("style", format!("fill:{}", hex(colour)))
        };
        let corner = |bands: Bands, name: &str| {
            let [x, y] = layout.centre(bands);
            text("start", [x + radii[0] + 6.0, y], name)
        };
        let is_one_stack = layout.origins.iter().all(|it| it[0] < 1.0);
        let names = [
            corner([0, 0, top], "R, G or B"),
            corner([0, top, top], "C, M or Y"),
            corner([0; 3], "Darkest"),
        ];
        let layer = |band: u8| {
            let [x, y] = layout.centre([band; 3]);
            let name = format!("Layer {}", char::from(b'A' + band));
            text("middle", [x - 4.0, y - radii[1] - 24.0], name).class("small strong")
        };
        svg(LARGE, "The groups as triangular layers, from the brightest to the darkest, with the image's colours as dots.")
            .add(text("start", [20.0, 12.0], "From grey, up to R, G or B, and down to C, M or Y"))
            .all(is_one_stack.then(|| line("span", [[top; 3], [0; 3]].map(|it| layout.centre(it)))))
            .add(group("").all(all.map(cell)))
            .add(group("specks").all((0..).zip(self.colours).map(dot)))
            .add(path("point", &ellipse(layout.centre(sorted_bands(shape, self.chosen)), radii)))
            .all((0..=top).filter(|_| has_shares && !is_one_stack).map(layer))
            .all(names.into_iter().filter(|_| is_one_stack))
    }

    /// How far W moves each extreme colour of the chosen group, against the tolerance.
    fn shifts(&self) -> Node {
        const CENTRE: [f64; 2] = [140.0, 112.0];
        let shift = |it: &Swatch| {
            it.before
                .uv
                .zip(it.after.uv)
                .filter(|_| it.lit)
                .map(|(from, to)| [to.u - from.u, to.v - from.v])
        };
        let [own, whole] = self.corners.map(|all| all.iter().filter_map(shift).collect::<Vec<_>>());
        let tolerance = self.scenario.tolerance();
        let scale =
            78.0 / whole.iter().chain(&own).map(|it| it[0].hypot(it[1])).fold(tolerance, f64::max);
        let ray = |class: &str, [u, v]: [f64; 2]| {
            line(class, [CENTRE, [CENTRE[0] + scale * u, CENTRE[1] - scale * v]])
        };
        let chosen = self
            .table
            .shape()
            .group_of_bands(self.chosen.0.map(|code| self.table.shape().band(code)));
        let heading =
            format!("Shifts of {chosen} at {}", Unit::Percent(0).show(Some(self.percent(chosen))));
        (svg(SMALL, &format!("{heading}, against a circle of Δu′v′ {tolerance}.")).add(title(
            "middle",
            [140.0, 12.0],
            heading,
        )))
        .all(whole.into_iter().map(|it| ray("hint", it)))
        .all(own.into_iter().map(|it| ray("curve over", it)))
        .add(path("span", &circle(CENTRE, scale * tolerance)))
        .add(text("middle", [140.0, 206.0], format!("Circle: Δu′v′ {tolerance}")))
    }

    fn key(&self) -> Node {
        let step = |index: u8| {
            filled(
                &rectangle([20.0 + 12.0 * f64::from(index), 52.0, 12.0, 20.0]),
                shade(5.0 * f64::from(index) + 2.5),
            )
        };
        (svg(SMALL, "The key to the colours and the lines.").add(title(
            "start",
            [20.0, 32.0],
            "Share for white, WSP%",
        )))
        .all((0..20).map(step))
        .all([text("start", [20.0, 88.0], "0"), text("end", [260.0, 88.0], "100%")])
        .all(
            (0_u8..)
                .zip(self.colours.iter().step_by(97).take(3))
                .map(|(at, &it)| filled(&circle([26.0 + 10.0 * f64::from(at), 126.0], 4.0), it)),
        )
        .all([
            line("curve over", [[20.0, 158.0], [52.0, 158.0]]),
            line("hint", [[20.0, 190.0], [52.0, 190.0]]),
        ])
        .all(
            [
                (126.0, "The image’s colours"),
                (158.0, "Shift at this share"),
                (190.0, "Shift at 100%"),
            ]
            .map(|(y, words)| text("start", [62.0, y], words)),
        )
    }
}

/// Dark enough for white lettering.
fn shade(percent: f64) -> Codes {
    let Codes(colour) = family(percent / 100.0);
    Codes(colour.map(|code| code / 2 + code / 8))
}
