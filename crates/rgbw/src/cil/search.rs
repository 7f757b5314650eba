//! Tuning by trial, for code values or measured tables.
//!
//! There the shift need not grow with the weight, so bisection could miss the answer. Each weight
//! starts at 255 and drops only when a colour fails at it, until all pass in one round. Most
//! colours pass as part of a block that bounds prove; a block that they do not is halved.

use subpixel_color::Codes;

use super::table::{Group, Shape, WeightTable};
use super::trial::{Block, Trial};
use crate::driver::Domain;
use crate::panel::Panel;

/// Blocks in a step: a few milliseconds' work.
const STEP: usize = 4096;

/// Up to this many colours are quicker to try than to prove.
const FEW: usize = 32;

#[derive(Debug)]
pub(super) struct Search {
    trial: Trial,
    table: WeightTable,
    /// The blocks of each unfinished group. The last group is the one being tried.
    groups: Vec<(Group, Vec<Block>)>,
    group_count: usize,
    /// The weight that this round started with; `None` before a group's first.
    round: Option<u8>,
    /// What the round has yet to try.
    open: Vec<Block>,
}

impl Search {
    pub(super) fn new(panel: &Panel, domain: Domain, tolerance: f64, shape: Shape) -> Self {
        let side = |band| shape.codes(band).into_inner().into();
        let colours = shape.combinations().map(|it| (shape.group_of_bands(it), it.map(side)));
        let greys = (0..=255).map(|code| (Group::Greys(shape.band(code)), [[code; 2]; 3]));
        let mut groups = vec![(Group::Greys(0), Vec::new()); shape.slots()];
        for (group, block) in colours.chain(greys) {
            let slot = &mut groups[shape.slot(group)];
            slot.0 = group;
            slot.1.push(block);
        }
        groups.retain(|group| !group.1.is_empty());
        Self {
            trial: Trial::new(panel, domain, tolerance),
            table: WeightTable::from_fn(shape, |_| 255),
            group_count: groups.len(),
            groups,
            round: None,
            open: Vec::new(),
        }
    }

    /// The weights so far.
    pub(super) fn table(&self) -> &WeightTable {
        &self.table
    }

    /// Gives the share that is done, or `None` once there is nothing left to do.
    pub(super) fn step(&mut self) -> Option<f64> {
        for _ in 0..STEP {
            let &(group, ref blocks) = self.groups.last()?;
            let mut weight = self.table.get(group);
            if let Some(block) = self.open.pop() {
                weight = self.try_block(block, group, weight);
            } else if self.round == Some(weight) {
                self.round = None;
                self.groups.pop();
            } else {
                // The worst colour is usually at a corner. Trying those first saves a round.
                for &[reds, greens, blues] in blocks {
                    for corner in 0..8 {
                        let codes = [reds[corner & 1], greens[corner >> 1 & 1], blues[corner >> 2]];
                        weight = self.try_colour(Codes(codes), group, weight);
                    }
                }
                self.round = Some(weight);
                self.open.clone_from(blocks);
            }
            self.table.set(group, weight);
        }
        Some(1.0 - self.groups.len() as f64 / self.group_count as f64)
    }

    /// Lowers `weight` past each value at which a colour is found to fail.
    fn try_block(&mut self, block: Block, group: Group, mut weight: u8) -> u8 {
        let widths = block.map(|[first, last]| usize::from(last - first) + 1);
        if widths.iter().product::<usize>() <= FEW {
            for r in block[0][0]..=block[0][1] {
                for g in block[1][0]..=block[1][1] {
                    for b in block[2][0]..=block[2][1] {
                        weight = self.try_colour(Codes([r, g, b]), group, weight);
                    }
                }
            }
        } else if weight > 0 && !self.trial.proves(block, weight) {
            // Bounds are loosest along the side that is widest for its codes.
            let growth =
                |axis: usize| ((widths[axis] - 1) << 10) / (usize::from(block[axis][1]) + 64);
            let axis = (0..3).max_by_key(|&axis| growth(axis)).unwrap_or(0);
            let [first, last] = block[axis];
            for side in [[first, first.midpoint(last)], [first.midpoint(last) + 1, last]] {
                let mut half = block;
                half[axis] = side;
                self.open.push(half);
            }
        }
        weight
    }

    #[inline]
    fn try_colour(&self, codes: Codes, group: Group, weight: u8) -> u8 {
        let in_group = codes.is_grey() == matches!(group, Group::Greys(_));
        if in_group { self.trial.lower(codes, weight) } else { weight }
    }
}
