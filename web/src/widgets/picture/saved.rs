//! At build time a canvas cannot be drawn on, so its raster becomes a file of the site.

use image::{DynamicImage, RgbaImage};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use subpixel_jobs::Raster;

/// Saves a raster, and gives the style that shows it on an empty canvas.
#[cfg_attr(test, expect(dead_code, reason = "tests write no pictures"))]
pub fn background(raster: &Raster) -> String {
    let [width, height] = raster.size;
    let pixels = DynamicImage::from(
        RgbaImage::from_raw(width, height, raster.rgba.clone()).expect("its size"),
    );
    let is_opaque = raster.rgba.as_chunks::<4>().0.iter().all(|pixel| pixel[3] == 255);
    let (pixels, kind) =
        if is_opaque { (pixels.into_rgb8().into(), "jpg") } else { (pixels, "png") };
    let mut hasher = DefaultHasher::new();
    raster.rgba.hash(&mut hasher);
    let address = format!("{PICTURES}/{:x}.{kind}", hasher.finish());
    pixels.save(Path::new(OUT).join(&address)).expect("a file in target");
    format!("background:url({address}) 0 0/100% 100%")
}

pub const OUT: &str = "target/first-screen";

/// Where its pictures lie in the site.
pub const PICTURES: &str = "samples/first-screen";
