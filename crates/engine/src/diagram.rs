//! The rasters of a chromaticity diagram: its fill, and the density of an image's colours.

use std::rc::Rc;

use subpixel_color::quantize::{floor_index, round_u8};
use subpixel_color::{Codes, Primaries, Uv, diagram_fill};
use subpixel_jobs::legend::{DISPLAYED_DOT, IMAGE_DOT, PICKED_DOT};
use subpixel_jobs::{Bounds, Cloud, Dots, Plane, Plotted, Raster, Window};
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::pipeline::Pixel;

use crate::pace::Pace;
use crate::study::Study;
use crate::{Image, mosaic, swatch};

/// The fill is this dim so that both black and white dots stand out on it.
const FILL_LIGHT: f64 = 0.27;

/// Up to this many colours in the window, each has its arrow.
const ALL_ARROWS: usize = 200;

/// Beyond that, each cell of a grid of this side has one.
const ARROW_GRID: usize = 26;

/// Colours everywhere in the window; the page masks them to the spectral locus.
pub fn backdrop(window: &Window, side: u32) -> Raster {
    let monitor = Primaries::srgb();
    let mut raster = Raster::clear([side; 2]);
    let share = |pixel: usize| (pixel as f64 + 0.5) / f64::from(side);
    for row in 0..side as usize {
        for (column, pixel) in raster.row_mut(row).iter_mut().enumerate() {
            let at = window.plane.xy(window.point([share(column), share(row)]));
            let [r, g, b] = mosaic::encode(diagram_fill(&monitor, at) * FILL_LIGHT).0;
            *pixel = [r, g, b, 255];
        }
    }
    raster
}

/// A colour's dots: as in the image, then as displayed. An unlit colour has none.
#[inline]
fn dots_of(codes: Codes, pixel: &Pixel, dots: Dots) -> [Option<Uv>; 2] {
    [
        (pixel.lit && dots.image).then(|| swatch::image_uv(codes)).flatten(),
        (pixel.lit && dots.displayed).then(|| pixel.light.uv()).flatten(),
    ]
}

pub fn has_dot_in(
    study: &Study,
    codes: Codes,
    plane: Plane,
    [low, high]: Bounds,
    dots: Dots,
) -> bool {
    let inside =
        |point: [f64; 2]| (0..2).all(|axis| (low[axis]..=high[axis]).contains(&point[axis]));
    let dots = dots_of(codes, &study.pipeline.pixel(codes), dots);
    dots.into_iter().flatten().any(|uv| inside(plane.point(uv)))
}

pub async fn plot(study: &Study, cloud: &Cloud, pace: &Pace) -> Plotted {
    let mut densities = [(); 3].map(|()| Density::new(cloud.window, cloud.side as usize));
    let [image, displayed, picked] = &mut densities;
    let mut arrows = Arrows::new(cloud.window);
    let mut extent: Option<Bounds> = None;
    let everywhere = |codes, pixel: &Pixel, count| {
        let [in_image, on_panel] = dots_of(codes, pixel, cloud.dots);
        image.add(in_image, count);
        displayed.add(on_panel, count);
        if let (true, Some(from), Some(to)) = (pixel.lit, pixel.reference.uv(), pixel.light.uv()) {
            arrows.add([from, to], count);
            let [x, y] = cloud.window.plane.point(to);
            let [low, high] = extent.unwrap_or([[x, y]; 2]);
            extent = Some([[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]]);
        }
    };
    study.each_colour(study.image.histogram(), pace, everywhere).await;
    if let Some(region) = cloud.region {
        let in_region = |codes, pixel: &Pixel, count| {
            for dot in dots_of(codes, pixel, cloud.dots) {
                picked.add(dot, count);
            }
        };
        study.each_colour(&colours_in(&study.image, region), pace, in_region).await;
    }
    let mut raster = Raster::clear([cloud.side; 2]);
    let others = if cloud.region.is_some() { 0.3 } else { 1.0 };
    image.draw(&mut raster, IMAGE_DOT, others);
    displayed.draw(&mut raster, DISPLAYED_DOT, others);
    picked.draw(&mut raster, PICKED_DOT, 1.0);
    Plotted { raster: Rc::new(raster), arrows: arrows.finish(), extent }
}

fn colours_in(image: &Image, [low, high]: Bounds) -> Histogram {
    let [columns, rows] = [0, 1].map(|axis| {
        let end = floor_index(high[axis].ceil()).min(image.size()[axis] as usize);
        floor_index(low[axis]).min(end)..end
    });
    let pixels: Vec<[u8; 3]> =
        rows.flat_map(|row| &image.row(row)[columns.clone()]).copied().collect();
    Histogram::count(&pixels)
}

/// The cell of a `side` × `side` grid over the window.
#[inline]
fn cell(window: &Window, side: usize, uv: Uv) -> Option<usize> {
    let place = window.place(window.plane.point(uv));
    let [column, row] = place.map(|share| floor_index(share * side as f64));
    place.iter().all(|share| (0.0..1.0).contains(share)).then(|| row * side + column)
}

/// Pixel counts over a window.
struct Density {
    window: Window,
    side: usize,
    counts: Vec<u32>,
}

impl Density {
    fn new(window: Window, side: usize) -> Self {
        Self { window, side, counts: vec![0; side * side] }
    }

    #[inline]
    fn add(&mut self, dot: Option<Uv>, count: u32) {
        if let Some(cell) = dot.and_then(|uv| cell(&self.window, self.side, uv)) {
            self.counts[cell] = self.counts[cell].saturating_add(count);
        }
    }

    /// Opacity follows the logarithm of the count. Few dots are drawn larger.
    fn draw(&self, raster: &mut Raster, colour: Codes, strength: f64) {
        let filled = || self.counts.iter().enumerate().filter(|&(_, &count)| count > 0);
        let Some(most) = filled().map(|(_, &count)| f64::from(count)).reduce(f64::max) else {
            return;
        };
        let few = filled().count() < 150;
        let radius = if few { self.side.div_ceil(190) } else { self.side / 640 };
        let faintest = if few { 0.6 } else { 0.12 };
        let near =
            |centre: usize| centre.saturating_sub(radius)..(centre + radius + 1).min(self.side);
        let mut opacities = vec![0.0_f64; self.counts.len()];
        for (cell, &count) in filled() {
            let opacity = faintest + (1.0 - faintest) * f64::from(count).ln_1p() / most.ln_1p();
            let (column, row) = (cell % self.side, cell / self.side);
            for (x, y) in near(row).flat_map(|y| near(column).map(move |x| (x, y))) {
                if x.abs_diff(column).pow(2) + y.abs_diff(row).pow(2) <= radius * (radius + 1) {
                    let drawn = &mut opacities[y * self.side + x];
                    *drawn = drawn.max(strength * opacity);
                }
            }
        }
        let pixels = raster.rgba.as_chunks_mut::<4>().0.iter_mut().zip(opacities);
        for (pixel, opacity) in pixels.filter(|(_, opacity)| *opacity > 0.0) {
            let under = f64::from(pixel[3]) / 255.0 * (1.0 - opacity);
            for (code, over) in pixel.iter_mut().zip(colour.0) {
                *code = round_u8(
                    (f64::from(over) * opacity + f64::from(*code) * under) / (opacity + under),
                );
            }
            pixel[3] = round_u8(255.0 * (opacity + under));
        }
    }
}

/// As many shifts as can be told apart.
struct Arrows {
    window: Window,
    first: Vec<[Uv; 2]>,
    commonest: Vec<Option<(u32, [Uv; 2])>>,
}

impl Arrows {
    fn new(window: Window) -> Self {
        Self { window, first: Vec::new(), commonest: vec![None; ARROW_GRID * ARROW_GRID] }
    }

    #[inline]
    fn add(&mut self, arrow: [Uv; 2], count: u32) {
        let Some(cell) = cell(&self.window, ARROW_GRID, arrow[0]) else { return };
        if self.first.len() <= ALL_ARROWS {
            self.first.push(arrow);
        }
        if self.commonest[cell].is_none_or(|(most, _)| count > most) {
            self.commonest[cell] = Some((count, arrow));
        }
    }

    fn finish(self) -> Vec<[Uv; 2]> {
        if self.first.len() <= ALL_ARROWS {
            return self.first;
        }
        self.commonest.into_iter().flatten().map(|(_, arrow)| arrow).collect()
    }
}
