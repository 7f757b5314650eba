//! The charge that each row leaves on the columns, for the scan in slow motion.

use std::rc::Rc;

use subpixel_jobs::passive::{Leftover, Scanned};
use subpixel_pmoled::Scheme;
use subpixel_scenario::Scenario;

use super::bitmap;
use super::run::{Run, each_column, pair};
use crate::progress::Progress;

/// More groups of columns than this would be too thin to see on a phone.
const MOST_GROUPS: usize = 48;

pub async fn of(run: &Run, scenario: &Scenario, progress: &Progress) -> [Rc<Scanned>; 2] {
    let [conventional, rival] = pair(scenario);
    [scanned(run, conventional, progress).await, scanned(run, rival, progress).await]
}

async fn scanned(run: &Run, scheme: Scheme, progress: &Progress) -> Rc<Scanned> {
    let (display, scan, design) = (run.display(), run.scan(scheme), run.display().design());
    let [columns, rows] = display.size().map(usize::from);
    let at_threshold_nc = f64::from(design.rows) * design.pixel_pf / 1e3 * design.threshold_v;
    let width = columns.div_ceil(MOST_GROUPS);
    let mut leftovers = vec![vec![Leftover::default(); columns.div_ceil(width)]; rows];
    let mut light = vec![0.0; columns * rows];
    each_column(display, progress, |column| {
        let group = usize::from(column) / width;
        let members = width.min(columns - group * width) as f64;
        for (row, pixel) in scan.column(run.levels(), column).iter().enumerate() {
            let (balance, leftover) = (scan.balance(pixel), &mut leftovers[row][group]);
            if pixel.discharge {
                leftover.dumped_nc += balance.thrown_away_nc / members;
            } else {
                leftover.kept_nc += (balance.handed_on_nc - at_threshold_nc).max(0.0) / members;
            }
            light[row * columns + usize::from(column)] = display.in_levels(pixel.row.light);
        }
    })
    .await;
    Rc::new(Scanned { scheme, light: bitmap::light(run, &light).raster.clone(), rows: leftovers })
}
