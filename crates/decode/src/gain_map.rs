//! Finds the gain map with which phones make a photograph brighter on HDR displays.

/// The names under which Ultra HDR, ISO 21496-1 and Apple declare one.
const NAMES: [&[u8]; 4] = [
    b"http://ns.adobe.com/hdr-gain-map/",
    b"urn:iso:std:iso:ts:21496:-1",
    b"http://ns.apple.com/HDRGainMap/",
    b"urn:com:apple:photo:2020:aux:hdrgainmap",
];

pub fn note(file: &[u8]) -> Option<String> {
    let has = |part: &[u8], name: &[u8]| memchr::memmem::find(part, name).is_some();
    // AVIF and HEIC list a tone map among the brands of their first box.
    let brands = match file {
        [0, 0, 0, length, b'f', b't', b'y', b'p', ..] => file.get(..usize::from(*length)),
        _ => None,
    };
    (NAMES.iter().any(|name| has(file, name)) || brands.is_some_and(|it| has(it, b"tmap")))
        .then(|| "Its HDR gain map was not applied.".into())
}
