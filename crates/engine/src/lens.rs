//! Where the lens starts on an image, and what lies under it.

use subpixel_color::{Codes, srgb_code};
use subpixel_jobs::{Lens, Subpixel};

use crate::conversion::Conversion;
use crate::image::Image;

/// Edges are first looked for on a grid with at most this many steps along the longer side.
const GRID: u32 = 128;

/// How many of the best steps of that grid are searched pixel by pixel.
const SEARCHED: usize = 48;

/// The lens is moved inwards until it is full.
pub fn read(conversion: &Conversion, middle: [u32; 2]) -> Lens {
    let (image, driver) = (&conversion.image, conversion.driver());
    let size = [0, 1].map(|axis| Lens::SIZE[axis].min(image.size()[axis]));
    let [left, top] = [0, 1].map(|axis| {
        middle[axis].saturating_sub(size[axis] / 2).min(image.size()[axis] - size[axis])
    });
    let luminances = |levels| driver.knots(levels).map(|knot| knot.light.luminance());
    let full = luminances([driver.full_scale(); 4]);
    let subpixels = |levels: [u16; 4]| {
        let own = luminances(levels);
        // A W that the panel lacks has no full light.
        let share = |at: usize| if full[at] > 0.0 { own[at] / full[at] } else { 0.0 };
        [0, 1, 2, 3].map(|at| Subpixel { level: levels[at], brightness: srgb_code(share(at)) })
    };
    let places =
        (0..size[1]).flat_map(|row| (0..size[0]).map(move |column| [left + column, top + row]));
    let (off, on) = (places.map(|place| conversion.pipeline.pixel(image.at(place))))
        .map(|pixel| (subpixels(pixel.reference_levels), subpixels(pixel.levels)))
        .unzip();
    Lens { size, pixels: [off, on], full_scale: driver.full_scale() }
}

/// A pixel on an edge between a strong colour, where W stays dark, and a light neutral, where it
/// takes over. Without such an edge it is the nearest thing to one.
pub fn start(image: &Image) -> [u32; 2] {
    let size = image.size();
    let step = (size[0].max(size[1]) / GRID).max(2);
    let moved = |mut place: [u32; 2], axis: usize, by: i64| {
        place[axis] = u32::try_from(i64::from(place[axis]) + by).unwrap_or(0);
        place
    };
    let across =
        |place, axis, by: [i64; 2]| contrast(by.map(|by| image.at(moved(place, axis, by))));
    // A place near the border would be hard to see and to grab.
    let [columns, rows] = size.map(|side| (side / 10..side - side / 10).step_by(step as usize));
    let mut steps: Vec<(u32, [u32; 2], usize)> = rows
        .flat_map(|row| {
            columns.clone().flat_map(move |column| [0, 1].map(|axis| ([column, row], axis)))
        })
        .map(|(place, axis)| (across(place, axis, [-i64::from(step), step.into()]), place, axis))
        .collect();
    if steps.len() > SEARCHED {
        steps.select_nth_unstable_by_key(SEARCHED, |&(score, place, axis)| (!score, place, axis));
        steps.truncate(SEARCHED);
    }
    // The edge has to run through the whole lens, and be sharp enough to fit in it.
    let in_lens = |place, axis: usize| {
        let along = (-3..=3).map(|by| across(moved(place, 1 - axis, by), axis, [-2, 2]));
        along.sum::<u32>() + across(place, axis, [-i64::from(step), step.into()])
    };
    let reach = i64::from(step);
    let near = |&(_, place, axis): &(u32, [u32; 2], usize)| {
        (-reach..=reach).map(move |by| (moved(place, axis, by), axis))
    };
    let scored = steps.iter().flat_map(near).map(|(place, axis)| (in_lens(place, axis), place));
    let best = scored.filter(|it| it.0 > 0).max().map_or(size.map(|side| side / 2), |it| it.1);
    [0, 1].map(|axis| best[axis].min(size[axis] - 1))
}

/// How strong one colour is, times how light and neutral the other is.
fn contrast(pair: [Codes; 2]) -> u32 {
    let [(chroma_a, grey_a), (chroma_b, grey_b)] = pair.map(|Codes([r, g, b])| {
        let (least, most) = (u32::from(r.min(g).min(b)), u32::from(r.max(g).max(b)));
        (most - least, least.saturating_sub(most - least))
    });
    let greys = grey_a.abs_diff(grey_b);
    (chroma_a * grey_b).max(chroma_b * grey_a) + greys
}

#[cfg(test)]
mod tests {
    use image::{Rgb, RgbImage};

    use super::*;

    #[test]
    fn it_starts_between_a_strong_colour_and_a_light_neutral() {
        // Red on white at column 1201, among the harder edges of black on white and red on blue.
        let pixels = RgbImage::from_fn(2000, 300, |x, _| match x {
            0..400 => Rgb([0; 3]),
            400..1201 => Rgb([240; 3]),
            1201..1600 => Rgb([220, 30, 20]),
            _ => Rgb([0, 0, 255]),
        });
        let turned = image::imageops::rotate90(&pixels);
        for (axis, pixels) in [pixels, turned].into_iter().enumerate() {
            assert!(start(&Image::new(pixels))[axis].abs_diff(1201) <= 2);
        }
    }

    #[test]
    fn it_starts_in_the_middle_of_a_flat_image_of_any_size() {
        for (side, middle) in [(1, 0), (3, 1), (100, 50)] {
            assert_eq!(start(&Image::new(RgbImage::new(side, side))), [middle; 2]);
        }
    }
}
