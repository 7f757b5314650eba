//! Two sides as one slide: the answer, both pictures, and colour against white brightness.

use subpixel_scenario::Pair;

use super::peaks::{bars, highest};
use super::sentences::{Compared, assumptions, titles};
use crate::glossary::Unit;
use crate::slide::{FAINT, INK, MARGIN, Picture, SIZE, framed, rectangle, svg, text};
use crate::what_if::labels::shortened;

/// Where the pictures begin, and their greatest height.
const PICTURES: [f64; 2] = [286.0, 370.0];

/// The image is given by its name and its notes. `white_nits` is what the pictures' white stands for.
pub fn slide(
    compared: &Compared,
    (image, notes): (&str, &[String]),
    pictures: &[Picture],
    white_nits: f64,
) -> String {
    let (Compared { scenario, pair, versus, .. }, image) = (compared, shortened(image, 60));
    let (peaks, titles) =
        (versus.panels.each_ref().map(|it| it.peak_nits), titles(scenario, *pair));
    let (column, whole, mut body) =
        ((SIZE[0] - 3.0 * MARGIN) / 2.0, |it| Unit::Whole.show(Some(it)), Vec::new());
    for (side, (size, png)) in pictures.iter().enumerate().take(scenario.side_count(*pair)) {
        let (left, [width, height]) =
            (MARGIN + side as f64 * (column + MARGIN), size.map(f64::from));
        let (scale, own) = ((column / width).min(PICTURES[1] / height), &versus.panels[side]);
        let beyond = Unit::Percent(1).show(Some(own.beyond_percent));
        body.push(
            text([left, PICTURES[0] - 14.0], 24.0, INK, &*titles[side]).set("font-weight", 700),
        );
        body.extend(framed(png, [left, PICTURES[0], width * scale, height * scale]));
        let line = format!(
            "Mean {} nits. {beyond} of the pixels are too bright for it. Its peaks:",
            whole(own.mean_nits)
        );
        body.push(text([left, 686.0], 19.0, FAINT, line));
        for ((name, parts), top) in bars(peaks[side]).into_iter().zip([704.0, 742.0]) {
            let (mut x, scale) = (left + 110.0, (column - 260.0) / highest(peaks));
            body.push(text([left, top + 22.0], 19.0, INK, name));
            for &(nits, colour) in &parts {
                body.push(rectangle([x, top], [nits * scale, 30.0]).set("fill", colour));
                x += nits * scale;
            }
            body.push(text(
                [x + 8.0, top + 22.0],
                19.0,
                INK,
                format!("{} nits", whole(parts.iter().map(|it| it.0).sum())),
            ));
        }
    }
    let question = match pair {
        Pair::Panels => format!("How bright are the colours of “{image}” on each panel?"),
        Pair::DimAndDilute => {
            format!("Should the brightest colours of “{image}” be dimmed or diluted?")
        }
        _ if scenario.side_count(*pair) == 1 => format!("How bright are the colours of “{image}”?"),
        Pair::WhiteOffAndOn => format!("What does a white sub-pixel do for “{image}”?"),
    };
    let (answer, line) = (
        compared.sentence().to_string(),
        [&[compared.consequence()], notes, &[compared.power()]]
            .concat()
            .join(" ")
            .trim()
            .to_owned(),
    );
    let basis = format!(
        "Modelled. {} In the pictures, white stands for {} nits.",
        assumptions(scenario, *pair),
        whole(white_nits)
    );
    svg(answer.clone(), [&question, &answer, &line], body, &basis)
}
