//! The LED wall's settings, and the pictures that they ask for.

use subpixel_color::quantize::{round_u8, round_u32};
use subpixel_color::{Codes, srgb_light};
use subpixel_led::driver::Driver;
use subpixel_led::wall::{Lit, Wall};
use subpixel_rgbw::choices;
use subpixel_rgbw::setting::{Kind, Named, Setting, Switch, Value};

use crate::Scenario;
use crate::protocol::Bounds;
use crate::settings::{choice_settings, number_settings};

choices! {
    /// What the wall shows.
    Content {
        Cut = "cut", "A cut of the image";
        Solid = "solid", "A solid colour";
        Bars = "bars", "Colour bars";
        Ramp = "ramp", "A grey ramp";
        Tints = "tints", "Hues, from strong to pale";
        Checker = "checker", "A checkerboard";
    }
}

choice_settings! {
    CONTENT: Content = "wall-content", "The wall shows", "A movable cut of the image, a solid colour or a pattern.";
    GAMMA: Switch = "wall-gamma", "Gamma table",
    "The prototype has none, so its mid-tones are too bright. On, codes become light first.";
}

/// The colour of [`Content::Solid`].
pub static COLOUR: Setting = Setting {
    name: "wall-colour",
    label: "Solid colour",
    help: "The colour of every pixel.",
    kind: Kind::Colour,
};

/// The default of [`COLOUR`]: the one whose currents were measured.
pub(crate) const WHITE: Value = Value::Colour(Codes([255; 3]));

const PROTOTYPE: Driver = Driver::PROTOTYPE;

number_settings! {
    COLUMNS = "wall-columns", 8.0, 1.0..128.0 by 1.0, "Columns", "Of pixels, each with four LEDs.";
    ROWS = "wall-rows", 8.0, 1.0..128.0 by 1.0, "Rows", "Of pixels, each with four LEDs.";
    CUT_SIZE = "cut-size", 32.0, 0.0..100.0 by 0.5, "Size of the cut, %",
    "At 0 it is not scaled, as on the prototype.";
    CUT_X = "cut-x", 40.0, 0.0..100.0 by 0.01, "The cut across, %", "From the image's left edge to its right.";
    CUT_Y = "cut-y", 9.0, 0.0..100.0 by 0.01, "The cut down, %", "From the image's top to its bottom.";
    LIMIT = "wall-limit", 0.0, 0.0..10_000.0 by 0.01, "Supply limit, A",
    "A picture whose mean current would be higher is dimmed. 0 is no limit.";
    CHAINS = "wall-chains", PROTOTYPE.chains.into(), 1.0..512.0 by 1.0, "Chains",
    "Strings of driver chips that are shifted at the same time.";
    CLOCK = "wall-clock-mhz", PROTOTYPE.clock_mhz, 0.1..100.0 by 0.1, "Clock, MHz",
    "One bit is shifted with each. The prototype's chips are rated for 25.";
    FRAME = "wall-frame-ms", PROTOTYPE.frame_ms, 1.0..100.0 by 0.1, "Frame, ms", "All eight planes have to fit into it.";
    UNIT = "wall-unit", PROTOTYPE.unit_clocks.into(), 2.0..10_000.0 by 1.0, "Lowest bit, clocks",
    "Its enable time. A longer one makes the wall brighter, and draws more.";
}

/// The driver's numbers.
pub static DRIVER: [&Setting; 4] = [&CHAINS, &CLOCK, &FRAME, &UNIT];

/// What a cut of the image depends on.
pub static CUT: [&Setting; 5] = [&COLUMNS, &ROWS, &CUT_SIZE, &CUT_X, &CUT_Y];

/// All of them.
pub fn all() -> impl Iterator<Item = &'static Setting> {
    [&CONTENT, &COLOUR, &GAMMA, &LIMIT].into_iter().chain(CUT).chain(DRIVER)
}

impl Content {
    /// The colour at a column and row of a pattern, or else `solid`.
    fn at(self, place: [u32; 2], size: [u32; 2], solid: Codes) -> Codes {
        let [across, down] =
            [0, 1].map(|axis| f64::from(place[axis]) / f64::from((size[axis] - 1).max(1)));
        Codes(match self {
            Self::Cut | Self::Solid => solid.0,
            // White, yellow, cyan, green, magenta, red, blue, black.
            Self::Bars => {
                [1, 2, 0].map(|bit| 255 * u8::from((8 * place[0] / size[0]) >> bit & 1 == 0))
            }
            Self::Ramp => [round_u8(255.0 * across); 3],
            Self::Tints => [0.0, 4.0, 2.0].map(|shift: f64| {
                let hue = 6.0 * f64::from(place[0]) / f64::from(size[0]);
                let strong = (((hue + shift) % 6.0 - 3.0).abs() - 1.0).clamp(0.0, 1.0);
                round_u8(255.0 * (strong + (1.0 - strong) * down))
            }),
            Self::Checker => [255 * u8::from((place[0] + place[1]).is_multiple_of(2)); 3],
        })
    }
}

#[doc(hidden)]
impl Scenario {
    /// The LED wall.
    pub fn wall(&self) -> Wall {
        let whole = |setting| round_u32(self.number(setting));
        let (clock_mhz, frame_ms) = (self.number(&CLOCK), self.number(&FRAME));
        Wall {
            size: [whole(&COLUMNS), whole(&ROWS)],
            driver: Driver {
                chains: whole(&CHAINS),
                clock_mhz,
                frame_ms,
                unit_clocks: whole(&UNIT),
            },
            limit_a: Some(self.number(&LIMIT)).filter(|&limit| limit > 0.0),
        }
    }

    /// Whether the wall shows a part of the image.
    pub fn wall_shows_image(&self) -> bool {
        self.values.choice::<Content>(&CONTENT) == Content::Cut
    }

    /// The part of an image of this size that the wall gets, in its pixels.
    pub fn cut(&self, image: [u32; 2]) -> Bounds {
        let (image, wall) = (image.map(f64::from), self.wall().size.map(f64::from));
        let most = (image[0] / wall[0]).min(image[1] / wall[1]);
        let step = (most * self.number(&CUT_SIZE) / 100.0).max(most.min(1.0));
        let shares = [&CUT_X, &CUT_Y].map(|setting| self.number(setting) / 100.0);
        let corner =
            [0, 1].map(|axis| (shares[axis] * (image[axis] - step * wall[axis])).floor().max(0.0));
        [corner, [0, 1].map(|axis| corner[axis] + step * wall[axis])]
    }

    /// Lights the wall with a `cut` of the image, or without one with its colour or pattern.
    pub fn light_wall(&self, cut: Option<&[Codes]>) -> Lit {
        let (wall, content) = (self.wall(), self.values.choice::<Content>(&CONTENT));
        let Value::Colour(solid) = self.value(&COLOUR) else { unreachable!("it is a colour") };
        let drawn = || {
            (0..wall.pixels())
                .map(|at| content.at([at % wall.size[0], at / wall.size[0]], wall.size, solid))
                .collect()
        };
        let mut picture: Vec<Codes> = cut.map_or_else(drawn, <[Codes]>::to_vec);
        if self.values.choice::<Switch>(&GAMMA) == Switch::On {
            for Codes(codes) in &mut picture {
                *codes = codes.map(|code| round_u8(255.0 * srgb_light(code)));
            }
        }
        wall.show(&picture)
    }
}
