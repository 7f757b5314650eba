//! The wall's descriptor, the wall that the tab opens on, and the pixel that it follows.

use subpixel_color::quantize::round_u32;
use subpixel_jobs::{LightWall, Paint, PaintWholeImage, Picture, Request, Viewport};
use subpixel_scenario::settings::wall::{
    self, COLUMNS, CONTENT, CUT_SIZE, CUT_X, Content, GAMMA, ROWS,
};
use subpixel_scenario::{Fields, Scenario};
use subpixel_settings::{Change, Switch};

use super::view::Wall;
use crate::core::Core;
use crate::core::link_values::Pairs;
use crate::places::Embed;
use crate::tabs::descriptor::{Descriptor, TabRef};

/// The longer side of the picture in which the cut is moved, in its own pixels.
const WHOLE_SIDE: f64 = 480.0;

impl Descriptor for Wall {
    fn jobs(&self, core: &Core) -> Vec<Request> {
        if core.scenario.wall_lacks_scale() {
            return Vec::new();
        }
        let has_settings = !core.is_overview() || core.view.settings == Switch::On;
        let shows_cut = has_settings && core.scenario.wall_shows_image();
        let whole = core.images.shown().filter(|_| shows_cut).map(|shown| {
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
            core.request_under(Scenario::default(), PaintWholeImage(picture))
        });
        [core.request(LightWall)].into_iter().chain(whole).collect()
    }

    fn likeliest_figure(&self, core: &Core) -> Embed {
        if core.view.closer == Switch::On { Embed::Walls } else { Embed::Screen }
    }

    fn take_view(&mut self, fields: &mut Fields) {
        *self = Self::take_from(fields);
    }

    fn view_pairs(&self) -> Pairs {
        self.pairs().into()
    }

    fn has_closer_keys(&self) -> bool {
        true
    }

    /// Sets up the first wall, unless the user has set one.
    fn enter(&mut self, core: &mut Core) {
        if given(&core.scenario).is_empty() {
            core.scenario = core.scenario.with(&first_wall());
        }
    }

    /// Takes an untouched one away again, so that other tabs' links stay short.
    fn leave(&mut self, core: &mut Core) {
        let (given, first) = (given(&core.scenario), first_wall());
        if given.len() == first.len() && first.iter().all(|it| given.contains(it)) {
            core.scenario = core.scenario.with(&first.map(|it| Change { value: None, ..it }));
        }
    }

    /// Whoever chooses an image here wants to see it, in place of a pattern.
    fn show_image(&mut self, core: &mut Core) {
        core.scenario = core.scenario.with(&[CONTENT.to(Content::Cut)]);
    }

    fn subjects(&self) -> &'static [(&'static str, &'static str)] {
        &[("bit-planes", "When each LED of one pixel is lit during a frame")]
    }

    fn basis(&self, core: &Core, _: &str) -> Vec<String> {
        let [columns, rows] = core.scenario.wall().size;
        let image = if core.scenario.wall_shows_image() { core.image_basis() } else { Vec::new() };
        let others = wall::all().filter(|it| **it != wall::COLUMNS && **it != wall::ROWS);
        let named = vec![format!("Panel: LED wall, {columns}×{rows}")];
        let leds = if core.scenario.wall_has_panel() { core.panel_basis() } else { Vec::new() };
        [image, named, leds, core.scenario.changed_in_words(others)].concat()
    }
}

fn given(scenario: &Scenario) -> Vec<Change> {
    wall::all()
        .map(|setting| Change { setting, value: scenario.values().given(setting) })
        .filter(|it| it.value.is_some())
        .collect()
}

/// A wall on which a photograph can be recognised. The defaults, which links omit, stay the 8×8 prototype's.
pub(crate) fn first_wall() -> [Change; 5] {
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

impl TabRef<'_, Wall> {
    /// The followed pixel of an RGBW wall. Until one is chosen, the overview picks one that shows the white LED's work.
    pub fn followed_pixel(&self, size: [u32; 2], rgbw: &[[u8; 4]]) -> [u32; 2] {
        let is_free = self.core.is_overview() && self.own.pixel.is_none();
        let telling = is_free.then(|| telling_pixel(size, rgbw)).flatten();
        telling.unwrap_or_else(|| self.own.cursor(size))
    }
}
