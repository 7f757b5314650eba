//! Pictures of a screen: as it is, after an option's changes, and as a heat map.

use std::rc::{Rc, Weak};

use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;
use subpixel_jobs::Raster;
use subpixel_jobs::what_if::heat;
use subpixel_scenario::Scenario;
use subpixel_whatif::Samples;

use super::colours::leading;
use super::panel_costs::PanelCosts;
use super::screen::{Edit, ScreenImage};
use crate::engine::Engine;
use crate::progress::Progress;

/// The most pixels in a picture for the page or a slide.
const PREVIEW_PIXELS: f64 = 260_000.0;

/// How many colours a click in the picture can settle on.
const CLICKABLE: usize = 64;

/// What a screen's pictures are made from. No option changes it, but for its tokens.
pub struct Sampled {
    screen: Weak<ScreenImage>,
    tokens: Option<Rc<[Codes]>>,
    samples: Samples,
}

pub async fn paint_today(
    engine: &Engine,
    screen: &Rc<ScreenImage>,
    scenario: &Scenario,
    progress: &Progress,
) -> ([Rc<Raster>; 2], Vec<Codes>) {
    let plain = paint_changed(engine, screen, &Edit::default(), scenario, progress).await;
    let sampled = preview(engine, screen, &Edit::default());
    let map = heat_map(&costs(engine, scenario), screen, &sampled.samples, progress).await;
    ([plain.into(), map.into()], leading(&screen.own.histogram, CLICKABLE, |_| 1.0))
}

pub async fn paint_changed(
    engine: &Engine,
    screen: &Rc<ScreenImage>,
    edit: &Edit,
    scenario: &Scenario,
    progress: &Progress,
) -> Raster {
    let sampled = preview(engine, screen, edit);
    paint(&costs(engine, scenario), (screen, edit), &sampled.samples, None, progress).await
}

pub(super) fn costs(engine: &Engine, scenario: &Scenario) -> Rc<PanelCosts> {
    PanelCosts::of(&engine.what_if_panels, scenario.what_if_device().panel())
}

fn preview(engine: &Engine, screen: &Rc<ScreenImage>, edit: &Edit) -> Rc<Sampled> {
    let tokens = edit.tokens.as_ref().map(|it| it[0].clone());
    let sample = || Sampled {
        screen: Rc::downgrade(screen),
        tokens: tokens.clone(),
        samples: samples(screen, edit, PREVIEW_PIXELS),
    };
    let serves = |it: &Sampled| it.screen.as_ptr() == Rc::as_ptr(screen) && it.tokens == tokens;
    engine.what_if_previews.find_or_add(serves, sample)
}

pub(super) fn samples(screen: &ScreenImage, edit: &Edit, most_pixels: f64) -> Samples {
    let blends = edit.tokens.as_ref().map(|[old, _]| screen.token_pixels(old).blends.places());
    Samples::of(&screen.runs(), blends.as_ref(), most_pixels)
}

pub(super) async fn heat_map(
    costs: &PanelCosts,
    screen: &ScreenImage,
    samples: &Samples,
    progress: &Progress,
) -> Raster {
    let white_mw = costs.power.of(Codes([255; 3]));
    let scale: [Codes; 256] = std::array::from_fn(|step| heat(step as f64 / 255.0));
    let shade = |colour| scale[usize::from(round_u8(255.0 * costs.power.of(colour) / white_mw))];
    paint(costs, (screen, &Edit::default()), samples, Some(&shade), progress).await
}

pub(super) async fn paint(
    costs: &PanelCosts,
    (screen, edit): (&ScreenImage, &Edit),
    samples: &Samples,
    shade: Option<&dyn Fn(Codes) -> Codes>,
    progress: &Progress,
) -> Raster {
    let moved =
        edit.tokens.as_ref().map(|[old, new]| screen.token_pixels(old).interface.moved(old, new));
    let (moved, recipe) = (moved.unwrap_or_default(), screen.recipe(costs, edit));
    let (mut raster, height) = (Raster::clear(samples.size), samples.size[1] as usize);
    for row in 0..height {
        samples.paint_row(row, (&moved, &recipe), shade, raster.row_mut(row));
        if row % 64 == 63 {
            progress.report("Drawing", row as f64 / height as f64).await;
        }
    }
    raster
}
