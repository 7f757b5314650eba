//! One colour's way from an image's codes to light and power.

use std::rc::Rc;

use subpixel_color::{Codes, Response, Xyz};
use subpixel_settings::Values;

use crate::cil::WeightTable;
use crate::converters::{Converter, Mix, Rule, Setup};
use crate::driver::{Domain, Driver};
use crate::histogram::Histogram;
use crate::steps::{Step, Steps, step};

/// A converter prepared for a panel: a function of one colour.
pub struct Pipeline {
    driver: Rc<Driver>,
    rule: Rule,
    lit_luminance: f64,
}

/// One colour on the panel, with W on and with W off.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pixel {
    /// The panel's input codes: the image's, unless it is colour-managed.
    pub codes: Codes,
    /// Drive levels of R, G, B and W.
    pub levels: [u16; 4],
    /// The same with W off.
    pub reference_levels: [u16; 4],
    /// The light; the reference's white has luminance 1.
    pub light: Xyz,
    /// The light with W off.
    pub reference: Xyz,
    /// Whether the reference is bright enough for its colour to count.
    pub lit: bool,
}

impl Pixel {
    /// The colour shift; `None` if either light is black.
    #[inline]
    pub fn delta_uv(&self) -> Option<f64> {
        Some(self.light.uv()?.distance(self.reference.uv()?))
    }
}

impl Pipeline {
    /// Prepares a converter. CE-RRC uses `weights`, or without them the published ones.
    pub fn new(
        driver: Rc<Driver>,
        converter: &Converter,
        values: &Values,
        weights: Option<&WeightTable>,
        image: &Histogram,
    ) -> Self {
        let panel = driver.panel();
        let rule = (converter.prepare)(&Setup { driver: &driver, panel, values, weights, image });
        Self { rule, lit_luminance: panel.lit_luminance(), driver }
    }

    /// The panel and its electronics.
    pub fn driver(&self) -> &Driver {
        &self.driver
    }

    /// The converter's own output, before it is clamped, encoded and rounded.
    pub fn mix(&self, image: Codes) -> Mix {
        (self.rule)(self.driver.input(image), &mut { Steps::IGNORED })
    }

    /// Converts and displays a colour.
    pub fn pixel(&self, image: Codes) -> Pixel {
        self.pixel_and_mix(image).0
    }

    #[inline]
    pub(crate) fn pixel_and_mix(&self, image: Codes) -> (Pixel, Mix) {
        self.run(image, &mut { Steps::IGNORED })
    }

    /// As [`Self::pixel`], with each step of the arithmetic.
    pub fn explain(&self, image: Codes) -> (Pixel, Vec<Step>) {
        let mut steps = Steps::RECORDED;
        (self.run(image, &mut steps).0, steps.into_vec())
    }

    #[inline(always)]
    #[expect(clippy::inline_always, reason = "each caller uses a part of the result")]
    fn run(&self, image: Codes, steps: &mut Steps) -> (Pixel, Mix) {
        let driver = &*self.driver;
        let input = driver.input(image);
        let (codes, c, top) = (input.codes, input.c, driver.full_scale());
        if driver.manages_colour() {
            step!(steps, "Match the colour on the panel", "sRGB ({image}) becomes ({codes})");
        }
        let linear = driver.domain() == Domain::Linear;
        if linear {
            let curve = || match driver.panel().response() {
                Response::Gamma(gamma) => format!("gamma {gamma}"),
                Response::Linear => "a straight line".into(),
                _ => "the sRGB curve".into(),
            };
            step!(
                steps,
                "Turn codes into light",
                "c = response(({codes}) ÷ 255) = {c:.4}, by {}",
                curve()
            );
        } else {
            step!(steps, "Take the codes as they are", "c = ({codes}) ÷ 255 = {c:.4}");
        }
        let output = (self.rule)(input, steps);
        let mix = output.to_array();
        let mut levels = [0; 4];
        for (level, output) in levels.iter_mut().zip(mix) {
            *level = driver.level(output);
        }
        if linear {
            step!(steps, "Encode and round", "response⁻¹{mix:.4?} × {top} → {levels:?}");
        } else {
            step!(steps, "Round to drive levels", "{mix:.4?} × {top} → {levels:?}");
        }
        let reference_levels = driver.reference_levels(codes);
        let reference = driver.light(reference_levels);
        let lit = reference.luminance() >= self.lit_luminance;
        let light = driver.light(levels);
        (Pixel { codes, levels, reference_levels, light, reference, lit }, output)
    }
}
