//! Finds the gain map with which phones make a photograph brighter on HDR displays.

use crate::png_chunks;

/// The names under which Ultra HDR, ISO 21496-1 and Apple declare one.
const NAMES: [&[u8]; 4] = [
    b"http://ns.adobe.com/hdr-gain-map/",
    b"urn:iso:std:iso:ts:21496:-1",
    b"http://ns.apple.com/HDRGainMap/",
    b"urn:com:apple:photo:2020:aux:hdrgainmap",
];

pub fn is_in(file: &[u8]) -> bool {
    let has = |part: &[u8], name: &[u8]| memchr::memmem::find(part, name).is_some();
    // AVIF and HEIC list a tone map among the brands of their first box.
    let brands = match file {
        [0, 0, 0, length, b'f', b't', b'y', b'p', ..] => file.get(..usize::from(*length)),
        _ => None,
    };
    // Android's screenshots have its description in one chunk, and its pixels in another.
    let is_in_png = file.starts_with(b"\x89PNG")
        && [b"gmAP", b"gdAT"].iter().any(|it| png_chunks::find(file, *it).is_some());
    is_in_png || brands.is_some_and(|it| has(it, b"tmap")) || NAMES.iter().any(|it| has(file, it))
}
