//! Fits weights to a set of images: the most saving while few of their pixels leave the tolerance.
//!
//! Each colour has weights at which it fails, before or after drive levels are rounded, and each
//! group a saving at every weight. The pixels that may fail are then spent where they buy the most,
//! a greedy knapsack. Both quantities are partly estimates, so check the result.

use std::collections::BinaryHeap;

use glam::{DVec2, DVec3};
use serde::{Deserialize, Serialize};
use subpixel_color::quantize::floor_u8;
use subpixel_color::{Codes, Xyz};

use super::table::{Group, Shape, WeightTable};
use crate::converters::Mix;
use crate::converters::ce_rrc::{self, Rounding};
use crate::driver::{Domain, Driver, Input};
use crate::histogram::Histogram;
use crate::level_counts::LevelCounts;
use crate::steps::Steps;

/// Savings are computed at these weights, and interpolated between them.
const KNOTS: [u8; 6] = [0, 51, 102, 153, 204, 255];

/// A colour that covers one pixel in this many is tried at every weight, since its rounding errors
/// do not average out with those of others.
const COMMON: u64 = 2048;

/// Choosing the best weights favours estimates that happen to be low, so estimated pixels get this
/// much less of the share that may fail.
const MARGIN: f64 = 0.25;

/// Gathers one image's colours for several shapes at once.
#[derive(Debug)]
pub struct Fitter<'a> {
    driver: &'a Driver,
    rounding: Rounding,
    tolerance: f64,
    /// What the image pays for light. Extra light is worth that, since the panel can be dimmed.
    price: f64,
    /// From how many pixels on a colour is [`COMMON`].
    common_from: u64,
    sums: FitSums<i32>,
}

/// What each weight does to each group. One image counts whole pixels, and a set weighted ones.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct FitSums<Pixels> {
    cells: Vec<(Shape, BySlot<Pixels>)>,
    lit: Pixels,
    /// Those of the lit ones whose rounding is estimated.
    estimated: Pixels,
}

/// A group that has no colours has no cell.
type BySlot<Pixels> = Vec<Option<Box<Cell<Pixels>>>>;

#[derive(Clone, Debug, Serialize, Deserialize)]
struct Cell<Pixels> {
    /// By k: how many more lit pixels fail there than at the weight below.
    turning: Vec<Pixels>,
    /// The power saved at each knot.
    saved: [f64; KNOTS.len()],
}

impl<Pixels: Clone + Default> Default for Cell<Pixels> {
    fn default() -> Self {
        Self { turning: vec![Pixels::default(); 256], saved: Default::default() }
    }
}

impl<'a> Fitter<'a> {
    /// With none of the image's colours yet.
    pub fn new(
        driver: &'a Driver,
        rounding: Rounding,
        tolerance: f64,
        shapes: &[Shape],
        image: &Histogram,
    ) -> Self {
        let mut counts = LevelCounts::new(driver);
        for &(codes, count) in image.colours() {
            counts.add_input(driver.panel_codes(codes), count);
        }
        let power = counts.unlimited_figures(driver).reference_power_split_mw;
        let luminance = counts.luminances(driver)[1] / image.pixels() as f64;
        let price = (power.total() - power.idle) / luminance.max(f64::MIN_POSITIVE.sqrt());
        let common_from = image.pixels() / COMMON;
        Self { driver, rounding, tolerance, price, common_from, sums: FitSums::new(shapes) }
    }

    /// Adds some of the image's colours.
    pub fn add(&mut self, colours: &[(Codes, u32)]) {
        let (driver, panel) = (self.driver, self.driver.panel());
        let linear = (driver.domain() == Domain::Linear && !panel.has_tables()).then(|| {
            let white = Input { codes: Codes([255; 3]), c: DVec3::ONE };
            let [off, on] = [0, 255].map(|k| self.outcome(white, k));
            // Where W is worth just what it replaces, rounding error must not pick a side.
            let is_real = (on.1 - off.1).abs() > 1e-12 * self.price;
            (on.0 - off.0, if is_real { on.1 - off.1 } else { 0.0 })
        });
        let mut turns = Vec::new();
        for &(codes, count) in colours {
            let (input, pixels) = (driver.input(codes), f64::from(count));
            let lit = self.is_lit(input);
            turns.clear();
            if lit && (driver.domain() == Domain::Code || u64::from(count) >= self.common_from) {
                self.find_turns(input, &mut turns);
            } else if lit {
                self.sums.estimated += count.cast_signed();
                let unrounded = match linear {
                    Some((step, _)) => self.first_failure(input, step),
                    None => self.search_failure(input),
                };
                turns.extend(self.failure_once_rounded(input, unrounded));
            }
            let saved = if let Some((_, worth)) = linear {
                let most = pixels * worth * input.c.min_element();
                KNOTS.map(|k| most * (f64::from(k) / 255.0))
            } else {
                let worth = KNOTS.map(|k| self.outcome(input, k).1);
                worth.map(|at_knot| pixels * (at_knot - worth[0]))
            };
            let lit = if lit { count.cast_signed() } else { 0 };
            self.sums.lit += lit;
            for (shape, cells) in &mut self.sums.cells {
                let cell = cells[shape.slot(shape.group(input.codes))].get_or_insert_default();
                let mut change = lit;
                for &k in &turns {
                    cell.turning[usize::from(k)] += change;
                    change = -change;
                }
                cell.saved = std::array::from_fn(|knot| cell.saved[knot] + saved[knot]);
            }
        }
    }

    /// Lowers each colour's weight until that colour holds, and gives whether any was lowered. An
    /// earlier colour of its group may then fail.
    pub fn tighten(&self, table: &mut WeightTable, colours: &[(Codes, u32)]) -> bool {
        let mut has_lowered = false;
        for input in colours.iter().map(|it| self.driver.input(it.0)).filter(|&it| self.is_lit(it))
        {
            let group = table.shape().group(input.codes);
            let holding =
                (1..=table.get(group)).rfind(|&k| self.always_holds(input, self.mix(input, k)));
            has_lowered |= holding.unwrap_or(0) < table.get(group);
            table.set(group, holding.unwrap_or(0));
        }
        has_lowered
    }

    fn is_lit(&self, input: Input) -> bool {
        let reference = self.driver.light(self.driver.reference_levels(input.codes));
        reference.luminance() >= self.driver.panel().lit_luminance()
    }

    /// The image's sums, once every colour is added.
    pub fn finish(self) -> FitSums<i32> {
        self.sums
    }

    /// A colour's light at the weight `k`, and what that is worth less the power that it draws.
    fn outcome(&self, input: Input, k: u8) -> (Xyz, f64) {
        let (light, power_mw) = self.driver.unrounded(self.mix(input, k));
        (light, self.price * light.luminance() - power_mw.iter().sum::<f64>())
    }

    /// Where moving t to W adds t·`step` to the light. `worst_case.rs` derives the formula.
    fn first_failure(&self, input: Input, step: Xyz) -> Option<u8> {
        let [u, v, s] = self.driver.panel().primaries().xyz(input.c).uv_terms();
        let [du, dv, ds] = step.uv_terms();
        let pull = ((s * du - ds * u).powi(2) + (s * dv - ds * v).powi(2)).sqrt();
        let strain = input.c.min_element() * (pull - self.tolerance * ds * s);
        (strain > 0.0).then(|| floor_u8(255.0 * self.tolerance * s * s / strain))?.checked_add(1)
    }

    #[inline]
    fn mix(&self, input: Input, k: u8) -> Mix {
        ce_rrc::mix(input, k, self.rounding.in_domain(self.driver.domain()), &mut {
            Steps::IGNORED
        })
    }

    /// A colour's move in u′v′ under a mix.
    fn shift(&self, input: Input, mix: Mix) -> DVec2 {
        between(self.driver.unrounded_reference(input.codes), self.driver.unrounded(mix).0)
    }

    /// The same once drive levels are rounded.
    fn rounded_shift(&self, input: Input, mix: Mix) -> DVec2 {
        let levels = [self.driver.reference_levels(input.codes), self.driver.levels(mix)];
        between(self.driver.light(levels[0]), self.driver.light(levels[1]))
    }

    fn holds(&self, shift: DVec2) -> bool {
        shift.length_squared() <= self.tolerance * self.tolerance
    }

    /// Both before and after rounding.
    fn always_holds(&self, input: Input, mix: Mix) -> bool {
        self.holds(self.shift(input, mix)) && self.holds(self.rounded_shift(input, mix))
    }

    /// The weights at which a colour starts and stops failing, in turn. Rounding makes the shift
    /// rise and fall with the weight, so each W is tried.
    fn find_turns(&self, input: Input, turns: &mut Vec<u8>) {
        let mut white = 0.0;
        for (k, mix) in (0..=255).map(|k| (k, self.mix(input, k))) {
            let is_new = mix.white > std::mem::replace(&mut white, mix.white);
            if is_new && self.always_holds(input, mix) != turns.len().is_multiple_of(2) {
                turns.push(k);
            }
        }
    }

    /// As [`Self::first_failure`], on a panel with measured tables.
    fn search_failure(&self, input: Input) -> Option<u8> {
        let holds = |k| self.holds(self.shift(input, self.mix(input, k)));
        let higher = |k: u8, bit: u8| if holds(k | 1 << bit) { k | 1 << bit } else { k };
        (!holds(255)).then(|| (0..8).rev().fold(0, higher) + 1)
    }

    /// Where a colour would first fail if the rounding error at its highest weight held for all
    /// lower ones. That is one draw of the error, which is right on average over many colours.
    fn failure_once_rounded(&self, input: Input, unrounded: Option<u8>) -> Option<u8> {
        let highest = unrounded.map_or(255, |k| k - 1);
        let mix = self.mix(input, highest);
        let (shift, rounded) = (self.shift(input, mix), self.rounded_shift(input, mix));
        let error = rounded - shift;
        if !self.holds(error) {
            return Some(1);
        }
        if self.holds(rounded) {
            return unrounded;
        }
        // The share t of the weight at which |t·shift + error| is the tolerance.
        let (square, along) = (shift.length_squared(), shift.dot(error));
        let room = self.tolerance * self.tolerance - error.length_squared();
        let share = ((along * along + square * room).sqrt() - along) / square;
        floor_u8(share * f64::from(highest)).checked_add(1)
    }
}

/// In u′v′. Where there is no light it is infinite.
fn between(from: Xyz, to: Xyz) -> DVec2 {
    let both = from.uv().zip(to.uv());
    both.map_or(DVec2::INFINITY, |(from, to)| DVec2::new(to.u - from.u, to.v - from.v))
}

impl<Pixels: Clone + Default> FitSums<Pixels> {
    /// Of no colours.
    pub fn new(shapes: &[Shape]) -> Self {
        let cells = shapes.iter().map(|&shape| (shape, vec![None; shape.slots()])).collect();
        Self { cells, lit: Pixels::default(), estimated: Pixels::default() }
    }
}

impl FitSums<f64> {
    /// Adds an image's sums for the same shapes, each pixel with this weight.
    pub fn merge(&mut self, image: &FitSums<i32>, per_pixel: f64) {
        self.lit += per_pixel * f64::from(image.lit);
        self.estimated += per_pixel * f64::from(image.estimated);
        let own = self.cells.iter_mut().flat_map(|it| &mut it.1);
        for (cell, added) in own.zip(image.cells.iter().flat_map(|it| &it.1)) {
            let Some(added) = added else { continue };
            let cell = cell.get_or_insert_default();
            for (sum, &pixels) in cell.turning.iter_mut().zip(&added.turning) {
                *sum += per_pixel * f64::from(pixels);
            }
            for (sum, saved) in cell.saved.iter_mut().zip(added.saved) {
                *sum += per_pixel * saved;
            }
        }
    }

    /// A table with no white for any group that the images have, so that none of their pixels fail.
    pub fn cleared(&self, table: &WeightTable) -> WeightTable {
        let shape = table.shape();
        let cells = self.cells.iter().find(|it| it.0 == shape);
        let is_present = |group| cells.is_some_and(|it| it.1[shape.slot(group)].is_some());
        WeightTable::from_fn(shape, |group| if is_present(group) { 0 } else { table.get(group) })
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
        let mut spare = may_fail * (self.lit - MARGIN * self.estimated) * (1.0 - 1e-9)
            - options.iter().map(failing).sum::<f64>();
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
    fn of(cell: &Cell<f64>) -> Self {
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
