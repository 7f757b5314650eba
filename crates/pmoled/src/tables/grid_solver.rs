//! The 2D algorithm (§5.2.3): four interpolations, and no search over time.

use super::series::Between;
use super::{Entry, Grid, Reading, Solver, nearest};
use crate::design::DRIVING_LSB;
use crate::{Display, Level, Phase, Ticks, Volts};

/// A [`Grid`] in ticks and grey levels.
pub(crate) struct GridSolver {
    native: Table,
    extended: Table,
    longest: Ticks,
    top: Level,
}

/// Each start voltage with its points.
type Table = Vec<(f64, Vec<Point>)>;

struct Point {
    ticks: f64,
    /// In grey levels.
    light: f64,
    volts: f64,
}

impl GridSolver {
    pub fn new(display: &Display, grid: &Grid) -> Self {
        let longest = display.longest_injection();
        let per_level = grid.full_scale(display.threshold()) / f64::from(display.top_level().0);
        let slot = display.row_seconds() - display.seconds(longest);
        // Eq. 5.8, with the circuit in place of a measured drop over the discharge slot.
        let extend = |native: Reading| {
            let Phase { light, end } = display.pulse_for(Volts(native.volts.max(0.0)), 0.0, slot);
            Reading { light: native.light + display.in_levels(light) * per_level, volts: end.0 }
        };
        let table = |reading: &dyn Fn(&Entry) -> Reading| {
            let point = |entry: &Entry| {
                let Reading { light, volts } = reading(entry);
                let ticks = entry.injection_lsb / DRIVING_LSB * f64::from(longest.0);
                Point { ticks, light: light / per_level, volts }
            };
            grid.columns()
                .iter()
                .map(|it| (it.start_v, it.entries.iter().map(point).collect()))
                .collect()
        };
        Self {
            native: table(&|entry| entry.native),
            extended: table(&|entry| entry.extended.unwrap_or_else(|| extend(entry.native))),
            longest,
            top: display.top_level(),
        }
    }

    /// Interpolates down each of the two neighbouring columns, and then between them. A column
    /// may extrapolate to a time that cannot be; only the final tick is clamped.
    fn solve(&self, table: &Table, start: Volts, level: Level) -> (Ticks, Volts) {
        let Between(left, right, share) = Between::find(table, |it| it.0, start.0);
        let down = |key: fn(&Point) -> f64, value| {
            [left, right].map(|it| Between::find(&it.1, key, value))
        };
        let across = |[left, right]: &[Between<Point>; 2], value: fn(&Point) -> f64| {
            Between(left, right, share).read(|column| column.read(value))
        };
        let places = down(|it| it.light, level.0.into());
        let at = |ticks: Ticks| down(|it| it.ticks, ticks.0.into());
        // A column that hardly glows, as that of 0 V on a dim display, extrapolates to nonsense.
        let longest = f64::from(self.longest.0);
        let ticks = if places
            .iter()
            .all(|it| (-longest..2.0 * longest).contains(&it.read(|it| it.ticks)))
        {
            Ticks::nearest(across(&places, |it| it.ticks), self.longest)
        } else {
            nearest(level, self.longest, self.top, |ticks| across(&at(ticks), |it| it.light))
        };
        // The voltage after a time that cannot be would mislead the next row.
        let is_real = places.iter().all(|place| (0.0..=1.0).contains(&place.2));
        let places = if is_real { places } else { at(ticks) };
        (ticks, Volts(across(&places, |it| it.volts)))
    }
}

impl Solver for GridSolver {
    fn keeping(&self, start: Volts, level: Level) -> (Ticks, Volts) {
        self.solve(&self.extended, start, level)
    }

    fn discharging(&self, start: Volts, level: Level) -> Ticks {
        self.solve(&self.native, start, level).0
    }

    /// Eq. 5.9.
    fn afterglow(&self, start: Volts) -> f64 {
        Between::find(&self.extended, |it| it.0, start.0).read(|it| it.1[0].light)
    }
}
