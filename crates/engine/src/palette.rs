//! Paints each distinct colour of a view once, and looks its pixels up among them.

use std::cell::{Cell, OnceCell};
use std::ops::Range;
use std::rc::Rc;

use glam::Vec3A;
use subpixel_color::Codes;
use subpixel_jobs::{Raster, Viewport};
use subpixel_rgbw::survey::CHUNK;

use crate::image::Image;
use crate::progress::Progress;
use crate::resample;

/// The image as it is, drawn sharp. No setting changes it.
pub struct PlainView {
    pub image: Image,
    pub viewport: Viewport,
    pub raster: Rc<Raster>,
}

/// One source pixel for each screen pixel, as a palette. No setting changes it.
pub struct SampledView {
    pub image: Image,
    pub viewport: Viewport,
    pub colours: Vec<Codes>,
    /// The screen's columns and rows that the image covers.
    covered: [Range<usize>; 2],
    /// For each of those pixels, row by row: its place in `colours`.
    indices: Vec<u32>,
    positions: OnceCell<Vec<usize>>,
    was_painted: Cell<bool>,
}

impl SampledView {
    pub async fn new(image: &Image, viewport: Viewport, progress: &Progress) -> Self {
        let [(across, columns), (down, rows)] = resample::middles(image, &viewport);
        let mut palette = Palette::default();
        let mut indices = Vec::with_capacity(columns.len() * rows.len());
        let mut picked = vec![[0; 3]; columns.len()];
        for (index, &row) in rows.iter().enumerate() {
            // In a loop of their own, the reads from far apart in memory overlap.
            let source = image.row(row);
            for (codes, &column) in picked.iter_mut().zip(&columns) {
                *codes = source[column];
            }
            indices.extend(picked.iter().map(|&codes| palette.index(Codes(codes))));
            if index % 64 == 63 {
                progress.report("Drawing", index as f64 / rows.len() as f64).await;
            }
        }
        let (image, colours, covered) = (image.clone(), palette.colours, [across, down]);
        Self {
            image,
            viewport,
            colours,
            covered,
            indices,
            positions: OnceCell::new(),
            was_painted: Cell::new(false),
        }
    }

    /// The place of each of its colours in the image's histogram. They are sought only when a
    /// view is painted again, since one that is being panned never is.
    pub fn positions(&self) -> Option<&[usize]> {
        let position = |&codes| self.image.histogram().position(codes).expect("the image's colour");
        let find = || self.colours.iter().map(position).collect();
        self.was_painted.replace(true).then(|| self.positions.get_or_init(find).as_slice())
    }

    /// Shows each of its colours as the one at the same place in `shown`.
    pub fn raster(&self, shown: &[Codes]) -> Raster {
        let shown: Vec<[u8; 4]> = shown.iter().map(|&Codes([r, g, b])| [r, g, b, 255]).collect();
        let (mut raster, [across, down]) = (Raster::clear(self.viewport.size), &self.covered);
        for (row, indices) in down.clone().zip(self.indices.chunks(across.len().max(1))) {
            for (pixel, &index) in raster.row_mut(row)[across.clone()].iter_mut().zip(indices) {
                *pixel = shown[index as usize];
            }
        }
        raster
    }
}

/// Shows each source pixel as `paint` gives it, averaged in linear light.
pub async fn averaged(
    image: &Image,
    viewport: &Viewport,
    progress: &Progress,
    paint: &dyn Fn(&[Codes]) -> Vec<Codes>,
) -> Raster {
    let (mut palette, mut shown) = (Palette::default(), Vec::new());
    let (mut indices, mut row, mut lights) = (Vec::new(), Vec::new(), resample::lights());
    let light = &mut |pixels: &[[u8; 3]], values: &mut [Vec3A]| {
        if shown.len() > Palette::MOST {
            (palette, shown) = Default::default();
        }
        indices.clear();
        indices.extend(pixels.iter().map(|&codes| palette.index(Codes(codes))));
        shown.extend(palette.colours[shown.len()..].chunks(CHUNK).flat_map(paint));
        row.clear();
        row.extend(indices.iter().map(|&index| shown[index as usize].0));
        lights(&row, values);
    };
    resample::raster(image, viewport, 1, progress, light).await
}

/// Colours in the order in which they came. One that is forgotten meanwhile is listed again.
struct Palette {
    colours: Vec<Codes>,
    /// By hash: the latest such colour, packed, and its place.
    latest: Vec<[u32; 2]>,
}

impl Palette {
    const HASH_BITS: u32 = 17;
    /// Beyond this many, most of the list is forgotten anyway.
    const MOST: usize = 8 << Self::HASH_BITS;

    #[inline]
    fn index(&mut self, codes: Codes) -> u32 {
        let key = codes.packed();
        let hash = key.wrapping_mul(0x9E37_79B1) >> (32 - Self::HASH_BITS);
        let latest = &mut self.latest[hash as usize];
        if latest[0] != key {
            *latest = [key, u32::try_from(self.colours.len()).expect("fewer than the pixels")];
            self.colours.push(codes);
        }
        latest[1]
    }
}

impl Default for Palette {
    fn default() -> Self {
        Self { colours: Vec::new(), latest: vec![[u32::MAX, 0]; 1 << Self::HASH_BITS] }
    }
}
