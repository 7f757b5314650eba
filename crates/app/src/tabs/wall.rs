//! The LED wall tab's jobs.

use subpixel_color::quantize::round_u32;
use subpixel_jobs::{LightWall, Paint, PaintWholeImage, Picture, Request, Viewport};
use subpixel_scenario::Scenario;

use crate::state::State;

/// The longer side of the picture in which the cut is moved, in its own pixels.
const WHOLE_SIDE: f64 = 480.0;

pub fn jobs(state: &State) -> Vec<Request> {
    let whole = state.images.shown().filter(|_| state.scenario.wall_shows_image()).map(|shown| {
        let sides = shown.info.size.map(f64::from);
        let scale = WHOLE_SIDE / sides[0].max(sides[1]);
        let viewport = Viewport {
            size: sides.map(|side| round_u32(side * scale).max(1)),
            scale,
            offset: [0.0; 2],
        };
        let picture = Picture {
            layers: vec![Paint::Source.into()],
            viewport,
            highlight: None,
            thorough: false,
        };
        state.request_under(Scenario::default(), PaintWholeImage(picture))
    });
    [state.request(LightWall)].into_iter().chain(whole).collect()
}
