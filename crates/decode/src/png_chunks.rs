//! The chunks of a PNG that its decoder does not show, and the end that it insists on.

use std::borrow::Cow;

use crate::colour_tag::ColourTag;

const SIGNATURE: usize = 8;

/// A chunk's length, name and checksum.
const FRAMING: usize = 12;

struct Chunk<'a> {
    /// Where it begins in the file.
    place: usize,
    name: &'a [u8; 4],
    /// As much as the file holds.
    content: &'a [u8],
}

fn chunks(png: &[u8]) -> impl Iterator<Item = Chunk<'_>> {
    let at = |place: usize| {
        let (length, rest) = png.get(place..)?.split_first_chunk()?;
        let (name, rest) = rest.split_first_chunk()?;
        let content = &rest[..rest.len().min(u32::from_be_bytes(*length) as usize)];
        Some(Chunk { place, name, content })
    };
    std::iter::successors(at(SIGNATURE), move |last| {
        at(last.place + FRAMING + last.content.len()).filter(|_| last.name != b"IEND")
    })
}

/// The content of the first chunk of this name.
pub fn find<'a>(png: &'a [u8], name: &[u8]) -> Option<&'a [u8]> {
    all(png, name).next()
}

/// The content of each chunk of this name.
pub fn all<'a>(png: &'a [u8], name: &[u8]) -> impl Iterator<Item = &'a [u8]> {
    chunks(png).filter(move |chunk| chunk.name == name).map(|chunk| chunk.content)
}

/// The file with one more chunk after its header.
pub fn with_chunk(png: &[u8], name: &[u8], content: &[u8]) -> Vec<u8> {
    let (header, rest) = png.split_at(chunks(png).nth(1).map_or(png.len(), |it| it.place));
    [header, &framed(name, content), rest].concat()
}

/// What says which colours it holds, in the order of precedence of the PNG specification.
/// As there, a chunk counts only before the pixels and with the right checksum.
pub fn colour_tags(png: &[u8], icc: Option<Vec<u8>>) -> Vec<ColourTag> {
    fn numbers<const N: usize>(content: Option<&[u8]>) -> Option<[f32; N]> {
        let words: [[u8; 4]; N] = content?.as_chunks().0.try_into().ok()?;
        Some(words.map(|word| u32::from_be_bytes(word) as f32 / 100_000.0))
    }
    let find = |name: &[u8]| {
        let mut before_pixels = chunks(png).take_while(|chunk| chunk.name != b"IDAT");
        let chunk = before_pixels.find(|chunk| chunk.name == name)?;
        png[chunk.place..].starts_with(&framed(name, chunk.content)).then_some(chunk.content)
    };
    let gamma = numbers(find(b"gAMA")).map(|[encoding]| 1.0 / encoding);
    let chromaticities = numbers(find(b"cHRM"));
    let tags = [
        find(b"cICP").and_then(|content| content.try_into().ok()).map(ColourTag::Cicp),
        // The W3C's earlier way to mark PQ. The profile of this name is only a stand-in.
        find(b"iCCP")
            .filter(|it| it.starts_with(b"ITUR_2100_PQ_FULL\0"))
            .map(|_| ColourTag::Cicp([9, 16, 0, 1])),
        icc.map(ColourTag::Icc),
        find(b"sRGB").map(|_| ColourTag::Srgb),
        (gamma.is_some() || chromaticities.is_some())
            .then_some(ColourTag::Described { gamma, chromaticities }),
    ];
    tags.into_iter().flatten().collect()
}

/// The file with a proper end after its last pixels, so that the decoder judges only those.
pub fn with_end(png: &[u8]) -> Cow<'_, [u8]> {
    let last = chunks(png).filter(|chunk| [b"IDAT", b"IEND"].contains(&chunk.name)).last();
    let Some(last) = last.filter(|chunk| chunk.name == b"IDAT") else { return png.into() };
    // A checksum that is there still has to be right.
    let whole = png.get(last.place..last.place + FRAMING + last.content.len());
    let pixels = whole.map_or_else(|| framed(b"IDAT", last.content), Vec::from);
    [&png[..last.place], &pixels, &framed(b"IEND", &[])].concat().into()
}

fn framed(name: &[u8], content: &[u8]) -> Vec<u8> {
    let (length, body) =
        (u32::try_from(content.len()).unwrap_or(u32::MAX), [name, content].concat());
    [&length.to_be_bytes()[..], &body, &crc32fast::hash(&body).to_be_bytes()].concat()
}
