//! Draws a line of text at 12 times a panel's resolution.

use ab_glyph::{Font, FontRef, ScaleFont, point};
use subpixel_color::quantize::{floor_index, single};

/// Samples along a pixel's side. Halves, thirds and quarters all fall between two.
pub const FINE: usize = 12;

/// Arimo has the shapes of Liberation Sans. This part of it has the Latin, Greek and Cyrillic letters.
const FONT: &[u8] = include_bytes!("../fonts/arimo.ttf");

/// The most letters that are drawn.
pub const MAX_LETTERS: usize = 40;

/// Pixels of paper on either side.
const MARGIN: usize = 2;

pub struct Lettering {
    /// In the panel's pixels. Both are even, so that any layout repeats across the edges.
    pub size: [usize; 2],
    /// How much of each fine sample is ink, row by row.
    pub ink: Vec<f32>,
    /// The letters that the font lacks, and that were left out.
    pub missing: String,
}

impl Lettering {
    /// `em` is the type's size in the panel's pixels.
    pub fn of(text: &str, em: f64) -> Self {
        let font = FontRef::try_from_slice(FONT).expect("a font");
        let per_em = font.height_unscaled() / font.units_per_em().expect("a font's size");
        let font = font.as_scaled(single(em * FINE as f64) * per_em);
        let letters =
            text.chars().take(MAX_LETTERS).map(|it| if it.is_whitespace() { ' ' } else { it });
        let (known, missing): (String, String) = letters.partition(|&it| font.glyph_id(it).0 != 0);
        let length: f32 = known.chars().map(|it| font.h_advance(font.glyph_id(it))).sum();
        let columns = floor_index(f64::from(length) / FINE as f64) + 2 * MARGIN + 1;
        let size = [columns.max(32).next_multiple_of(8), floor_index(1.5 * em).next_multiple_of(2)];
        let mut ink = vec![0.0; size[0] * size[1] * FINE * FINE];
        // Font engines put the baseline on a pixel's edge.
        let mut pen = point((MARGIN * FINE) as f32, single((1.1 * em).round() * FINE as f64));
        for letter in known.chars() {
            let glyph = font.glyph_id(letter).with_scale_and_position(font.scale(), pen);
            pen.x += font.h_advance(glyph.id);
            let Some(outline) = font.outline_glyph(glyph) else { continue };
            let corner = outline.px_bounds().min;
            outline.draw(|x, y, cover| {
                let [x, y] = [(x, corner.x), (y, corner.y)]
                    .map(|it| floor_index(f64::from(it.0) + f64::from(it.1)));
                if let Some(sample) = ink.get_mut(y * size[0] * FINE + x) {
                    *sample = cover.max(*sample).min(1.0);
                }
            });
        }
        Self { size, ink, missing }
    }
}
