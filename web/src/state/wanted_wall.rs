//! The requests of the LED wall tab.

use subpixel_color::quantize::round_u32;
use subpixel_jobs::{Lane, Paint, Picture, Request, Task, Viewport};

use super::State;

/// The longer side of the picture in which the cut is moved, in its own pixels.
const WHOLE_SIDE: f64 = 480.0;

impl State {
    pub(super) fn wall_requests(&self) -> Vec<(Lane, Request)> {
        let cut = |image| {
            (Lane::Cut, Request { image, scenario: self.scenario.to_link(), task: Task::Cut })
        };
        let Some(shown) = self.images.shown().filter(|_| self.scenario.wall_shows_image()) else {
            return vec![cut(0)];
        };
        let sides = shown.info.size.map(f64::from);
        let scale = WHOLE_SIDE / sides[0].max(sides[1]);
        let viewport = Viewport {
            size: sides.map(|side| round_u32(side * scale).max(1)),
            scale,
            offset: [0.0; 2],
        };
        let whole = Picture {
            layers: vec![Paint::Source.into()],
            viewport,
            highlight: None,
            thorough: false,
        };
        vec![
            cut(shown.id),
            (
                Lane::Whole,
                Request { image: shown.id, scenario: "v=1".into(), task: Task::Picture(whole) },
            ),
        ]
    }
}
