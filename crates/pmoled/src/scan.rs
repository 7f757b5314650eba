//! A driver and the circuit that it drives, running down one column.

use std::cell::OnceCell;

use crate::circuit::Circuit;
use crate::driver::Driver;
use crate::row::{Balance, Hardware, Row};
use crate::scheme::{Pulse, Timing};
use crate::{Display, Level, Levels, Scheme, Ticks, Volts};

/// A second frame that comes this close to the first, in volts, repeats it from there on.
const SETTLED: f64 = 1e-9;

/// How the real display differs from what its driver assumes (§7.1.3).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Faults {
    /// The real current ÷ the assumed one.
    pub current: f64,
    /// The real capacitance ÷ the assumed one.
    pub capacitance: f64,
    /// Each row's start voltage is lowered by a random share up to this, 0..1.
    pub noise: f64,
}

impl Faults {
    /// The display is as its driver assumes.
    pub const NONE: Self = Self { current: 1.0, capacitance: 1.0, noise: 0.0 };
}

/// One scheme, ready to drive any picture on a display.
pub struct Scan {
    pub(crate) display: Display,
    pub(crate) timing: Timing,
    pub(crate) hardware: Hardware,
    driver: Driver,
    noise: f64,
    /// The rows that start after a discharge, by ticks and then by discharge bit.
    fresh_rows: Vec<[OnceCell<Row>; 2]>,
}

/// What the driver chose for a pixel, and what the integrated circuit made of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pixel {
    /// What was asked for.
    pub level: Level,
    /// How long current flows.
    pub injection: Ticks,
    /// Whether the column is discharged afterwards.
    pub discharge: bool,
    /// What the circuit did.
    pub row: Row,
    /// The start voltage that the driver reckoned with.
    believed: Volts,
}

/// A column's voltage between two rows: as its driver reckons, and as it is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Carried {
    believed: Volts,
    real: Volts,
    /// When the last light ended: the voltage, and the diode's current in amperes.
    last: Option<(Volts, f64)>,
}

impl Scan {
    /// Prepares the scheme's tables. They know nothing of the `faults`.
    pub fn new(display: &Display, scheme: Scheme, faults: Faults) -> Self {
        let timing = Timing::new(display, scheme);
        let capacitance = faults.capacitance * display.circuit.capacitance;
        Self {
            hardware: Hardware {
                circuit: Circuit { capacitance, ..display.circuit },
                current: faults.current * timing.current,
            },
            driver: Driver::new(display, &timing),
            noise: faults.noise,
            fresh_rows: vec![Default::default(); usize::from(timing.longest.0) + 1],
            display: display.clone(),
            timing,
        }
    }

    /// One column of a picture. It starts discharged, and the second frame is reported (§7.1.1).
    pub fn column(&self, levels: &Levels, column: u16) -> Vec<Pixel> {
        self.settle(&levels.column(&self.display, column), column.into())
    }

    fn settle(&self, levels: &[Level], seed: u64) -> Vec<Pixel> {
        let mut random = fastrand::Rng::with_seed(seed);
        let kept: Vec<f64> = levels.iter().map(|_| 1.0 - self.noise * random.f64()).collect();
        let mut carried = self.discharged();
        let mut pixels: Vec<Pixel> = Vec::with_capacity(levels.len());
        for index in (0..levels.len()).chain(0..levels.len()) {
            carried.real.0 *= kept[index];
            let near = |a: Volts, b: Volts| (a.0 - b.0).abs() < SETTLED;
            if pixels.get(index).is_some_and(|it| {
                near(it.believed, carried.believed) && near(it.row.start, carried.real)
            }) {
                break;
            }
            let pixel = self.row(levels, index, &mut carried);
            match pixels.get_mut(index) {
                Some(earlier) => *earlier = pixel,
                None => pixels.push(pixel),
            }
        }
        pixels
    }

    /// A column before its first frame.
    pub fn discharged(&self) -> Carried {
        Carried { believed: self.timing.reset, real: self.timing.reset, last: None }
    }

    /// One frame of a column, from what the frame before left. The driver cannot see the next
    /// picture, so at the last row it expects this one again.
    pub fn column_after(&self, levels: &Levels, column: u16, carried: &mut Carried) -> Vec<Pixel> {
        let levels = levels.column(&self.display, column);
        (0..levels.len()).map(|index| self.row(&levels, index, carried)).collect()
    }

    fn row(&self, levels: &[Level], index: usize, carried: &mut Carried) -> Pixel {
        let Carried { believed, real, last } = *carried;
        let (pulse, left) = self.driver.decide(levels, index, believed);
        let (Pulse { injection, discharge }, row) = (pulse, self.play(real, pulse, last));
        *carried = Carried {
            believed: if discharge { self.timing.reset } else { left },
            real: row.handed_on(),
            last: Some((row.end, row.end_current)),
        };
        Pixel { level: levels[index], injection, discharge, row, believed }
    }

    fn play(&self, start: Volts, pulse: Pulse, known: Option<(Volts, f64)>) -> Row {
        if start != self.timing.reset {
            return self.hardware.play_knowing(start, self.timing.plan(pulse), known);
        }
        *self.fresh_rows[usize::from(pulse.injection.0)][usize::from(pulse.discharge)]
            .get_or_init(|| self.hardware.play(start, self.timing.plan(pulse)))
    }

    /// Where a pixel's charge came from and went to.
    pub fn balance(&self, pixel: &Pixel) -> Balance {
        self.hardware.balance(&pixel.row)
    }

    /// The source current that the scheme needs.
    pub fn source_ua(&self) -> f64 {
        1e6 * self.timing.current
    }

    /// The light of each injection time from 0 ticks up, in levels, on a discharged column.
    pub fn transfer(&self) -> Vec<f64> {
        let light = |ticks| {
            self.play(self.timing.reset, Pulse { injection: Ticks(ticks), discharge: true }, None)
                .light
        };
        (0..=self.timing.longest.0).map(|ticks| self.display.in_levels(light(ticks))).collect()
    }

    /// The mean injection time for each level from black up, in ticks, on a flat picture. For a
    /// scheme that starts each row afresh, this is its linearisation vector.
    pub fn flat_times(&self) -> Vec<f64> {
        const ROWS: usize = 32;
        let mean = |level| {
            let pixels = self.settle(&[Level(level); ROWS], 0);
            pixels.iter().map(|it| f64::from(it.injection.0)).sum::<f64>() / ROWS as f64
        };
        (0..=self.display.top_level().0).map(mean).collect()
    }
}
