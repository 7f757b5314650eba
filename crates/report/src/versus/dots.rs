//! Many dots in few paths.

use std::collections::BTreeMap;
use std::fmt::Write;

use subpixel_color::{Codes, Primaries, Uv, diagram_fill, srgb_code};
use subpixel_jobs::versus::Point;

use crate::chart::path;
use crate::node::Node;

pub fn chromaticity([u, v, _]: Point) -> Uv {
    Uv { u: u.into(), v: v.into() }
}

/// A colour that suggests a chromaticity, at a share of its full light.
pub fn tint(srgb: &Primaries, at: Uv, light: f64) -> Codes {
    Codes((diagram_fill(srgb, at.xy()) * light).to_array().map(srgb_code))
}

/// Dots of one width, each at its place and in the colour of its chromaticity.
pub fn coloured(dots: impl Iterator<Item = ([f64; 2], Uv)>, width: f64) -> Vec<Node> {
    let (srgb, mut by_colour) = (Primaries::srgb(), BTreeMap::<u32, String>::new());
    let mut all = String::new();
    for ([x, y], at) in dots {
        let dot = format!("M{x:.1},{y:.1}h0");
        let rounded = tint(&srgb, at, 1.0).packed() & 0xE0_E0E0 | 0x10_1010;
        write!(by_colour.entry(rounded).or_default(), "{dot}").ok();
        all += &dot;
    }
    let stroked = |commands: &str, colour: u32, width: f64| {
        path("", commands)
            .set("style", format!("stroke:#{colour:06x};stroke-width:{width};stroke-linecap:round"))
    };
    // The dark rim keeps pale dots visible on a light page.
    let rims = stroked(&all, 0x22_2222, width + 1.0);
    [rims]
        .into_iter()
        .chain(by_colour.iter().map(|(&colour, it)| stroked(it, colour, width)))
        .collect()
}
