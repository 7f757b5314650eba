use std::io::Cursor;

use image::ImageFormat;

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
