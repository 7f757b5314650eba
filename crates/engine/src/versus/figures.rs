//! Two sides' figures, kept for the pictures that need their load limits.

use super::kept::Rated;
use std::rc::Rc;

use subpixel_scenario::{Pair, Scenario};
use subpixel_versus::figures::Tally;

use super::light;
use crate::progress::Progress;
use crate::{Engine, Image};

/// Colours between pauses.
const CHUNK: usize = 1 << 14;

pub async fn rate(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    pair: Pair,
    progress: &Progress,
) -> Rc<Rated> {
    let (sides, white_nits) = (scenario.sides(pair), light::white_nits(image, scenario));
    let is_same =
        |it: &Rated| it.image.is(image) && (it.white_nits, &it.sides) == (white_nits, &sides);
    if let Some(rated) = engine.rated.find(is_same) {
        return rated;
    }
    let (colours, mut tally) =
        (light::colours(image, progress).await, Tally::new(&sides, white_nits));
    for (done, pass) in [(0.0, Tally::add_light as fn(&mut _, &_)), (0.5, Tally::add_errors)] {
        for (at, chunk) in colours.chunks(CHUNK).enumerate() {
            pass(&mut tally, chunk);
            progress
                .report("Comparing", done + 0.5 * (at * CHUNK) as f64 / colours.len() as f64)
                .await;
        }
    }
    let versus = tally.finish();
    engine.rated.add(Rated { image: image.clone(), white_nits, sides, versus })
}
