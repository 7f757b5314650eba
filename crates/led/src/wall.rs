//! A wall of the prototype's LEDs, or of a panel's, showing a picture, as RGB and as RGBW.

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_rgbw::panel::Panel;
use subpixel_rgbw::saving_percent;

use crate::driver::{Driver, Schedule};
use crate::leds::Leds;
use crate::levels::{Levels, drives};
use crate::study::{SUPPLY_V, panel};

/// The prototype's pixels, whose currents the panel holds.
const PROTOTYPE_PIXELS: u32 = 64;

/// The most pixels of a wall, in any shape.
pub const MAX_PIXELS: u32 = 16_384;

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
    pub volts: f64,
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
    /// What black draws.
    pub idle_a: f64,
    /// What the hungriest colour would draw, without any limit.
    pub worst_a: f64,
    /// The most that the prototype draws during one plane, which lasts for milliseconds; or a panel with every LED fully on.
    pub peak_a: f64,
    /// A supply with its margin: for the prototype's peak, or for a panel's hungriest colour.
    pub supply_w: f64,
}

impl Wall {
    pub const PROTOTYPE: Self =
        Self { size: [8, 8], driver: Driver::PROTOTYPE, limit_a: None, volts: SUPPLY_V };

    pub fn pixels(&self) -> u32 {
        self.size[0] * self.size[1]
    }

    /// Its light and its current against the prototype's, which follow the time for which an LED is lit.
    fn duty_ratio(&self) -> f64 {
        self.driver.schedule(self.pixels()).duty_percent
            / Driver::PROTOTYPE.schedule(PROTOTYPE_PIXELS).duty_percent
    }

    /// What the timing does to it; `None` if it is as the prototype's.
    pub fn duty_in_words(&self) -> Option<String> {
        let (ratio, change) = (
            self.duty_ratio(),
            if self.duty_ratio() > 1.0 {
                "larger, so the wall is brighter"
            } else {
                "smaller, so the wall is dimmer"
            },
        );
        ((ratio - 1.0).abs() >= 0.005).then(|| format!("Against the prototype, an LED’s share of the time is {change}, and draws {ratio:.2} times the current."))
    }

    /// Shows a colour for each pixel, row by row, on the prototype's LEDs.
    pub fn show(&self, picture: &[Codes]) -> Lit {
        // The measured currents are means at the prototype's duty.
        let leds =
            Leds::of(&panel(), self.duty_ratio() / 1000.0 / SUPPLY_V / f64::from(PROTOTYPE_PIXELS));
        // Current is linear between the corners of the colour cube, so one of them is the worst.
        let corners =
            (0..8).map(|bits| drives(Codes([0, 1, 2].map(|channel| 255 * (bits >> channel & 1)))));
        let mut lit = self.lit(
            &leds,
            &picture.iter().copied().map(drives).collect::<Vec<_>>(),
            &corners.collect::<Vec<_>>(),
        );
        // All of a pixel's LEDs can share a plane, except that the conversion leaves one of R, G and B dark.
        let [red, green, blue, white] = leds.amperes(&[[255; 4]]);
        for (side, more) in [(&mut lit.rgb, 0.0), (&mut lit.rgbw, white - red.min(green).min(blue))]
        {
            side.peak_a = picture.len() as f64 * (red + green + blue + more) * 100.0
                / lit.schedule.duty_percent;
            side.supply_w = SUPPLY_MARGIN * self.volts * side.peak_a;
        }
        lit
    }

    /// The same on a panel whose milliwatts are for `panel_pixels`. The picture comes as each pixel's levels
    /// with W off and on, and so do the `trials`, among which the hungriest colour is sought.
    pub fn show_on(
        &self,
        panel: &Panel,
        panel_pixels: f64,
        picture: &[[Levels; 2]],
        trials: &[[Levels; 2]],
    ) -> Lit {
        self.lit(&Leds::of(panel, 1.0 / 1000.0 / self.volts / panel_pixels), picture, trials)
    }

    fn lit(&self, leds: &Leds, picture: &[[Levels; 2]], trials: &[[Levels; 2]]) -> Lit {
        let [(rgb, rgb_light), (rgbw, rgbw_light)] = [0, 1].map(|kind| {
            let worst = trials.iter().map(|it| leds.current(&[it[kind]])).fold(0.0, f64::max);
            let all_on = leds.current(&[[255, 255, 255, [0, 255][kind]]]);
            self.side(leds, &picture.iter().map(|it| it[kind]).collect::<Vec<_>>(), [worst, all_on])
        });
        let gain = (rgb_light > 0.0).then(|| rgbw_light / rgb_light);
        let as_bright = |gain: f64| rgbw.idle_a + (rgbw.wanted_a - rgbw.idle_a) / gain;
        Lit {
            saving_percent: saving_percent(rgbw.wanted_a, rgb.wanted_a),
            brightness_percent: gain.map(|gain| 100.0 * gain),
            equal_saving_percent: gain
                .filter(|&it| it > 0.0)
                .and_then(|gain| saving_percent(as_bright(gain), rgb.wanted_a)),
            rgb,
            rgbw,
            schedule: self.driver.schedule(self.pixels()),
        }
    }

    /// With its light before the supply's limit. `most` is a pixel's current for the hungriest colour, and fully on.
    fn side(&self, leds: &Leds, picture: &[Levels], most: [f64; 2]) -> (Side, f64) {
        let count = picture.len() as f64;
        let idle_a = count * leds.idle_a;
        let wanted = leds.dimmed_to(picture, count * leds.load_limit_a);
        let levels = leds.dimmed_to(&wanted, self.limit_a.map_or(f64::INFINITY, |it| it - idle_a));
        // A load limit may be the work of firmware, and exported code has none.
        let [worst_a, peak_a] = most.map(|it| idle_a + count * it);
        let (current_a, wanted_light) = (idle_a + leds.current(&levels), leds.luminance(&wanted));
        let used = |emitter: usize| {
            f64::from(levels.iter().map(|it| u32::from(it[emitter])).sum::<u32>()) / 255.0
        };
        let side = Side {
            current_a,
            power_w: self.volts * current_a,
            emitters_a: leds.amperes(&levels),
            use_percent: [0, 1, 2, 3].map(|it| 100.0 * used(it) / count),
            wanted_a: idle_a + leds.current(&wanted),
            dimmed_to_percent: if levels == wanted || wanted_light <= 0.0 {
                100.0
            } else {
                100.0 * leds.luminance(&levels) / wanted_light
            },
            idle_a,
            worst_a,
            peak_a,
            supply_w: SUPPLY_MARGIN * self.volts * worst_a,
            levels,
        };
        (side, wanted_light)
    }
}
