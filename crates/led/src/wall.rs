//! A wall of the prototype's LEDs showing a picture, as RGB and as RGBW.

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_color::quantize::floor_u8;
use subpixel_rgbw::saving_percent;

use crate::driver::{Driver, Schedule};
use crate::levels::{Levels, drives};
use crate::study::{SUPPLY_V, panel};

/// The prototype's pixels, whose currents the panel holds.
const PROTOTYPE_PIXELS: u32 = 64;

/// A supply is chosen this much above the most that it must give. It is a rule of thumb.
pub const SUPPLY_MARGIN: f64 = 1.2;

/// A wall's size and electronics.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Wall {
    /// Columns and rows.
    pub size: [u32; 2],
    pub driver: Driver,
    /// The most that the supply gives.
    pub limit_a: Option<f64>,
}

/// A picture on a wall. Currents are means over a frame.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lit {
    pub rgb: Side,
    pub rgbw: Side,
    /// RGBW's current against RGB's, before any limit.
    pub saving_percent: Option<f64>,
    /// RGBW's luminance ÷ RGB's, before any limit.
    pub brightness_percent: Option<f64>,
    /// The saving if RGBW were turned up to RGB's luminance.
    pub equal_saving_percent: Option<f64>,
    pub schedule: Schedule,
}

/// One of the two kinds of pixel.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Side {
    /// Row by row, after any dimming.
    pub levels: Vec<Levels>,
    pub current_a: f64,
    pub power_w: f64,
    /// That current, for R, G, B and W.
    pub emitters_a: [f64; 4],
    /// The mean level of each, as a share of full.
    pub use_percent: [f64; 4],
    /// What the picture would draw without a limit.
    pub wanted_a: f64,
    /// The light that the limit leaves.
    pub dimmed_to_percent: f64,
    /// What the hungriest colour would draw.
    pub worst_a: f64,
    /// The most that any colour draws during one plane, which lasts for milliseconds.
    pub peak_a: f64,
    /// A supply for that, with its margin.
    pub supply_w: f64,
}

impl Wall {
    pub const PROTOTYPE: Self = Self { size: [8, 8], driver: Driver::PROTOTYPE, limit_a: None };

    pub fn pixels(&self) -> u32 {
        self.size[0] * self.size[1]
    }

    /// Shows a colour for each pixel, row by row.
    pub fn show(&self, picture: &[Codes]) -> Lit {
        let (panel, schedule) = (panel(), self.driver.schedule(self.pixels()));
        // The measured currents are means at the prototype's duty.
        let duty =
            schedule.duty_percent / Driver::PROTOTYPE.schedule(PROTOTYPE_PIXELS).duty_percent;
        let full_a = (panel.curves().each_ref())
            .map(|it| duty * it.full().power_mw / 1000.0 / SUPPLY_V / f64::from(PROTOTYPE_PIXELS));
        let amperes = |sums: [f64; 4]| -> [f64; 4] {
            std::array::from_fn(|emitter| sums[emitter] * full_a[emitter])
        };
        let luminance = |sums: [f64; 4]| {
            sums.iter()
                .zip(panel.curves())
                .map(|(sum, it)| sum * it.full().light.luminance())
                .sum::<f64>()
        };
        let side = |kind: usize| {
            let wanted: Vec<Levels> = picture.iter().map(|&colour| drives(colour)[kind]).collect();
            let (wanted_a, wanted_light) =
                (amperes(sums(&wanted)).iter().sum::<f64>(), luminance(sums(&wanted)));
            // Rounding down keeps within the limit.
            let share = self.limit_a.map_or(1.0, |limit| (limit / wanted_a).min(1.0));
            let levels: Vec<Levels> = wanted
                .iter()
                .map(|it| it.map(|level| floor_u8(f64::from(level) * share)))
                .collect();
            let (emitters_a, count) = (amperes(sums(&levels)), picture.len() as f64);
            // Current is linear between the corners of the colour cube, so one of them is the worst.
            let corners =
                (0..8).map(|bits| Codes([0, 1, 2].map(|channel| 255 * (bits >> channel & 1))));
            let worst_a = count
                * corners
                    .map(|it| amperes(sums(&[drives(it)[kind]])).iter().sum())
                    .fold(0.0, f64::max);
            // All of a pixel's LEDs can share a plane, except that the conversion leaves one of R, G and B dark.
            let [red, green, blue, white] = full_a;
            let at_once = red + green + blue + [0.0, white - red.min(green).min(blue)][kind];
            let peak_a = count * at_once * 100.0 / schedule.duty_percent;
            let side = Side {
                current_a: emitters_a.iter().sum(),
                power_w: SUPPLY_V * emitters_a.iter().sum::<f64>(),
                emitters_a,
                use_percent: sums(&levels).map(|sum| 100.0 * sum / count),
                wanted_a,
                dimmed_to_percent: if share < 1.0 {
                    100.0 * luminance(sums(&levels)) / wanted_light
                } else {
                    100.0
                },
                worst_a,
                peak_a,
                supply_w: SUPPLY_MARGIN * SUPPLY_V * peak_a,
                levels,
            };
            (side, wanted_light)
        };
        let [(rgb, rgb_light), (rgbw, rgbw_light)] = [0, 1].map(side);
        let gain = (rgb_light > 0.0).then(|| rgbw_light / rgb_light);
        Lit {
            saving_percent: saving_percent(rgbw.wanted_a, rgb.wanted_a),
            brightness_percent: gain.map(|gain| 100.0 * gain),
            equal_saving_percent: gain
                .and_then(|gain| saving_percent(rgbw.wanted_a / gain, rgb.wanted_a)),
            rgb,
            rgbw,
            schedule,
        }
    }
}

/// For each emitter, how many LEDs at full level its levels add up to.
fn sums(pixels: &[Levels]) -> [f64; 4] {
    std::array::from_fn(|emitter| {
        f64::from(pixels.iter().map(|it| u32::from(it[emitter])).sum::<u32>()) / 255.0
    })
}
