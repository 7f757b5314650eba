//! What two sides show, for a monitor that has neither their brightness nor their gamut.

use super::kept::Preview;
use std::rc::Rc;

use glam::DVec3;
use subpixel_color::quantize::round_u32;
use subpixel_color::{Codes, Encoder, Primaries, Xyz};
use subpixel_jobs::Raster;
use subpixel_jobs::versus::{
    BEYOND, LIMITED, NITS_DECADES, NOTED_LOAD_PERCENT, OUTSIDE, Pictures, Shading, nits_colour,
};
use subpixel_scenario::{Pair, Scenario};
use subpixel_versus::drive::Drive;

use super::figures::rate;
use super::light::Grid;
use crate::progress::Progress;
use crate::{Engine, Image};

/// The box that a picture fits.
const MOST: [u32; 2] = [720, 480];

pub async fn paint(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    (pair, shading, stops): (Pair, Shading, f64),
    progress: &Progress,
) -> Pictures {
    let rated = rate(engine, image, scenario, pair, progress).await;
    let preview = engine.previews.find_or_add(
        |it| it.0.is(image),
        || {
            let [across, down] =
                [0, 1].map(|axis| f64::from(MOST[axis]) / f64::from(image.size()[axis]));
            let size =
                image.size().map(|it| round_u32(f64::from(it) * across.min(down).min(1.0)).max(1));
            Preview(image.clone(), Grid::of(image, size, 3))
        },
    );
    let (wanted, srgb, mut shown) = (preview.1.nits(scenario), Primaries::srgb(), Vec::new());
    for (driven, figures) in rated.sides.iter().zip(&rated.versus.panels) {
        let pixel = |&light: &Xyz| {
            let drive @ Drive { is_beyond, is_outside, .. } = driven.drive(light);
            let light = driven.output(drive.shares).0 * (figures.load_share_percent / 100.0);
            let is_limited =
                figures.load_share_percent < NOTED_LOAD_PERCENT && light.luminance() > 1.0;
            let marks = [(is_beyond, BEYOND), (is_outside, OUTSIDE), (is_limited, LIMITED)];
            (light, marks.into_iter().find(|it| it.0).map(|it| it.1))
        };
        shown.push(wanted.iter().map(pixel).collect::<Vec<_>>());
        progress.report("Drawing", shown.len() as f64 / 3.0).await;
    }
    let white_nits =
        fitting(shown.iter().flatten().map(|it| srgb.rgb(it.0).max_element())) / stops.exp2();
    let by_nits: Vec<Codes> = (0..=255).map(|step| nits_colour(f64::from(step) / 255.0)).collect();
    let shade = |&(light, mark): &(Xyz, Option<Codes>)| match shading {
        Shading::Picture => on_monitor(srgb.rgb(light) / white_nits),
        Shading::Short => {
            mark.unwrap_or_else(|| on_monitor(DVec3::splat(0.5 * light.luminance() / white_nits)))
        }
        Shading::Nits => {
            let [low, high] = NITS_DECADES;
            let share = (light.luminance().max(1e-9).log10() - low) / (high - low);
            by_nits[round_u32(255.0 * share.clamp(0.0, 1.0)) as usize]
        }
    };
    let rasters = shown.iter().map(|pixels| raster(preview.1.size, pixels.iter().map(shade)));
    Pictures { rasters: rasters.collect(), white_nits }
}

/// The value that all but a thousandth stay under, so that a glint does not darken the rest.
fn fitting(values: impl Iterator<Item = f64>) -> f64 {
    let mut all: Vec<f64> = values.collect();
    let rank = all.len() - 1 - all.len() / 1000;
    all.select_nth_unstable_by(rank, f64::total_cmp).1.max(1.0)
}

/// What is too bright keeps its hue.
pub fn on_monitor(rgb: DVec3) -> Codes {
    let (fitted, encoder) = (rgb.max(DVec3::ZERO) / rgb.max_element().max(1.0), Encoder::srgb());
    Codes([encoder.code(fitted.x), encoder.code(fitted.y), encoder.code(fitted.z)])
}

pub fn raster(size: [u32; 2], pixels: impl Iterator<Item = Codes>) -> Rc<Raster> {
    let mut raster = Raster::clear(size);
    for (pixel, Codes([r, g, b])) in raster.rgba.as_chunks_mut().0.iter_mut().zip(pixels) {
        *pixel = [r, g, b, 255];
    }
    raster.into()
}
