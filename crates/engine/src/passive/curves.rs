//! The tables that the drivers go by, and what linearisation does to the picture.

use subpixel_jobs::passive::Curves;
use subpixel_jobs::plot::{Plot, Series};
use subpixel_pmoled::tables::{Reading, Sample};
use subpixel_pmoled::{Display, Scheme};
use subpixel_report::glossary::SchemeWords;
use subpixel_scenario::Scenario;
use subpixel_settings::short;

use super::{Run, bitmap};
use crate::progress::Progress;

/// The schemes whose light depends on the injection time alone.
const AFRESH: [Scheme; 4] = [Scheme::Ground, Scheme::Precharge, Scheme::Conventional, Scheme::Hz];

const TIME: &str = "Injection time, ticks";

pub async fn of(run: &Run, scenario: &Scenario, progress: &Progress) -> Curves {
    let (sqc, mut transfers, mut vectors) = (scenario.scheme().or_sqc(), Vec::new(), Vec::new());
    for scheme in AFRESH {
        let scan = run.scan(scheme);
        transfers.push(Series::counted(scheme.short_name(), scan.transfer()));
        vectors.push(Series::counted(scheme.short_name(), scan.flat_times()));
    }
    let flat =
        Series::counted(format!("{}, flat picture", sqc.short_name()), run.scan(sqc).flat_times());
    transfers
        .push(Series::new(&*flat.name, flat.points.iter().map(|&[level, ticks]| [ticks, level])));
    vectors.push(flat);

    // Without linearisation, each level gets one lsb of four ticks.
    let transfer = run.scan(Scheme::Conventional).transfer();
    let native: Vec<f64> =
        run.levels().pixels().iter().map(|level| transfer[4 * usize::from(level.0)]).collect();
    let linearised = &run.frame(Scheme::Conventional, progress).await.light;
    Curves {
        linearisation: [
            Plot::new("transfer", "Transfer functions", [TIME, "Light, grey levels"], transfers),
            Plot::new("linearisation", "Linearisation vectors", ["Grey level", TIME], vectors),
        ],
        pictures: [&bitmap::targets(run), linearised, &native]
            .map(|light| bitmap::light(run, light)),
        tables_1d: one_dimensional(run.display()),
        tables_2d: two_dimensional(run.display()),
    }
}

fn origin(is_measured: bool) -> (&'static str, &'static str) {
    if is_measured { ("Measured", "Light, in the file's unit") } else { ("Simulated", "Light, nC") }
}

fn one_dimensional(display: &Display) -> [Plot; 4] {
    let (curves, (origin, light)) = (display.curves(), origin(display.measured().curves.is_some()));
    let plot = |phase: usize, noun: &str, axis, value: fn(&Sample) -> f64| {
        let (doing, samples) = (["injecting", "floating"][phase], curves.phases()[phase]);
        let series = Series::new(origin, samples.iter().map(|it| [it.time_us, value(it)]));
        let name = format!("{doing}-{}", noun.to_lowercase());
        Plot::new(&name, &format!("{noun} while {doing}"), ["Time, µs", axis], [series])
    };
    let volts = |phase| plot(phase, "Voltage", "Anode, V", |it| it.volts);
    let light = |phase| plot(phase, "Light", light, |it| it.light);
    [volts(0), light(0), volts(1), light(1)]
}

fn two_dimensional(display: &Display) -> [Plot; 2] {
    let (grid, (_, light)) = (display.grid(), origin(display.measured().grid.is_some()));
    let plot = |name, title, axis, value: fn(Reading) -> f64| {
        let series = grid.columns().iter().map(|column| {
            let points = column.entries.iter().map(|it| [it.injection_lsb, value(it.native)]);
            Series::new(format!("from {} V", short(column.start_v)), points)
        });
        Plot::new(name, title, ["Injection time, lsb", axis], series)
    };
    [
        plot("table-2d-light", "Light, for each start voltage", light, |it| it.light),
        plot("table-2d-voltage", "End voltage, for each start voltage", "Anode, V", |it| it.volts),
    ]
}
