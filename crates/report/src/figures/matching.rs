//! Matching one wavelength with three lamps, and the way from those matches to XYZ and to xy.

use subpixel_color::figures::spectral::{Spectral, amounts, wavelengths, xyz};
use subpixel_color::{Codes, Primaries, Xy, spectral_locus, srgb_code};

use super::drawing::{Drawing, LARGE, SMALL, as_figure, circle, filled, rectangle, title};
use super::spectrum::Plot;
use crate::chart::{group, line, path, svg, text};
use crate::node::Node;

const CLASSES: [&str; 3] = ["red", "green", "blue"];

/// After so many matches, the student's dots get the whole curves.
const ENOUGH: usize = 6;

/// Lifts the amounts, so that the lowest is on the plot.
const LIFT: f64 = 0.1;

pub fn draw(own: Spectral, shows_curves: bool) -> Drawing {
    let needs_other_side = own.solution()[0] < 0.0
        && !Spectral::new(own.nm, [0.0, own.solution()[1], own.solution()[2]], &[]).is_match();
    let sentence = match (own.is_match(), own.lamps[0] < 0.0) {
        (true, true) => {
            "A match, but only with red on the other side: that counts as a negative amount"
        }
        (true, false) => "A match: its three amounts are dots on the curves",
        (false, false) if needs_other_side && own.lamps[0] == 0.0 => {
            "Even without red, the lamps are too pale. Try red on the other side"
        }
        _ if shows_curves => "The curves say how much of each lamp matches each wavelength",
        _ => "Set the three lamps so that the two halves look the same",
    };
    let named =
        |nm: u16| (0..3).map(move |at| (format!("{} at {nm} nm", CLASSES[at]), amounts(nm)[at]));
    Drawing {
        sentence: sentence.into(),
        parts: vec![field_and_curves(own, shows_curves || own.matched().count() >= ENOUGH), sums(own.nm), shares(own.nm)],
        basis: "Measured: Wright and Guild’s matches, converted to lamps of 700, 546.1 and 435.8 nm. Both halves get the same white, so that a monitor can show them. Within a tenth counts as a match.".into(),
        numbers: wavelengths().flat_map(named).collect(),
    }
}

/// Adding one light to both halves keeps a match (Grassmann).
fn halves(own: Spectral) -> [Codes; 2] {
    let [red, green, blue] = own.lamps.map(|it| it / 100.0);
    let mut test = amounts(own.nm);
    test[0] -= red.min(0.0);
    let [left, right] =
        [test, [red.max(0.0), green, blue]].map(|it| Primaries::srgb().rgb(xyz(it)));
    let white = -left.min(right).min_element().min(0.0);
    let most = left.max(right).max_element() + white;
    [left, right].map(|it| Codes(((it + white) / most).to_array().map(srgb_code)))
}

fn field_and_curves(own: Spectral, shows_curves: bool) -> Node {
    let plot = Plot { sides: [40.0, 190.0, 506.0, 212.0], most: 0.46 };
    let place = |nm: u16, amount: f64| plot.place(nm.into(), amount + LIFT);
    let lamp = |at: usize| {
        let dot = |nm: u16| path("solid", &circle(place(nm, amounts(nm)[at]), 5.0));
        as_figure(group(CLASSES[at]), &format!("matching.{}", CLASSES[at]), amounts(own.nm)[at])
            .all(
                shows_curves
                    .then(|| line("curve", wavelengths().map(|nm| place(nm, amounts(nm)[at])))),
            )
            .all(own.matched().chain(own.is_match().then_some(own.nm)).map(dot))
    };
    let names =
        if own.lamps[0] < 0.0 { [" + red", "Green + blue"] } else { ["", "Red + green + blue"] };
    let [left, right] = halves(own);
    svg(
        LARGE,
        "The light beside the mix of lamps, and the amounts that have matched each wavelength.",
    )
    .all([
        filled(&rectangle([40.0, 6.0, 253.0, 120.0]), left),
        filled(&rectangle([293.0, 6.0, 253.0, 120.0]), right),
    ])
    .add(text("middle", [166.0, 142.0], format!("{} nm{}", own.nm, names[0])))
    .add(text("middle", [420.0, 142.0], names[1]))
    .add(title("start", [40.0, 178.0], "The amounts that matched"))
    .add(line("frame", [place(400, 0.0), place(700, 0.0)]))
    .add(text("end", [32.0, place(400, 0.0)[1]], "0"))
    .add(line("hint", [-LIFT, 0.36].map(|it| place(own.nm, it))))
    .all([0, 1, 2].map(lamp))
    .add(plot.axis())
}

fn sums(nm: u16) -> Node {
    let plot = Plot { sides: [20.0, 56.0, 246.0, 140.0], most: 1.8 };
    let curve = |at: usize| {
        let value = move |nm: u16| xyz(amounts(nm)).to_array()[at];
        let peak = [600, 555, 445][at];
        let [x, y] = plot.place(peak.into(), value(peak));
        group(CLASSES[at])
            .add(line("curve", wavelengths().map(|it| plot.place(it.into(), value(it)))))
            .add(text("middle", [x, y - 12.0], ["X", "Y", "Z"][at]))
    };
    svg(SMALL, "X, Y and Z are sums of the three amounts, chosen so that none is negative.")
        .add(title("start", [20.0, 16.0], "Remixed: never negative"))
        .add(line("hint", [0.0, 1.8].map(|it| plot.place(nm.into(), it))))
        .all([0, 1, 2].map(curve))
        .add(plot.band())
}

fn shares(nm: u16) -> Node {
    let place = |Xy { x, y }: Xy| [50.0 + 200.0 * x, 204.0 - 200.0 * y];
    let lamps = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [1.0, 0.0, 0.0]];
    let rim = spectral_locus();
    svg(SMALL, "The xy diagram, with the lamps’ triangle and the light on the rim.")
        .add(title("start", [20.0, 16.0], "As shares: x and y"))
        .add(line(
            "frame",
            [[0.0, 0.85], [0.0, 0.0], [0.8, 0.0]].map(|[x, y]| place(Xy::new(x, y))),
        ))
        .add(line("span", rim.iter().step_by(3).chain(rim.first()).copied().map(place)))
        .add(line("aim", lamps.into_iter().filter_map(|it| xyz(it).xy()).map(place)))
        .all([
            text("start", [216.0, 204.0], "x"),
            text("end", [42.0, 44.0], "y"),
            text("start", [160.0, 84.0], "dashed: lamps").class("small"),
        ])
        .all(xyz(amounts(nm)).xy().map(|it| path("dot", &circle(place(it), 6.0))))
}
