//! A picture of a screen. Each of its pixels is the mean light of four of the screen's, which are
//! changed first. So a thin letter is recoloured as it is in the whole screen, and the work follows the picture's size.

use std::ops::Range;

use subpixel_color::quantize::{floor_index, round_u32};
use subpixel_color::{Codes, srgb_code, srgb_light};

use crate::overlay::Overlay;
use crate::packed::Packed;
use crate::recipe::Recipe;
use crate::runs::{Runs, spans};

/// A picture is sampled so many of its rows at a time, so that a large one takes little memory.
const STRIP: usize = 64;

/// The pixels of a screen that go into some rows of its picture.
#[derive(Debug)]
pub struct Samples {
    /// Of the picture.
    pub rows: Range<usize>,
    whole_width: usize,
    /// The screen's columns and rows that are sampled: two for each of the picture's, unless that has them all.
    places: [Vec<usize>; 2],
    colours: Runs,
    blends: Option<Runs<Option<u32>>>,
}

impl Samples {
    /// The width and height of a picture of at most about so many pixels.
    pub fn picture_size(screen: &Packed, most_pixels: f64) -> [u32; 2] {
        let whole = screen.size().map(|side| side as f64);
        let scale = (most_pixels / (whole[0] * whole[1])).sqrt();
        // A row of samples, like any of runs, has at most 65,535.
        let scale = if scale < 1.0 { scale.min(32_767.0 / whole[0]) } else { 1.0 };
        whole.map(|side| round_u32(side * scale).max(1))
    }

    /// From the top of a picture of that size. With tokens, it is given their `blends`.
    pub fn strips<'a>(
        (screen, counted): (&'a Packed, &'a [(Codes, u32)]),
        blends: Option<&'a Overlay>,
        size: [u32; 2],
    ) -> impl Iterator<Item = Self> + 'a {
        let (whole, size) = (screen.size(), size.map(|side| side as usize));
        let each = if size == whole { 1 } else { 2 };
        let [columns, rows]: [Vec<usize>; 2] = [0, 1].map(|axis| {
            let step = whole[axis] as f64 / (each * size[axis]) as f64;
            (0..each * size[axis]).map(|at| floor_index((at as f64 + 0.5) * step)).collect()
        });
        (0..size[1]).step_by(STRIP).map(move |first| {
            let own = first..size[1].min(first + STRIP);
            let places = [&columns[..], &rows[each * own.start..each * own.end]];
            Self {
                rows: own,
                whole_width: whole[0],
                places: places.map(Vec::from),
                colours: screen.sampled(places, |place| counted[place].0),
                blends: blends.map(|it| it.sampled(places)),
            }
        })
    }

    /// Paints its rows of a picture of this width, with the blends `moved`, then the recipe applied, and then any `shade`.
    pub fn paint(
        &self,
        (moved, recipe): (&[Codes], &Recipe),
        shade: Option<&dyn Fn(Codes) -> Codes>,
        (picture, width): (&mut [[u8; 4]], usize),
    ) {
        let changed = |row: usize| self.changed(row, (moved, recipe), shade);
        let own = &mut picture[self.rows.start * width..self.rows.end * width];
        for (row, pixels) in own.chunks_mut(width).enumerate() {
            let colours = if self.places[0].len() == width {
                changed(row)
            } else {
                let [above, below] = [2 * row, 2 * row + 1].map(changed);
                let fours = above.as_chunks().0.iter().zip(below.as_chunks().0);
                fours.map(|(&[a, b], &[c, d])| mean([a, b, c, d])).collect()
            };
            for (pixel, Codes([red, green, blue])) in pixels.iter_mut().zip(colours) {
                *pixel = [red, green, blue, 255];
            }
        }
    }

    fn changed(
        &self,
        row: usize,
        (moved, recipe): (&[Codes], &Recipe),
        shade: Option<&dyn Fn(Codes) -> Codes>,
    ) -> Vec<Codes> {
        let [columns, rows] = &self.places;
        let mut colours = vec![Codes::default(); columns.len()];
        for (span, colour) in spans(self.colours.row(row)) {
            colours[span].fill(colour);
        }
        for (span, blend) in self.blends.iter().flat_map(|it| spans(it.row(row))) {
            if let Some(blend) = blend {
                colours[span].fill(moved[blend as usize]);
            }
        }
        for (span, regions) in recipe.spans(rows[row], self.whole_width) {
            let [start, end] =
                [span.start, span.end].map(|end| columns.partition_point(|&it| it < end));
            recipe.apply_to_all(&mut colours[start..end], regions);
        }
        if let Some(shade) = shade {
            colours.chunk_by_mut(|a, b| a == b).for_each(|alike| alike.fill(shade(alike[0])));
        }
        colours
    }
}

#[inline]
fn mean([a, b, c, d]: [Codes; 4]) -> Codes {
    let first = a.packed();
    if (first ^ b.packed()) | (first ^ c.packed()) | (first ^ d.packed()) == 0 {
        return a;
    }
    let code = |channel: usize| {
        let light = |it: Codes| srgb_light(it.0[channel]);
        srgb_code((light(a) + light(b) + light(c) + light(d)) / 4.0)
    };
    Codes([code(0), code(1), code(2)])
}
