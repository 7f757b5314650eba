//! Says what a display cannot do.

use subpixel_pmoled::Display;
use subpixel_pmoled::frame::{Cost, Frame, Misses};
use subpixel_scenario::glossary::Unit;
use subpixel_scenario::passive::Facts;
use subpixel_scenario::passive::settings::DriveScheme;

pub fn of(
    display: &Display,
    facts: &Facts,
    scheme: DriveScheme,
    frame: &Frame,
    cost: &Cost,
) -> Vec<String> {
    let peak_v = facts.peak_v.max(cost.peak_v);
    let volts = |value| Unit::Of("V").show(Some(value));
    let supply = (peak_v > display.supply().0).then(|| {
        format!(
            "The supply is too low: a column needs up to {}, but the supply is {} V. That leaves out the \
             drop along the traces, up to {} more. The figures assume that the current still flows.",
            volts(peak_v),
            display.supply().0,
            volts(facts.trace_drop_v)
        )
    });
    supply.into_iter().chain(missed(display, scheme, frame, cost)).collect()
}

fn missed(display: &Display, scheme: DriveScheme, frame: &Frame, cost: &Cost) -> Option<String> {
    let Misses { glowing, starved, astray, levels } = frame.misses;
    let levels = match levels? {
        [low, high] if low == high => format!("level {low}"),
        [low, high] => format!("some of the levels from {low} to {high}"),
    };
    let measured = display.measured();
    let straying = match scheme {
        DriveScheme::Sqc1d if measured.curves.is_some() => "your tables differ from the circuit",
        DriveScheme::Sqc2d if measured.grid.is_some() => "your table differs from the circuit",
        DriveScheme::Sqc2d => "the ticks or the table's steps are too coarse",
        _ => "the ticks are too coarse",
    };
    let causes = [
        (glowing, "the column's charge glows too brightly without any injection"),
        (starved, "the longest injection is too short"),
        (astray, straying),
    ];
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
