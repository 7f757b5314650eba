//! What becomes of a drive on a circuit that is not as its driver assumed (chapter 7).

use std::rc::Rc;

use subpixel_jobs::legend::Shade;
use subpixel_jobs::passive::{Bitmap, ByScheme, Decay, Rebuilt};
use subpixel_jobs::plot::{Plot, Series};
use subpixel_pmoled::Ticks;
use subpixel_pmoled::row::Row;
use subpixel_pmoled::scan::Pixel;
use subpixel_pmoled::scope::{THESIS_GAP, gap_after};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::passive::START_ERROR;
use subpixel_settings::Named;

use super::run::{pair, simulate};
use super::{Run, bitmap};
use crate::progress::Progress;

/// For how many rows a start error is followed.
const DECAY_ROWS: usize = 6;

/// The figures of both schemes, and the pictures of the chosen one.
pub async fn of(
    run: &Run,
    scenario: &Scenario,
    progress: &Progress,
) -> (ByScheme<Rebuilt>, [Rc<Bitmap>; 3]) {
    let (targets, mut figures, mut chosen) = (bitmap::targets(run), ByScheme::new(), Vec::new());
    for scheme in pair(scenario) {
        let light =
            simulate(run.display(), run.levels(), scheme, scenario.faults(), progress).await.light;
        figures.insert(scheme.choice().id.into(), judge(&light, &targets));
        if scheme == scenario.scheme() {
            chosen = light;
        }
    }
    let errors = bitmap::difference(&chosen, &targets);
    // In halves of a level, so that the scale holds still while a slider moves a little.
    let top = (2.0 * errors.iter().fold(0.5_f64, |top, it| top.max(it.abs()))).ceil() / 2.0;
    let difference = bitmap::shaded(run.display(), Shade::Signed, top, &errors);
    (figures, [bitmap::light(run, &targets), bitmap::light(run, &chosen), difference])
}

fn judge(light: &[f64], targets: &[f64]) -> Rebuilt {
    let gaps =
        |gain: f64| light.iter().zip(targets).map(move |(own, target)| (own / gain - target).abs());
    let mean = |gain| gaps(gain).sum::<f64>() / light.len() as f64;
    let gain =
        Some(light.iter().sum::<f64>() / targets.iter().sum::<f64>()).filter(|it| it.is_finite());
    Rebuilt {
        brightness_percent: gain.map(|gain| 100.0 * gain),
        level_error_max: gaps(1.0).fold(0.0, f64::max),
        level_error_mean: mean(1.0),
        pattern_error_mean: gain.filter(|&gain| gain > 0.0).map(mean),
    }
}

/// The chosen scheme's pulses from `pixel` on, from the right start voltage and from a wrong one.
pub fn decay(run: &Run, scenario: &Scenario, pixel: [u16; 2]) -> (Decay, Plot) {
    let (display, scan) = (run.display(), run.scan(scenario.scheme()));
    let [column, row] = run.nearest(pixel);
    let pixels: Vec<Pixel> = scan
        .column(run.levels(), column)
        .into_iter()
        .cycle()
        .skip(row.into())
        .take(DECAY_ROWS)
        .collect();
    let [right, wrong] = [0.0, scenario.get(&START_ERROR)].map(|error| scan.replay(&pixels, error));
    let gaps = |at: fn(&Row) -> f64| {
        wrong.iter().zip(&right).map(move |(wrong, right)| at(wrong) - at(right))
    };
    let series = |name, rows: &[Row]| {
        Series::new(
            name,
            scan.trace(rows.iter().copied(), 0, 24).moments.iter().map(|it| [it.at, it.volts]),
        )
    };
    let longest = display.longest_injection();
    let enough = (0..=longest.0).map(Ticks).find(|&ticks| gap_after(display, ticks) <= THESIS_GAP);
    let figures = Decay {
        errors_v: gaps(|row| row.start.0).take(1).chain(gaps(|row| row.handed_on().0)).collect(),
        discharged_after_rows: pixels.iter().position(|it| it.discharge).map(|index| index + 1),
        thesis_gap_v: gap_after(display, longest),
        thesis_injection_us: enough.map(|ticks| 1e6 * display.seconds(ticks)),
    };
    let curves =
        [series("As the driver assumes", &right), series("From the wrong voltage", &wrong)];
    let title = format!("Column {column}, from row {row} on");
    (figures, Plot::new("start-error", &title, ["Rows since the error", "Anode, V"], curves))
}
