//! The search for an injection time.

use crate::{Level, Ticks};

/// After this many secant steps the light is far from a line, and bisection takes over.
const SECANT_STEPS: usize = 5;

/// The injection whose `light`, in levels, is nearest a level. Black never injects.
///
/// It finds the tick that bisection would, in fewer probes. `longest` gives about the `top` level.
pub(crate) fn nearest(
    level: Level,
    longest: Ticks,
    top: Level,
    light: impl Fn(Ticks) -> f64,
) -> Ticks {
    if level == Level::BLACK {
        return Ticks(0);
    }
    let excess = |ticks: u16| light(Ticks(ticks)) - f64::from(level.0);
    let mut slope = f64::from(top.0) / f64::from(longest.0);
    let (mut low, mut high) = (None, None);
    let (mut from, mut to) = (0, longest.0);
    let (mut last, mut probes) = ((0.0, -f64::from(level.0)), 0);
    while to - from > 1 {
        let ticks = if probes < SECANT_STEPS && slope > 0.0 {
            Ticks::nearest(last.0 - last.1 / slope, longest).0.clamp(from + 1, to - 1)
        } else {
            from.midpoint(to)
        };
        let own = (f64::from(ticks), excess(ticks));
        if own.1 < 0.0 {
            (from, low) = (ticks, Some(own.1));
        } else {
            (to, high) = (ticks, Some(own.1));
        }
        if probes > 0 {
            slope = (own.1 - last.1) / (own.0 - last.0);
        }
        (last, probes) = (own, probes + 1);
    }
    let miss = |known: Option<f64>, ticks| known.unwrap_or_else(|| excess(ticks)).abs();
    Ticks(if miss(low, from) <= miss(high, to) { from } else { to })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_what_trying_every_tick_finds() {
        for (power, glow) in [(1.0, 0.0), (0.3, 4.1), (1.3, 0.7), (9.0, 0.0), (2.0, -9.0)] {
            let light = |ticks: Ticks| glow + 29.9 * (f64::from(ticks.0) / 124.0).powf(power);
            for level in 1..32 {
                let miss = |&ticks: &Ticks| (light(ticks) - f64::from(level)).abs();
                let best = (0..=124).map(Ticks).min_by(|a, b| miss(a).total_cmp(&miss(b)));
                assert_eq!(
                    Some(nearest(Level(level), Ticks(124), Level(31), light)),
                    best,
                    "{power}, {level}"
                );
            }
        }
    }
}
