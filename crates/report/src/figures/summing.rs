//! From a drawn spectrum to three sums, and from those to a point.

use subpixel_color::figures::drawn::{Drawn, POINTS, STARTS, wavelength};
use subpixel_color::lamps::{look_beside, matching};
use subpixel_color::quantize::round_u32;

use super::diagram::{Diagram, coordinates};
use super::drawing::{Drawing, LARGE, SMALL, circle, patch, rectangle, title};
use super::spectrum::{Plot, sampled};
use crate::chart::{group, path, svg, text};
use crate::glossary::Unit;
use crate::node::Node;

const SUMS: [(&str, &str); 3] = [("X", "red"), ("Y", "green"), ("Z", "blue")];

fn weight(sum: usize, nm: f64) -> f64 {
    matching(u16::try_from(round_u32(nm)).unwrap_or_default()).to_array()[sum]
}

/// `chosen` is the point that the keyboard moves. The area to draw in has the class `paper`.
pub fn draw(drawn: &Drawn, with_metamer: bool, chosen: Option<usize>) -> Drawing {
    let (light, white, diagram) = (drawn.light(), STARTS[1].2.light(), Diagram(SMALL));
    let (metamer, colour) = (drawn.metamer().filter(|_| with_metamer), look_beside(light, white));
    let tallest = metamer
        .iter()
        .flat_map(|lamp| (400..700).map(|nm| lamp.power(nm.into())))
        .fold(100.0, f64::max);
    let own = Plot { sides: [20.0, 36.0, 520.0, 150.0], most: tallest };
    let handle = |point: usize| {
        let place = own.place(wavelength(point), drawn.0[point].into());
        path("dot", &circle(place, if chosen == Some(point) { 8.0 } else { 4.0 }))
    };
    let top = own.place(400.0, 100.0)[1];
    let spectra =
        svg(LARGE, "The spectrum, and under it the three responses of the standard observer.")
            .add(title("start", [20.0, 14.0], "A light’s spectrum"))
            .all(metamer.map(|_| text("end", [540.0, 14.0], "Dashed: three LEDs")))
            .add(path("paper", &rectangle([20.0, top, 520.0, 186.0 - top])))
            .all([own.coloured(|nm| drawn.power(nm)), own.axis()])
            .all(metamer.map(|lamp| own.curve("aim", |nm| lamp.power(nm))))
            .all((0..POINTS).map(handle))
            .add(responses(drawn));
    let patches = match metamer {
        Some(_) => [
            patch([20.0, 6.0, 120.0, 74.0], colour, "Spectrum"),
            patch([140.0, 6.0, 120.0, 74.0], colour, "LEDs"),
        ]
        .concat(),
        None => patch([20.0, 6.0, 240.0, 74.0], colour, "Its colour").into(),
    };
    let bar = |sum: usize| {
        let (y, value) = (130.0 + 32.0 * sum as f64, light.to_array()[sum]);
        group("")
            .add(title("start", [20.0, y], SUMS[sum].0))
            .add(path(
                &format!("solid {}", SUMS[sum].1),
                &rectangle([44.0, y - 10.0, 160.0 * value, 20.0]),
            ))
            .add(title("end", [260.0, y], Unit::Plain.show(Some(value))))
    };
    let sentence = match (light.uv(), with_metamer, metamer) {
        (None, ..) => "Draw a spectrum in the frame",
        (_, false, _) => "Three standard curves turn a whole spectrum into three sums, X, Y and Z",
        (_, true, Some(_)) => "Two spectra with the same three sums have one colour",
        (_, true, None) => {
            "No mix of the three LEDs has these sums: the colour is outside their triangle"
        }
    };
    Drawing {
        sentence: sentence.into(),
        parts: vec![
            spectra,
            svg(SMALL, "Its colour, and its X, Y and Z as bars.").all(patches).all((0..3).map(bar)),
            diagram.chart("Its point in the u′v′ diagram.").all(diagram.point(light, colour)),
        ],
        basis: "The curves are the CIE’s standard observer of 1931. A flat spectrum at full height has a Y of 1.".into(),
        numbers: [coordinates("The light", light), sampled("Power in percent", |nm| drawn.power(nm))].concat(),
    }
}

/// Each colour-matching function, and the spectrum times that.
fn responses(drawn: &Drawn) -> Node {
    let plot = Plot { sides: [20.0, 262.0, 520.0, 140.0], most: 1.8 };
    let response = |sum: usize| {
        let peak = [600.0, 550.0, 446.0][sum];
        let [x, y] = plot.place(peak, weight(sum, peak));
        group(SUMS[sum].1)
            .add(path("tinted", &plot.area(|nm| weight(sum, nm) * drawn.power(nm) / 100.0)))
            .add(plot.curve("curve", |nm| weight(sum, nm)))
            .add(text(
                "middle",
                if sum == 2 { [x + 36.0, y + 10.0] } else { [x, y - 13.0] },
                SUMS[sum].0,
            ))
    };
    (group("").all((0..3).map(response)).add(plot.axis()))
        .add(title("start", [20.0, 242.0], "Times the CIE’s three curves"))
        .add(text("end", [540.0, 272.0], "Each area is one sum"))
}
