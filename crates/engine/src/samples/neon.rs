//! The HDR sample: a wet street at night, with neon signs, lamps and lit windows in mist. One ray a pixel
//! meets the walls or the road, which reflects it once.

use std::sync::LazyLock;

use glam::{Vec2, Vec3, Vec3Swizzles, vec2, vec3};
use image::{Rgb32FImage, RgbImage};
use subpixel_color::srgb_code;

/// Colours of luminance 1 in linear sRGB. The first three lie near the corners of P3.
const RED: Vec3 = vec3(5.29, -0.168, -0.05);
const GREEN: Vec3 = vec3(-0.26, 1.485, -0.09);
const BLUE: Vec3 = vec3(0.0, 0.14, 12.5);
const AMBER: Vec3 = vec3(2.2, 0.745, -0.05);
const WARM: Vec3 = vec3(1.35, 0.95, 0.5);
const MIST: Vec3 = vec3(0.55, 1.03, 2.0);

/// In metres: x across the street, y up, and z along it.
const EYE: Vec3 = vec3(0.5, 0.55, 0.0);
const WALLS: f32 = 4.6;

const BODY: f32 = 1.3;

/// A light that faces the eye.
struct Sign {
    middle: Vec3,
    /// No part of it is further from its middle.
    reach: f32,
    /// The distance from its lit part, at an offset from its middle.
    outline: fn(Vec2) -> f32,
    /// The same from the dark shape that carries it, which lies within `BODY` of its middle across.
    body: fn(Vec2) -> f32,
    /// In nits.
    light: Vec3,
}

fn to_box(at: Vec2, half: Vec2) -> f32 {
    let outside = at.abs() - half;
    outside.max(Vec2::ZERO).length() + outside.max_element().min(0.0)
}

fn to_strokes(at: Vec2, strokes: &[[f32; 4]]) -> f32 {
    let to_stroke = |&[x, y, across, up]: &[f32; 4]| {
        let (from, along) = (at - vec2(x, y), vec2(across, up));
        (from - along * (from.dot(along) / along.length_squared()).clamp(0.0, 1.0)).length()
    };
    strokes.iter().map(to_stroke).fold(f32::MAX, f32::min)
}

/// The word HOTEL, from top to bottom in a frame.
fn hotel(at: Vec2) -> f32 {
    let row = (2.5 - at.y / 0.62).floor().clamp(0.0, 4.0);
    let own = vec2(at.x, at.y - 0.62 * (2.0 - row)) / 0.22;
    let [stem, foot, top] = [[-0.8, -1.0, 0.0, 2.0], [-0.8, -1.0, 1.6, 0.0], [-0.8, 1.0, 1.6, 0.0]];
    let letter = match row {
        ..0.5 => to_strokes(own, &[stem, [0.8, -1.0, 0.0, 2.0], [-0.8, 0.0, 1.6, 0.0]]),
        ..1.5 => (own.length() - 1.0).abs(),
        ..2.5 => to_strokes(own, &[top, [0.0, -1.0, 0.0, 2.0]]),
        ..3.5 => to_strokes(own, &[stem, foot, top, [-0.8, 0.0, 1.2, 0.0]]),
        _ => to_strokes(own, &[stem, foot]),
    };
    (0.22 * letter - 0.05).min((to_box(at, vec2(0.36, 1.6)) - 0.08).abs() - 0.025)
}

/// From far to near.
fn signs() -> [Sign; 9] {
    let sign = |middle, reach, outline, body, light| Sign { middle, reach, outline, body, light };
    let post = |at| to_strokes(at, &[[0.0, 0.0, 0.0, -4.4], [-0.2, 0.3, 0.4, 0.0]]) - 0.045;
    let lamp = |x, z| sign(vec3(x, 4.4, z), 0.5, |at| at.length() - 0.27, post, Vec3::ONE * 900.0);
    let brackets = |at: Vec2| to_box(vec2(at.x, at.y.abs() - 0.4), vec2(1.1, 0.02));
    let panel = |at| (to_box(at, vec2(0.5, 0.8)) - 0.1).abs() - 0.08;
    let cross = |at| to_box(at, vec2(0.55, 0.13)).min(to_box(at, vec2(0.13, 0.55))) - 0.04;
    let board = |at| {
        to_box(at, vec2(0.46, 1.7)).min(to_box(vec2(at.x + 0.6, at.y.abs() - 1.3), vec2(0.7, 0.03)))
    };
    let tail_lights = |at: Vec2| to_box(vec2(at.x.abs() - 0.6, at.y), vec2(0.15, 0.02)) - 0.04;
    let car = |at: Vec2| {
        let cabin = to_box(vec2(at.x.abs() + 0.45 * at.y, at.y - 0.36), vec2(0.8, 0.2)) - 0.08;
        let wheels = to_box(vec2(at.x.abs() - 0.68, at.y + 0.6), vec2(0.12, 0.2));
        (to_box(at + vec2(0.0, 0.2), vec2(0.75, 0.22)) - 0.14).min(cabin).min(wheels)
    };
    [
        lamp(-3.0, 50.0),
        lamp(3.0, 34.0),
        sign(vec3(-3.6, 3.2, 24.0), 1.2, panel, brackets, AMBER * 420.0),
        lamp(-3.0, 19.0),
        sign(
            vec3(3.6, 5.4, 18.0),
            0.8,
            |at| (at.length() - 0.62).abs() - 0.07,
            brackets,
            BLUE * 55.0,
        ),
        sign(vec3(1.6, 0.8, 14.0), 0.9, tail_lights, car, RED * 200.0),
        sign(vec3(3.6, 2.7, 12.5), 0.8, cross, brackets, GREEN * 480.0),
        sign(vec3(-3.4, 3.0, 11.0), 1.8, hotel, board, RED * 220.0),
        lamp(3.9, 10.2),
    ]
}

/// From 0 to 1, and unrelated between cells.
fn random(cell: Vec2) -> f32 {
    let mixed = (cell.x + 0.37).to_bits().wrapping_mul(0x9E37_79B1) ^ (cell.y + 0.61).to_bits();
    let [.., high, top] = (mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B).to_le_bytes();
    f32::from(u16::from_le_bytes([high, top])) / 65_535.0
}

/// The same at whole places, and smooth between them.
fn noise(at: Vec2) -> f32 {
    let (cell, part) = (at.floor(), at - at.floor());
    let share = part * part * (3.0 - 2.0 * part);
    let row = |y: f32| {
        random(cell + vec2(0.0, y)) * (1.0 - share.x) + random(cell + vec2(1.0, y)) * share.x
    };
    row(0.0) * (1.0 - share.y) + row(1.0) * share.y
}

/// 1 inside an outline, and 0 outside, over an edge of this width.
fn inside(distance: f32, width: f32) -> f32 {
    (0.5 - distance / width).clamp(0.0, 1.0)
}

fn lit(signs: &[Sign], at: Vec3) -> Vec3 {
    let from = |it: &Sign| it.light * (0.3 * it.reach / (1.5 + it.middle.distance_squared(at)));
    signs.iter().map(from).sum::<Vec3>() + 3.0 * MIST
}

/// `None` above the roofs. `blur` is a pixel's height there.
fn wall(signs: &[Sign], at: Vec3, blur: f32) -> Option<Vec3> {
    let house = vec2((at.z / 7.0).floor(), at.x.signum());
    if at.y > 7.0 + 9.0 * random(house) {
        return None;
    }
    let course = (at.y / 0.16).floor();
    let bricks =
        random(vec2((at.z / 0.4 + 0.5 * course).floor(), course)) * (1.0 - 25.0 * blur).max(0.0);
    let paint = Vec3::ONE.lerp(vec3(1.3, 0.8, 0.65), random(house + 9.0));
    let stone =
        paint * (0.1 + 0.12 * bricks + 0.2 * noise(at.zy() * vec2(1.3, 0.5))) * lit(signs, at);
    let (size, half) = if at.y < 3.0 {
        (vec2(3.5, 3.0), vec2(1.3, 0.9))
    } else {
        (vec2(1.75, 3.0), vec2(0.42, 0.7))
    };
    let (cell, offset) = ((at.zy() / size).floor(), at.zy().rem_euclid(size) - size / 2.0);
    // Along the wall, a pixel is longer than it is high.
    let soft = blur * vec2(1.0 + at.z / WALLS, 1.0);
    let edges = (offset.abs() - half) / soft;
    let bars = (0.03 - (offset - vec2(0.0, 0.3)).abs()) / soft;
    let (chance, glass) =
        (random(cell + 40.0 * house.y), inside(edges.max(bars).max_element(), 1.0));
    let room =
        (chance - 0.45).max(0.0).powi(2) * (90.0 + 700.0 * noise(at.zy() * vec2(2.5, 1.4)).powi(2));
    let tint = WARM.lerp(vec3(0.7, 1.05, 1.4), random(cell - 7.0).powi(3));
    Some(stone.lerp(tint * room * (0.7 + 0.5 * offset.y) + 0.04 * lit(signs, at), glass))
}

/// The light along a ray that moves 1 in z, of which `pixel` is a pixel's share.
fn seen(signs: &[Sign], from: Vec3, ray: Vec3, pixel: f32) -> Vec3 {
    let to_wall = ((WALLS.copysign(ray.x) - from.x) / ray.x).abs().min(400.0);
    let to_road = if ray.y < 0.0 { -from.y / ray.y } else { f32::MAX };
    let clouds = 0.6 + 0.8 * noise(ray.xy() * vec2(5.0, 12.0));
    let sky =
        MIST * (2.0 + 30.0 * (-5.0 * ray.y.abs()).exp()) * clouds.powf(ray.y.abs().min(0.3) * 3.0);
    let (far, at) = (to_wall.min(to_road), from + ray * to_wall.min(to_road));
    let surface = if to_road < to_wall {
        Some(road(signs, at, ray, pixel))
    } else {
        wall(signs, at, pixel * at.z)
    };
    let mut light = surface.map_or(sky, |it| sky.lerp(it, (-far / 70.0).exp()));
    for sign in signs {
        let along = sign.middle.z - from.z;
        let offset = (from + ray * along - sign.middle).xy();
        let glow = sign.reach / (1.0 + 1.5 * offset.length_squared() / sign.reach).powi(2);
        light += sign.light * (0.025 * glow * (far / sign.middle.z).min(1.0));
        let (blur, is_in_front) = (pixel * sign.middle.z, (0.0..far).contains(&along));
        if is_in_front && offset.x.abs() < BODY {
            light = light.lerp(
                0.5 * MIST * along / 5.0 + 0.004 * sign.light,
                inside((sign.body)(offset), blur),
            );
        }
        if is_in_front && offset.length() < sign.reach + 1.0 + blur {
            let distance = (sign.outline)(offset);
            let halo = 0.08 * (-distance.max(0.0) / 0.13).exp();
            light = (light + sign.light * halo).lerp(sign.light, inside(distance, blur));
        }
    }
    light
}

/// Puddles mirror the street, and the asphalt between them smears it.
fn road(signs: &[Sign], at: Vec3, ray: Vec3, pixel: f32) -> Vec3 {
    let is_pavement = at.x.abs() > 3.2;
    let grain = noise(at.xz() * vec2(22.0, 30.0)) - 0.5;
    let patches = noise(at.xz() * vec2(0.8, 0.45)) + 0.3 * noise(at.xz() * 3.0);
    let rough = if is_pavement { 1.0 } else { ((patches - 0.5) * 5.0).clamp(0.06, 1.0) };
    let ripple = noise(at.xz() * vec2(2.5, 9.0)) - 0.5;
    let tilt =
        vec2(0.03 * grain * rough + 0.012 * ripple, (0.5 * grain + 0.3 * ripple) * rough * ray.y);
    let mirrored = seen(signs, at, vec3(ray.x + tilt.x, tilt.y - ray.y, 1.0), pixel + 0.02 * rough);
    let line = inside((at.x + 0.3).abs() - 0.06, pixel * at.z) * f32::from(at.z % 4.0 < 2.0);
    let albedo = 0.05 + 0.05 * grain + 0.5 * line + 0.08 * f32::from(is_pavement);
    albedo * lit(signs, at) + mirrored * (0.55 - 0.3 * rough) * (1.0 + ray.y)
}

/// Linear sRGB, with 203 nits at 1. The width is a multiple of 16.
fn draw(width: u16) -> Rgb32FImage {
    let (signs, size) = (signs(), vec2(width.into(), (width / 16 * 9).into()));
    let pixel = 1.3 / size.x;
    Rgb32FImage::from_fn(width.into(), u32::from(width) / 16 * 9, |x, y| {
        let offset = (vec2(x as f32, y as f32) + 0.5 - size * vec2(0.52, 0.6)) * pixel;
        (seen(&signs, EYE, vec3(offset.x, -offset.y, 1.0), pixel) / 203.0).to_array().into()
    })
}

/// The whole sample. It takes a few tenths of a second to draw, so it is kept.
pub fn whole() -> Rgb32FImage {
    static DRAWN: LazyLock<Rgb32FImage> = LazyLock::new(|| draw(1024));
    DRAWN.clone()
}

/// Small, and clipped to sRGB.
pub fn clipped() -> RgbImage {
    let own = draw(176);
    RgbImage::from_fn(own.width(), own.height(), |x, y| {
        own[(x, y)].0.map(|it| srgb_code(it.into())).into()
    })
}
