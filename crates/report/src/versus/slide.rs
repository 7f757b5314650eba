//! Two sides as one slide: the answer, and for each side its brightness, its text and its wear.

use subpixel_jobs::versus::{OnScreen, STRESS, Worn};
use subpixel_scenario::Pair;
use subpixel_scenario::settings::versus::WEAR;
use subpixel_versus::figures::Figures;

use super::peaks::{bars, highest};
use super::sentences::{Compared, assumptions, titles};
use super::text::{conditions, density};
use super::wear::first_to_go;
use crate::glossary::Unit;
use crate::node::Node;
use crate::slide::{FAINT, INK, MARGIN, Picture, SIZE, framed, rectangle, svg, text};
use crate::words::shortened;

const COLUMN: f64 = (SIZE[0] - 3.0 * MARGIN) / 2.0;

/// The top, width and height of the image's picture, and of the two under it.
const LARGE: [f64; 3] = [284.0, 440.0, 248.0];
const SMALL: [f64; 3] = [598.0, 340.0, 191.0];

/// One side's pictures.
#[derive(Debug)]
pub struct SlideSide<'a> {
    pub picture: Picture,
    /// With its fringes made stronger.
    pub text: Option<(&'a OnScreen, Picture)>,
    /// With its ghost.
    pub wear: (&'a Worn, Picture),
}

fn whole(value: f64) -> String {
    Unit::Whole.show(Some(value))
}

fn fitted((size, png): &Picture, left: f64, [top, across, down]: [f64; 3]) -> [Node; 2] {
    let [width, height] = size.map(f64::from);
    let scale = (across / width).min(down / height);
    framed(png, [left, top, width * scale, height * scale])
}

/// Beside the picture. The longest bar stands for `most` nits.
fn brightness(own: &Figures, left: f64, most: f64) -> Vec<Node> {
    let beyond = Unit::Percent(1).show(Some(own.beyond_percent));
    let mut nodes = vec![
        text([left, 304.0], 21.0, INK, format!("Mean {} nits", whole(own.mean_nits))),
        text([left, 332.0], 18.0, FAINT, format!("{beyond} of the scene is beyond it")),
    ];
    for ((name, parts), top) in bars(own.peak_nits).into_iter().zip([414.0, 496.0]) {
        let (mut x, sum) = (left, parts.iter().map(|it| it.0).sum());
        nodes.push(text([left, top - 10.0], 18.0, INK, format!("{name}: {} nits", whole(sum))));
        for (nits, colour) in parts {
            let width = nits / most * (COLUMN - LARGE[1] - 20.0);
            nodes.push(rectangle([x, top], [width, 34.0]).set("fill", colour));
            x += width;
        }
    }
    nodes
}

/// A small picture under its two lines.
fn captioned(picture: &Picture, left: f64, [lead, detail]: [String; 2]) -> Vec<Node> {
    let lines = [
        text([left, SMALL[0] - 34.0], 21.0, INK, lead),
        text([left, SMALL[0] - 10.0], 17.0, FAINT, detail),
    ];
    lines.into_iter().chain(fitted(picture, left, SMALL)).collect()
}

fn text_and_wear(side: &SlideSide, mut left: f64) -> Vec<Node> {
    let mut nodes = Vec::new();
    if let Some((own, stressed)) = &side.text {
        let lead = format!("Text: a fringe of {}", Unit::Tenths.show(Some(own.fringe)));
        nodes =
            captioned(stressed, left, [lead, format!("{}; shown ×{STRESS}", density(own.screen))]);
        left += COLUMN - SMALL[1];
    }
    let (worn, ghost) = &side.wear;
    let lines = first_to_go(worn).map_or_else(
        || ["Wear: none".into(), String::new()],
        |first| {
            let drift = Unit::Shift.show(Some(worn.drift_uv[1]));
            [format!("Wear: {first} first"), format!("Its ghost on grey drifts by {drift} in u′v′")]
        },
    );
    nodes.extend(captioned(ghost, left, lines));
    nodes
}

/// The image is given by its name and its notes. `white_nits` is what the pictures' white stands for.
pub fn slide(
    compared: &Compared,
    (image, notes): (&str, &[String]),
    sides: &[SlideSide; 2],
    white_nits: f64,
) -> String {
    let (Compared { scenario, pair, versus, .. }, image) = (compared, shortened(image, 60));
    let most = highest(versus.panels.each_ref().map(|it| it.peak_nits));
    let (titles, mut body) = (titles(scenario, *pair), Vec::new());
    for (at, side) in sides.iter().enumerate().take(scenario.side_count(*pair)) {
        let left = MARGIN + at as f64 * (COLUMN + MARGIN);
        body.push(text([left, LARGE[0] - 14.0], 24.0, INK, &*titles[at]).set("font-weight", 700));
        body.extend(fitted(&side.picture, left, LARGE));
        body.extend(brightness(&versus.panels[at], left + LARGE[1] + 20.0, most));
        body.extend(text_and_wear(side, left));
    }
    let question = match pair {
        Pair::Panels => format!("How do brightness, text and wear differ on “{image}”?"),
        Pair::DimAndDilute => {
            format!("Should the brightest colours of “{image}” be dimmed or diluted?")
        }
        _ if scenario.side_count(*pair) == 1 => format!("How bright are the colours of “{image}”?"),
        Pair::WhiteOffAndOn => format!("What does a white sub-pixel do for “{image}”?"),
    };
    let answer = compared.sentence().to_string();
    let line = [&[compared.consequence()], notes, &[compared.power()]].concat().join(" ");
    let of_text = sides[0].text.as_ref().map(|_| conditions(scenario) + " ").unwrap_or_default();
    let basis = format!(
        "Modelled. {} In the pictures, white stands for {} nits. The bars are peaks. {of_text}Wear is assumed: this image \
         is on show until the most worn sub-pixel has lost {}%, and all emitters last alike.",
        assumptions(scenario, *pair),
        whole(white_nits),
        scenario.get(&WEAR)
    );
    svg(answer.clone(), [&question, &answer, line.trim()], body, &basis)
}
