//! State-dependent charge-controlled driving with the 1D tables (§5.2.4).

use crate::curves::Characterisation;
use crate::drive::nearest_injection;
use crate::{Display, Drive, Level, Levels, Scheme, Ticks};

/// The first frame only settles the columns' state; the last is reported (§7.1.1).
const FRAMES: usize = 2;

/// The reported drive, and before it the drives of the frames that led up to it.
pub(crate) fn drive(display: &Display, levels: &Levels) -> [Drive; FRAMES] {
    let tables = Characterisation::simulate(display);
    let per_level = display.light_per_level();
    let pixels = levels.pixels();
    let columns = usize::from(display.size()[0]);
    let mut voltages = vec![display.threshold; columns];

    [(); FRAMES].map(|()| {
        let solve = |(index, &level): (usize, &Level)| {
            let start = voltages[index % columns];
            let next = pixels[(index + columns) % pixels.len()];
            let injection_until = |until: Ticks| {
                let light = |ticks: Ticks| tables.pulse(start, ticks, until).light;
                nearest_injection(level, per_level, display.driving, light)
            };
            let injection = injection_until(display.row);
            let end = tables.pulse(start, injection, display.row).end;
            let afterglow = tables.pulse(end, Ticks(0), display.row).light;
            let discharge = level == Level::BLACK
                || next == Level::BLACK
                || afterglow.0 > f64::from(next.0) * per_level.0;
            voltages[index % columns] = if discharge { display.threshold } else { end };
            (if discharge { injection_until(display.driving) } else { injection }, discharge)
        };
        let (injection, discharge) = pixels.iter().enumerate().map(solve).unzip();
        Drive { scheme: Scheme::Sqc1d, injection, discharge }
    })
}
