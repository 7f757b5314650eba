//! Runs a colour transform over an image's samples.

use image::DynamicImage;
use moxcms::{CmsError, ColorProfile, RenderingIntent, TransformExecutor, TransformOptions};

pub fn is_deep(image: &DynamicImage) -> bool {
    image.color().bytes_per_pixel() > image.color().channel_count()
}

pub fn destination() -> (ColorProfile, TransformOptions) {
    let rendering_intent = RenderingIntent::RelativeColorimetric;
    (ColorProfile::new_srgb(), TransformOptions { rendering_intent, ..TransformOptions::default() })
}

/// Transforms the first three of each pixel's `CHANNELS` samples in place.
pub fn apply<T: Copy + Default, const CHANNELS: usize>(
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
