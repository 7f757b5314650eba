//! The views of an image. Each is a function from an image's colour to the monitor's.

use std::rc::Rc;

use glam::DVec3;
use subpixel_color::{Codes, srgb_light};
use subpixel_jobs::maps::UNLIT;
use subpixel_jobs::{Paint, Picture, Raster, Viewport, legend};
use subpixel_rgbw::Figures;
use subpixel_rgbw::cil::Shape;
use subpixel_rgbw::glow::Glow;
use subpixel_rgbw::layout::Mode;
use subpixel_rgbw::pipeline::{Converted, Pixel};
use subpixel_rgbw::survey::CHUNK;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::CONVERTER;

use crate::conversion::{Conversion, dimming};
use crate::engine::Engine;
use crate::image::Image;
use crate::palette::{self, PlainView, SampledView};
use crate::progress::{Progress, finish};
use crate::{diagram, mosaic, resample};

/// With more source pixels in view than this, a preview comes first.
const PREVIEW_PIXELS: usize = 1_600_000;

/// The same for an estimate, which has to keep up with a slider.
const ESTIMATE_PREVIEW_PIXELS: usize = 300_000;

/// The light left to a pixel that is not highlighted.
const DIMMED: f64 = 0.03;

impl Engine {
    /// Paints an image.
    #[doc(hidden)]
    pub fn paint(&self, image: &Image, scenario: &Scenario, what: &Picture) -> Vec<Rc<Raster>> {
        finish(async |progress| paint(self, image, scenario, what, progress).await.0)
    }
}

/// A raster for each layer, and whether every visible source pixel went into them.
pub async fn paint(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    picture: &Picture,
    progress: &Progress,
) -> (Vec<Rc<Raster>>, bool) {
    let sharp =
        picture.thorough || resample::visible_pixels(image, &picture.viewport) <= PREVIEW_PIXELS;
    let painter = Painter { engine, picture, sharp, exact: true, progress };
    (painter.layers(image, scenario).await, sharp)
}

/// As [`paint`], at an estimated brightness. Its time does not grow with the image's colours.
pub async fn estimate(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    picture: &Picture,
    progress: &Progress,
) -> Vec<Rc<Raster>> {
    let sharp = resample::visible_pixels(image, &picture.viewport) <= ESTIMATE_PREVIEW_PIXELS;
    Painter { engine, picture, sharp, exact: false, progress }.layers(image, scenario).await
}

struct Painter<'a> {
    engine: &'a Engine,
    picture: &'a Picture,
    sharp: bool,
    exact: bool,
    progress: &'a Progress,
}

/// From converted colours to the monitor's.
type Shader<'a> = Box<dyn Fn(&[Converted]) -> Vec<Codes> + 'a>;

impl Painter<'_> {
    async fn layers(&self, image: &Image, scenario: &Scenario) -> Vec<Rc<Raster>> {
        let Self { engine, picture, progress, .. } = *self;
        let plotted = engine.conversion(image, scenario, progress).await;
        let mut rasters = Vec::new();
        for layer in &picture.layers {
            if let Paint::Boxes(shape) = layer.paint {
                rasters.push(self.boxes(image, shape).await);
                continue;
            }
            let rival = layer.converter.map(|it| scenario.with(&[CONVERTER.to(it)]));
            let own = engine.conversion(image, rival.as_ref().unwrap_or(scenario), progress).await;
            let is_plain = layer.paint == Paint::Source
                && picture.highlight.is_none()
                && !own.driver().manages_colour();
            rasters.push(if is_plain {
                self.plain(image).await
            } else {
                Rc::new(self.layer(&own, layer.paint, &plotted).await)
            });
        }
        rasters
    }

    async fn plain(&self, image: &Image) -> Rc<Raster> {
        let (kept, viewport) = (&self.engine.plain, self.picture.viewport);
        if let Some(view) = kept.find(|it| it.image.is(image) && it.viewport == viewport) {
            return view.raster.clone();
        }
        if !self.sharp {
            let view = self.sampled(image).await;
            return Rc::new(view.raster(&view.colours));
        }
        let raster = Rc::new(resample::plain(image, &viewport, 1, self.progress).await);
        kept.add(PlainView { image: image.clone(), viewport, raster }).raster.clone()
    }

    /// No colour is converted for it, so it keeps up with a slider.
    async fn boxes(&self, image: &Image, shape: Shape) -> Rc<Raster> {
        let view = self.sampled(image).await;
        let shown: Vec<Codes> =
            view.colours.iter().map(|&it| shape.box_colour(shape.bands(it))).collect();
        view.raster(&shown).into()
    }

    async fn sampled(&self, image: &Image) -> Rc<SampledView> {
        let (kept, viewport) = (&self.engine.sampled, self.picture.viewport);
        match kept.find(|it| it.image.is(image) && it.viewport == viewport) {
            Some(view) => view,
            None => kept.add(SampledView::new(image, viewport, self.progress).await),
        }
    }

    /// `plotted` is the conversion whose dots the highlight is chosen among.
    async fn layer(&self, conversion: &Conversion, paint: Paint, plotted: &Conversion) -> Raster {
        let (Picture { viewport, highlight, .. }, progress) = (self.picture, self.progress);
        let (image, pipeline) = (&conversion.image, &conversion.pipeline);
        let paint = match paint {
            Paint::Subpixels(layout, _) if !conversion.driver().panel().has_white() => {
                Paint::Subpixels(layout, Mode::FullRgb)
            }
            _ => paint,
        };
        let is_dimmed = |codes, pixel: &Pixel| {
            highlight.is_some_and(|(plane, bounds, dots)| {
                !diagram::has_dot_in(codes, pixel, plane, bounds, dots)
            })
        };
        if let Paint::Subpixels(layout, mode) = paint
            && viewport.scale >= Viewport::WHOLE_SCALES_FROM
        {
            let glow = |codes| {
                let dimmed =
                    highlight.is_some() && is_dimmed(codes, &plotted.pipeline.pixel(codes));
                Glow::new(conversion.driver(), &pipeline.pixel(codes), layout, mode)
                    .times(if dimmed { DIMMED } else { 1.0 })
            };
            return mosaic::raster(image, viewport, (layout, mode), progress, glow).await;
        }
        let dimming = match paint {
            Paint::Appearance { as_driven, .. } => {
                let factor = if as_driven { Figures::load_gain } else { dimming };
                if self.exact {
                    factor(&conversion.power(progress).await)
                } else {
                    factor(conversion.estimate())
                }
            }
            _ => 1.0,
        };
        let shader = shader(conversion, paint, dimming);
        let show = |colours: &[Codes], converted: Option<Vec<Converted>>| {
            let mut shown = shader(&converted.unwrap_or_else(|| pipeline.convert(colours)));
            if highlight.is_some() {
                let dots = colours.iter().zip(plotted.pipeline.convert(colours));
                for (colour, (&codes, dot)) in shown.iter_mut().zip(dots) {
                    if is_dimmed(codes, &plotted.pipeline.display(dot)) {
                        *colour = mosaic::encode(DVec3::from(colour.0.map(srgb_light)) * DIMMED);
                    }
                }
            }
            shown
        };
        if self.sharp {
            return palette::averaged(image, viewport, progress, &|colours| show(colours, None))
                .await;
        }
        let view = self.sampled(image).await;
        let positions = conversion.is_at_hand().then(|| view.positions()).flatten();
        let mut shown = Vec::with_capacity(view.colours.len());
        for colours in view.colours.chunks(CHUNK) {
            let positions = positions.map(|all| &all[shown.len()..][..colours.len()]);
            shown.extend(show(colours, positions.and_then(|it| conversion.look_up(it))));
            progress.report("Drawing", shown.len() as f64 / view.colours.len() as f64).await;
        }
        view.raster(&shown)
    }
}

fn shader(conversion: &Conversion, paint: Paint, dimming: f64) -> Shader<'_> {
    let driver = conversion.driver();
    match paint {
        Paint::Source if !driver.manages_colour() => each(conversion, |pixel| pixel.codes),
        Paint::Source => {
            each(conversion, |pixel| driver.appearance(pixel.codes, pixel.reference).0)
        }
        Paint::Appearance { mark_clipped, .. } => each(conversion, move |pixel| {
            match driver.appearance(pixel.codes, pixel.light * dimming) {
                (_, true) if mark_clipped => legend::CLIPPED,
                (codes, _) => codes,
            }
        }),
        Paint::Subpixels(layout, mode) => {
            let coverage = mosaic::blended(layout, mode);
            each(conversion, move |pixel| {
                mosaic::encode(Glow::new(driver, pixel, layout, mode).under(coverage))
            })
        }
        Paint::Plane(emitter) => each(conversion, move |pixel| {
            legend::plane(
                emitter,
                f64::from(pixel.levels[emitter]) / f64::from(driver.full_scale()),
            )
        }),
        Paint::Boxes(shape) => {
            each(conversion, move |pixel| shape.box_colour(shape.bands(pixel.codes)))
        }
        Paint::Map(map) => {
            let colour = (map.shader)(&conversion.scenario, driver);
            each(conversion, move |pixel| colour(pixel).unwrap_or(UNLIT))
        }
    }
}

fn each<'a>(conversion: &'a Conversion, shown: impl Fn(&Pixel) -> Codes + 'a) -> Shader<'a> {
    Box::new(move |all| all.iter().map(|&it| shown(&conversion.pipeline.display(it))).collect())
}
