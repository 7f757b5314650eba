//! The pictures on the LED wall.

use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, srgb_light};
use subpixel_jobs::{JobError, Viewport};
use subpixel_led::levels::Levels;
use subpixel_led::wall::Lit;
use subpixel_rgbw::driver::BITS;
use subpixel_rgbw::pipeline::{Converted, Pipeline};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::wall::{COLOUR, CONTENT, Content, GAMMA};
use subpixel_settings::Switch;

use crate::hardware::grid;
use crate::progress::Progress;
use crate::{Engine, Image, resample};

/// The hungriest colour is sought in the picture, and at this many steps along each channel.
const TRIAL_STEPS: u8 = 33;

/// Lights the wall with a cut of the image, or without an image with its colour or pattern.
pub async fn light(
    engine: &Engine,
    image: Option<&Image>,
    scenario: &Scenario,
    progress: &Progress,
) -> Result<Lit, JobError> {
    if scenario.wall_lacks_scale() {
        return Err(JobError::NoScale);
    }
    let (wall, content, solid) = (scenario.wall(), scenario.get(&CONTENT), scenario.get(&COLOUR));
    let drawn = |at| pattern(content, [at % wall.size[0], at / wall.size[0]], wall.size, solid);
    let mut picture = match image {
        Some(image) => cut(image, scenario, progress).await,
        None => (0..wall.pixels()).map(drawn).collect(),
    };
    if scenario.get(&GAMMA) == Switch::On && scenario.wall_takes_gamma_table() {
        for Codes(codes) in &mut picture {
            *codes = codes.map(|code| round_u8(255.0 * srgb_light(code)));
        }
    }
    let Some(shown) = Image::of_colours(&picture).filter(|_| scenario.wall_has_panel()) else {
        return Ok(wall.show(&picture));
    };
    let pipeline = engine.prepare(&shown, &scenario.with(&[BITS.to(8.0)]), progress).await.pipeline;
    let (picture, colours) = (levels(&pipeline, &picture), grid(TRIAL_STEPS));
    let mut trials = [levels(&pipeline, &colours), picture.clone()].concat();
    // CE-RRC is exported as its circuit works, and the supply has to be enough for that code too.
    if scenario.shape().is_some() {
        let exported = engine.prepare(&shown, &scenario.as_circuit(), progress).await.pipeline;
        trials.extend(levels(&exported, &colours));
    }
    let leds = scenario.panel().description().leds.ok_or(JobError::NoScale)?;
    Ok(wall.show_on(scenario.panel(), leds.into(), &picture, &trials))
}

/// Each colour's levels with W off and on.
fn levels(pipeline: &Pipeline, colours: &[Codes]) -> Vec<[Levels; 2]> {
    let both = |it: Converted| {
        [pipeline.driver().reference_levels(it.codes), it.levels]
            .map(|all| all.map(|level| level.to_le_bytes()[0]))
    };
    pipeline.convert(colours).into_iter().map(both).collect()
}

/// A colour for each of the wall's pixels, row by row, averaged in linear light.
async fn cut(image: &Image, scenario: &Scenario, progress: &Progress) -> Vec<Codes> {
    let (size, [from, to]) = (scenario.wall().size, scenario.cut(image.size()));
    let scale = f64::from(size[0]) / (to[0] - from[0]);
    let viewport = Viewport { size, scale, offset: from.map(|at| -at * scale) };
    let raster = resample::plain(image, &viewport, 1, progress).await;
    raster.rgba.as_chunks().0.iter().map(|&[r, g, b, _]| Codes([r, g, b])).collect()
}

/// The colour at a column and row of a pattern, or else `solid`.
fn pattern(content: Content, place: [u32; 2], size: [u32; 2], solid: Codes) -> Codes {
    let [across, down] =
        [0, 1].map(|axis| f64::from(place[axis]) / f64::from((size[axis] - 1).max(1)));
    Codes(match content {
        Content::Cut | Content::Solid => solid.0,
        // White, yellow, cyan, green, magenta, red, blue, black.
        Content::Bars => {
            [1, 2, 0].map(|bit| 255 * u8::from((8 * place[0] / size[0]) >> bit & 1 == 0))
        }
        Content::Ramp => [round_u8(255.0 * across); 3],
        Content::Tints => [0.0, 4.0, 2.0].map(|shift: f64| {
            let hue = 6.0 * f64::from(place[0]) / f64::from(size[0]);
            let strong = (((hue + shift) % 6.0 - 3.0).abs() - 1.0).clamp(0.0, 1.0);
            round_u8(255.0 * (strong + (1.0 - strong) * down))
        }),
        Content::Checker => [255 * u8::from((place[0] + place[1]).is_multiple_of(2)); 3],
    })
}
