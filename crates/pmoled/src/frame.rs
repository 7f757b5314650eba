//! A whole picture under one scheme, judged on the integrated circuit.

use serde::{Deserialize, Serialize};

use crate::scan::{Carried, Pixel, Scan};
use crate::{Display, Drive, Levels, Ticks};

/// A pixel this many levels from its target is nearer another level.
pub const MISS: f64 = 0.5;

/// A drive and its light. It is filled a column at a time, so that the work can pause.
#[derive(Clone, Debug)]
pub struct Frame {
    /// What the driver does.
    pub drive: Drive,
    /// Each pixel's light in levels, row by row.
    pub light: Vec<f64>,
    /// Why pixels miss their level.
    pub misses: Misses,
    source_ua: f64,
    injected_nc: f64,
    thrown_away_nc: f64,
    peak_v: f64,
    error_max: f64,
    error_sum: f64,
}

/// Counts of pixels that are over half a level from their target.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Misses {
    /// Too bright without any injection.
    pub glowing: usize,
    /// Too dark with the longest.
    pub starved: usize,
    /// Neither: the ticks are too coarse, or the tables wrong.
    pub astray: usize,
    /// The lowest and the highest level that was missed.
    pub levels: Option<[u8; 2]>,
}

/// What a picture costs under one scheme. Currents are means over a frame.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cost {
    /// The source current that reaches full scale.
    pub source_ua: f64,
    /// From the supply.
    pub supply_ma: f64,
    /// That times the supply voltage.
    pub power_mw: f64,
    /// Into the discharge switches.
    pub discharge_ma: f64,
    /// Against conventional driving; `None` for a black picture.
    pub saving_percent: Option<f64>,
    /// The share of pixels that a discharge follows.
    pub discharge_percent: f64,
    /// The highest voltage on any column.
    pub peak_v: f64,
    /// The worst gap between a target and its light.
    pub level_error_max: f64,
    /// The mean gap.
    pub level_error_mean: f64,
}

impl Frame {
    /// Drives every column.
    pub fn of(scan: &Scan, levels: &Levels) -> Self {
        let mut frame = Self::empty(scan);
        (0..scan.display.size()[0]).for_each(|column| frame.add(scan, levels, column));
        frame
    }

    /// With no column driven yet.
    pub fn empty(scan: &Scan) -> Self {
        let pixels = scan.display.size().map(usize::from).iter().product();
        Self {
            drive: Drive {
                scheme: scan.timing.scheme,
                injection: vec![Ticks(0); pixels],
                discharge: vec![false; pixels],
            },
            light: vec![0.0; pixels],
            misses: Misses::default(),
            source_ua: scan.source_ua(),
            injected_nc: 0.0,
            thrown_away_nc: 0.0,
            peak_v: 0.0,
            error_max: 0.0,
            error_sum: 0.0,
        }
    }

    /// Drives one more column.
    pub fn add(&mut self, scan: &Scan, levels: &Levels, column: u16) {
        self.take(scan, &scan.column(levels, column), column);
    }

    /// The same in a moving picture, where the column holds what an earlier frame left.
    pub fn carry_on(&mut self, scan: &Scan, levels: &Levels, column: u16, carried: &mut Carried) {
        self.take(scan, &scan.column_after(levels, column, carried), column);
    }

    fn take(&mut self, scan: &Scan, pixels: &[Pixel], column: u16) {
        let places = (usize::from(column)..).step_by(scan.display.size()[0].into());
        for (pixel, place) in pixels.iter().zip(places) {
            let (light, balance) = (scan.display.in_levels(pixel.row.light), scan.balance(pixel));
            let (level, error) = (pixel.level.0, light - f64::from(pixel.level.0));
            self.drive.injection[place] = pixel.injection;
            self.drive.discharge[place] = pixel.discharge;
            self.light[place] = light;
            self.injected_nc += balance.injected_nc;
            self.thrown_away_nc += balance.thrown_away_nc;
            self.peak_v = self.peak_v.max(pixel.row.peak.0);
            self.error_max = self.error_max.max(error.abs());
            self.error_sum += error.abs();
            if error.abs() > MISS {
                let misses = &mut self.misses;
                *match pixel.injection {
                    Ticks(0) if error > 0.0 => &mut misses.glowing,
                    ticks if error < 0.0 && ticks == scan.timing.longest => &mut misses.starved,
                    _ => &mut misses.astray,
                } += 1;
                let [low, high] = misses.levels.unwrap_or([level; 2]);
                misses.levels = Some([low.min(level), high.max(level)]);
            }
        }
    }

    /// Its figures, against the same picture under `conventional` driving.
    pub fn cost(&self, display: &Display, conventional: &Self) -> Cost {
        let pixels = self.light.len() as f64;
        let supply_ma = display.milliamps(1e-9 * self.injected_nc);
        let discharges = self.drive.discharge.iter().filter(|&&bit| bit).count();
        Cost {
            source_ua: self.source_ua,
            supply_ma,
            power_mw: supply_ma * display.supply().0,
            discharge_ma: display.milliamps(1e-9 * self.thrown_away_nc),
            saving_percent: (conventional.injected_nc > 0.0)
                .then(|| 100.0 * (1.0 - self.injected_nc / conventional.injected_nc)),
            discharge_percent: 100.0 * discharges as f64 / pixels,
            peak_v: self.peak_v,
            level_error_max: self.error_max,
            level_error_mean: self.error_sum / pixels,
        }
    }
}
