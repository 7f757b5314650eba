//! What a converter is given and gives back, and the steps that several share.

use glam::DVec3;
use subpixel_color::Codes;
use subpixel_settings::{Range, Setting, ValueType, Values};

use crate::cil::WeightTable;
use crate::driver::{Driver, Input, Mix};
use crate::histogram::Histogram;
use crate::panel::Panel;
use crate::steps::{Steps, step};

/// A prepared converter. It is written for one colour, and called for a batch of them.
pub(crate) struct Rule(Box<Batched>);

type Batched = dyn Fn(&[Input], &mut [Mix], &mut Steps) + Send + Sync;

impl Rule {
    pub(super) fn new(rule: impl Fn(Input, &mut Steps) -> Mix + Send + Sync + 'static) -> Self {
        // This is the rule's only call, so it is compiled into the loop.
        Self(Box::new(move |inputs, mixes, steps| {
            for (mix, &input) in mixes.iter_mut().zip(inputs) {
                *mix = rule(input, steps);
            }
        }))
    }

    #[inline(always)]
    pub(crate) fn apply(&self, inputs: &[Input], mixes: &mut [Mix], steps: &mut Steps) {
        (self.0)(inputs, mixes, steps);
    }
}

/// All that a converter may prepare from.
pub(crate) struct Setup<'a> {
    pub driver: &'a Driver,
    pub panel: &'a Panel,
    pub values: &'a Values,
    pub weights: Option<&'a WeightTable>,
    pub image: &'a Histogram,
}

impl Setup<'_> {
    /// A number whose range and default follow the panel.
    pub fn number_in(&self, setting: &Setting, range: Range) -> f64 {
        self.values.given(setting).and_then(f64::from_value).unwrap_or(range.default)
    }
}

/// m.
#[inline(always)]
pub(super) fn grey_part(c: DVec3, steps: &mut Steps) -> f64 {
    let m = c.min_element();
    step!(steps, "Find the grey part", "m = min{c:.4} = {m:.4}");
    m
}

/// m and M.
#[inline(always)]
pub(super) fn extremes(c: DVec3, steps: &mut Steps) -> (f64, f64) {
    let (m, peak) = (c.min_element(), c.max_element());
    step!(steps, "Find the grey part and the peak", "m = {m:.4}, M = {peak:.4}");
    (m, peak)
}

/// Takes what W stands for out of `c`; `term` is that amount's name in the formula.
#[inline(always)]
pub(super) fn subtract(c: DVec3, term: &str, amount: DVec3, white: f64, steps: &mut Steps) -> Mix {
    let rgb = c - amount;
    step!(steps, "Take it out of R, G and B", "C = c − {term} = {c:.4} − {amount:.4} = {rgb:.4}");
    Mix { rgb, white }
}

/// The input of an integer rule.
#[inline(always)]
pub(super) fn bytes(input: Input, steps: &mut Steps) -> Codes {
    let bytes = input.bytes();
    step!(steps, "Work in whole bytes", "c × 255 → ({bytes})");
    bytes
}
