//! A browser optimises a WebAssembly function only once it has run for a while, and then only for its
//! next call. So a visit's first photograph would be decoded and counted at half the speed.

use subpixel_jobs::{Layer, Paint, Picture, Viewport};
use subpixel_scenario::Scenario;

use crate::engine::Engine;
use crate::image::Image;
use crate::progress::finish;
use crate::{lens, picture};

/// Ramps and waves of 512 × 400, with chroma at half the resolution, as cameras save it.
const JPEG: &[u8] = include_bytes!("warm-up.jpg");

/// Enough for V8 to optimise the loops over pixels and colours.
const ROUNDS: usize = 3;

/// Does a first photograph's work on a small one, and keeps nothing.
pub fn warm_up() {
    for _ in 0..ROUNDS {
        let Ok(image) = Image::decode(JPEG) else { return };
        let (engine, scenario) = (Engine::default(), Scenario::default());
        let viewport = Viewport::covering([256, 200], image.size());
        let result = Paint::Appearance { as_driven: false, mark_clipped: false };
        let layers = [Paint::Source, result].map(Layer::from).into();
        let what = Picture { layers, viewport, highlight: None, thorough: false };
        finish(async |progress| {
            std::hint::black_box(lens::start(&image));
            picture::preview(&engine, &image, &scenario, &what, progress).await;
            engine.figures(&image, &scenario, progress).await;
        });
    }
}
