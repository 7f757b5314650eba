//! The way from an image's codes to drive levels and light.

use std::rc::Rc;

use subpixel_color::{Codes, Response, Xyz};
use subpixel_settings::Values;

use crate::cil::WeightTable;
use crate::converters::rgb_only::PLAIN_RGB;
use crate::converters::{Converter, Mix, Rule, Setup};
use crate::driver::{Domain, Driver, Input};
use crate::histogram::Histogram;
use crate::steps::{Step, Steps, step};

/// Colours for each call of a converter. Their inputs and outputs fit the fastest cache.
const BATCH: usize = 128;

/// A converter prepared for a panel.
pub struct Pipeline {
    driver: Rc<Driver>,
    rule: Rule,
    lit_luminance: f64,
}

/// What a converter made of one colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Converted {
    /// The panel's input codes: the image's, unless it is colour-managed.
    pub codes: Codes,
    /// Drive levels of R, G, B and W.
    pub levels: [u16; 4],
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
    /// A panel with no white emitter gets its reference drive, whatever the converter.
    pub fn new(
        driver: Rc<Driver>,
        converter: &Converter,
        values: &Values,
        weights: Option<&WeightTable>,
        image: &Histogram,
    ) -> Self {
        let panel = driver.panel();
        let converter = if panel.has_white() { converter } else { &PLAIN_RGB };
        let rule = (converter.prepare)(&Setup { driver: &driver, panel, values, weights, image });
        Self { rule, lit_luminance: panel.lit_luminance(), driver }
    }

    /// The panel and its electronics.
    pub fn driver(&self) -> &Driver {
        &self.driver
    }

    /// The same, to be kept.
    pub fn shared_driver(&self) -> Rc<Driver> {
        self.driver.clone()
    }

    /// The converter's own output for each input, before it is clamped, encoded and rounded.
    pub fn mix_all(&self, inputs: &[Input], mixes: &mut [Mix]) {
        self.rule.apply(inputs, mixes, &mut { Steps::IGNORED });
    }

    /// As [`Self::mix_all`], for one of an image's colours.
    pub fn mix(&self, image: Codes) -> Mix {
        let mut mix = [Mix::default()];
        self.mix_all(&[self.driver.input(image)], &mut mix);
        mix[0]
    }

    /// Converts an image's colours.
    pub fn convert(&self, colours: &[Codes]) -> Vec<Converted> {
        let driver = &*self.driver;
        let mut converted = Vec::with_capacity(colours.len());
        let (mut inputs, mut mixes) = ([Input::default(); BATCH], [Mix::default(); BATCH]);
        for batch in colours.chunks(BATCH) {
            let inputs = &mut inputs[..batch.len()];
            for (input, &codes) in inputs.iter_mut().zip(batch) {
                *input = driver.input(codes);
            }
            self.mix_all(inputs, &mut mixes);
            converted.extend(
                (inputs.iter().zip(&mixes)).map(|(input, &mix)| Converted {
                    codes: input.codes,
                    levels: driver.levels(mix),
                }),
            );
        }
        converted
    }

    /// As [`Self::convert`], for some of a histogram's entries.
    pub fn convert_counted(&self, colours: &[(Codes, u32)]) -> Vec<Converted> {
        self.convert(&colours.iter().map(|entry| entry.0).collect::<Vec<_>>())
    }

    /// The light of a converted colour.
    #[inline(always)]
    pub fn display(&self, Converted { codes, levels }: Converted) -> Pixel {
        let reference_levels = self.driver.reference_levels(codes);
        let (light, reference) = (self.driver.light(levels), self.driver.light(reference_levels));
        let lit = reference.luminance() >= self.lit_luminance;
        Pixel { codes, levels, reference_levels, light, reference, lit }
    }

    /// Converts and displays one colour. [`Self::convert`] is quicker for many.
    pub fn pixel(&self, image: Codes) -> Pixel {
        let (codes, levels) = (self.driver.panel_codes(image), self.driver.levels(self.mix(image)));
        self.display(Converted { codes, levels })
    }

    /// As [`Self::pixel`], with each step of the arithmetic.
    pub fn explain(&self, image: Codes) -> (Pixel, Vec<Step>) {
        let mut recorded = Steps::RECORDED;
        let (driver, steps) = (&*self.driver, &mut recorded);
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
        let mut output = [Mix::default()];
        self.rule.apply(&[input], &mut output, steps);
        let (mix, levels) = (output[0].to_array(), driver.levels(output[0]));
        let count = driver.panel().emitter_count();
        let (own_mix, own_levels) = (&mix[..count], &levels[..count]);
        if linear {
            step!(steps, "Encode and round", "response⁻¹{own_mix:.4?} × {top} → {own_levels:?}");
        } else {
            step!(steps, "Round to drive levels", "{own_mix:.4?} × {top} → {own_levels:?}");
        }
        (self.display(Converted { codes, levels }), recorded.into_vec())
    }
}
