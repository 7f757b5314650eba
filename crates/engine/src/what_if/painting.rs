//! Pictures of a screen: as it is, after an option's changes, and as a heat map.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;
use subpixel_jobs::Raster;
use subpixel_jobs::what_if::heat;
use subpixel_scenario::Scenario;
use subpixel_whatif::Samples;

use super::cache::Preview;
use super::edit::Edit;
use super::panel_costs::PanelCosts;
use super::screen::ScreenImage;
use crate::engine::Engine;
use crate::progress::Progress;

/// The most pixels in a picture for the page or a slide.
const PREVIEW_PIXELS: f64 = 260_000.0;

/// How many colours a click in the picture can settle on.
const CLICKABLE: usize = 64;

/// Paints screens as a question's panel makes them.
pub(super) struct Painter<'a> {
    engine: &'a Engine,
    costs: Rc<PanelCosts>,
    /// `None` for a picture for the page or a slide.
    most_pixels: Option<f64>,
    progress: &'a Progress,
}

pub async fn paint_today(
    engine: &Engine,
    screen: &Rc<ScreenImage>,
    scenario: &Scenario,
    progress: &Progress,
) -> ([Rc<Raster>; 2], Vec<Codes>) {
    let painter = Painter::new(engine, scenario, None, progress);
    let (plain, map) =
        (painter.changed(screen, &Edit::default()).await, painter.heat_map(screen).await);
    ([plain.into(), map.into()], screen.own.leading(CLICKABLE, |_| 1.0))
}

pub async fn paint_changed(
    engine: &Engine,
    screen: &Rc<ScreenImage>,
    edit: &Edit,
    scenario: &Scenario,
    progress: &Progress,
) -> Raster {
    Painter::new(engine, scenario, None, progress).changed(screen, edit).await
}

impl<'a> Painter<'a> {
    pub fn new(
        engine: &'a Engine,
        scenario: &Scenario,
        most_pixels: Option<f64>,
        progress: &'a Progress,
    ) -> Self {
        let costs = PanelCosts::of(&engine.what_if.panels, scenario.what_if_device().panel());
        Self { engine, costs, most_pixels, progress }
    }

    pub async fn changed(&self, screen: &Rc<ScreenImage>, edit: &Edit) -> Raster {
        self.paint(screen, edit, None).await
    }

    pub async fn heat_map(&self, screen: &Rc<ScreenImage>) -> Raster {
        let (power, scale): (_, [Codes; 256]) =
            (&self.costs.power, std::array::from_fn(|step| heat(step as f64 / 255.0)));
        let white_mw = power.of(Codes([255; 3]));
        let shade = |colour| scale[usize::from(round_u8(255.0 * power.of(colour) / white_mw))];
        self.paint(screen, &Edit::default(), Some(&shade)).await
    }

    async fn paint(
        &self,
        screen: &Rc<ScreenImage>,
        edit: &Edit,
        shade: Option<&dyn Fn(Codes) -> Codes>,
    ) -> Raster {
        let (own, recipe) = (&screen.own, screen.recipe(&self.costs, edit));
        let (tokens, moved) = screen.moved_blends(edit).unzip();
        let size = Samples::picture_size(&own.pixels, self.most_pixels.unwrap_or(PREVIEW_PIXELS));
        let strips = || {
            let blends = tokens.as_ref().map(|it| &it.blends);
            Samples::strips((&own.pixels, own.histogram.colours()), blends, size)
        };
        let (mut raster, moved) = (Raster::clear(size), moved.unwrap_or_default());
        let mut paint = async |strip: &Samples| {
            strip.paint(
                (&moved, &recipe),
                shade,
                (raster.rgba.as_chunks_mut().0, size[0] as usize),
            );
            self.progress.report("Drawing", strip.rows.end as f64 / f64::from(size[1])).await;
        };
        if self.most_pixels.is_some() {
            for strip in strips() {
                paint(&strip).await;
            }
            return raster;
        }
        let tokens = tokens.as_ref().map(|it| it.tokens.clone());
        let preview = self.engine.what_if.previews.find_or_add(
            |it| it.screen.as_ptr() == Rc::as_ptr(screen) && it.tokens == tokens,
            || Preview {
                screen: Rc::downgrade(screen),
                tokens: tokens.clone(),
                strips: strips().collect(),
            },
        );
        for strip in &preview.strips {
            paint(strip).await;
        }
        raster
    }
}
