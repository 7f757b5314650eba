//! Pictures of a screen: as it is, after an option's changes, and as a heat map.

use std::rc::Rc;

use subpixel_color::quantize::{floor_index, round_u8, round_u32};
use subpixel_color::{Codes, srgb_code, srgb_light};
use subpixel_jobs::Raster;
use subpixel_jobs::what_if::heat;
use subpixel_scenario::Scenario;
use subpixel_whatif::Recipe;
use subpixel_whatif::runs::Runs;

use super::colours::leading;
use super::panel_costs::PanelCosts;
use super::screen::{Edit, ScreenImage};
use crate::engine::Engine;
use crate::progress::Progress;

/// The most pixels in a picture for the page or a slide.
const PREVIEW_PIXELS: f64 = 260_000.0;

/// How many colours a click in the picture can settle on.
const CLICKABLE: usize = 64;

pub async fn paint_today(
    engine: &Engine,
    screen: &ScreenImage,
    scenario: &Scenario,
    progress: &Progress,
) -> ([Rc<Raster>; 2], Vec<Codes>) {
    let (costs, runs, edit) = (costs(engine, scenario), screen.runs(None), Edit::default());
    let plain =
        paint(&runs, PREVIEW_PIXELS, &screen.recipe(&costs, &edit), &|it| it, progress).await;
    let map = heat_map(&costs, screen, &runs, PREVIEW_PIXELS, progress).await;
    ([plain.into(), map.into()], leading(screen, CLICKABLE, |_| 1.0))
}

pub async fn paint_changed(
    engine: &Engine,
    screen: &ScreenImage,
    edit: &Edit,
    scenario: &Scenario,
    progress: &Progress,
) -> Raster {
    let recipe = screen.recipe(&costs(engine, scenario), edit);
    paint(&screen.runs(edit.tokens.as_ref()), PREVIEW_PIXELS, &recipe, &|colour| colour, progress)
        .await
}

pub(super) fn costs(engine: &Engine, scenario: &Scenario) -> Rc<PanelCosts> {
    PanelCosts::of(&engine.what_if_panels, scenario.what_if_device().panel())
}

pub(super) async fn heat_map(
    costs: &PanelCosts,
    screen: &ScreenImage,
    runs: &Runs,
    most_pixels: f64,
    progress: &Progress,
) -> Raster {
    let white_mw = costs.power.of(Codes([255; 3]));
    let scale: [Codes; 256] = std::array::from_fn(|step| heat(step as f64 / 255.0));
    let shade = |colour| scale[usize::from(round_u8(255.0 * costs.power.of(colour) / white_mw))];
    paint(runs, most_pixels, &screen.recipe(costs, &Edit::default()), &shade, progress).await
}

/// Each pixel is the mean light of four of the image's, which are changed and shaded first. So a
/// thin letter is recoloured as it is in the whole image, and the work follows the picture's size.
pub(super) async fn paint(
    runs: &Runs,
    most_pixels: f64,
    recipe: &Recipe,
    shade: &dyn Fn(Codes) -> Codes,
    progress: &Progress,
) -> Raster {
    let whole = runs.size().map(|side| side as f64);
    let scale = (most_pixels / (whole[0] * whole[1])).sqrt().min(1.0);
    let size = whole.map(|side| round_u32(side * scale).max(1));
    let [columns, rows] = [0, 1].map(|axis| {
        let step = whole[axis] / f64::from(2 * size[axis]);
        (0..2 * size[axis]).map(|at| floor_index((f64::from(at) + 0.5) * step)).collect::<Vec<_>>()
    });
    let sampled = |row: usize| {
        let (mut source, mut samples) = (runs.row(row), Vec::with_capacity(columns.len()));
        for (span, regions) in recipe.spans(row, runs.size()[0]) {
            let mut last = None;
            for &column in columns[samples.len()..].iter().take_while(|it| **it < span.end) {
                while usize::from(source[0].end) <= column {
                    source = &source[1..];
                }
                let own = source[0].colour;
                let known = last.filter(|&(before, _)| before == own).map(|it: (_, Codes)| it.1);
                let shown = known.unwrap_or_else(|| shade(recipe.apply(own, regions)));
                last = Some((own, shown));
                samples.push(shown);
            }
        }
        samples
    };
    let mut raster = Raster::clear(size);
    for (row, &[upper, lower]) in rows.as_chunks().0.iter().enumerate() {
        let above = sampled(upper);
        let below = (lower != upper).then(|| sampled(lower));
        let fours = above.as_chunks().0.iter().zip(below.as_ref().unwrap_or(&above).as_chunks().0);
        for (pixel, (&[a, b], &[c, d])) in raster.row_mut(row).iter_mut().zip(fours) {
            let Codes([red, green, blue]) = mean([a, b, c, d]);
            *pixel = [red, green, blue, 255];
        }
        if row % 64 == 63 {
            progress.report("Drawing", row as f64 / f64::from(size[1])).await;
        }
    }
    raster
}

#[inline]
fn mean(four @ [a, b, c, d]: [Codes; 4]) -> Codes {
    if a == b && c == d && a == c {
        return a;
    }
    let light = |channel: usize| four.iter().map(|it| srgb_light(it.0[channel])).sum::<f64>();
    Codes([0, 1, 2].map(|channel| srgb_code(light(channel) / 4.0)))
}
