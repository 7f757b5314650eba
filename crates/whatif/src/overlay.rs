//! Gives some of a screen's pixels an item from a list, such as their blend of two tokens.

use crate::packed::{Packed, Rectangle};
use crate::runs::{Runs, spans};

/// Each pixel's item, by its place in the list.
#[derive(Debug)]
pub struct Overlay {
    /// Here the places are from 1, and 0 stands for none.
    packed: Packed,
    counts: Vec<u32>,
}

impl Overlay {
    /// For a list of so many items.
    pub fn of(runs: &Runs<Option<u32>>, items: usize) -> Self {
        let mut counts = vec![0; items];
        for (span, item) in runs.rows().flat_map(spans) {
            if let Some(item) = item {
                counts[item as usize] += u32::try_from(span.len()).unwrap_or(u32::MAX);
            }
        }
        Self { packed: Packed::of(runs, |item| item.map_or(0, |it| it + 1)), counts }
    }

    /// The screen's width and height.
    pub fn size(&self) -> [usize; 2] {
        self.packed.size()
    }

    /// The pixels of each item.
    pub fn counts(&self) -> &[u32] {
        &self.counts
    }

    /// The same within some rectangles, as [`Packed::count`] takes them.
    pub fn count(&self, rectangles: &[Rectangle]) -> Vec<u32> {
        self.packed.count(rectangles, self.counts.len() + 1).split_off(1)
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        self.packed.bytes() + size_of_val(&*self.counts)
    }

    pub(crate) fn sampled(&self, columns_and_rows: [&[usize]; 2]) -> Runs<Option<u32>> {
        self.packed.sampled(columns_and_rows, |place| u32::try_from(place).ok()?.checked_sub(1))
    }
}
