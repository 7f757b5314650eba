//! Two sides' wear over some images, and the ghost that it leaves.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_color::Primaries;
use subpixel_jobs::Raster;
use subpixel_jobs::versus::Worn;
use subpixel_scenario::settings::passive::AGEING;
use subpixel_scenario::settings::versus::{SDR_NITS, WEAR};
use subpixel_scenario::{Pair, Scenario};
use subpixel_versus::wear::{Law, Wear, drift, grey_field};

use super::light::{Grid, WEAR_GRID};
use super::pictures::{on_monitor, raster};
use crate::progress::Progress;

/// The grey field, as a share of white. It is drawn at the same share of the monitor's.
const GREY: f64 = 0.4;

/// Each image comes with its screen time.
pub async fn age(
    images: &[(Arc<Grid>, f64)],
    scenario: &Scenario,
    pair: Pair,
    progress: &Progress,
) -> Vec<(Worn, Rc<Raster>)> {
    let [exponent, shape] = AGEING.map(|it| scenario.number(it));
    let (law, srgb) =
        (Law { exponent, shape, loss: scenario.get(&WEAR) / 100.0 }, Primaries::srgb());
    let mut worn = Vec::new();
    for driven in scenario.sides(pair) {
        let mut wear = Wear::new(law, (WEAR_GRID[0] * WEAR_GRID[1]) as usize);
        for (at, (grid, share)) in images.iter().enumerate() {
            wear.add(&driven, &grid.nits(scenario), *share);
            progress
                .report(
                    "Ageing",
                    (worn.len() * images.len() + at) as f64 / (2 * images.len()) as f64,
                )
                .await;
        }
        let (field, new) = grey_field(&driven, &wear.left(), GREY * scenario.get(&SDR_NITS));
        let ghost = field.iter().map(|&it| on_monitor(srgb.rgb(it) * (GREY / new.luminance())));
        let figures = Worn { relative_life: wear.relative_lives(), drift_uv: drift(&field, new) };
        worn.push((figures, raster(WEAR_GRID, ghost)));
    }
    worn
}
