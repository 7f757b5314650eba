//! One sub-pixel of the big pixel: light rises from its lamp, and its filter stops most of it.

use subpixel_color::Codes;
use subpixel_color::figures::big_pixel::absorbed_percent;
use subpixel_color::quantize::round_u32;

use super::drawing::{hex, rectangle};
use crate::chart::{group, path, svg};
use crate::node::{Node, tag};

const WIDTH: f64 = 160.0;

/// Of the light under the filter and of that over it. The style sheet moves both by this much.
const RISE: f64 = 110.0;

/// The dashes that stand for a lamp at full drive.
const DASHES: f64 = 72.0;

const RAYS: [Codes; 3] = [Codes([255, 84, 72]), Codes([64, 232, 112]), Codes([88, 136, 255])];

/// Of red, green, blue or white, with its lamp at `drive_percent`.
pub fn draw(subpixel: usize, drive_percent: f64) -> Node {
    let made = DASHES * drive_percent / 100.0;
    let window = path(
        if subpixel < 3 { "" } else { "no-filter" },
        &rectangle([1.0, RISE, WIDTH - 2.0, 18.0]),
    );
    let lamp = Codes([40 + (round_u32(2.15 * drive_percent)).to_le_bytes()[0]; 3]);
    let label = format!("The lamp is at {drive_percent:.0}%.");
    svg([WIDTH, 2.0 * RISE + 32.0], &label).all([
        rising(
            0.0,
            made * (1.0 - absorbed_percent(subpixel) / 100.0),
            RAYS.get(subpixel..=subpixel).unwrap_or(&RAYS),
        ),
        RAYS.get(subpixel).map_or(window.clone(), |&it| {
            window.set("style", format!("fill:{};fill-opacity:0.6", hex(it)))
        }),
        rising(RISE + 18.0, made, &RAYS),
        path("", &rectangle([0.0, 2.0 * RISE + 18.0, WIDTH, 14.0]))
            .set("style", format!("fill:{}", hex(lamp))),
    ])
}

/// Each dash is drawn twice, one rise apart, so that the movement can repeat.
fn rising(top: f64, dashes: f64, colours: &[Codes]) -> Node {
    // Roberts' sequence spreads any number of points evenly.
    let dash = |index: u32| {
        let [x, y] = [0.754_877_7, 0.569_840_3].map(|step| (0.3 + step * f64::from(index)).fract());
        format!("M{:.0},{:.0}v-7m0,{}v-7", 4.0 + (WIDTH - 8.0) * x, RISE * y, RISE + 7.0)
    };
    let of_colour = |(first, &colour): (u32, &Codes)| {
        let own: String = (first..round_u32(dashes)).step_by(colours.len()).map(dash).collect();
        path("", &own).set("style", format!("stroke:{}", hex(colour)))
    };
    (tag("svg").set("y", top).set("width", WIDTH).set("height", RISE))
        .add(group("rising").all((0..).zip(colours).map(of_colour)))
}
