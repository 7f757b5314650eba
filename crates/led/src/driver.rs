//! How levels reach the LEDs: chains of shift registers, and bit-plane PWM (§4.4).

use serde::{Deserialize, Serialize};

/// Bit planes in a frame.
pub const PLANES: u8 = 8;

/// LEDs on one driver chip.
pub const CHANNELS: u32 = 8;

/// The electronics between the levels and the LEDs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Driver {
    /// Shifted at the same time.
    pub chains: u32,
    pub clock_mhz: f64,
    pub frame_ms: f64,
    /// How long the lowest bit is enabled.
    pub unit_clocks: u32,
}

/// A frame's time on a wall of some size.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Schedule {
    pub chips: u32,
    /// In the longest chain.
    pub chain_leds: u32,
    /// To shift one plane in and latch it, with the LEDs dark.
    pub load_ms: f64,
    /// The lowest plane's enable time.
    pub unit_ms: f64,
    /// For all planes.
    pub needed_ms: f64,
    pub fits: bool,
    /// The frame, stretched if it has to be.
    pub frame_ms: f64,
    /// The share of that in which an LED at full level is lit.
    pub duty_percent: f64,
}

impl Driver {
    /// Its lowest bit lasts one video line (Appendix I).
    pub const PROTOTYPE: Self =
        Self { chains: 8, clock_mhz: 27.0, frame_ms: 16.6, unit_clocks: 858 };

    /// Each plane is shifted, latched and then enabled; the three do not overlap, as on the prototype.
    pub fn schedule(&self, pixels: u32) -> Schedule {
        let milliseconds = |clocks: u32| f64::from(clocks) / self.clock_mhz / 1000.0;
        let chips = (4 * pixels).div_ceil(CHANNELS);
        let chain_leds = CHANNELS * chips.div_ceil(self.chains);
        let (load_ms, unit_ms) = (milliseconds(chain_leds + 1), milliseconds(self.unit_clocks));
        let needed_ms = f64::from(PLANES) * load_ms + 255.0 * unit_ms;
        let frame_ms = self.frame_ms.max(needed_ms);
        let (fits, duty_percent) = (needed_ms <= self.frame_ms, 100.0 * 255.0 * unit_ms / frame_ms);
        Schedule { chips, chain_leds, load_ms, unit_ms, needed_ms, fits, frame_ms, duty_percent }
    }

    /// The fewest chains with which a wall fits the frame; `None` if the enable times alone are too long.
    pub fn fewest_chains(&self, pixels: u32) -> Option<u32> {
        (1..=self.schedule(pixels).chips)
            .find(|&chains| Self { chains, ..*self }.schedule(pixels).fits)
    }
}

impl Schedule {
    /// When a plane's enable begins and ends, in ms. Each lasts twice as long as the one before (Eq. 4.3).
    pub fn enabled(&self, plane: u8) -> [f64; 2] {
        let units = f64::from(1_u32 << plane);
        let start = f64::from(plane + 1) * self.load_ms + (units - 1.0) * self.unit_ms;
        [start, start + units * self.unit_ms]
    }

    /// The plane that is enabled at a time.
    pub fn plane_at(&self, ms: f64) -> Option<u8> {
        (0..PLANES).find(|&plane| (self.enabled(plane)[0]..self.enabled(plane)[1]).contains(&ms))
    }

    /// For each level, how much of it an LED has given by a time.
    pub fn levels_by(&self, ms: f64) -> [f64; 256] {
        let units: Vec<f64> = (0..PLANES)
            .map(|it| self.enabled(it))
            .map(|[start, end]| (ms.clamp(start, end) - start) / self.unit_ms)
            .collect();
        std::array::from_fn(|level| {
            units
                .iter()
                .enumerate()
                .filter(|(plane, _)| level >> plane & 1 == 1)
                .map(|it| it.1)
                .sum()
        })
    }
}

/// An LED's place in its chain of 32, which serves two rows of eight pixels in two colours.
///
/// This is Figure 4.7, where the `upper` colour is red and the other white. A chip serves one colour
/// of a block of four by two pixels, leftwards along the first row and back along the second.
pub fn place_in_chain(column: u8, row: u8, upper: bool) -> u8 {
    let chip = 2 * u8::from(column % 8 < 4) + u8::from(upper);
    8 * chip + if row.is_multiple_of(2) { 3 - column % 4 } else { 4 + column % 4 }
}
