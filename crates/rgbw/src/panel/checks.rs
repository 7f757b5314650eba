//! Refuses impossible physics, by name.

use super::error::PanelError;
use glam::DVec2;
use subpixel_color::{Response, Xy, spectral_locus};

use super::{Description, EMITTERS, Emitter, Measurement, Scale};

/// Keeps sums over any image far from overflow.
const LARGEST: f64 = 1e12;

/// Keeps a picture under a load limit from being dimmed to nothing.
const SMALLEST: f64 = 0.001;

/// From a large wall to a microdisplay.
const PPI: std::ops::RangeInclusive<f64> = 1.0..=10_000.0;

const MOST_WINDOWS: usize = 200;

/// In xy. Meters and rounded data sheets put real lasers and LEDs this far outside the locus.
const LOCUS_SLACK: f64 = 0.004;

/// Checks each number on its own. How they combine is checked as the panel is built.
pub(super) fn numbers(description: &Description) -> Result<(), PanelError> {
    if let Response::Gamma(gamma) = description.response
        && !(0.2..=5.0).contains(&gamma)
    {
        return Err(PanelError::OutOfRange { what: "gamma", range: [0.2, 5.0], value: gamma });
    }
    amount("the idle power", description.idle_mw)?;
    amount("the backlight's power", description.backlight_mw.unwrap_or(0.0))?;
    let optional = [
        ("the load limit", description.load_limit_mw),
        ("the luminance in nits", description.nits),
        ("the peak in nits", description.peak_nits),
    ];
    for (what, value) in optional {
        amount(what, value.unwrap_or(0.0))?;
        if value.is_some_and(|value| value < SMALLEST) {
            return Err(PanelError::TooSmall { what, least: SMALLEST });
        }
    }
    if let Some(leds) = description.leds.filter(|it| !(1..=Scale::MOST_LEDS).contains(it)) {
        return Err(PanelError::OutOfRange {
            what: "leds",
            range: [1.0, Scale::MOST_LEDS.into()],
            value: leds.into(),
        });
    }
    if let Some(volts) = description.volts.filter(|it| !Scale::VOLTS.contains(it)) {
        return Err(PanelError::OutOfRange {
            what: "volts",
            range: Scale::VOLTS.into_inner().into(),
            value: volts,
        });
    }
    if let Some(ppi) = description.ppi.filter(|it| !PPI.contains(it)) {
        let range = PPI.into_inner().into();
        return Err(PanelError::OutOfRange { what: "ppi", range, value: ppi });
    }
    if description.peak_nits.is_some() && description.nits.is_none() {
        return Err(PanelError::PeakWithoutNits);
    }
    limiter(description)?;
    if let Some(white) = description.balanced_to {
        real_colour("the balanced white", white)?;
        if description.emitters()[..3].iter().any(|emitter| !emitter.table.is_empty()) {
            return Err(PanelError::BalancedWithTables);
        }
    }
    description.emitters().into_iter().zip(EMITTERS).try_for_each(|(it, name)| emitter(name, it))
}

fn limiter(description: &Description) -> Result<(), PanelError> {
    let windows = &description.windows;
    if description.has_limiter() && description.backlight_mw.is_some() {
        return Err(PanelError::BacklitWithLoadLimit);
    } else if description.load_limit_mw.is_some() && !windows.is_empty() {
        return Err(PanelError::TwoLimiters);
    } else if windows.len() == 1 || windows.len() > MOST_WINDOWS {
        let (range, value) = ([2.0, MOST_WINDOWS as f64], windows.len() as f64);
        return Err(PanelError::OutOfRange { what: "the number of windows", range, value });
    }
    for &[percent, nits] in windows {
        for (what, value, most) in
            [("a window's percentage", percent, 100.0), ("a window's nits", nits, 1e6)]
        {
            if !(SMALLEST..=most).contains(&value) {
                return Err(PanelError::OutOfRange { what, range: [SMALLEST, most], value });
            }
        }
    }
    let fallen = windows.array_windows().find(|[low, high]| high[0] <= low[0]);
    fallen.map_or(Ok(()), |[_, high]| Err(PanelError::WindowsOutOfOrder(high[0])))
}

fn emitter(name: &str, emitter: &Emitter) -> Result<(), PanelError> {
    table(name, &emitter.table)?;
    real_colour(name, emitter.xy())?;
    amount(&format!("{name}'s luminance"), emitter.luminance)?;
    amount(&format!("{name}'s power"), emitter.power_mw)
}

fn table(name: &str, rows: &[Measurement]) -> Result<(), PanelError> {
    let place = |row: &Measurement| format!("{name}'s table at {:.1}% drive", 100.0 * row.drive);
    for row in rows {
        if !(0.0..=1.0).contains(&row.drive) {
            return Err(PanelError::Drive(name.into(), row.drive));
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
        return Err(PanelError::NotMonotone { place: place(high), fault });
    }
    match rows {
        [.., top] if top.drive < 1.0 => Err(PanelError::ShortTable(place(top))),
        [first, .., top] if first.drive == 0.0 && top.luminance <= first.luminance => {
            Err(PanelError::FlatTable(name.into()))
        }
        _ => Ok(()),
    }
}

fn amount(what: &str, value: f64) -> Result<(), PanelError> {
    if value.is_nan() {
        Err(PanelError::NotANumber(what.into()))
    } else if value < 0.0 {
        Err(PanelError::Negative(what.into(), value))
    } else if value > LARGEST {
        Err(PanelError::TooLarge(what.into(), LARGEST))
    } else {
        Ok(())
    }
}

fn chromaticity(what: &str, Xy { x, y }: Xy) -> Result<(), PanelError> {
    if !x.is_finite() || !y.is_finite() {
        Err(PanelError::NoChromaticity(what.into()))
    } else if y < 1e-4 {
        Err(PanelError::Invisible { what: what.into(), y })
    } else if x < 0.0 || x + y > 1.0 + LOCUS_SLACK {
        Err(PanelError::OutsideDiagram { what: what.into(), x, y })
    } else {
        Ok(())
    }
}

fn real_colour(what: &str, at: Xy) -> Result<(), PanelError> {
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
        return Err(PanelError::OutsideLocus { what: what.into(), x, y });
    }
    Ok(())
}
