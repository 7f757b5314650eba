//! Finds a gain map in a file.

use super::metadata::Metadata;
use crate::jpeg_scans::Scans;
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

/// The JPEG of a JPEG's gain map, which follows the picture, with its metadata. Other pictures may come between.
pub fn in_jpeg(file: &[u8]) -> Option<(&[u8], Metadata)> {
    const MOST_PICTURES: usize = 16;
    let rest = file.get(Scans::of(file)?.end..)?;
    memchr::memmem::find_iter(rest, b"\xFF\xD8\xFF").take(MOST_PICTURES).find_map(|start| {
        let own = || segments(&rest[start..]);
        // Where a file has both, Ultra HDR 1.1 prefers ISO's.
        let metadata = match own().find_map(|it| it.strip_prefix(NAMES[1])?.strip_prefix(b"\0")) {
            Some(iso) => Metadata::of_iso(iso),
            None => own().find_map(|it| Metadata::of_xmp(&String::from_utf8_lossy(it))),
        };
        Some((&rest[start..], metadata?))
    })
}

/// The content of each segment before a JPEG's first scan.
fn segments(jpeg: &[u8]) -> impl Iterator<Item = &[u8]> {
    const START_OF_SCAN: u8 = 0xDA;
    let mut rest = &jpeg[2..];
    std::iter::from_fn(move || {
        let &[0xFF, marker, high, low] = rest.split_off(..4)? else { return None };
        let length = usize::from(u16::from_be_bytes([high, low])).checked_sub(2)?;
        rest.split_off(..length).filter(|_| marker != START_OF_SCAN)
    })
}
