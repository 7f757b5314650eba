//! Says what a display cannot do.

use subpixel_pmoled::Scheme;
use subpixel_pmoled::frame::{Cost, Frame, Misses};
use subpixel_report::glossary::{SchemeWords, Unit};
use subpixel_scenario::Scenario;

use super::run::Run;
use crate::progress::Progress;

/// For the chosen scheme, and for the one that is `shown` beside conventional driving.
pub async fn of(run: &Run, scenario: &Scenario, shown: Scheme, progress: &Progress) -> Vec<String> {
    let display = run.display();
    let (mut warnings, mut peak) = (Vec::new(), (display.full_scale().end.0, Scheme::Conventional));
    for scheme in
        [scenario.scheme()].into_iter().chain((shown != scenario.scheme()).then_some(shown))
    {
        let cost = run.cost(scheme, progress).await;
        warnings.extend(missed(scenario, scheme, run.frame(scheme, progress).await, &cost));
        if cost.peak_v > peak.0 {
            peak = (cost.peak_v, scheme);
        }
    }
    let volts = |value| Unit::Of("V").show(Some(value));
    let supply = (peak.0 > display.supply().0).then(|| {
        format!(
            "The supply is too low: {} driving needs up to {} on a column, but the supply is {} V. That leaves \
             out the drop along the traces, up to {} more. The figures assume that the current still flows.",
            peak.1.short_name(),
            volts(peak.0),
            display.supply().0,
            volts(display.trace_drop().0)
        )
    });
    supply.into_iter().chain(warnings).collect()
}

fn missed(scenario: &Scenario, scheme: Scheme, frame: &Frame, cost: &Cost) -> Option<String> {
    let Misses { glowing, starved, astray, levels } = frame.misses;
    let levels = match levels? {
        [low, high] if low == high => format!("level {low}"),
        [low, high] => format!("some of the levels from {low} to {high}"),
    };
    let straying = match scheme {
        _ if scenario.has_tables_for(scheme) => {
            "the tables that you loaded differ from the circuit"
        }
        Scheme::Sqc2d => "the ticks or the table's steps are too coarse",
        _ => "the ticks are too coarse",
    };
    let mut causes = [
        (glowing, "the column's charge glows too brightly without any injection"),
        (starved, "the longest injection is too short"),
        (astray, straying),
    ];
    causes.sort_by_key(|cause| std::cmp::Reverse(cause.0));
    let cause = |(count, cause): (usize, &str)| {
        let share = (100.0 * count as f64 / frame.light.len() as f64).max(0.1);
        format!("on {} of the pixels {cause}", Unit::Percent(1).show(Some(share)))
    };
    let causes: Vec<String> = causes.into_iter().filter(|it| it.0 > 0).map(cause).collect();
    Some(format!(
        "{} cannot reach {levels}, and is up to {:.2} levels off: {}.",
        scheme.short_name(),
        cost.level_error_max,
        causes.join("; ")
    ))
}
