//! The LED wall tab's jobs, the wall that its button opens, and the pixel that it follows.

use subpixel_color::quantize::round_u32;
use subpixel_jobs::{LightWall, Paint, PaintWholeImage, Picture, Request, Viewport};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::wall::{self, COLUMNS, CUT_SIZE, CUT_X, GAMMA, ROWS};
use subpixel_settings::{Change, Switch};

use crate::state::State;
use crate::view::Tab;

/// The longer side of the picture in which the cut is moved, in its own pixels.
const WHOLE_SIDE: f64 = 480.0;

pub fn jobs(state: &State) -> Vec<Request> {
    if state.scenario.wall_lacks_scale() {
        return Vec::new();
    }
    let has_settings = !state.is_overview() || state.view.settings == Switch::On;
    let shows_cut = has_settings && state.scenario.wall_shows_image();
    let whole = state.images.shown().filter(|_| shows_cut).map(|shown| {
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

/// A wall on which a photograph can be recognised. The defaults, which links omit, stay the 8×8 prototype's.
fn first_wall() -> [Change; 5] {
    [COLUMNS.to(64.0), ROWS.to(64.0), CUT_SIZE.to(100.0), CUT_X.to(50.0), GAMMA.to(Switch::On)]
}

/// A pixel among whose neighbours both white and coloured LEDs are as bright as can be.
fn telling_pixel([columns, rows]: [u32; 2], rgbw: &[[u8; 4]]) -> Option<[u32; 2]> {
    let score = |&[column, row]: &[u32; 2]| {
        let (mut white, mut coloured) = (0, 0);
        for at in (row - 1..=row + 1)
            .flat_map(|y| (column - 1..=column + 1).map(move |x| y * columns + x))
        {
            let [r, g, b, w] = rgbw[at as usize].map(u32::from);
            (white, coloured) = (white + w, coloured + r.max(g).max(b));
        }
        (white + 1) * (coloured + 1)
    };
    (1..rows - 1)
        .flat_map(|row| (1..columns - 1).map(move |column| [column, row]))
        .max_by_key(score)
}

impl State {
    /// The followed pixel of an RGBW wall. Until one is chosen, the overview picks one that shows the white LED's work.
    pub fn wall_cursor(&self, size: [u32; 2], rgbw: &[[u8; 4]]) -> [u32; 2] {
        let is_free = self.is_overview() && self.view.wall.pixel.is_none();
        let telling = is_free.then(|| telling_pixel(size, rgbw)).flatten();
        telling.unwrap_or_else(|| self.view.wall.cursor(size))
    }

    /// Entering the tab sets up the first wall, unless the user has set one. Leaving takes an untouched one away again, so that other tabs' links stay short.
    pub(crate) fn set_up_wall(&mut self, left: Tab) {
        let given = |setting| Change { setting, value: self.scenario.values().given(setting) };
        let given: Vec<Change> = wall::all().map(given).filter(|it| it.value.is_some()).collect();
        let first = first_wall();
        let is_first = given.len() == first.len() && first.iter().all(|it| given.contains(it));
        match [left, self.view.tab].map(|tab| tab == Tab::Wall) {
            [false, true] if given.is_empty() => self.scenario = self.scenario.with(&first),
            [true, false] if is_first => {
                self.scenario = self.scenario.with(&first.map(|it| Change { value: None, ..it }));
            }
            _ => {}
        }
    }
}
