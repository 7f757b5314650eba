//! Radiance HDR. Its samples are light, with white at 1.

use image::codecs::hdr::HdrDecoder;
use image::{DynamicImage, ImageDecoder};

use crate::colour_tag::ColourTag;
use crate::error::{ImageError, check_float_size};
use crate::frame::Frame;
use crate::note::Note;

pub fn read(file: &[u8]) -> Result<Frame, ImageError> {
    // The strict decoder refuses the signature #?RGBE, which some programs write.
    let decoder = HdrDecoder::new_nonstrict(file)?;
    check_float_size(decoder.dimensions().into())?;
    let header = decoder.metadata();
    let primaries = header.custom_attributes.iter().rfind(|it| it.0 == "PRIMARIES");
    let chromaticities = primaries.map(|(_, text)| {
        let numbers: Vec<f32> = text.split_whitespace().filter_map(|it| it.parse().ok()).collect();
        let mut own = <[f32; 8]>::try_from(numbers).unwrap_or_default();
        own.rotate_right(2);
        own
    });
    // The samples were multiplied by every EXPOSURE and COLORCORR, whose products the decoder gives.
    let correction: [f32; 3] = header.color_correction.map_or([1.0; 3], Into::into);
    let factors = correction.map(|it| it * header.exposure.unwrap_or(1.0));
    if !factors.iter().all(|&it| it.is_normal() && it > 0.0) {
        return Err(ImageError::damaged(&"its EXPOSURE or COLORCORR is not a number above 0"));
    }
    let mut pixels = DynamicImage::from_decoder(decoder)?.into_rgb32f();
    let is_exposed = factors.iter().any(|it| (it - 1.0).abs() > f32::EPSILON);
    for pixel in pixels.pixels_mut().filter(|_| is_exposed) {
        pixel.0 = [0, 1, 2].map(|at| pixel[at] / factors[at]);
    }
    Ok(Frame {
        tags: vec![ColourTag::Described { gamma: None, chromaticities }],
        notes: Vec::from_iter(is_exposed.then_some(Note::ExposureUndone)),
        ..Frame::linear(pixels.into())
    })
}
