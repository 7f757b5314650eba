//! Converts from the colours that a file is tagged with to sRGB: relative colorimetric, and clipped.

use crate::transform::{apply, destination, is_deep};
use image::{DynamicImage, GenericImageView, Rgba};
use moxcms::{CmsError, ColorProfile, DataColorSpace, Layout, TransformExecutor};
use subpixel_color::quantize::round_u32;

use crate::colour_tag::ColourTag;
use crate::hdr::Hdr;
use crate::note::Note;
use crate::source::SourcePixels;

/// Converts in place by the first tag that can be used, and says what was done. Converted colours
/// are no longer `premultiplied`. Also gives the source pixels, if they are wanted and differ.
pub fn to_srgb(
    image: &mut DynamicImage,
    tags: &[ColourTag],
    premultiplied: &mut bool,
    keeps_source: bool,
) -> (Vec<Note>, Option<SourcePixels>) {
    let keep = |image: &DynamicImage, profile: &ColorProfile| {
        keeps_source.then(|| SourcePixels::of(image, profile)).flatten()
    };
    let mut notes = Vec::new();
    for tag in tags {
        if let Some((profile, name)) = tag.profile() {
            if tag.has_narrow_range() {
                widen_range(image);
                notes.push(Note::Widened);
            }
            let (hdr, source) = (Hdr::of(&profile), keep(image, &profile));
            let outcome = match &hdr {
                Some(hdr) => {
                    map_deep(image, std::mem::take(premultiplied), |rgb| hdr.convert(rgb));
                    Ok(true)
                }
                None => convert(image, &profile, premultiplied),
            };
            if let Ok(changed) = outcome {
                notes.extend(changed.then_some(Note::Converted(name)));
                let has_clipped = hdr.is_some_and(|hdr| hdr.has_clipped());
                notes.extend(has_clipped.then_some(Note::Clipped));
                return (notes, source);
            }
        }
        let is_last = tags.last().is_some_and(|last| std::ptr::eq(last, tag));
        notes.push(Note::UnusableTag(tag.noun(), is_last.then_some("sRGB")));
    }
    (notes, is_deep(image).then(|| keep(image, &ColorProfile::new_srgb())).flatten())
}

/// BT.2100, Table 9: black is 16 and white 235, times 256 in 16 bits.
fn widen_range(image: &mut DynamicImage) {
    let code = if is_deep(image) { 256.0 } else { 257.0 };
    let widened =
        |sample: u16| round_u32(65_535.0 * (f64::from(sample) / code - 16.0).max(0.0) / 219.0);
    map_deep(image, false, |rgb| rgb.map(|it| widened(it).try_into().unwrap_or(u16::MAX)));
}

/// Changes each colour, in 16 bits.
fn map_deep(image: &mut DynamicImage, divide: bool, change: impl Fn([u16; 3]) -> [u16; 3]) {
    let own = std::mem::take(image);
    *image = if own.color().has_alpha() {
        let mut pixels = own.into_rgba16();
        for [rgb @ .., _] in straight(&mut pixels, divide, u16::MAX).as_chunks_mut::<4>().0 {
            *rgb = change(*rgb);
        }
        pixels.into()
    } else {
        let mut pixels = own.into_rgb16();
        pixels.pixels_mut().for_each(|pixel| pixel.0 = change(pixel.0));
        pixels.into()
    };
}

/// Returns whether anything had to change.
fn convert(
    image: &mut DynamicImage,
    profile: &ColorProfile,
    premultiplied: &mut bool,
) -> Result<bool, CmsError> {
    let ((srgb, options), colour) = (destination(), image.color());
    let grey = profile.color_space == DataColorSpace::Gray;
    if grey && !is_grey(image) {
        return Err(CmsError::InvalidLayout);
    }
    let from = if grey { Layout::Gray } else { Layout::Rgb };
    let shallow = profile.create_transform_8bit(from, &srgb, Layout::Rgb, options)?;
    if is_identity(&*shallow, grey)? {
        return Ok(false);
    }
    let is_deep = is_deep(image);
    let deep = is_deep
        .then(|| profile.create_transform_16bit(from, &srgb, Layout::Rgb, options))
        .transpose()?;
    let own = std::mem::take(image);
    *image = match (is_deep, colour.has_alpha()) {
        (false, false) => own.into_rgb8().into(),
        (false, true) => own.into_rgba8().into(),
        (true, false) => own.into_rgb16().into(),
        (true, true) => own.into_rgba16().into(),
    };
    let divide = std::mem::take(premultiplied);
    match (image, deep) {
        (DynamicImage::ImageRgb8(pixels), _) => apply::<_, 3>(&*shallow, grey, pixels),
        (DynamicImage::ImageRgba8(pixels), _) => {
            apply::<_, 4>(&*shallow, grey, straight(pixels, divide, u8::MAX))
        }
        (DynamicImage::ImageRgb16(pixels), Some(deep)) => apply::<_, 3>(&*deep, grey, pixels),
        (DynamicImage::ImageRgba16(pixels), Some(deep)) => {
            apply::<_, 4>(&*deep, grey, straight(pixels, divide, u16::MAX))
        }
        _ => Err(CmsError::InvalidLayout),
    }?;
    Ok(true)
}

/// A grey profile on coloured pixels would throw their colour away.
fn is_grey(image: &DynamicImage) -> bool {
    !image.color().has_color() || image.pixels().all(|(.., Rgba([r, g, b, _]))| r == g && g == b)
}

/// A profile describes colours that are not multiplied by alpha.
fn straight<T: Copy + Into<u32> + TryFrom<u32>>(
    samples: &mut [T],
    divide: bool,
    top: T,
) -> &mut [T] {
    for [colour @ .., alpha] in samples.as_chunks_mut::<4>().0.iter_mut().filter(|_| divide) {
        let alpha: u32 = (*alpha).into();
        for value in colour {
            let divided = ((*value).into() * top.into() + alpha / 2).checked_div(alpha);
            *value = T::try_from(divided.unwrap_or(0)).unwrap_or(top);
        }
    }
    samples
}

/// Whether the profile is sRGB under some name. Converting would then only add rounding error.
fn is_identity(
    transform: &(impl TransformExecutor<u8> + ?Sized),
    grey: bool,
) -> Result<bool, CmsError> {
    let steps = [0, 15, 60, 128, 200, 255];
    let colours = (0..216).map(|index| [index / 36, index / 6 % 6, index % 6].map(|at| steps[at]));
    let probes: Vec<u8> = colours.flat_map(|rgb| if grey { [rgb[0]; 3] } else { rgb }).collect();
    let mut converted = probes.clone();
    apply::<_, 3>(transform, grey, &mut converted)?;
    // Near black a code is so little light that a profile's 16-bit matrix moves it by several.
    let light = subpixel_color::srgb_light;
    let same = |(&a, &b): (&u8, &u8)| a.abs_diff(b) <= 1 || (light(a) - light(b)).abs() < 0.002;
    Ok(probes.iter().zip(&converted).all(same))
}
