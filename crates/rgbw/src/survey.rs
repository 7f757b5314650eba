//! An image's colour errors, from its converted colours.

use subpixel_color::quad::{LabQuad, PairQuad, UvQuad, XyzQuad};
use subpixel_color::quantize::single;
use subpixel_color::{Codes, Xyz};

use crate::driver::Driver;
use crate::figures::{Figures, Shift};
use crate::histogram::Histogram;
use crate::level_counts::LevelCounts;
use crate::pipeline::{Converted, Pipeline};
use crate::quantile::Tail;
use crate::within::WithinTolerance;

/// Colours between pauses: under a millisecond's work for most converters.
pub const CHUNK: usize = 8192;

/// Colours that go through one stage of the arithmetic together, within the fastest cache.
const BLOCK: usize = 128;

/// Some colours with W off, four at a time. No converter changes them.
#[derive(Debug)]
pub struct References(Vec<ReferenceQuad>);

#[derive(Debug)]
struct ReferenceQuad {
    lab: LabQuad,
    uv: UvQuad,
    lit: [bool; 4],
}

/// Sums of colour errors. They are taken at equal brightness, so the image's gain comes first.
#[derive(Debug)]
pub struct Survey {
    power: Figures,
    pixels: u64,
    within: WithinTolerance,
    /// Of lit pixels that have a colour; one that rounds to black has none.
    shifts: Tail,
    shift_sum: f64,
    shift_max: f64,
    delta_e_sum: f64,
    differences: Tail,
}

impl References {
    /// Of the colours that these were converted from.
    pub fn new(driver: &Driver, converted: &[Converted]) -> Self {
        let (white, lit_from) = (white(driver), driver.panel().lit_luminance());
        let quad = |four| {
            let light = lights(driver, four, |it| driver.reference_levels(it.codes));
            let lit = light.luminances().map(|luminance| luminance >= lit_from);
            ReferenceQuad { lab: light.lab(white), uv: light.uv(), lit }
        };
        Self(converted.chunks(4).map(quad).collect())
    }
}

impl Survey {
    /// For an image whose figures of light and power are known.
    pub fn new(image: &Histogram, power: Figures, tolerance: f64) -> Self {
        Self {
            power,
            pixels: image.pixels(),
            within: WithinTolerance::new(tolerance),
            shifts: Tail::new(image.pixels()),
            shift_sum: 0.0,
            shift_max: 0.0,
            delta_e_sum: 0.0,
            differences: Tail::new(image.pixels()),
        }
    }

    /// All the figures of a few colours, without a pause.
    pub fn of(pipeline: &Pipeline, image: &Histogram, tolerance: f64) -> Figures {
        let (driver, colours) = (pipeline.driver(), image.colours());
        let (converted, mut counts) = (pipeline.convert_counted(colours), LevelCounts::new(driver));
        counts.add_all(colours, &converted);
        let mut survey = Self::new(image, counts.figures(driver), tolerance);
        survey.add(driver, colours, &converted, &References::new(driver, &converted));
        survey.finish()
    }

    /// Adds some of the image's colours, given what each is with W on and with W off.
    pub fn add(
        &mut self,
        driver: &Driver,
        colours: &[(Codes, u32)],
        converted: &[Converted],
        references: &References,
    ) {
        // Dimming the light is the same as brightening the white that it is seen beside.
        let white = white(driver) * self.gain().unwrap_or(1.0);
        let (mut shown, mut labs, mut pairs) = (Vec::new(), Vec::new(), Vec::new());
        let blocks = colours.chunks(BLOCK).zip(converted.chunks(BLOCK));
        for ((colours, converted), references) in blocks.zip(references.0.chunks(BLOCK / 4)) {
            shown.clear();
            shown.extend(converted.chunks(4).map(|four| lights(driver, four, |it| it.levels)));
            self.add_shifts(colours, &shown, references);
            labs.clear();
            labs.extend(shown.iter().map(|light| light.lab(white)));
            pairs.clear();
            pairs.extend(references.iter().zip(&labs).map(|(off, on)| off.lab.against(on)));
            self.add_differences(colours, &pairs);
        }
    }

    /// The figures, once every colour is added.
    pub fn finish(self) -> Figures {
        let (gain, shifted) = (self.gain(), self.shifts.pixels());
        let WithinTolerance { lit, within, .. } = self.within;
        let per = |sum: f64, pixels: u64| (pixels > 0).then(|| sum / pixels as f64);
        let delta_e2000_p95 = gain.and(self.differences.p95());
        Figures {
            delta_e2000_p95,
            shift: delta_e2000_p95.map(Shift::of),
            delta_uv_mean: per(self.shift_sum, shifted),
            delta_uv_p95: self.shifts.p95(),
            delta_uv_max: (shifted > 0).then_some(self.shift_max),
            within_tolerance_percent: (lit > 0.0).then(|| 100.0 * within / lit),
            lit_percent: per(100.0 * lit, self.pixels).unwrap_or(0.0),
            delta_e2000_mean: gain.and(per(self.delta_e_sum, self.pixels)),
            ..self.power
        }
    }

    fn gain(&self) -> Option<f64> {
        self.power.converter_gain()
    }

    fn add_shifts(&mut self, colours: &[(Codes, u32)], on: &[XyzQuad], off: &[ReferenceQuad]) {
        let [mut shifts, mut lit] = [[[0.0; 4]; BLOCK / 4]; 2];
        for (quad, ((four, on), off)) in colours.chunks(4).zip(on).zip(off).enumerate() {
            shifts[quad] = on.uv().distances(&off.uv);
            for (lane, &(_, count)) in four.iter().enumerate().filter(|(lane, _)| off.lit[*lane]) {
                let shift = shifts[quad][lane];
                lit[quad][lane] = count.into();
                if !shift.is_nan() {
                    self.shifts.add(single(shift), count);
                    self.shift_sum += f64::from(count) * shift;
                    if shift > self.shift_max {
                        self.shift_max = shift;
                    }
                }
            }
        }
        self.within.add(&shifts, &lit);
    }

    fn add_differences(&mut self, colours: &[(Codes, u32)], pairs: &[PairQuad]) {
        let mut differences = [[0.0; 4]; BLOCK / 4];
        for (four, pairs) in differences.iter_mut().zip(pairs) {
            *four = pairs.delta_e2000();
        }
        let counted = colours.iter().zip(differences.as_flattened());
        self.delta_e_sum += counted.clone().map(|(entry, it)| f64::from(entry.1) * it).sum::<f64>();
        for (entry, &difference) in counted {
            self.differences.add(single(difference), entry.1);
        }
    }
}

fn white(driver: &Driver) -> Xyz {
    driver.light(driver.reference_levels(Codes([255; 3])))
}

/// The light of up to four colours' `levels`. Lanes that are left over are black.
#[inline(always)]
fn lights(driver: &Driver, four: &[Converted], levels: impl Fn(&Converted) -> [u16; 4]) -> XyzQuad {
    let mut lights = [Xyz::default(); 4];
    for (light, converted) in lights.iter_mut().zip(four) {
        *light = driver.light(levels(converted));
    }
    lights.into()
}
