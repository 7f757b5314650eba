//! The picture that the RGBW tab shares.

use subpixel_color::quantize::round_u32;
use subpixel_jobs::{Paint, Picture, Viewport};
use subpixel_report::rgbw_slide::{PICTURE_ROOM, RgbwSlide};
use subpixel_scenario::Scenario;

use crate::progress::Progress;
use crate::{Engine, Image, export, lens, picture};

/// Pixels of the picture for each unit of the slide, so that it is sharp on a dense screen too.
const DENSITY: f64 = 2.0;

/// As SVG, with the lens at `pixel`. Nothing else of the page's view has a part in it.
pub async fn draw(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    (name, pixel): (&str, [u32; 2]),
    progress: &Progress,
) -> String {
    let own = image.size().map(f64::from);
    let scale = DENSITY * (PICTURE_ROOM[0] / own[0]).min(PICTURE_ROOM[1] / own[1]);
    let size = own.map(|side| round_u32(side * scale).max(1));
    let paint = if scenario.panel().has_white() {
        Paint::Appearance { as_driven: false, mark_clipped: false }
    } else {
        Paint::Source
    };
    let viewport = Viewport { size, scale, offset: [0.0; 2] };
    let what = Picture { layers: vec![paint.into()], viewport, highlight: None, thorough: true };
    let (rasters, _) = picture::paint(engine, image, scenario, &what, progress).await;
    let slide = RgbwSlide {
        scenario,
        figures: &engine.figures(image, scenario, progress).await,
        name,
        notes: image.notes(),
        picture: (size, export::png(&rasters[0])),
        lens: lens::read(&*engine.conversion(image, scenario, progress).await, pixel),
        lens_at: [0, 1].map(|axis| (f64::from(pixel[axis]) + 0.5) / own[axis]),
    };
    slide.svg()
}
