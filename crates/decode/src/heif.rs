//! The colours and the orientation of an AVIF or HEIC file, from the boxes of ISO/IEC 23008-12.

use image::metadata::Orientation;
use subpixel_formats::image::Range;

use crate::colour_tag::ColourTag;
use crate::gain_map;
use crate::light::{self, Transfer};

/// What a file says of the picture that a browser shows.
pub struct Picture {
    /// For its R, G and B. A profile takes precedence.
    pub tags: Vec<ColourTag>,
    /// H.273's code of its matrix, and whether its range is full.
    pub video: Option<(usize, bool)>,
    pub orientation: Orientation,
}

/// A box's type and content.
type Property<'a> = ([u8; 4], &'a [u8]);

/// Each item's properties, the primary item's first.
fn items(file: &[u8]) -> Option<Vec<Vec<Property<'_>>>> {
    // A full box starts with its version and its flags.
    let meta = child(file, *b"meta")?.get(4..)?;
    let item_properties = child(meta, *b"iprp")?;
    let properties: Vec<_> = boxes(child(item_properties, *b"ipco")?).collect();
    let mut items = associations(child(item_properties, *b"ipma")?)?;
    let primary = child(meta, *b"pitm")?;
    let primary = number(&mut primary.get(4..)?, if primary[0] == 0 { 2 } else { 4 })?;
    items.sort_by_key(|it| it.0 != primary);
    let own = |places: Vec<usize>| {
        places
            .into_iter()
            .filter_map(|place| properties.get(place.checked_sub(1)?).copied())
            .collect()
    };
    Some(items.into_iter().map(|it| own(it.1)).collect())
}

/// A gain map's item has colours of its own. A grid may leave its colours to its tiles.
fn colours<'a>(items: &[Vec<Property<'a>>]) -> Option<Vec<&'a [u8]>> {
    let own = |item: &Vec<Property<'a>>| {
        item.iter().filter(|it| it.0 == *b"colr").map(|it| it.1).collect::<Vec<_>>()
    };
    items.iter().map(own).find(|it| !it.is_empty())
}

/// `None` unless the file says it is more than sRGB.
pub fn range_beyond_srgb(file: &[u8]) -> Option<Range> {
    let ranges: Vec<Range> = colours(&items(file)?)?.into_iter().filter_map(range_of).collect();
    [Range::Hdr, Range::Wide].into_iter().find(|it| ranges.contains(it))
}

/// `None` if it names colours that cannot be used.
pub fn picture(file: &[u8]) -> Option<Picture> {
    let (items, mut tags, mut video) = (items(file)?, Vec::new(), None);
    // Beside a gain map, another item's colours may be those of the HDR picture.
    let own = items.get(..if gain_map::is_in(file) { 1 } else { items.len().max(1) })?;
    for colour in colours(own).unwrap_or_default() {
        match colour.split_first_chunk()? {
            (b"nclx", &[0, primaries, 0, transfer, 0, matrix, flags]) => {
                tags.push(ColourTag::Cicp([primaries, transfer, 0, 1]));
                video = Some((matrix.into(), flags >= 0x80));
            }
            (b"nclx", _) => return None,
            (_, profile) => tags.insert(0, ColourTag::Icc(profile.into())),
        }
    }
    if let Some(tag) = tags.first() {
        tag.profile()?;
    }
    let value =
        |kind: &[u8; 4]| items[0].iter().find(|it| it.0 == *kind).and_then(|it| it.1.first());
    // Quarter turns anticlockwise, and then no mirror, top for bottom, or left for right, as Exif's codes.
    let mirror = value(b"imir").map_or(0, |it| 1 + usize::from(it & 1));
    let exif = [[1, 4, 2], [8, 5, 7], [3, 2, 4], [6, 7, 5]]
        [usize::from(value(b"irot").map_or(0, |it| it & 3))][mirror];
    Some(Picture { tags, video, orientation: Orientation::from_exif(exif)? })
}

fn range_of(colour: &[u8]) -> Option<Range> {
    /// H.273's codes for sRGB's primaries, for none, and for the nearly equal ones of standard video.
    const NARROW: [usize; 6] = [0, 1, 2, 5, 6, 7];
    const PQ_AND_HLG: [usize; 2] = [16, 18];
    let (kind, mut content) = colour.split_first_chunk()?;
    let (is_hdr, is_wide) = if kind == b"nclx" {
        let (primaries, transfer) = (number(&mut content, 2)?, number(&mut content, 2)?);
        (PQ_AND_HLG.contains(&transfer), !NARROW.contains(&primaries))
    } else {
        let (profile, _) = ColourTag::Icc(content.into()).profile()?;
        (Transfer::of(&profile) != Transfer::Relative, light::is_wide(&profile))
    };
    is_hdr.then_some(Range::Hdr).or(is_wide.then_some(Range::Wide))
}

/// Each item's id, with the places of its properties, which count from 1.
fn associations(mut ipma: &[u8]) -> Option<Vec<(usize, Vec<usize>)>> {
    let bytes = &mut ipma;
    let (version, flags) = (number(bytes, 1)?, number(bytes, 3)?);
    // A place's first bit marks the property as essential.
    let (length, mask) = if flags & 1 == 0 { (1, 0x7F) } else { (2, 0x7FFF) };
    (0..number(bytes, 4)?)
        .map(|_| {
            let id = number(bytes, if version == 0 { 2 } else { 4 })?;
            let places = (0..number(bytes, 1)?).map(|_| Some(number(bytes, length)? & mask));
            Some((id, places.collect::<Option<_>>()?))
        })
        .collect()
}

fn child(parent: &[u8], kind: [u8; 4]) -> Option<&[u8]> {
    boxes(parent).find(|it| it.0 == kind).map(|it| it.1)
}

/// Each box's type and content.
fn boxes(mut rest: &[u8]) -> impl Iterator<Item = ([u8; 4], &[u8])> {
    std::iter::from_fn(move || {
        let (size, kind) = (number(&mut rest, 4)?, *rest.split_off(..4)?.first_chunk()?);
        let length = match size {
            0 => rest.len(),
            1 => number(&mut rest, 8)?.checked_sub(16)?,
            size => size.checked_sub(8)?,
        };
        Some((kind, rest.split_off(..length)?))
    })
}

/// Takes a big-endian number of this length from the start.
fn number(bytes: &mut &[u8], length: usize) -> Option<usize> {
    let own = bytes.split_off(..length)?.iter();
    own.fold(0, |sum: u64, &byte| sum << 8 | u64::from(byte)).try_into().ok()
}
