//! Radiance HDR and EXR. Their samples are light, with white at 1.

use std::io::Cursor;

use exr::meta::MetaData;
use image::codecs::hdr::HdrDecoder;
use image::codecs::openexr::OpenExrDecoder;
use image::{DynamicImage, ImageDecoder, Rgb32FImage, RgbImage};
use moxcms::Vector3d;
use subpixel_color::quantize::single;
use subpixel_color::{Codes, Encoder, srgb_light};
use subpixel_formats::image::{CLIPPED, Range, check_linear_size};

use crate::colour_tag::ColourTag;
use crate::error::{ImageError, check_size};
use crate::frame::Frame;
use crate::hdr::VISIBLY_OVER;
use crate::source::SourcePixels;
use crate::upright::Upright;
use crate::{flatten, light};

/// The largest half float. Infinities and brighter suns count as this.
const BRIGHTEST: f32 = 65_504.0;

pub fn read_radiance(file: &[u8]) -> Result<Frame, ImageError> {
    // The strict decoder refuses the signature #?RGBE, which some programs write.
    let decoder = HdrDecoder::new_nonstrict(file)?;
    let header = decoder.metadata().custom_attributes;
    let primaries = header.iter().rfind(|it| it.0 == "PRIMARIES").map(|(_, text)| {
        let numbers: Vec<f32> = text.split_whitespace().filter_map(|it| it.parse().ok()).collect();
        let mut own = <[f32; 8]>::try_from(numbers).unwrap_or_default();
        own.rotate_right(2);
        own
    });
    frame(decoder, primaries)
}

pub fn read_exr(file: &[u8]) -> Result<Frame, ImageError> {
    let headers =
        MetaData::read_from_buffered(file, false).map_err(|it| ImageError::damaged(&it))?.headers;
    for header in &headers {
        // The decoder reads all of the data window, whatever part of it is shown.
        check(
            [header.layer_size.0, header.layer_size.1].map(|it| it.try_into().unwrap_or(u32::MAX)),
        )?;
    }
    let primaries = headers.first().and_then(|it| it.shared_attributes.chromaticities).map(|it| {
        [it.white.0, it.white.1, it.red.0, it.red.1, it.green.0, it.green.1, it.blue.0, it.blue.1]
    });
    let is_rgb = |it: &exr::meta::header::Header| {
        !it.deep
            && ["R", "G", "B"]
                .iter()
                .all(|&name| it.channels.list.iter().any(|own| own.name == *name))
    };
    if !headers.iter().any(is_rgb) {
        return Err(ImageError::variant(&"it has no plain channels R, G and B"));
    }
    frame(OpenExrDecoder::new(Cursor::new(file))?, primaries)
}

fn check(size: [u32; 2]) -> Result<(), ImageError> {
    check_linear_size(size).map_err(ImageError::TooLarge).and_then(|()| check_size(size))
}

/// `chromaticities` are x and y of white, red, green and blue.
fn frame(
    decoder: impl ImageDecoder,
    chromaticities: Option<[f32; 8]>,
) -> Result<Frame, ImageError> {
    check(decoder.dimensions().into())?;
    let tags =
        chromaticities.map(|it| ColourTag::Described { gamma: None, chromaticities: Some(it) });
    Ok(Frame { tags: Vec::from_iter(tags), ..Frame::linear(DynamicImage::from_decoder(decoder)?) })
}

/// Over the backdrop and in sRGB's primaries, both as it is and clipped to 8 bits. Alpha is premultiplied, as EXR has it.
pub fn upright(image: DynamicImage, tag: Option<&ColourTag>, backdrop: Codes) -> Upright {
    let described = tag.and_then(ColourTag::profile);
    let matrix = described.as_ref().and_then(|it| light::to_srgb(&it.0));
    let mut notes = vec![match (tag, described.filter(|_| matrix.is_some())) {
        (Some(_), None) => "Its primaries could not be used, so it is taken as linear sRGB.".into(),
        (_, Some((_, name))) if !name.is_empty() => {
            format!("Converted from linear light in {name}.")
        }
        _ => "Converted from linear light, with white at 1.".into(),
    }];
    let (width, height, channels) =
        (image.width(), image.height(), usize::from(image.color().channel_count()));
    let mut samples = if channels == 4 {
        image.into_rgba32f().into_raw()
    } else {
        image.into_rgb32f().into_raw()
    };
    let (count, behind, mut transparent) =
        (samples.len() / channels, backdrop.0.map(srgb_light), false);
    for place in 0..count {
        let own = &samples[place * channels..][..channels];
        let finite =
            |it: f32| if it.is_nan() { 0.0 } else { f64::from(it.clamp(-BRIGHTEST, BRIGHTEST)) };
        let (v, clear) = (
            [own[0], own[1], own[2]].map(finite),
            own.get(3).map_or(0.0, |&it| 1.0 - finite(it).clamp(0.0, 1.0)),
        );
        let rgb = matrix.map_or(v, |it| it.mul_vector(Vector3d { v }).v);
        samples.as_chunks_mut().0[place] = [0, 1, 2].map(|at| single(rgb[at] + clear * behind[at]));
        transparent |= clear > 0.0;
    }
    samples.truncate(3 * count);
    let is_bright = samples.iter().any(|&it| f64::from(it) > VISIBLY_OVER);
    let range = if is_bright {
        Range::Hdr
    } else if samples.iter().any(|&it| it < -0.005) {
        Range::Wide
    } else {
        Range::Srgb
    };
    notes.extend(is_bright.then(|| CLIPPED.into()));
    notes.extend(transparent.then(|| flatten::note(backdrop)));
    let encoder = Encoder::srgb();
    let codes = samples.iter().map(|&it| encoder.code(f64::from(it).clamp(0.0, 1.0))).collect();
    let pixels = RgbImage::from_raw(width, height, codes).expect("three codes a pixel");
    let source =
        Rgb32FImage::from_raw(width, height, samples).map(|it| SourcePixels::linear(it, range));
    Upright { pixels, notes, transparent, source }
}
