//! Fits weights to a set of images: the most saving while few of their pixels leave the tolerance.
//!
//! Each colour has weights at which it fails, and each group a saving at every weight. The
//! pixels that may fail are then spent where they buy the most, a greedy knapsack. Both quantities
//! are exact in linear light without tables and estimates otherwise, so check the result.

use std::collections::BinaryHeap;
use std::rc::Rc;

use subpixel_color::Codes;

use super::{Group, Shape, WeightTable};
use crate::converters::Mix;
use crate::converters::ce_rrc::{self, Rounding};
use crate::driver::{Domain, Driver, Input};
use crate::steps::Steps;
use crate::tally::Tally;

/// Savings are computed at these weights, and interpolated between them.
const KNOTS: [u8; 6] = [0, 51, 102, 153, 204, 255];

/// Gathers the images' colours for several shapes at once.
#[derive(Debug)]
pub struct Fitter {
    driver: Rc<Driver>,
    rounding: Rounding,
    tolerance: f64,
    /// For each shape, by slot.
    cells: Vec<(Shape, Vec<Option<Box<Cell>>>)>,
    lit: f64,
}

/// One group's pixels, weighted by their images' shares.
#[derive(Clone, Debug)]
struct Cell {
    /// By k: how many more lit pixels fail there than at the weight below.
    turning: [f64; 256],
    /// The power saved at each knot.
    saved: [f64; KNOTS.len()],
}

impl Fitter {
    /// With no images yet.
    pub fn new(driver: Rc<Driver>, rounding: Rounding, tolerance: f64, shapes: &[Shape]) -> Self {
        let cells = shapes.iter().map(|&shape| (shape, vec![None; shape.slots()])).collect();
        Self { driver, rounding, tolerance, cells, lit: 0.0 }
    }

    /// Adds some of an image's colours, each pixel with this weight. `image` is any tally of it.
    pub fn add(&mut self, colours: &[(Codes, u32)], per_pixel: f64, image: &Tally) {
        // Extra light is worth what the image pays for light, since it lets the panel be dimmed.
        let price = (image.reference.total() - image.reference.idle)
            / image.reference_luminance.max(f64::MIN_POSITIVE.sqrt());
        let lit_luminance = self.driver.panel().lit_luminance();
        let mut turns = Vec::new();
        for &(codes, count) in colours {
            let (input, weight) = (self.driver.input(codes), per_pixel * f64::from(count));
            let worth = KNOTS.map(|k| {
                let (light, power_mw) = self.driver.unrounded(self.mix(input, k));
                price * light.luminance() - power_mw.iter().sum::<f64>()
            });
            let shown = self.driver.light(self.driver.reference_levels(input.codes));
            let lit = if shown.luminance() >= lit_luminance { weight } else { 0.0 };
            turns.clear();
            if lit > 0.0 {
                self.find_turns(input, &mut turns);
            }
            self.lit += lit;
            for (shape, cells) in &mut self.cells {
                let cell = cells[shape.slot(shape.group(input.codes))].get_or_insert_with(|| {
                    Box::new(Cell { turning: [0.0; 256], saved: [0.0; KNOTS.len()] })
                });
                for (&k, change) in turns.iter().zip([lit, -lit].into_iter().cycle()) {
                    cell.turning[usize::from(k)] += change;
                }
                for (saved, at_knot) in cell.saved.iter_mut().zip(worth) {
                    *saved += weight * (at_knot - worth[0]);
                }
            }
        }
    }

    #[inline]
    fn mix(&self, input: Input, k: u8) -> Mix {
        ce_rrc::mix(input, k, self.rounding.in_domain(self.driver.domain()), &mut {
            Steps::IGNORED
        })
    }

    /// The weights at which a colour starts and stops failing, in turn.
    fn find_turns(&self, input: Input, turns: &mut Vec<u8>) {
        let reference = self.driver.unrounded_reference(input.codes).uv();
        let holds = |mix: Mix| {
            let both = self.driver.unrounded(mix).0.uv().zip(reference);
            both.is_some_and(|(a, b)| a.distance(b) <= self.tolerance)
        };
        if self.driver.domain() == Domain::Code {
            // On code values the shift rises and falls with the weight, so each W is tried.
            let mut white = 0.0;
            for (k, mix) in (0..=255).map(|k| (k, self.mix(input, k))) {
                let is_new = mix.white > std::mem::replace(&mut white, mix.white);
                if is_new && holds(mix) != turns.len().is_multiple_of(2) {
                    turns.push(k);
                }
            }
        } else if !holds(self.mix(input, 255)) {
            let higher = |k: u8, bit: u8| {
                if holds(self.mix(input, k | 1 << bit)) { k | 1 << bit } else { k }
            };
            turns.push((0..8).rev().fold(0, higher) + 1);
        }
    }

    /// Improves on `start`, letting at most a share of the lit pixels fail. Groups that the images
    /// lack keep their weights.
    pub fn table(&self, start: &WeightTable, may_fail: f64) -> WeightTable {
        let (shape, mut table) = (start.shape(), start.clone());
        let Some((_, cells)) = self.cells.iter().find(|it| it.0 == shape) else { return table };
        let options: Vec<(Group, Options)> = (shape.groups())
            .filter_map(|group| Some((group, Options::of(cells[shape.slot(group)].as_ref()?))))
            .collect();
        let failing = |(group, options): &(Group, Options)| options.at(start.get(*group)).0;
        let mut spare =
            may_fail * self.lit * (1.0 - 1e-9) - options.iter().map(failing).sum::<f64>();
        // Positive floats order as their bits do.
        let offer = |index: usize, table: &WeightTable, spare: f64| {
            let (group, options) = &options[index];
            let (ratio, k) = options.best_move(table.get(*group), spare)?;
            Some((ratio.to_bits(), index, k))
        };
        let mut offers: BinaryHeap<_> =
            (0..options.len()).filter_map(|index| offer(index, &table, spare)).collect();
        while let Some((_, index, k)) = offers.pop() {
            let (group, own) = &options[index];
            let cost = own.at(k).0 - own.at(table.get(*group)).0;
            if cost <= spare.max(0.0) {
                spare -= cost;
                table.set(*group, k);
            }
            offers.extend(offer(index, &table, spare));
        }
        table
    }
}

/// By weight: a group's pixels that fail, and its saving.
struct Options([(f64, f64); 256]);

impl Options {
    fn of(cell: &Cell) -> Self {
        let (step, mut failing) = (usize::from(KNOTS[1]), 0.0);
        Self(std::array::from_fn(|k| {
            failing += cell.turning[k];
            let knot = (k / step).min(KNOTS.len() - 2);
            let (low, high) = (cell.saved[knot], cell.saved[knot + 1]);
            (failing, low + (high - low) * (k - knot * step) as f64 / step as f64)
        }))
    }

    fn at(&self, k: u8) -> (f64, f64) {
        self.0[usize::from(k)]
    }

    /// The affordable weight that saves most for each pixel that it fails, with that ratio.
    fn best_move(&self, from: u8, spare: f64) -> Option<(f64, u8)> {
        let (failing, saved) = self.at(from);
        let moves = (0..=255).map(|k| (self.at(k).0 - failing, self.at(k).1 - saved, k));
        let rated = moves
            .filter(|&(cost, gain, _)| gain > 0.0 && cost <= spare.max(0.0))
            .map(|(cost, gain, k)| (if cost > 0.0 { gain / cost } else { f64::INFINITY }, gain, k));
        let best = rated.max_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        best.map(|(ratio, _, k)| (ratio, k))
    }
}
