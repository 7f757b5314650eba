//! Δu′v′ beside CIEDE2000, on one pair of colours.

use subpixel_color::figures::pairs::ColourPair;

use super::drawing::{Drawing, WHOLE, patch, rectangle, title};
use crate::chart::{along, group, line, path, svg, text};
use crate::glossary::Unit;

/// Each measure's name, what is just noticeable by it, and how it prints.
const MEASURES: [(&str, f64, Unit); 2] =
    [("Δu′v′: colour alone", 0.004, Unit::Shift), ("CIEDE2000: with lightness", 1.0, Unit::Tenths)];

/// The end of both scales, in just noticeable differences.
const MOST: f64 = 12.0;

pub fn draw(pair: ColourPair) -> Drawing {
    let (codes, differences) = (pair.codes(), pair.differences());
    let steps = [0, 1].map(|measure| differences[measure] / MEASURES[measure].1);
    let x = |steps: f64| along(steps.min(MOST), [0.0, MOST], [30.0, 610.0]);
    let gauge = |measure: usize| {
        let (top, (name, _, unit)) = (262.0 + 74.0 * measure as f64, MEASURES[measure]);
        let class = if steps[measure] > 1.0 { "solid over" } else { "solid green" };
        group("")
            .all([
                title("start", [30.0, top], name),
                title("end", [610.0, top], unit.show(Some(differences[measure]))),
            ])
            .add(path(class, &rectangle([30.0, top + 16.0, x(steps[measure]) - 30.0, 26.0])))
            .add(path("frame", &rectangle([30.0, top + 16.0, 580.0, 26.0])))
            .add(line("span", [12.0, 48.0].map(|down| [x(1.0), top + down])))
    };
    let sentence = match steps.map(|it| it > 1.0) {
        [false, true] => "Δu′v′ sees no difference here, but CIEDE2000 does",
        [true, false] => "Δu′v′ sees a difference here, but CIEDE2000 does not",
        [true, true] => "Both measures see a difference here",
        [false, false] => "Neither measure sees a difference here",
    };
    let patches = [0, 1].map(|side| {
        patch(
            [30.0 + 290.0 * side as f64, 10.0, 290.0, 200.0],
            codes[side],
            &codes[side].to_string(),
        )
    });
    // A line between the two would hide a small difference.
    let patches = patches.into_iter().flat_map(|[colour, _, name]| [colour, name]);
    let drawing = (svg(WHOLE, sentence)
        .all(patches)
        .add(path("frame", &rectangle([30.0, 10.0, 580.0, 200.0]))))
    .all([0, 1].map(gauge))
    .add(text("start", [x(1.0) - 8.0, 402.0], "↑ just noticeable"));
    Drawing {
        sentence: sentence.into(),
        parts: vec![drawing],
        basis: "The colours are sRGB. Just noticeable is taken as 0.004 in Δu′v′, and as 1 in CIEDE2000.".into(),
        numbers: vec![("Δu′v′".into(), differences[0]), ("CIEDE2000".into(), differences[1])],
    }
}
