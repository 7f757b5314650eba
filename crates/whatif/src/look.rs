//! What two themes of one screen share: where its edges are.

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;

use crate::recipe::distance;
use crate::runs::Runs;

/// How many cells lie along the shorter side, and along the longer.
const CELLS: [usize; 2] = [24, 48];

/// In codes. Fainter steps are noise, or a card's edge that another theme may lack.
const EDGE: u8 = 16;

/// What is needed to pair a screen with another.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Look {
    /// Its commonest colour.
    pub background: Codes,
    is_upright: bool,
    /// For each cell, the root of the share of its pixels at which an edge begins, of 255.
    edges: Vec<u8>,
}

impl Look {
    /// An edge counts alike whatever its colours.
    pub fn of(runs: &Runs, background: Codes) -> Self {
        let [width, height] = runs.size();
        let is_upright = height > width;
        let [columns, rows] = if is_upright { CELLS } else { [CELLS[1], CELLS[0]] };
        let mut counts = vec![0_u32; columns * rows];
        let cells: Vec<usize> = (0..width).map(|column| column * columns / width).collect();
        for (row, own) in runs.rows().enumerate() {
            let (counts, mut last) = (&mut counts[row * rows / height * columns..], 0);
            for [left, right] in own.array_windows() {
                // A soft edge has several steps, and more of them at a higher contrast.
                if distance(left.colour, right.colour) >= EDGE {
                    let column = usize::from(left.end);
                    counts[cells[column]] +=
                        u32::from(std::mem::replace(&mut last, column + 1) != column);
                }
            }
        }
        let area = (width * height) as f64 / counts.len() as f64;
        let edges =
            counts.iter().map(|&it| round_u8(255.0 * (f64::from(it) / area).sqrt())).collect();
        Self { background, is_upright, edges }
    }

    /// The correlation of two screens' edges, which is 1 for two themes of one screen.
    pub fn likeness(&self, other: &Self) -> f64 {
        let mut sums = [0_u32; 5];
        for (&a, &b) in self.edges.iter().zip(&other.edges) {
            let (a, b) = (u32::from(a), u32::from(b));
            sums = [sums[0] + a, sums[1] + b, sums[2] + a * a, sums[3] + b * b, sums[4] + a * b];
        }
        let [a, b, aa, bb, ab] = sums.map(|it| f64::from(it) / self.edges.len() as f64);
        let spread = ((aa - a * a) * (bb - b * b)).sqrt();
        if self.is_upright == other.is_upright && spread > 0.0 {
            (ab - a * b) / spread
        } else {
            0.0
        }
    }

    /// Whether its background is.
    pub fn is_dark(&self) -> bool {
        self.background.max() < 128
    }
}
