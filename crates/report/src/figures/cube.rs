//! The RGB cube, cut into CIL boxes. Black is at one corner, and blue rises from it.

use subpixel_color::Codes;
use subpixel_rgbw::cil::{Bands, Shape};

use super::drawing::hex;
use crate::chart::{outline, path, svg};
use crate::node::Node;

const SIDE: f64 = 400.0;

/// The drawing's units for the cube's edge. Its diagonal then just fits.
const EDGE: f64 = 0.57 * SIDE;

/// The share of a box's place that it fills.
const FILLED: f64 = 0.86;

/// With more levels, the faces that only show in the gaps are left out.
const MOST_WHOLE_BOXES: u8 = 8;

/// In sixteenths: the light on the faces that look along red, green and blue.
const LIGHTING: [u16; 3] = [14, 12, 16];

/// The way to the viewer, to the right and up, along red, green and blue.
struct Camera([[f64; 3]; 3]);

impl Camera {
    fn of(turn: [f64; 2]) -> Self {
        let [(sin, cos), (rise, level)] = turn.map(|it| it.to_radians().sin_cos());
        Self([
            [cos * level, sin * level, rise],
            [sin, -cos, 0.0],
            [-cos * rise, -sin * rise, level],
        ])
    }

    /// The nearness of a point of the unit cube, and its place in the drawing.
    fn project(&self, point: [f64; 3]) -> (f64, [f64; 2]) {
        let [near, right, up] =
            self.0.map(|way| (0..3).map(|axis| way[axis] * (point[axis] - 0.5)).sum::<f64>());
        (near, [SIDE / 2.0 + EDGE * right, SIDE / 2.0 - EDGE * up])
    }

    /// Along an axis: 1 if the viewer is at its high end, or else −1.
    fn side(&self, axis: usize) -> i8 {
        if self.0[0][axis] < 0.0 { -1 } else { 1 }
    }
}

/// `turn` is around the upright and from above, in degrees. The boxes in front of the chosen one are
/// left out. Each face has the attribute `data-colour`, with a colour of its box.
pub fn draw(shape: Shape, chosen: Bands, turn: [f64; 2]) -> Node {
    let (camera, levels) = (Camera::of(turn), shape.levels());
    let is_in_front = |bands: Bands, axis: usize| {
        i16::from(camera.side(axis)) * (i16::from(bands[axis]) - i16::from(chosen[axis])) >= 0
    };
    let is_drawn = |bands: Bands| bands == chosen || !(0..3).all(|axis| is_in_front(bands, axis));
    let is_open = |mut bands: Bands, axis: usize| {
        bands[axis] = bands[axis].wrapping_add_signed(camera.side(axis));
        bands[axis] >= levels || !is_drawn(bands)
    };
    let point =
        |bands: Bands, offset: [f64; 3]| {
            camera.project([0, 1, 2].map(|it| {
                (f64::from(bands[it]) + 0.5 + FILLED / 2.0 * offset[it]) / f64::from(levels)
            }))
        };
    let face = |bands: Bands, axis: usize| {
        let corner = |[first, second]: [f64; 2]| {
            let mut offset = [f64::from(camera.side(axis)), first, second];
            offset.rotate_right(axis);
            Some(point(bands, offset).1)
        };
        let colour = shape.box_colour(bands);
        let lit = colour.0.map(|it| (u16::from(it.max(28)) * LIGHTING[axis] / 16).to_le_bytes()[0]);
        let corners = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(corner);
        path(if bands == chosen { "chosen-box" } else { "" }, &(outline(corners) + "z"))
            .set("style", format!("fill:{}", hex(Codes(lit))))
            .set("data-colour", hex(colour))
    };
    let mut boxes: Vec<Bands> = shape
        .combinations()
        .filter(|&it| is_drawn(it) && (0..3).any(|axis| is_open(it, axis)))
        .collect();
    boxes.sort_by(|&a, &b| point(a, [0.0; 3]).0.total_cmp(&point(b, [0.0; 3]).0));
    let faces = boxes.into_iter().flat_map(|bands| [0, 1, 2].map(|axis| (bands, axis)));
    let faces = faces.filter(|&(bands, axis)| levels <= MOST_WHOLE_BOXES || is_open(bands, axis));
    svg([SIDE; 2], "All colours as a cube, cut into boxes. One box is outlined.")
        .all(faces.map(|it| face(it.0, it.1)))
}

#[cfg(test)]
mod tests {
    use subpixel_rgbw::cil::Grouping;

    use super::*;

    #[test]
    fn every_box_can_be_seen_from_every_side_and_is_chosen_by_its_own_colour() {
        for shape in Shape::all(Grouping::Adder) {
            assert!(shape.combinations().all(|it| shape.bands(shape.box_colour(it)) == it));
        }
        let shape = Shape::new(5, Grouping::Adder).unwrap();
        for (chosen, around) in
            shape.combinations().zip([45.0, 135.0, 225.0, 315.0].into_iter().cycle())
        {
            let drawn = draw(shape, chosen, [around, 30.0]).to_string();
            assert_eq!(drawn.matches("chosen-box").count(), 3, "{chosen:?}");
        }
    }
}
