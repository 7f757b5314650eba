//! Refuses impossible physics, by name.

use glam::DVec2;
use subpixel_color::{Response, Xy, spectral_locus};

use super::{Description, EMITTERS, Emitter, Measurement, Scale};

/// Keeps sums over any image far from overflow.
const LARGEST: f64 = 1e12;

/// Keeps a picture under a load limit from being dimmed to nothing.
const SMALLEST: f64 = 0.001;

/// In xy. Meters and rounded data sheets put real lasers and LEDs this far outside the locus.
const LOCUS_SLACK: f64 = 0.004;

/// Checks each number on its own. How they combine is checked as the panel is built.
pub(super) fn numbers(description: &Description) -> Result<(), String> {
    if let Response::Gamma(gamma) = description.response
        && !(0.2..=5.0).contains(&gamma)
    {
        return Err(format!("gamma must be from 0.2 to 5, not {gamma}"));
    }
    amount("the idle power", description.idle_mw)?;
    amount("the backlight's power", description.backlight_mw.unwrap_or(0.0))?;
    let optional = [
        ("the load limit", description.load_limit_mw),
        ("the luminance in nits", description.nits),
    ];
    for (what, value) in optional {
        amount(what, value.unwrap_or(0.0))?;
        if value.is_some_and(|value| value < SMALLEST) {
            return Err(format!("{what} must be at least {SMALLEST}, or be left out"));
        }
    }
    if let Some(leds) = description.leds.filter(|it| !(1..=Scale::MOST_LEDS).contains(it)) {
        return Err(format!("leds must be from 1 to {}, not {leds}", Scale::MOST_LEDS));
    }
    if let Some(volts) = description.volts.filter(|it| !Scale::VOLTS.contains(it)) {
        return Err(format!("volts must be from 0.1 to 1000, not {volts}"));
    }
    if description.load_limit_mw.is_some() && description.backlight_mw.is_some() {
        return Err(
            "a backlit panel cannot have a load limit: it draws the same for any picture".into()
        );
    }
    if let Some(white) = description.balanced_to {
        real_colour("the balanced white", white)?;
        if description.emitters()[..3].iter().any(|emitter| !emitter.table.is_empty()) {
            return Err("a panel with tables for red, green or blue cannot also be balanced to a \
                        white: the tables fix their luminances"
                .into());
        }
    }
    description.emitters().into_iter().zip(EMITTERS).try_for_each(|(it, name)| emitter(name, it))
}

fn emitter(name: &str, emitter: &Emitter) -> Result<(), String> {
    table(name, &emitter.table)?;
    real_colour(name, emitter.xy())?;
    amount(&format!("{name}'s luminance"), emitter.luminance)?;
    amount(&format!("{name}'s power"), emitter.power_mw)
}

fn table(name: &str, rows: &[Measurement]) -> Result<(), String> {
    let place = |row: &Measurement| format!("{name}'s table at {:.1}% drive", 100.0 * row.drive);
    for row in rows {
        if !(0.0..=1.0).contains(&row.drive) {
            return Err(format!("{name}'s table has a drive of {}, outside 0 to 1", row.drive));
        }
        amount(&format!("the luminance in {}", place(row)), row.luminance)?;
        amount(&format!("the power in {}", place(row)), row.power_mw)?;
        // Black has no chromaticity, so meters write anything there.
        if row.luminance > 0.0 {
            chromaticity(&place(row), Xy::new(row.x, row.y))?;
        }
    }
    for [low, high] in rows.array_windows() {
        let fault = if high.drive <= low.drive {
            "the drive does not rise"
        } else if high.luminance < low.luminance {
            "the luminance falls"
        } else if high.power_mw < low.power_mw {
            "the power falls"
        } else {
            continue;
        };
        return Err(format!("{} is not monotone: {fault}", place(high)));
    }
    match rows {
        [.., top] if top.drive < 1.0 => Err(format!("{} ends before full drive", place(top))),
        [first, .., top] if first.drive == 0.0 && top.luminance <= first.luminance => {
            Err(format!("{name}'s table is no brighter at full drive than at none"))
        }
        _ => Ok(()),
    }
}

fn amount(what: &str, value: f64) -> Result<(), String> {
    if value.is_nan() {
        Err(format!("{what} is not a number (NaN)"))
    } else if value < 0.0 {
        Err(format!("{what} is negative ({value})"))
    } else if value > LARGEST {
        Err(format!("{what} is over {LARGEST:e}"))
    } else {
        Ok(())
    }
}

fn chromaticity(what: &str, Xy { x, y }: Xy) -> Result<(), String> {
    if !x.is_finite() || !y.is_finite() {
        Err(format!("{what} has a chromaticity that is not a number"))
    } else if y < 1e-4 {
        Err(format!("{what} has y = {y}, but any visible light has y above 0"))
    } else if x < 0.0 || x + y > 1.0 + LOCUS_SLACK {
        Err(format!("{what} has x = {x}, y = {y}, but x must be at least 0, and x + y at most 1"))
    } else {
        Ok(())
    }
}

fn real_colour(what: &str, at: Xy) -> Result<(), String> {
    chromaticity(what, at)?;
    let point = |xy: Xy| DVec2::new(xy.x, xy.y);
    let locus: Vec<DVec2> = spectral_locus().into_iter().step_by(4).map(point).collect();
    // The locus is convex and runs clockwise. Its two ends bunch up into edges of no direction.
    let beyond = locus.iter().zip(locus.iter().cycle().skip(1)).any(|(&from, &to)| {
        from.distance(to) > 0.002
            && (to - from).normalize().perp_dot(point(at) - from) > LOCUS_SLACK
    });
    if beyond {
        let Xy { x, y } = at;
        return Err(format!(
            "{what} (x {x}, y {y}) is outside the spectral locus: no light has that colour"
        ));
    }
    Ok(())
}
