//! The three standard gamuts over one another, with a picture's colours.

use subpixel_color::figures::standards::Standard;
use subpixel_jobs::story::Placed;
use subpixel_settings::Named;

use super::diagram::Diagram;
use super::drawing::{Drawing, HALF, circle, title};
use crate::chart::{group, line, path, svg, text};
use crate::glossary::Unit;

pub fn draw(chosen: Standard, placed: &Placed, picture: &str) -> Drawing {
    let (diagram, percent) = (Diagram(HALF), |it| Unit::Percent(0).show(it));
    let triangle = |&standard: &Standard| {
        let corners = standard.corners().map(|it| diagram.place(it));
        let [x, y] = corners[0];
        let label =
            [[x - 60.0, y + 44.0], [x + 2.0, y + 20.0], [x + 6.0, y - 26.0]][standard as usize];
        group("")
            .add(line(
                if standard == chosen { "span" } else { "aim" },
                corners.into_iter().chain([[x, y]]),
            ))
            .add(
                title("middle", label, standard.choice().label)
                    .set("style", "paint-order:stroke;stroke:#000;stroke-width:4"),
            )
    };
    let dots: Vec<String> =
        placed.squares.iter().map(|&it| circle(diagram.place(it), 1.1)).collect();
    let chart = diagram
        .chart("The triangles of sRGB, P3 and BT.2020 in the u′v′ diagram, with the picture’s colours as dots.")
        .add(path("dot", &dots.concat()))
        .all(Standard::ALL.iter().map(triangle));
    let outside = placed.outside_percent.map(|it| it[chosen as usize]);
    let [of_srgb, of_all] = chosen.areas_percent();
    let facts = [
        ("Its area, against sRGB’s", Some(of_srgb)),
        ("Its share of the whole diagram", Some(of_all)),
        ("The picture’s lit pixels outside it", outside),
    ];
    let fact = |at: usize| {
        let y = 110.0 + 90.0 * at as f64;
        group("").add(text("start", [30.0, y], facts[at].0)).add(title(
            "start",
            [30.0, y + 30.0],
            percent(facts[at].1),
        ))
    };
    let name = chosen.choice().label;
    Drawing {
        sentence: format!(
            "{name} holds {} of the diagram, and {} of this picture’s pixels",
            percent(Some(of_all)),
            percent(outside.map(|it| 100.0 - it))
        ),
        parts: vec![chart, svg(HALF, "Three numbers about it.").all([0, 1, 2].map(fact))],
        basis: format!(
            "{picture}. The dots are the file’s own colours, so an sRGB file has none outside. Areas are in u′v′."
        ),
        numbers: facts
            .into_iter()
            .filter_map(|it| Some((format!("{name}: {}, %", it.0), it.1?)))
            .collect(),
    }
}
