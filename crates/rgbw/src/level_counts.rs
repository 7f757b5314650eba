//! An image's light and power, from how many of its pixels have each drive level.

use subpixel_color::Codes;

use crate::driver::Driver;
use crate::figures::{Figures, PowerSplit, saving_percent};
use crate::panel::Load;
use crate::pipeline::Converted;

/// Counts of pixels. They are whole numbers, so the order of adding changes nothing.
#[derive(Clone, Debug)]
pub struct LevelCounts {
    /// By drive level, then by emitter.
    levels: Vec<[u64; 4]>,
    /// By the panel's input code, then by channel, and last for each pixel's largest channel.
    codes: Vec<[u64; 4]>,
}

/// Sums over pixels.
#[derive(Default)]
struct Sums {
    luminance: f64,
    power_mw: [f64; 4],
    levels: u64,
}

impl LevelCounts {
    /// With nothing counted.
    pub fn new(driver: &Driver) -> Self {
        Self {
            levels: vec![[0; 4]; usize::from(driver.full_scale()) + 1],
            codes: vec![[0; 4]; 256],
        }
    }

    /// Counts pixels of one colour.
    #[inline(always)]
    pub fn add(&mut self, Converted { codes, levels }: Converted, count: u32) {
        self.add_input(codes, count);
        for (emitter, level) in levels.into_iter().enumerate() {
            self.add_level(emitter, level, count);
        }
    }

    /// Counts some of a histogram's entries, given what was made of each.
    pub fn add_all(&mut self, colours: &[(Codes, u32)], converted: &[Converted]) {
        for (&(_, count), &converted) in colours.iter().zip(converted) {
            self.add(converted, count);
        }
    }

    #[inline(always)]
    pub(crate) fn add_input(&mut self, codes: Codes, count: u32) {
        let [r, g, b] = codes.0;
        for (channel, code) in [r, g, b, r.max(g).max(b)].into_iter().enumerate() {
            self.codes[usize::from(code)][channel] += u64::from(count);
        }
    }

    #[inline(always)]
    pub(crate) fn add_level(&mut self, emitter: usize, level: u16, count: u32) {
        self.levels[usize::from(level)][emitter] += u64::from(count);
    }

    /// The same drive levels, for the inputs that `other` has counted.
    pub(crate) fn with_inputs_of(self, other: &Self) -> Self {
        Self { codes: other.codes.clone(), ..self }
    }

    pub(crate) fn by_level_mut(&mut self) -> &mut [[u64; 4]] {
        &mut self.levels
    }

    pub(crate) fn pixels(&self) -> u64 {
        self.codes.iter().map(|counts| counts[0]).sum()
    }

    /// The pixels at each drive level, by emitter.
    pub fn by_level(&self) -> &[[u64; 4]] {
        &self.levels
    }

    /// The sum of luminance with W on, then with W off.
    pub fn luminances(&self, driver: &Driver) -> [f64; 2] {
        self.sums(driver).map(|sums| sums.luminance)
    }

    /// As [`Load::of_peak`], with W off. Only a table of windows needs it, so it is 0 without one.
    pub fn load_of_peak(&self, driver: &Driver) -> f64 {
        if driver.panel().description().windows.is_empty() {
            return 0.0;
        }
        let of = |(counts, code): (&[u64; 4], u8)| {
            counts[3] as f64 * driver.load_of_peak(driver.reference_levels(Codes([code; 3])))
        };
        self.codes.iter().zip(0..=255).map(of).sum::<f64>() / self.pixels().max(1) as f64
    }

    /// The figures of light and power. Those of colour are missing.
    pub fn figures(&self, driver: &Driver) -> Figures {
        self.figures_with(driver, driver.panel().description().has_limiter())
    }

    /// The same as if the panel had no load limit, for sums that are later scaled to a device.
    pub(crate) fn unlimited_figures(&self, driver: &Driver) -> Figures {
        self.figures_with(driver, false)
    }

    fn figures_with(&self, driver: &Driver, is_limited: bool) -> Figures {
        let ([on, off], panel) = (self.sums(driver), driver.panel());
        let pixels = self.pixels().max(1) as f64;
        let per_luminance = self.load_of_peak(driver) / off.luminance.max(f64::MIN_POSITIVE);
        let [(driven, share), (reference, reference_share)] = [&on, &off].map(|sums| {
            let wanted = PowerSplit::driven(panel, sums.power_mw.map(|sum| sum / pixels));
            // A picture that the converter makes brighter asks for as much more.
            let load =
                Load { emitters_mw: wanted.emitters(), of_peak: per_luminance * sums.luminance };
            let share = if is_limited { panel.load_share(load) } else { 1.0 };
            (wanted.with_emitters_at(share), share)
        });
        let luminance = reference_share * off.luminance;
        let gain = (luminance > 0.0).then(|| share * on.luminance / luminance);
        let has_white = panel.has_white();
        let matched = if has_white {
            gain.filter(|&gain| gain > 0.0).map(|gain| driven.at_equal_brightness(gain))
        } else {
            Some(reference)
        };
        let if_white = |saving: Option<f64>| saving.filter(|_| has_white);
        let drive = on.levels as f64 / f64::from(driver.full_scale());
        let codes: u64 =
            self.codes.iter().zip(0..).map(|([r, g, b, _], code)| (r + g + b) * code).sum();
        Figures {
            saving_percent: if_white(matched.and_then(|power| power.saving_percent(&reference))),
            saving_as_driven_percent: if_white(
                gain.and_then(|_| driven.saving_percent(&reference)),
            ),
            drive_level_saving_percent: if_white(saving_percent(drive, codes as f64 / 255.0)),
            luminance_gain: gain,
            power_mw: matched.map(|power| power.total()),
            reference_power_mw: reference.total(),
            power_split_mw: matched,
            reference_power_split_mw: reference,
            load_share_percent: is_limited.then_some(100.0 * share),
            reference_load_share_percent: is_limited.then_some(100.0 * reference_share),
            mean_nits: panel.description().nits.map(|nits| nits * luminance / pixels),
            delta_uv_mean: None,
            delta_uv_p95: None,
            delta_uv_max: None,
            within_tolerance_percent: None,
            lit_percent: 0.0,
            delta_e2000_mean: None,
            delta_e2000_p95: None,
            shift: None,
        }
    }

    /// With W on, then with W off. Both are summed alike, so that equal levels give a gain of 1.
    fn sums(&self, driver: &Driver) -> [Sums; 2] {
        let mut reference = vec![[0; 4]; self.levels.len()];
        for (counts, code) in self.codes.iter().zip(0..=255) {
            let level = driver.reference_levels(Codes([code; 3]))[0];
            for (sum, count) in reference[usize::from(level)].iter_mut().zip(&counts[..3]) {
                *sum += count;
            }
            reference[0][3] += counts[0];
        }
        [&self.levels, &reference].map(|by_level| {
            let mut sums = Sums::default();
            for (counts, level) in by_level.iter().zip(0..=u16::MAX) {
                for (emitter, knot) in driver.knots([level; 4]).into_iter().enumerate() {
                    sums.luminance += counts[emitter] as f64 * knot.light.luminance();
                    sums.power_mw[emitter] += counts[emitter] as f64 * knot.power_mw;
                    sums.levels += counts[emitter] * u64::from(level);
                }
            }
            sums
        })
    }
}
