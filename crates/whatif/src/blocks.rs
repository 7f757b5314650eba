//! Blocks of 4 × 4 pixels of one colour. They tell a surface from the soft edge of a letter.

use std::ops::Range;

use rustc_hash::FxHashSet;
use subpixel_color::Codes;

use crate::runs::{Runs, spans};

/// A block's side, in pixels.
pub const SIDE: usize = 4;

/// Columns, and what they all have.
pub type Span<T> = (Range<usize>, T);

/// Finds them row by row.
pub struct Blocks<T> {
    /// The spans that are wide enough, and have stayed alike for one row, for two, and so on.
    by_height: [Vec<Span<T>>; SIDE],
}

impl<T: Copy + PartialEq> Blocks<T> {
    pub fn new() -> Self {
        Self { by_height: Default::default() }
    }

    /// Takes the next row from the left, and gives the columns of the blocks that end in it.
    pub fn ending_in(&mut self, row: impl Iterator<Item = Span<T>>) -> &[Span<T>] {
        let wide: Vec<Span<T>> = row.filter(|it| it.0.len() >= SIDE).collect();
        for height in (1..SIDE).rev() {
            let (lower, own) = self.by_height.split_at_mut(height);
            own[0].clear();
            let (mut above, mut here) = (&lower[height - 1][..], &wide[..]);
            while let ([(a, first), ..], [(b, second), ..]) = (above, here) {
                let both = a.start.max(b.start)..a.end.min(b.end);
                if first == second && both.len() >= SIDE {
                    own[0].push((both, *first));
                }
                if a.end < b.end { above = &above[1..] } else { here = &here[1..] }
            }
        }
        self.by_height[0] = wide;
        &self.by_height[SIDE - 1]
    }
}

/// Each colour that fills a block somewhere, in rising order of their packed codes.
pub fn flat_colours(runs: &Runs) -> Vec<Codes> {
    let (mut blocks, mut found) = (Blocks::new(), FxHashSet::default());
    for row in runs.rows() {
        found.extend(blocks.ending_in(spans(row)).iter().map(|it| it.1.0));
    }
    let mut colours: Vec<Codes> = found.into_iter().map(Codes).collect();
    colours.sort_unstable_by_key(|it| it.packed());
    colours
}
