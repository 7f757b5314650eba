//! CE-RRC as a C99 header, and a program that tests it.

use subpixel_rgbw::cil::{Group, Grouping, WeightTable};
use subpixel_rgbw::hardware::Vector;

use crate::lines::{comment, indented};

/// `rgb_to_rgbw`, under a `header`.
pub fn header(table: &WeightTable, header: &[String]) -> String {
    let shape = table.shape();
    let mut groups: Vec<Group> = shape.colour_groups().collect();
    let index = if shape.grouping() == Grouping::Adder {
        groups.sort_by_key(|&group| match group {
            Group::Colours([low, middle, high]) => [high, middle, low],
            Group::Greys(band) => [band; 3],
        });
        include_str!("templates/sorted-index.c")
    } else {
        "  const unsigned index = (r * CE_RRC_LEVELS + g) * CE_RRC_LEVELS + b;\n"
    };
    let entries = |groups: Vec<Group>| {
        indented(2, groups.into_iter().map(|it| format!("{:3}, /* {it} */", table.get(it))))
    };
    format!(
        include_str!("templates/design.h"),
        header = comment("//", header),
        levels = shape.levels(),
        colours = entries(groups),
        greys = entries((0..shape.levels()).map(Group::Greys).collect()),
        index = index,
    )
}

/// A program that includes `ce_rrc.h`, and fails at the first wrong pixel.
pub fn bench(vectors: &[Vector], header: &[String]) -> String {
    format!(
        include_str!("templates/bench.c"),
        header = comment("//", header),
        vectors = rows(vectors)
    )
}

pub(crate) fn rows(vectors: &[Vector]) -> String {
    let line = |&Vector(codes, [r, g, b, w]): &Vector| format!("{{{codes}, {r}, {g}, {b}, {w}}},");
    indented(2, vectors.iter().map(line))
}
