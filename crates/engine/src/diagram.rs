//! The rasters of a chromaticity diagram: its fill, and the density of an image's colours.

use std::rc::Rc;
use std::sync::LazyLock;

use glam::DVec3;
use subpixel_color::quantize::floor_index;
use subpixel_color::{Codes, Primaries, Uv, Xy, diagram_fill, srgb_light};
use subpixel_jobs::legend::DISPLAYED_DOT;
use subpixel_jobs::{Bounds, Cloud, Dots, Plane, Plotted, Raster, Window};
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::pipeline::{Pipeline, Pixel};
use subpixel_rgbw::survey::CHUNK;

use crate::conversion::{Chunk, Conversion};
use crate::density::{Density, Grid};
use crate::engine::Engine;
use crate::image::Image;
use crate::progress::Progress;
use crate::reference::ImagePlot;
use crate::{mosaic, swatch};

/// The light of a dot of the image, against the fill's. It is dark, so that it stands out at every hue.
const DOT_LIGHT: f64 = 0.1;

/// Up to this many colours in the window, each has its arrow.
const ALL_ARROWS: usize = 200;

/// Beyond that, each cell of a grid of this side has one.
const ARROW_GRID: u32 = 26;

/// Colours everywhere in the window; the page masks them to the spectral locus.
pub fn backdrop(window: &Window, side: u32) -> Raster {
    let mut raster = Raster::clear([side; 2]);
    let share = |pixel: usize| (pixel as f64 + 0.5) / f64::from(side);
    for row in 0..side as usize {
        for (column, pixel) in raster.row_mut(row).iter_mut().enumerate() {
            let at = window.plane.xy(window.point([share(column), share(row)]));
            let [r, g, b] = mosaic::encode(fill(at)).0;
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
    codes: Codes,
    pixel: &Pixel,
    plane: Plane,
    [low, high]: Bounds,
    dots: Dots,
) -> bool {
    let inside =
        |point: [f64; 2]| (0..2).all(|axis| (low[axis]..=high[axis]).contains(&point[axis]));
    dots_of(codes, pixel, dots).into_iter().flatten().any(|uv| inside(plane.point(uv)))
}

pub async fn plot(
    engine: &Engine,
    conversion: &Conversion,
    cloud: &Cloud,
    progress: &Progress,
) -> Plotted {
    let (pipeline, reference) = (&conversion.pipeline, engine.reference(conversion));
    let kept = reference.plots.find(|it| it.cloud == *cloud);
    let mut image_dots = kept.is_none().then(|| ImageDots::new(cloud));
    let mut displayed = DisplayedDots::new(cloud);
    let add = &mut |chunk: Chunk| {
        displayed.add(pipeline, &chunk);
        if let Some(dots) = &mut image_dots {
            dots.add(pipeline, &chunk);
        }
    };
    conversion.each_chunk(PLOTTING, progress, add).await;
    let drawn = image_dots.map(|dots| reference.plots.add(dots.finish(cloud)));
    let of_image = kept.or(drawn).expect("it is drawn unless it was kept");
    let mut raster = of_image.raster.clone();
    displayed.density.draw(&mut raster, &|_| DISPLAYED_DOT, strength(cloud));
    if let Some(region) = cloud.region {
        let [in_image, displayed] = plot_region(conversion, cloud, region, progress).await;
        in_image.draw(&mut raster, &own_colour, 1.0);
        displayed.draw(&mut raster, &|_| DISPLAYED_DOT, 1.0);
    }
    let arrow = |converted| {
        let pixel = pipeline.display(converted);
        Some([pixel.reference.uv()?, pixel.light.uv()?])
    };
    let arrows = pipeline.convert(&of_image.arrows).into_iter().filter_map(arrow).collect();
    let [low, high] = displayed.extent;
    Plotted { raster: Rc::new(raster), arrows, extent: (low[0] <= high[0]).then_some([low, high]) }
}

const PLOTTING: &str = "Plotting colours";

fn grid(cloud: &Cloud) -> Grid {
    Grid::new(cloud.window, cloud.side)
}

/// The colour of a place, as bright as the monitor shows that.
fn fill(at: Xy) -> DVec3 {
    static MONITOR: LazyLock<Primaries> = LazyLock::new(Primaries::srgb);
    let light = diagram_fill(&MONITOR, at);
    light / light.max_element()
}

/// A dot of the image is a deep shade of the fill under it.
fn own_colour(at: Xy) -> Codes {
    mosaic::encode(fill(at).powf(2.0) * DOT_LIGHT)
}

/// All other dots are faint beside those of a region.
fn strength(cloud: &Cloud) -> f64 {
    if cloud.region.is_some() { 0.15 } else { 1.0 }
}

/// The colours on the panel, with W on.
struct DisplayedDots {
    plane: Plane,
    are_shown: bool,
    density: Density,
    extent: Bounds,
}

impl DisplayedDots {
    fn new(cloud: &Cloud) -> Self {
        let (plane, extent) = (cloud.window.plane, [[f64::INFINITY; 2], [f64::NEG_INFINITY; 2]]);
        Self { plane, are_shown: cloud.dots.displayed, density: Density::new(grid(cloud)), extent }
    }

    fn add(&mut self, pipeline: &Pipeline, chunk: &Chunk) {
        for (&(_, count), &converted) in chunk.colours.iter().zip(chunk.converted) {
            let pixel = pipeline.display(converted);
            let (true, Some(uv)) = (pixel.lit, pixel.light.uv()) else { continue };
            let ([x, y], [low, high]) = (self.plane.point(uv), self.extent);
            if x < low[0] || x > high[0] || y < low[1] || y > high[1] {
                self.extent = [[low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]];
            }
            if self.are_shown {
                self.density.add(uv, count);
            }
        }
    }
}

/// The colours of the file, and those that get an arrow.
struct ImageDots {
    srgb: Option<Primaries>,
    density: Density,
    arrows: Arrows,
}

impl ImageDots {
    fn new(cloud: &Cloud) -> Self {
        let (density, arrows) = (Density::new(grid(cloud)), Arrows::new(cloud.window));
        Self { srgb: cloud.dots.image.then(Primaries::srgb), density, arrows }
    }

    fn add(&mut self, pipeline: &Pipeline, chunk: &Chunk) {
        let lights: [f64; 256] = std::array::from_fn(|code| srgb_light(code.to_le_bytes()[0]));
        for (&(codes, count), &converted) in chunk.colours.iter().zip(chunk.converted) {
            let pixel = pipeline.display(converted);
            let (true, Some(from)) = (pixel.lit, pixel.reference.uv()) else { continue };
            self.arrows.add(codes, from, count);
            let light = |channel: usize| lights[usize::from(codes.0[channel])];
            if let Some(srgb) = &self.srgb
                && let Some(uv) = srgb.xyz(DVec3::new(light(0), light(1), light(2))).uv()
            {
                self.density.add(uv, count);
            }
        }
    }

    fn finish(self, cloud: &Cloud) -> ImagePlot {
        let mut raster = Raster::clear([cloud.side; 2]);
        self.density.draw(&mut raster, &own_colour, strength(cloud));
        ImagePlot { cloud: cloud.clone(), raster, arrows: self.arrows.finish() }
    }
}

async fn plot_region(
    conversion: &Conversion,
    cloud: &Cloud,
    region: Bounds,
    progress: &Progress,
) -> [Density; 2] {
    let (pipeline, mut densities) =
        (&conversion.pipeline, [(); 2].map(|()| Density::new(grid(cloud))));
    let inside = colours_in(&conversion.image, region);
    for (index, colours) in inside.colours().chunks(CHUNK).enumerate() {
        for (&(codes, count), converted) in colours.iter().zip(pipeline.convert_counted(colours)) {
            let dots = dots_of(codes, &pipeline.display(converted), cloud.dots);
            for (density, dot) in densities.iter_mut().zip(dots) {
                dot.inspect(|&dot| density.add(dot, count));
            }
        }
        progress.report(PLOTTING, (index * CHUNK) as f64 / inside.colours().len() as f64).await;
    }
    densities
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

/// As many colours as can have their shifts told apart.
struct Arrows {
    grid: Grid,
    first: Vec<Codes>,
    commonest: Vec<(Codes, u32)>,
}

impl Arrows {
    fn new(window: Window) -> Self {
        let grid = Grid::new(window, ARROW_GRID);
        Self { grid, first: Vec::new(), commonest: vec![Default::default(); grid.cells()] }
    }

    #[inline]
    fn add(&mut self, codes: Codes, from: Uv, count: u32) {
        let Some(cell) = self.grid.cell(from) else { return };
        if self.first.len() <= ALL_ARROWS {
            self.first.push(codes);
        }
        if count > self.commonest[cell].1 {
            self.commonest[cell] = (codes, count);
        }
    }

    fn finish(self) -> Vec<Codes> {
        if self.first.len() <= ALL_ARROWS {
            return self.first;
        }
        self.commonest.into_iter().filter(|entry| entry.1 > 0).map(|entry| entry.0).collect()
    }
}
