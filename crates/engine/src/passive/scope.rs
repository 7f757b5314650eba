//! One column's waveforms, and one pixel's charge balance.

use subpixel_jobs::passive::{Account, ByScheme, Probed, Scope};
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

use super::run::{Run, pair};

/// About how many points the curved phases of a trace share.
const POINTS: u16 = 400;

/// `count` rows, with the pixel in their middle if the column allows.
pub fn of(run: &Run, scenario: &Scenario, pixel: [u16; 2], count: u16) -> Scope {
    let (display, size) = (run.display(), run.display().size());
    let [column, row] = run.nearest(pixel);
    let count = count.clamp(1, size[1]);
    let first = row.saturating_sub(count / 2).min(size[1] - count);
    let mut schemes = ByScheme::new();
    let traces = pair(scenario).map(|scheme| {
        let scan = run.scan(scheme);
        let pixels = scan.column(run.levels(), column);
        let own = &pixels[usize::from(row)];
        let account = Account {
            injection_ticks: own.injection.0,
            discharge: own.discharge,
            start_v: own.row.start.0,
            end_v: own.row.end.0,
            light_levels: display.in_levels(own.row.light),
            charge: scan.balance(own),
        };
        schemes.insert(scheme.choice().id.into(), account);
        let rows = pixels[first.into()..][..count.into()].iter().map(|it| it.row);
        (scheme, scan.trace(rows, first, (POINTS / count).clamp(2, 40)))
    });
    let level =
        run.levels().pixels()[usize::from(row) * usize::from(size[0]) + usize::from(column)].0;
    Scope { traces, rows: [first, first + count], pixel: Probed { column, row, level, schemes } }
}
