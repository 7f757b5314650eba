use std::io::Cursor;

use image::ImageFormat;
use subpixel_color::{Primaries, srgb_light};
use subpixel_decode::{ImageError, Upright};
use subpixel_formats::intake::Intake;

pub fn input(name: &str) -> Vec<u8> {
    std::fs::read(reference::path(&format!("crates/decode/tests/inputs/{name}"))).unwrap()
}

/// With more chunks after the header.
pub fn tagged(png: &[u8], chunks: &[(&[u8; 4], &[u8])]) -> Vec<u8> {
    let framed = chunks.iter().flat_map(|&(name, content)| {
        let (length, body) = (u32::try_from(content.len()).unwrap(), [name, content].concat());
        [&length.to_be_bytes()[..], &body, &crc32fast::hash(&body).to_be_bytes()].concat()
    });
    [&png[..33], &framed.collect::<Vec<_>>(), &png[33..]].concat()
}

pub fn encoded(pixels: impl Into<image::DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    pixels.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

pub fn open_with_source(file: &[u8]) -> Result<Upright, ImageError> {
    subpixel_decode::read(file)?.keeping_source(true).finish(&Intake::default())
}

/// Its notes, as the page shows them.
pub fn said(image: &Upright) -> String {
    image.notes.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
}

/// The mean luminance that it asks for, with white at 203 nits.
pub fn mean_nits(image: &Upright) -> f64 {
    let luminance = |(place, pixel): (usize, &image::Rgb<u8>)| {
        let own = image.source.as_ref().map(|it| it.at(place).unwrap().map(f64::from));
        Primaries::srgb().xyz(own.unwrap_or(pixel.0.map(srgb_light)).into()).luminance()
    };
    203.0 * image.pixels.pixels().enumerate().map(luminance).sum::<f64>()
        / image.pixels.pixels().len() as f64
}
