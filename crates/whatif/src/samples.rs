//! A picture of a screen. Each of its pixels is the mean light of four of the screen's, which are
//! changed first. So a thin letter is recoloured as it is in the whole screen, and the work follows the picture's size.

use subpixel_color::quantize::{floor_index, round_u32};
use subpixel_color::{Codes, srgb_code, srgb_light};

use crate::recipe::Recipe;
use crate::runs::{Runs, spans};

/// The pixels of a screen that go into its picture.
#[derive(Debug)]
pub struct Samples {
    /// The picture's.
    pub size: [u32; 2],
    whole_width: usize,
    /// The screen's columns and rows that are sampled: two for each of the picture's, unless that has them all.
    places: [Vec<usize>; 2],
    colours: Runs,
    /// With tokens, the place of each one's blend, from 1; 0 for none.
    blends: Option<Runs<usize>>,
}

impl Samples {
    /// For a picture of at most about so many pixels.
    pub fn of(colours: &Runs, blends: Option<&Runs<usize>>, most_pixels: f64) -> Self {
        let whole = colours.size().map(|side| side as f64);
        let scale = (most_pixels / (whole[0] * whole[1])).sqrt().min(1.0);
        let size = whole.map(|side| round_u32(side * scale).max(1));
        let places = [0, 1].map(|axis| {
            let count = if scale < 1.0 { 2 * size[axis] } else { size[axis] };
            let step = whole[axis] / f64::from(count);
            (0..count).map(|at| floor_index((f64::from(at) + 0.5) * step)).collect()
        });
        let (whole_width, blends) = (colours.size()[0], blends.map(|it| it.sampled(&places)));
        Self { size, whole_width, colours: colours.sampled(&places), blends, places }
    }

    /// One row of the picture, with the blends `moved`, then the recipe applied, and then any `shade`.
    pub fn paint_row(
        &self,
        row: usize,
        (moved, recipe): (&[Codes], &Recipe),
        shade: Option<&dyn Fn(Codes) -> Codes>,
        pixels: &mut [[u8; 4]],
    ) {
        let changed = |row: usize| self.changed(row, (moved, recipe), shade);
        let colours = if self.places[0].len() == pixels.len() {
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
            if let Some(blend) = blend.checked_sub(1) {
                colours[span].fill(moved[blend]);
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
