//! From an EXR file's header and blocks to a frame.

use std::io::Cursor;

use exr::block::lines::LineRef;
use exr::block::reader::ChunksReader;
use exr::compression::Compression;
use exr::meta::MetaData;
use exr::meta::attribute::{AttributeValue, SampleType};
use exr::meta::header::Header;
use exr::prelude::f16;
use image::{DynamicImage, Rgb32FImage, Rgba32FImage};
use subpixel_color::quantize::single;

use super::layer::{self, Layer};
use crate::colour_tag::ColourTag;
use crate::error::{ImageError, UnreadHdr, check_float_size};
use crate::frame::{Frame, Samples};
use crate::interop;
use crate::light::WHITE_NITS;
use crate::note::{Note, printable};

pub fn read(file: &[u8]) -> Result<Frame, ImageError> {
    let headers = MetaData::read_from_buffered(file, false)?.headers;
    let layer = layer::choose(&headers)?;
    let header = &headers[layer.part];
    let sides =
        |size: exr::math::Vec2<usize>| [size.0, size.1].map(|it| it.try_into().unwrap_or(u32::MAX));
    // All of the data window is read, whatever part of it is shown.
    headers.iter().try_for_each(|it| check_float_size(sides(it.layer_size)))?;
    let size = sides(header.shared_attributes.display_window.size);
    check_float_size(size)?;
    if matches!(header.compression, Compression::HTJ2K32 | Compression::HTJ2K256) {
        return Err(ImageError::UnsupportedHdr(UnreadHdr::Htj2k));
    }
    // Later parts may leave it to the first to say what their colours are.
    let tag = colour_tag(header, &headers[0])?;
    let nits = [header, &headers[0]].into_iter().find_map(|it| it.own_attributes.white_luminance);
    let nits = nits.filter(|&it| it.is_normal() && it > 0.0);
    let notes = [
        (!layer.name.is_empty()).then(|| Note::Layer(layer.name.clone())),
        nits.map(|it| Note::WhiteLuminance(it.to_string())),
    ];
    Ok(Frame {
        tags: vec![tag],
        premultiplied: true,
        notes: notes.into_iter().flatten().collect(),
        samples: Samples::Floats(nits.map(|it| single(f64::from(it) / WHITE_NITS))),
        ..Frame::plain(pixels(file, header, &layer, size)?, None)
    })
}

/// `colorInteropID` comes before `chromaticities`. With neither, the primaries are sRGB's.
fn colour_tag(header: &Header, first: &Header) -> Result<ColourTag, ImageError> {
    let id = [header, first].into_iter().find_map(|it| {
        let mut all = it.own_attributes.other.iter().chain(&it.shared_attributes.other);
        match all.find(|it| *it.0 == *"colorInteropID")?.1 {
            AttributeValue::Text(id) => Some(printable(&id.to_string(), 60)),
            _ => None,
        }
    });
    let chromaticities = header.shared_attributes.chromaticities.map(|it| {
        [it.white.0, it.white.1, it.red.0, it.red.1, it.green.0, it.green.1, it.blue.0, it.blue.1]
    });
    let described = ColourTag::Described { gamma: None, chromaticities };
    match id.filter(|id| !["", "unknown"].contains(&&**id)) {
        None => Ok(described),
        Some(id) if interop::profile(&id).is_some() => Ok(ColourTag::Interop(id)),
        Some(id) if interop::is_linear(&id) && chromaticities.is_some() => Ok(described),
        Some(id) => Err(ImageError::UnsupportedHdr(UnreadHdr::ColourSpace(id))),
    }
}

/// The display window. What the data window leaves of it is 0.
fn pixels(
    file: &[u8],
    header: &Header,
    layer: &Layer,
    [width, height]: [u32; 2],
) -> Result<DynamicImage, ImageError> {
    let sources: Vec<usize> = layer.colours.into_iter().chain(layer.alpha).collect();
    let mut samples = vec![0.0; width as usize * height as usize * sources.len()];
    let (data, shown) =
        (header.own_attributes.layer_position, header.shared_attributes.display_window.position);
    let within = |at: usize, from: i32, to: i32, side: u32| {
        let moved = i64::try_from(at).ok()? + i64::from(from) - i64::from(to);
        usize::try_from(moved).ok().filter(|&it| it < side as usize)
    };
    let chunks = exr::block::read(Cursor::new(file), false)?
        .filter_chunks(false, |_, _, block| {
            block.layer == layer.part && (block.level.0, block.level.1) == (0, 0)
        })?;
    chunks.decompress_sequential(false, |_, block| {
        if block.index.layer != layer.part {
            return Err(exr::error::Error::Invalid("a block belongs to another part".into()));
        }
        for line in
            block.lines(&header.channels).filter(|it| sources.contains(&it.location.channel))
        {
            let (channel, start) = (line.location.channel, line.location.position);
            let Some(row) = within(start.1, data.1, shown.1, height) else { continue };
            let values = floats(&line, header.channels.list[channel].sample_type)?;
            for (slot, _) in sources.iter().enumerate().filter(|it| *it.1 == channel) {
                for (at, &value) in values.iter().enumerate() {
                    if let Some(column) = within(start.0 + at, data.0, shown.0, width) {
                        samples[(row * width as usize + column) * sources.len() + slot] = value;
                    }
                }
            }
        }
        Ok(())
    })?;
    let pixels = match layer.alpha {
        Some(_) => Rgba32FImage::from_raw(width, height, samples).map(DynamicImage::from),
        None => Rgb32FImage::from_raw(width, height, samples).map(DynamicImage::from),
    };
    Ok(pixels.expect("a sample for each channel of each pixel"))
}

fn floats(line: &LineRef, kind: SampleType) -> exr::error::Result<Vec<f32>> {
    match kind {
        SampleType::F16 => line.read_samples::<f16>().map(|it| Ok(it?.to_f32())).collect(),
        SampleType::F32 => line.read_samples().collect(),
        SampleType::U32 => line.read_samples::<u32>().map(|it| Ok(it? as f32)).collect(),
    }
}

impl From<exr::error::Error> for ImageError {
    fn from(error: exr::error::Error) -> Self {
        match error {
            exr::error::Error::NotSupported(feature) => {
                Self::UnsupportedHdr(UnreadHdr::Feature(printable(&feature, 100)))
            }
            _ => Self::damaged(&error),
        }
    }
}
