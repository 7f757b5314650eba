//! The table of white windows among a display's readings, and what it did to the others.

use subpixel_formats::readings::Reading;
use subpixel_jobs::fit::FitError;
use subpixel_rgbw::panel::{Description, Origin, window_share};
use subpixel_versus::drive::Driven;

use super::model::Model;
use super::panel::{peak_white_nits, rounded};
use super::rows::Row;

/// The table, with the mean of any size that was read again, and the readings that are left to fit. Whites of
/// only one size are no table. A white stays if colours were read in its window.
pub fn split(readings: &[Reading]) -> Result<(Vec<[f64; 2]>, Vec<Reading>), FitError> {
    /// Readings of one window that differ by more are of different things, such as a peak and a sustained white.
    const SPREAD: f64 = 1.1;
    let mut whites: Vec<[f64; 2]> = readings.iter().filter_map(Reading::as_window).collect();
    whites.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    let sizes = || whites.chunk_by(|a, b| a[0].total_cmp(&b[0]).is_eq());
    if let Some(own) = sizes().find(|it| it[it.len() - 1][1] > SPREAD * it[0][1]) {
        return Err(FitError::WindowTwice(own[0][0]));
    }
    let mean =
        |own: &[[f64; 2]]| [own[0][0], own.iter().map(|it| it[1]).sum::<f64>() / own.len() as f64];
    let table: Vec<_> = sizes().map(mean).collect();
    if table.len() < 2 {
        return Ok((Vec::new(), readings.to_vec()));
    }
    let of_colours = readings.iter().filter(|it| it.as_window().is_none());
    let sizes: std::collections::BTreeSet<_> =
        of_colours.map(|it| it.window.map(f64::to_bits)).collect();
    let stays = |it: &&Reading| {
        it.as_window().is_none()
            || it.power.is_some()
            || sizes.contains(&it.window.map(f64::to_bits))
    };
    Ok((table, readings.iter().filter(stays).copied().collect()))
}

/// Without a table of its own, a display is assumed to dim as the `panel` that gives the rest does, but only where that
/// one's white falls below this one's `peak` nits. A cap on other watts than the display's becomes such a table too.
pub fn assume(mut panel: Description, peak: Option<f64>, has_power: bool) -> Description {
    const SIZES: [f64; 7] = [2.0, 5.0, 10.0, 25.0, 50.0, 75.0, 100.0];
    let sizes: Vec<f64> = match panel.load_limit_mw {
        Some(_) if has_power => SIZES.into(),
        _ => panel.windows.iter().map(|it| it[0]).collect(),
    };
    let Some(driven) = Driven::at_own_nits(&panel).filter(|_| !sizes.is_empty()) else {
        return panel;
    };
    let row = |it: f64| [it, rounded(driven.window_nits(it / 100.0).min(peak.unwrap_or(f64::MAX)))];
    let table: Vec<_> = sizes.into_iter().map(row).collect();
    let dims = table[table.len() - 1][1] < 0.99 * table[0][1];
    (panel.windows, panel.load_limit_mw) = (if dims { table } else { Vec::new() }, None);
    panel
}

/// Tells each row of a known area how far the table dimmed it. That follows the model, which follows
/// the dimming in turn, so both are found in a few rounds.
pub fn dim(
    rows: &mut [Row],
    table: &[[f64; 2]],
    fit: impl Fn(&[Row]) -> Option<(Model, Description)>,
) {
    const ROUNDS: usize = 6;
    if table.is_empty() || rows.iter().all(|it| it.area.is_none()) {
        return;
    }
    for _ in 0..ROUNDS {
        let Some((model, panel)) = fit(rows) else { return };
        let primary_load = Driven::at_own_nits(&panel).map_or(1.0, |it| it.primary_load());
        for row in &mut *rows {
            row.dimming = row
                .area
                .map_or(1.0, |it| window_share(table, it * model.load_of_peak(row, primary_load)));
        }
    }
}

/// A table brings nits, so a panel that states none gets some, for [`adopt`] to scale. Its white stays R+G+B.
pub fn with_nits(mut panel: Description, table: &[[f64; 2]]) -> Description {
    if let (None, Some(&[_, first])) = (panel.nits, table.first()) {
        (panel.nits, panel.peak_nits) = (Some(first), panel.white.as_ref().map(|_| first));
    }
    panel
}

/// Gives the panel a table that was read, and brings its peak white to the first row. Gives the factor on its
/// colours, if their light `was_read` in nits and had to be scaled.
pub fn adopt(
    panel: &mut Description,
    table: Vec<[f64; 2]>,
    was_read: bool,
) -> Result<Option<f64>, FitError> {
    /// How far a white may lie outside the table's nits, and still be of its picture mode.
    const SLACK: f64 = 1.25;
    let Some(&[_, first]) = table.first() else { return Ok(None) };
    (panel.load_limit_mw, panel.backlight_mw) = (None, None);
    let peak = peak_white_nits(panel).unwrap_or(first);
    if was_read
        && (table.iter().all(|it| it[1] > SLACK * peak)
            || table.iter().all(|it| SLACK * it[1] < peak))
    {
        return Err(FitError::OtherMode(rounded(peak)));
    }
    // Peaks of colours that were read stay as they are, where a W can make up the rest of white.
    let keeps_colours = was_read && panel.peak_nits.is_some() && panel.nits < Some(first);
    let per_nit = (panel.red.luminance + panel.green.luminance + panel.blue.luminance)
        / panel.nits.unwrap_or(first);
    match &mut panel.white {
        Some(white) if keeps_colours => {
            white.luminance = rounded(white.luminance + per_nit * (first - peak));
        }
        _ => panel.nits = panel.nits.map(|it| rounded(it * first / peak)),
    }
    panel.windows = table;
    panel.mark("windows", Origin::Measured);
    // With a W, the table tells only the sum.
    let key = if panel.white.is_some() { "peak_nits" } else { "nits" };
    panel.peak_nits = panel.white.as_ref().map(|_| first);
    panel.mark(key, Origin::Measured);
    Ok((was_read && !keeps_colours).then_some(first / peak))
}
