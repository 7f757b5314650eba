//! How each scheme chooses a pixel's injection time and discharge bit.

use crate::row::Hardware;
use crate::scheme::{Pulse, Timing};
use crate::tables::{CurveSolver, Curves, GridSolver, Solver, nearest};
use crate::{Display, Level, Scheme, Ticks, Volts};

/// A scheme with its tables.
pub(crate) enum Driver {
    /// Every row starts afresh, so a linearisation vector gives each level's time (§5.1.2).
    Afresh(Vec<Ticks>),
    /// A pair's first row goes by the vector. The second is solved for the voltage that it inherits.
    Paired(Vec<Ticks>, Box<CurveSolver>),
    Sqc(Box<dyn Solver>),
}

impl Driver {
    pub fn new(display: &Display, timing: &Timing) -> Self {
        match timing.scheme {
            Scheme::Sqc1d => Self::Sqc(Box::new(CurveSolver::new(display, &display.curves()))),
            Scheme::Sqc2d => Self::Sqc(Box::new(GridSolver::new(display, &display.grid()))),
            Scheme::BackToBack => Self::Paired(
                linearisation(display, timing),
                CurveSolver::new(display, &Curves::simulate(display)).into(),
            ),
            _ => Self::Afresh(linearisation(display, timing)),
        }
    }

    /// The pulse for a row of a column that is believed to stand at `start`, and the voltage that
    /// it is believed to leave unless it is discharged.
    pub fn decide(&self, column: &[Level], row: usize, start: Volts) -> (Pulse, Volts) {
        let level = column[row];
        let discharged = |injection| (Pulse { injection, discharge: true }, start);
        match self {
            Self::Afresh(vector) => discharged(vector[usize::from(level.0)]),
            Self::Paired(_, solver) if row % 2 == 1 => discharged(solver.cut_off(start, level)),
            Self::Paired(vector, solver) => {
                let injection = vector[usize::from(level.0)];
                (
                    Pulse { injection, discharge: row + 1 == column.len() },
                    solver.peak(start, injection),
                )
            }
            Self::Sqc(_) if level == Level::BLACK => discharged(Ticks(0)),
            Self::Sqc(solver) => {
                let next = column[(row + 1) % column.len()];
                let kept = (next != Level::BLACK).then(|| solver.keeping(start, level));
                match kept.filter(|&(_, end)| solver.afterglow(end) <= f64::from(next.0)) {
                    Some((injection, end)) => (Pulse { injection, discharge: false }, end),
                    None => discharged(solver.discharging(start, level)),
                }
            }
        }
    }
}

fn linearisation(display: &Display, timing: &Timing) -> Vec<Ticks> {
    let hardware = Hardware { circuit: display.circuit, current: timing.current };
    let light = |injection| {
        let plan = timing.plan(Pulse { injection, discharge: true });
        display.in_levels(hardware.play(timing.reset, plan).light)
    };
    let top = display.top_level();
    (0..=top.0).map(|level| nearest(Level(level), timing.longest, top, light)).collect()
}
