//! Area averaging of the visible part of an image. Pixels are converted first, then averaged.

use std::ops::Range;

use glam::Vec3A;
use subpixel_color::quantize::{floor_index, floor_u32, single};
use subpixel_color::{Encoder, srgb_light};
use subpixel_jobs::{Raster, Viewport};

use crate::image::Image;
use crate::progress::Progress;

/// Source pixels between pauses: a few milliseconds' work.
const CHUNK: usize = 1 << 15;

/// A [`Viewport`] with a scale for each axis.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    pub size: [u32; 2],
    pub scale: [f64; 2],
    pub offset: [f64; 2],
}

impl From<Viewport> for Placement {
    fn from(Viewport { size, scale, offset }: Viewport) -> Self {
        Self { size, scale: [scale; 2], offset }
    }
}

/// The source pixels under one screen pixel, along one axis.
#[derive(Clone, Debug, PartialEq)]
struct Tap {
    first: usize,
    /// They add up to 1.
    weights: Vec<f32>,
}

/// Along one axis: the screen pixels that the image covers, and what lies under each.
struct Axis {
    screen: Range<usize>,
    taps: Vec<Tap>,
}

impl Axis {
    /// Counts source pixels in steps of `stride`.
    fn new(image: &Image, placement: Placement, axis: usize, stride: usize) -> Self {
        let length = f64::from(image.size()[axis]);
        let (scale, offset) = (placement.scale[axis], placement.offset[axis]);
        let start = floor_index(offset);
        // An image thinner than a screen pixel still gets one.
        let end = floor_index((offset + length * scale).round());
        let end = end.max(floor_index(offset.floor() + 1.0));
        let screen = start..end.min(placement.size[axis] as usize).max(start);
        let edge =
            |pixel: usize| ((pixel as f64 - offset) / scale).clamp(0.0, length) / stride as f64;
        let tap = |pixel: usize| {
            let (from, to) = (edge(pixel), edge(pixel + 1));
            let overlap = |source: usize| to.min(source as f64 + 1.0) - from.max(source as f64);
            let first = floor_index(from);
            let sources = first..floor_index(to.ceil());
            Tap {
                first,
                weights: sources.map(|source| single(overlap(source) / (to - from))).collect(),
            }
        };
        Self { taps: screen.clone().map(tap).collect(), screen }
    }

    fn sources(&self) -> Range<usize> {
        let ends = self.taps.first().zip(self.taps.last());
        ends.map_or(0..0, |(first, last)| first.first..last.first + last.weights.len())
    }
}

/// How many source pixels a viewport shows.
pub fn visible_pixels(image: &Image, viewport: &Viewport) -> usize {
    [0, 1]
        .map(|axis| Axis::new(image, (*viewport).into(), axis, 1).sources().len())
        .iter()
        .product()
}

/// The screen's columns and rows that the image covers, and the source pixel in the middle of each.
pub fn middles(image: &Image, viewport: &Viewport) -> [(Range<usize>, Vec<usize>); 2] {
    [0, 1].map(|axis| {
        let Axis { screen, taps } = Axis::new(image, (*viewport).into(), axis, 1);
        (screen, taps.iter().map(|tap| tap.first + tap.weights.len() / 2).collect())
    })
}

/// Writes a value for each of a row's source pixels.
pub type Values<'a> = dyn FnMut(&[[u8; 3]], &mut [Vec3A]) + 'a;

/// [`Values`] from a table that serves each channel.
pub fn by_code(table: &[f32; 256]) -> impl FnMut(&[[u8; 3]], &mut [Vec3A]) + use<> {
    let table = Box::new(*table);
    move |pixels, values| {
        let of = |code: u8| table[usize::from(code)];
        for (value, &[r, g, b]) in values.iter_mut().zip(pixels) {
            *value = Vec3A::new(of(r), of(g), of(b));
        }
    }
}

/// The light of sRGB codes, as [`Values`].
pub fn lights() -> impl FnMut(&[[u8; 3]], &mut [Vec3A]) {
    by_code(&std::array::from_fn(|code| single(srgb_light(code.to_le_bytes()[0]))))
}

/// Gives `take` each screen row that the image covers: its first column and row, and the mean
/// `value` under each of its pixels. A `stride` above 1 skips source pixels, for a thumbnail.
pub async fn average(
    image: &Image,
    placement: Placement,
    stride: usize,
    progress: &Progress,
    value: &mut Values<'_>,
    take: &mut dyn FnMut([usize; 2], &[Vec3A]),
) {
    let [across, down] = [0, 1].map(|axis| Axis::new(image, placement, axis, stride));
    let columns = across.sources();
    let (mut values, mut picked) = (vec![Vec3A::ZERO; columns.len()], Vec::new());
    let mut narrowed = vec![Vec3A::ZERO; across.taps.len()];
    let mut sums = narrowed.clone();
    let (mut narrowed_row, mut since_pause) = (None, 0);
    for (index, (screen_row, tap)) in down.screen.clone().zip(&down.taps).enumerate() {
        sums.fill(Vec3A::ZERO);
        for (row, &weight) in (tap.first..).zip(&tap.weights) {
            if narrowed_row.replace(row) != Some(row) {
                let source = image.row(row * stride);
                if stride == 1 {
                    value(&source[columns.clone()], &mut values);
                } else {
                    picked.clear();
                    picked.extend(columns.clone().map(|column| source[column * stride]));
                    value(&picked, &mut values);
                }
                for (mean, tap) in narrowed.iter_mut().zip(&across.taps) {
                    let under = values[tap.first - columns.start..].iter().zip(&tap.weights);
                    *mean = under.map(|(&value, &weight)| value * weight).sum();
                }
                since_pause += columns.len();
            }
            for (sum, &mean) in sums.iter_mut().zip(&narrowed) {
                *sum += mean * weight;
            }
        }
        take([across.screen.start, screen_row], &sums);
        since_pause += sums.len();
        if since_pause > CHUNK {
            since_pause = 0;
            progress.report("Drawing", index as f64 / down.taps.len() as f64).await;
        }
    }
}

/// Shows the mean of each source pixel's `light`. Beyond the image it is clear.
pub async fn raster(
    image: &Image,
    viewport: &Viewport,
    stride: usize,
    progress: &Progress,
    light: &mut Values<'_>,
) -> Raster {
    let (mut raster, encoder) = (Raster::clear(viewport.size), Encoder::srgb());
    let encode = &mut |[column, row]: [usize; 2], means: &[Vec3A]| {
        let code = |light: f32| encoder.code(light.into());
        for (pixel, mean) in raster.row_mut(row)[column..].iter_mut().zip(means) {
            *pixel = [code(mean.x), code(mean.y), code(mean.z), 255];
        }
    };
    average(image, (*viewport).into(), stride, progress, light, encode).await;
    raster
}

/// The image as it is, averaged in linear light.
pub async fn plain(
    image: &Image,
    viewport: &Viewport,
    stride: usize,
    progress: &Progress,
) -> Raster {
    raster(image, viewport, stride, progress, &mut lights()).await
}

/// The middle square of an image, small.
pub async fn thumbnail(image: &Image, progress: &Progress) -> Raster {
    let viewport = Viewport::covering([96, 96], image.size());
    let stride = floor_index(0.25 / viewport.scale).max(1);
    plain(image, &viewport, stride, progress).await
}

/// The whole image, no larger than `most`.
pub async fn small(image: &Image, most: [u32; 2], progress: &Progress) -> Raster {
    let scale = [0, 1].map(|axis| f64::from(most[axis]) / f64::from(image.size()[axis]));
    let scale = scale[0].min(scale[1]).min(1.0);
    let size = image.size().map(|side| floor_u32(f64::from(side) * scale).max(1));
    let viewport = Viewport { size, scale, offset: [0.0; 2] };
    let stride = floor_index(0.25 / scale).max(1);
    plain(image, &viewport, stride, progress).await
}

/// The same as an image.
pub async fn preview(image: &Image, most: [u32; 2], progress: &Progress) -> Image {
    let Raster { size, rgba } = small(image, most, progress).await;
    let rgba = image::RgbaImage::from_raw(size[0], size[1], rgba).expect("a raster of that size");
    Image::new(image::DynamicImage::from(rgba).into_rgb8())
}
