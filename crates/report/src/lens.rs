//! The pixels under the lens, sub-pixel by sub-pixel.

use std::f64::consts::FRAC_1_SQRT_2;

use subpixel_jobs::Subpixel;
use subpixel_rgbw::layout::{Layout, Outline, Part};

use crate::node::{Node, tag};

/// Of `side` 0, with W off, or of side 1.
pub fn title(side: usize, has_white: bool) -> &'static str {
    match side {
        0 if has_white => "RGB pixels, white off",
        0 => "RGB pixels",
        _ => "Virtual RGBW pixels",
    }
}

const EMITTERS: [&str; 4] = ["Red", "Green", "Blue", "White"];

/// Each emitter at full drive. W is drawn neutral, whatever its tint on the panel.
const FULL: [[u8; 3]; 4] = [[255, 36, 28], [24, 255, 72], [48, 92, 255], [255; 3]];

/// An emitter that is off still shows its place.
const OFF: u8 = 14;

/// An SVG drawing with no background. On `side` 0, a W that the panel has is only outlined.
pub fn grid(
    [columns, rows]: [u32; 2],
    pixels: &[[Subpixel; 4]],
    full_scale: u16,
    (side, layout, has_white): (usize, Layout, bool),
) -> Node {
    /// A pixel's side.
    const PIXEL: u32 = 20;
    let count = 3 + side;
    let cell = |place: [u32; 2],
                Part { emitter, centre, reach, outline }: Part,
                four: &[Subpixel; 4]| {
        let Subpixel { level, brightness } = four[emitter];
        let lit = |full: u8| {
            u8::try_from(u16::from(full) * u16::from(brightness) / 255).unwrap_or(full).max(OFF)
        };
        let [x, y] = [0, 1].map(|axis| f64::from(PIXEL) * (f64::from(place[axis]) + centre[axis]));
        let is_turned = outline == Outline::Diamond;
        let [across, down] = reach
            .map(|it| f64::from(PIXEL) * it * if is_turned { FRAC_1_SQRT_2 } else { 1.0 } - 0.7);
        let rx = if outline == Outline::Round { across } else { 1.3 };
        let transform = is_turned.then(|| format!("rotate(45 {x} {y})"));
        let [r, g, b] = FULL[emitter].map(lit);
        let sides =
            [x - across, y - down, 2.0 * across, 2.0 * down, rx].map(|it| format!("{it:.1}"));
        let mut attributes: Vec<_> =
            ["x", "y", "width", "height", "rx"].into_iter().zip(sides).collect();
        attributes.extend(transform.map(|it| ("transform", it)));
        let drawn = Node::Element("rect", attributes, Vec::new())
            .set("fill", format!("#{r:02x}{g:02x}{b:02x}"));
        if emitter == count {
            return drawn
                .set("stroke", "#777")
                .set("stroke-width", 0.35)
                .set("data-name", "White: off");
        }
        drawn.set("data-name", format!("{}: {level} of {full_scale}", EMITTERS[emitter]))
    };
    let cells = (0..).zip(pixels).flat_map(|(index, four): (u32, _)| {
        let place = [index % columns, index / columns];
        let parts = layout.parts((place[0] + place[1]) % 2 == 1).into_iter();
        parts.filter(|it| it.emitter < 3 || has_white).map(move |part| cell(place, part, four))
    });
    let middle = EMITTERS.iter().zip(&pixels[pixels.len() / 2][..count]);
    let levels: Vec<String> = middle.map(|(name, it)| format!("{name} {}", it.level)).collect();
    let label =
        format!("{columns} by {rows} pixels. The middle one's levels are {}.", levels.join(", "));
    (tag("svg").set("viewBox", format!("0 0 {} {}", PIXEL * columns, PIXEL * rows)))
        .set("preserveAspectRatio", "xMidYMid slice")
        .set("role", "img")
        .set("aria-label", label)
        .all(cells)
}
