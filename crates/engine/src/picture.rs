//! The views of an image. Each is a function from an image's colour to the monitor's.

use std::rc::Rc;

use glam::DVec3;
use subpixel_color::{Codes, srgb_light};
use subpixel_jobs::{Paint, Picture, Raster, Viewport, legend};
use subpixel_rgbw::layout::Glow;
use subpixel_rgbw::pipeline::Pixel;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::CONVERTER;

use crate::pace::Pace;
use crate::study::Study;
use crate::{Engine, Image, diagram, mosaic, resample, swatch};

/// With more source pixels in view than this, a preview comes first.
const PREVIEW_PIXELS: usize = 1_600_000;

/// The light left to a pixel that is not highlighted.
const DIMMED: f64 = 0.03;

/// The source as it is, drawn sharp. No setting changes it.
pub struct Plain {
    image: Image,
    viewport: Viewport,
    raster: Rc<Raster>,
}

/// A raster for each layer, and whether every visible source pixel went into them.
pub async fn paint(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    picture: &Picture,
    pace: &Pace,
) -> (Vec<Rc<Raster>>, bool) {
    let sharp =
        picture.thorough || resample::visible_pixels(image, &picture.viewport) <= PREVIEW_PIXELS;
    let plotted = engine.study(image, scenario, pace).await;
    let dimmed = |codes| {
        (picture.highlight).is_some_and(|(plane, bounds, dots)| {
            !diagram::has_dot_in(&plotted, codes, plane, bounds, dots)
        })
    };
    let mut rasters = Vec::new();
    for layer in &picture.layers {
        let rival = layer.converter.map(|it| scenario.with(&[CONVERTER.to(it)]));
        let study = engine.study(image, rival.as_ref().unwrap_or(scenario), pace).await;
        let is_plain = layer.paint == Paint::Source
            && picture.highlight.is_none()
            && !study.pipeline.driver().manages_colour();
        let fits = |it: &Plain| is_plain && it.image.is(image) && it.viewport == picture.viewport;
        if let Some(kept) = engine.plain.find(fits) {
            rasters.push(kept.raster.clone());
            continue;
        }
        let raster = paint_layer(&study, layer.paint, &picture.viewport, sharp, pace, dimmed).await;
        let raster = Rc::new(raster);
        if is_plain && sharp {
            let plain =
                Plain { image: image.clone(), viewport: picture.viewport, raster: raster.clone() };
            engine.plain.find_or_add(fits, || plain);
        }
        rasters.push(raster);
    }
    (rasters, sharp)
}

async fn paint_layer(
    study: &Study,
    paint: Paint,
    viewport: &Viewport,
    sharp: bool,
    pace: &Pace,
    dimmed: impl Fn(Codes) -> bool,
) -> Raster {
    let (pipeline, driver) = (&study.pipeline, study.pipeline.driver());
    let shown: Box<dyn Fn(Codes) -> Codes> = match paint {
        Paint::Source if !driver.manages_colour() => Box::new(|codes| codes),
        Paint::Source => of_pixel(study, |pixel| driver.appearance(pixel.codes, pixel.reference).0),
        Paint::Appearance { as_driven, mark_clipped } => {
            let dimming = if as_driven { 1.0 } else { study.dimming(pace).await };
            of_pixel(study, move |pixel| {
                match driver.appearance(pixel.codes, pixel.light * dimming) {
                    (_, true) if mark_clipped => legend::CLIPPED,
                    (codes, _) => codes,
                }
            })
        }
        Paint::Subpixels(layout, mode) => {
            let glow = move |codes| Glow::new(driver, &pipeline.pixel(codes), layout, mode);
            if viewport.scale >= Viewport::WHOLE_SCALES_FROM {
                let glow = |codes| glow(codes).times(if dimmed(codes) { DIMMED } else { 1.0 });
                return mosaic::raster(&study.image, viewport, (layout, mode), pace, glow).await;
            }
            let coverage = mosaic::blended(layout, mode);
            Box::new(move |codes| mosaic::encode(glow(codes).under(coverage)))
        }
        Paint::Plane(emitter) => of_pixel(study, move |pixel| {
            legend::plane(
                emitter,
                f64::from(pixel.levels[emitter]) / f64::from(driver.full_scale()),
            )
        }),
        Paint::Error => {
            let tolerance = study.scenario.tolerance();
            of_lit_pixel(study, move |pixel| Some(legend::error(pixel.delta_uv()? / tolerance)))
        }
        Paint::Saving => {
            of_lit_pixel(study, |pixel| swatch::own_saving(driver, pixel).map(legend::saving))
        }
        Paint::Groups => of_pixel(study, |pixel| {
            let shape = study.table.as_ref().map(|table| table.shape());
            shape.map_or(legend::UNLIT, |shape| legend::group(shape, shape.group(pixel.codes)))
        }),
    };
    let highlighted = |codes| match shown(codes) {
        colour if dimmed(codes) => mosaic::encode(DVec3::from(colour.0.map(srgb_light)) * DIMMED),
        colour => colour,
    };
    if sharp {
        resample::raster(&study.image, viewport, 1, pace, &highlighted).await
    } else {
        resample::sampled(&study.image, viewport, pace, &highlighted).await
    }
}

fn of_pixel<'a>(
    study: &'a Study,
    shown: impl Fn(&Pixel) -> Codes + 'a,
) -> Box<dyn Fn(Codes) -> Codes + 'a> {
    Box::new(move |codes| shown(&study.pipeline.pixel(codes)))
}

fn of_lit_pixel<'a>(
    study: &'a Study,
    shown: impl Fn(&Pixel) -> Option<Codes> + 'a,
) -> Box<dyn Fn(Codes) -> Codes + 'a> {
    of_pixel(study, move |pixel| shown(pixel).filter(|_| pixel.lit).unwrap_or(legend::UNLIT))
}
