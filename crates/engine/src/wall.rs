//! The part of an image that the LED wall shows.

use subpixel_color::Codes;
use subpixel_scenario::Scenario;
use subpixel_scenario::protocol::Viewport;

use crate::pace::Pace;
use crate::{Image, resample};

/// A colour for each of the wall's pixels, row by row, averaged in linear light.
pub async fn cut(image: &Image, scenario: &Scenario, pace: &Pace) -> Vec<Codes> {
    let (size, [from, to]) = (scenario.wall().size, scenario.cut(image.size()));
    let scale = f64::from(size[0]) / (to[0] - from[0]);
    let viewport = Viewport { size, scale, offset: from.map(|at| -at * scale) };
    let raster = resample::raster(image, &viewport, 1, pace, &|codes| codes).await;
    raster.rgba.as_chunks().0.iter().map(|&[r, g, b, _]| Codes([r, g, b])).collect()
}
