//! The three kinds of cone, and a mix that they cannot tell from one wavelength.

use subpixel_color::figures::spectral::{RAYLEIGH, cones, metamer, wavelengths};

use super::drawing::{Drawing, HALF, as_figure, circle, rectangle, title};
use super::spectrum::Plot;
use crate::chart::{group, line, path, svg, text};
use crate::glossary::Unit;
use crate::node::Node;

const KINDS: [(&str, &str); 3] = [("L", "red"), ("M", "green"), ("S", "blue")];

pub fn draw(nm: u16) -> Drawing {
    let (own, plot) = (cones(nm), Plot { sides: [14.0, 64.0, 392.0, 330.0], most: 1.0 });
    let curve = |kind: usize| {
        let peak = wavelengths().max_by(|&a, &b| cones(a)[kind].total_cmp(&cones(b)[kind]));
        let [x, y] = plot.place(peak.unwrap_or(nm).into(), 1.0);
        group(KINDS[kind].1)
            .add(line("curve", wavelengths().map(|it| plot.place(it.into(), cones(it)[kind]))))
            .add(as_figure(
                path("solid", &circle(plot.place(nm.into(), own[kind]), 6.0)),
                ["cones.l", "cones.m", "cones.s"][kind],
                own[kind],
            ))
            .add(text("middle", [x, y - 16.0], KINDS[kind].0))
    };
    let curves = svg(HALF, "The response of the L, M and S cones to each wavelength.")
        .add(title("middle", [210.0, 18.0], "Three kinds of cone"))
        .add(line("aim", [0.0, 1.0].map(|it| plot.place(nm.into(), it))))
        .all([0, 1, 2].map(curve))
        .add(plot.axis());
    let mix = metamer(nm).map(|powers| {
        [0, 1, 2].map(|kind| {
            RAYLEIGH.iter().zip(powers).map(|(&it, power)| power * cones(it)[kind]).sum()
        })
    });
    let [green, red] = RAYLEIGH;
    let responses = svg(HALF, "The three responses, as bars.")
        .add(bars(0.0, format!("One light, of {nm} nm"), own))
        .all(mix.map(|it| bars(215.0, format!("A mix of {green} and {red} nm"), it)));
    let sentence = match mix {
        Some(_) => {
            "The eye keeps only three numbers, so a mix of green and red looks like this one light"
        }
        None => "Of any light, the eye keeps only three numbers: one for each kind of cone",
    };
    let named = |nm: u16| {
        (0..3).map(move |kind| (format!("{} at {nm} nm", KINDS[kind].0), cones(nm)[kind]))
    };
    Drawing {
        sentence: sentence.into(),
        parts: vec![curves, responses],
        basis: "Measured: Stockman and Sharpe’s 2° cone fundamentals, for equal power, each with its peak at 1.".into(),
        numbers: wavelengths().flat_map(named).collect(),
    }
}

fn bars(top: f64, heading: String, responses: [f64; 3]) -> Node {
    let bar = |kind: usize| {
        let y = top + 48.0 + 48.0 * kind as f64;
        group("")
            .add(text("start", [36.0, y + 18.0], KINDS[kind].0))
            .add(
                group(KINDS[kind].1)
                    .add(path("solid", &rectangle([64.0, y, 270.0 * responses[kind], 34.0]))),
            )
            .add(path("frame", &rectangle([64.0, y, 270.0, 34.0])))
            .add(title("end", [410.0, y + 18.0], Unit::Plain.show(Some(responses[kind]))))
    };
    group("").add(title("start", [36.0, top + 18.0], heading)).all([0, 1, 2].map(bar))
}
