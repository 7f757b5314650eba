//! Views at full resolution, as PNG files.

use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder};
use subpixel_color::quantize::floor_u32;
use subpixel_formats::EXPORT_MEGAPIXELS;
use subpixel_jobs::{Paint, Picture, Raster, Viewport};
use subpixel_scenario::Scenario;

use crate::progress::Progress;
use crate::{Engine, Image, picture};

const LIMIT: f64 = EXPORT_MEGAPIXELS as f64 * 1e6;

/// Pixels of the file for each of the image's, along a side: the first at which all of it fits.
const SUBPIXEL_SCALES: [u32; 2] = [8, 4];

pub fn png(raster: &Raster) -> Vec<u8> {
    encoded(&raster.rgba, raster.size, ExtendedColorType::Rgba8)
}

/// An image as it was understood, with the notes on what that took.
pub fn whole(image: &Image) -> Vec<u8> {
    with_notes(image.rgb(), image.size(), image.notes())
}

/// The same, made smaller if it has more pixels than a lesson keeps.
pub(crate) async fn for_step(image: &Image, progress: &Progress) -> Vec<u8> {
    let sides = image.size().map(f64::from);
    let scale = (subpixel_jobs::STEP_PIXELS / (sides[0] * sides[1])).sqrt();
    if scale >= 1.0 {
        return whole(image);
    }
    let most = sides.map(|it| subpixel_color::quantize::floor_u32(scale * it).max(1));
    let small = crate::resample::preview(image, most, progress).await;
    with_notes(small.rgb(), small.size(), image.notes())
}

/// The same from its pixels.
pub fn with_notes(rgb: &[u8], size: [u32; 2], notes: &[String]) -> Vec<u8> {
    subpixel_decode::with_notes(encoded(rgb, size, ExtendedColorType::Rgb8), notes)
}

fn encoded(samples: &[u8], [width, height]: [u32; 2], kind: ExtendedColorType) -> Vec<u8> {
    let mut file = Vec::new();
    PngEncoder::new(&mut file).write_image(samples, width, height, kind).expect("into memory");
    file
}

/// The file, and a note if it holds only the part around `pixel`.
pub async fn view(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    (paint, pixel): (Paint, [u32; 2]),
    progress: &Progress,
) -> (Vec<u8>, Option<String>) {
    let (scale, corner, size) = frame(image.size(), paint, pixel);
    let viewport = Viewport {
        size: size.map(|side| side * scale),
        scale: scale.into(),
        offset: corner.map(|at| -f64::from(at * scale)),
    };
    let what = Picture { layers: vec![paint.into()], viewport, highlight: None, thorough: true };
    let (rasters, _) = picture::paint(engine, image, scenario, &what, progress).await;
    let note = (size != image.size()).then(|| {
        format!(
            "To stay within {EXPORT_MEGAPIXELS} megapixels, the file holds the {} × {} pixels around \
             the chosen one.",
            size[0], size[1]
        )
    });
    (png(&rasters[0]), note)
}

/// The scale, and the corner and size of the part of the image that fits the limit.
fn frame(image: [u32; 2], paint: Paint, pixel: [u32; 2]) -> (u32, [u32; 2], [u32; 2]) {
    let room = |scale: u32| LIMIT / f64::from(scale * scale);
    let area = f64::from(image[0]) * f64::from(image[1]);
    let [fine, coarse] = SUBPIXEL_SCALES;
    let scale = match paint {
        Paint::Subpixels(..) if area <= room(fine) => fine,
        Paint::Subpixels(..) => coarse,
        _ => 1,
    };
    let shrink = (room(scale) / area).sqrt().min(1.0);
    let size = image.map(|side| floor_u32(f64::from(side) * shrink).max(1));
    let corner =
        [0, 1].map(|axis| pixel[axis].saturating_sub(size[axis] / 2).min(image[axis] - size[axis]));
    (scale, corner, size)
}

#[cfg(test)]
mod tests {
    use subpixel_rgbw::layout::{Layout, Mode};

    use super::*;

    #[test]
    fn what_is_too_large_is_cropped_around_the_pixel_and_not_scaled_down() {
        let subpixels = Paint::Subpixels(Layout::Quad, Mode::WhiteOn);
        assert_eq!(frame([512, 512], subpixels, [9, 9]), (8, [0, 0], [512, 512]));
        assert_eq!(frame([1920, 1080], subpixels, [9, 9]), (4, [0, 0], [1920, 1080]));
        assert_eq!(frame([4000, 4000], subpixels, [3999, 2000]), (4, [2000, 1000], [2000, 2000]));
        assert_eq!(frame([5472, 3648], Paint::Plane(3), [9, 9]), (1, [0, 0], [5472, 3648]));
    }
}
