//! The HDR sample: neon signs, a lamp and a shop window in a wet street at dusk.

use glam::{Vec2, Vec3};
use image::{Rgb32FImage, RgbImage};
use subpixel_color::srgb_code;

/// Colours of luminance 1 in linear sRGB. The first three lie near the corners of P3.
const RED: Vec3 = Vec3::new(5.29, -0.168, -0.05);
const GREEN: Vec3 = Vec3::new(-0.26, 1.485, -0.09);
const BLUE: Vec3 = Vec3::new(0.0, 0.14, 12.5);
const AMBER: Vec3 = Vec3::new(2.2, 0.745, -0.05);
const DUSK: Vec3 = Vec3::new(0.8, 0.9, 2.6);

/// The scene is 16 wide and 9 high, and the street begins this far down.
const KERB: f32 = 6.2;

/// Each light's distance from a place, its colour, and its nits.
fn lights(at: Vec2) -> [(f32, Vec3, f32); 6] {
    let from = |x, y| at - Vec2::new(x, y);
    let to_box = |offset: Vec2, x, y| (offset.abs() - Vec2::new(x, y)).max(Vec2::ZERO).length();
    let cross = from(8.0, 2.9);
    let arrow = from(12.0, 2.0);
    [
        (
            (from(3.6, 3.1).length() - 1.45).abs().min(to_box(from(3.6, 3.1), 0.7, 0.1)) - 0.24,
            RED,
            240.0,
        ),
        (to_box(cross, 1.0, 0.2).min(to_box(cross, 0.2, 1.0)) - 0.12, GREEN, 560.0),
        (to_box(from(8.0, 5.1), 1.3, 0.03) - 0.13, BLUE, 60.0),
        (
            (arrow.y - 0.35 * (2.6 * arrow.x).sin()).abs().max(arrow.x.abs() - 1.3) - 0.2,
            AMBER,
            420.0,
        ),
        (to_box(from(12.0, 4.6), 1.3, 0.9) - 0.05, Vec3::ONE, 203.0),
        (from(14.8, 1.2).length() - 0.42, Vec3::ONE, 880.0),
    ]
}

/// In nits. `blur` widens the lights' edges.
fn street(at: Vec2, blur: f32) -> Vec3 {
    let roof = [1.0, 0.6, 0.9, 2.6]
        [usize::from(at.x > 6.0) + usize::from(at.x > 10.0) + usize::from(at.x > 14.0)];
    let is_joint =
        (3.0 * at.y).fract() < 0.1 || (1.2 * at.x + 0.5 * (3.0 * at.y).floor()).fract() < 0.04;
    let (mut light, reflects) = match (at.y < roof, is_joint) {
        (true, _) => (DUSK * (9.0 + 7.0 * at.y), 0.03),
        (_, true) => (Vec3::splat(2.0), 0.04),
        _ => (Vec3::new(7.0, 6.0, 6.0), 0.13),
    };
    let mut covered = (Vec3::ZERO, 0.0);
    for (distance, colour, nits) in lights(at) {
        let (glow, inside) =
            ((1.0 + 1.6 * distance.max(0.0)).powi(-3), (0.5 - distance / blur).clamp(0.0, 1.0));
        light += colour * (nits * reflects * glow);
        covered = (covered.0 + colour * (nits * inside), covered.1 + inside);
    }
    light * (1.0 - covered.1).max(0.0) + covered.0
}

/// Linear sRGB, with 203 nits at 1. The width is a multiple of 16.
pub fn draw(width: u16) -> Rgb32FImage {
    let pixel = 16.0 / f32::from(width);
    Rgb32FImage::from_fn(width.into(), u32::from(width) / 16 * 9, |x, y| {
        let at = (Vec2::new(x as f32, y as f32) + 0.5) * pixel;
        let depth = at.y - KERB;
        let nits = if depth < 0.0 {
            street(at, pixel)
        } else {
            let ripple = 0.09 * depth * (38.0 * depth.sqrt()).sin();
            0.22 * street(Vec2::new(at.x + ripple, KERB - 2.0 * depth), 0.2 + 0.3 * depth) + 2.0
        };
        (nits / 203.0).to_array().into()
    })
}

/// Small, and clipped to sRGB.
pub fn clipped() -> RgbImage {
    let own = draw(176);
    RgbImage::from_fn(own.width(), own.height(), |x, y| {
        own[(x, y)].0.map(|it| srgb_code(it.into())).into()
    })
}
