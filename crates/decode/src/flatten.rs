//! Composites alpha on codes, as browsers do.

use image::{DynamicImage, RgbImage};
use subpixel_color::Codes;

/// The image in 8 bits, and whether any of it was transparent. It reuses the pixels' memory.
pub fn over(image: DynamicImage, backdrop: Codes, premultiplied: bool) -> (RgbImage, bool) {
    if !image.color().has_alpha() {
        return (image.into_rgb8(), false);
    }
    let (width, height) = (image.width(), image.height());
    let (mut samples, mut transparent) = (image.into_rgba8().into_raw(), false);
    let pixels = samples.len() / 4;
    for pixel in 0..pixels {
        let [r, g, b, alpha] = samples.as_chunks().0[pixel].map(u32::from);
        let own = if premultiplied { 255 } else { alpha };
        let mixed = |code: u32, behind: u8| {
            u8::try_from((code * own + u32::from(behind) * (255 - alpha) + 127) / 255)
                .unwrap_or(255)
        };
        let [red, green, blue] = backdrop.0;
        samples.as_chunks_mut().0[pixel] = [mixed(r, red), mixed(g, green), mixed(b, blue)];
        transparent |= alpha < 255;
    }
    samples.truncate(3 * pixels);
    samples.shrink_to_fit();
    (RgbImage::from_raw(width, height, samples).expect("three codes a pixel"), transparent)
}
