//! The requests of the LED wall tab. The wall itself is light work, which the page does.

use std::fmt::Write;

use subpixel_color::quantize::round_u32;
use subpixel_scenario::protocol::{Lane, Paint, Picture, Request, Task, Viewport};
use subpixel_scenario::wall::CUT;

use super::State;

/// The longer side of the picture in which the cut is moved, in its own pixels.
const WHOLE_SIDE: f64 = 480.0;

impl State {
    pub(super) fn wall_requests(&self) -> Option<[(Lane, Request); 2]> {
        let shown = self.images.shown().filter(|_| self.scenario.wall_shows_image())?;
        let mut scenario = "v=1".to_owned();
        for setting in CUT {
            write!(scenario, "&{}={}", setting.name, self.scenario.value(setting)).ok();
        }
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
        Some([
            (Lane::Cut, Request { image: shown.id, scenario, task: Task::Cut }),
            (
                Lane::Whole,
                Request { image: shown.id, scenario: "v=1".into(), task: Task::Picture(whole) },
            ),
        ])
    }
}
