//! Converts from an embedded ICC profile to sRGB: relative colorimetric, and clipped.

use image::DynamicImage;
use moxcms::{
    CmsError, ColorProfile, DataColorSpace, Layout, ProfileText, RenderingIntent,
    TransformExecutor, TransformOptions,
};

/// The image in sRGB, and a note on what was done.
pub fn to_srgb(image: DynamicImage, icc: &[u8]) -> (DynamicImage, Option<String>) {
    let unusable = || Some("Its colour profile could not be used, so it is taken as sRGB.".into());
    let Ok(profile) = ColorProfile::new_from_slice(icc) else { return (image, unusable()) };
    let name = name(&profile);
    match profile.color_space {
        DataColorSpace::Rgb | DataColorSpace::Gray => {}
        DataColorSpace::Cmyk => {
            return (
                image,
                Some("CMYK was converted without its profile: colours are approximate.".into()),
            );
        }
        _ => return (image, unusable()),
    }
    let mut image = image;
    match convert(&mut image, &profile) {
        Ok(false) => (image, None),
        Ok(true) => (image, Some(format!("Converted from {name}."))),
        Err(_) => (image, unusable()),
    }
}

/// Returns whether anything had to change.
fn convert(image: &mut DynamicImage, profile: &ColorProfile) -> Result<bool, CmsError> {
    let srgb = ColorProfile::new_srgb();
    let rendering_intent = RenderingIntent::RelativeColorimetric;
    let options = TransformOptions { rendering_intent, ..TransformOptions::default() };
    let grey = profile.color_space == DataColorSpace::Gray;
    let from = if grey { Layout::Gray } else { Layout::Rgb };
    let shallow = profile.create_transform_8bit(from, &srgb, Layout::Rgb, options)?;
    if is_identity(&*shallow, grey)? {
        return Ok(false);
    }
    let colour = image.color();
    match (colour.bytes_per_pixel() > colour.channel_count(), colour.has_alpha()) {
        (false, false) => {
            let mut pixels = std::mem::take(image).into_rgb8();
            let outcome = apply::<_, 3>(&*shallow, grey, &mut pixels);
            *image = pixels.into();
            outcome?;
        }
        (false, true) => {
            let mut pixels = image.to_rgba8();
            apply::<_, 4>(&*shallow, grey, &mut pixels)?;
            *image = pixels.into();
        }
        (true, _) => {
            let deep = profile.create_transform_16bit(from, &srgb, Layout::Rgb, options)?;
            let mut pixels = image.to_rgba16();
            apply::<_, 4>(&*deep, grey, &mut pixels)?;
            *image = pixels.into();
        }
    }
    Ok(true)
}

/// Transforms the first three of each pixel's `CHANNELS` samples in place.
fn apply<T: Copy + Default, const CHANNELS: usize>(
    transform: &(impl TransformExecutor<T> + ?Sized),
    grey: bool,
    samples: &mut [T],
) -> Result<(), CmsError> {
    let taken = if grey { 1 } else { 3 };
    for pixels in samples.as_chunks_mut::<CHANNELS>().0.chunks_mut(4096) {
        let source: Vec<T> = pixels.iter().flat_map(|pixel| &pixel[..taken]).copied().collect();
        let mut converted = vec![T::default(); 3 * pixels.len()];
        transform.transform(&source, &mut converted)?;
        for (pixel, rgb) in pixels.iter_mut().zip(converted.as_chunks::<3>().0) {
            pixel[..3].copy_from_slice(rgb);
        }
    }
    Ok(())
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

fn name(profile: &ColorProfile) -> String {
    let text = profile.description.as_ref().and_then(|text| match text {
        ProfileText::PlainString(text) => Some(text),
        ProfileText::Localizable(texts) => texts.first().map(|text| &text.value),
        ProfileText::Description(text) => Some(&text.ascii_string),
    });
    let printable = text.into_iter().flat_map(|text| text.chars()).filter(|c| !c.is_control());
    let name: String = printable.take(60).collect();
    if name.trim().is_empty() { "its colour profile".into() } else { name.trim().into() }
}
