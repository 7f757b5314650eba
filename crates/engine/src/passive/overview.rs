//! The headline figures, and the five bitmaps of Figure 6.9 in Codrea's thesis.

use subpixel_jobs::legend::Shade;
use subpixel_jobs::passive::{Facts, Overview};
use subpixel_pmoled::{Display, Drive, Scheme, Ticks};
use subpixel_scenario::Scenario;

use super::{Run, bitmap, warnings};
use crate::progress::Progress;
use crate::resample;

/// The box that the small copy of the image fits.
const WHOLE: [u32; 2] = [240, 160];

pub async fn of(run: &Run, scenario: &Scenario, shown: Scheme, progress: &Progress) -> Overview {
    let (display, chosen) = (run.display(), scenario.scheme());
    let figures = run.figures(chosen, progress).await;
    let times =
        |drive: &Drive| drive.injection.iter().map(|it| f64::from(it.0)).collect::<Vec<_>>();
    let drive = &run.frame(shown, progress).await.drive;
    let (conventional, own) =
        (times(&run.frame(Scheme::Conventional, progress).await.drive), times(drive));
    let saved = bitmap::difference(&conventional, &own);
    let discharges: Vec<f64> = drive.discharge.iter().map(|&bit| bit.into()).collect();
    let time = |shade, values| {
        bitmap::shaded(display, shade, display.longest_injection().0.into(), values)
    };
    // A scheme with another current may take longer; one tick more is only rounding.
    let is_signed = saved.iter().any(|&ticks| ticks < -1.0);
    Overview {
        figures,
        display: facts(display),
        warnings: warnings::of(run, scenario, shown, progress).await,
        shown,
        cost: run.cost(shown, progress).await,
        bitmaps: [
            bitmap::light(run, &bitmap::targets(run)),
            time(Shade::Grey, &conventional),
            time(Shade::Grey, &own),
            time(if is_signed { Shade::Signed } else { Shade::Grey }, &saved),
            bitmap::shaded(display, Shade::Grey, 1.0, &discharges),
        ],
        whole: resample::small(&run.image, WHOLE, progress).await.into(),
        kept: run.kept(),
    }
}

fn facts(display: &Display) -> Facts {
    let ([columns, rows], design) = (display.size(), display.design());
    Facts {
        columns,
        rows,
        levels: u16::from(display.top_level().0) + 1,
        ticks: display.longest_injection().0,
        tick_us: 1e6 * display.seconds(Ticks(1)),
        row_us: 1e6 * display.row_seconds(),
        source_ua: display.current_ua(),
        column_nf: f64::from(rows) * design.pixel_pf / 1e3,
        full_scale_nc: 1e9 * display.full_scale().light.0,
        peak_v: display.full_scale().end.0,
        trace_drop_v: display.trace_drop().0,
    }
}
