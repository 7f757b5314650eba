//! Draws virtual pixels. They are drawn at whole scales only, so they cannot beat with the screen.

use glam::{DVec3, DVec4};
use subpixel_color::quantize::floor_index;
use subpixel_color::{Codes, srgb_code};
use subpixel_jobs::{Raster, Viewport};
use subpixel_rgbw::glow::Glow;
use subpixel_rgbw::layout::{Layout, Mode};
use subpixel_settings::Named;

use crate::image::Image;
use crate::progress::Progress;
use crate::recent::Recent;

/// From this scale the sub-pixels are at full contrast; below it they fade into their mean.
const SHARP_FROM: f64 = 6.0;

pub fn encode(light: DVec3) -> Codes {
    Codes(light.to_array().map(srgb_code))
}

/// [`Layout::tiles`] takes longer than a small picture does, and no setting changes them.
fn tiles(layout: Layout, mode: Mode, side: usize) -> Vec<DVec4> {
    type Tiles = ((Layout, Mode, usize), Vec<DVec4>);
    thread_local!(static KEPT: Recent<Tiles, 8> = Recent::default());
    let key = (layout, mode, side);
    let make = || (key, layout.tiles(mode, side).concat());
    KEPT.with(|kept| kept.find_or_add(|it| it.0 == key, make)).1.clone()
}

/// A pixel's coverage when its parts are too small to see. Gaps make any mosaic dark, so all
/// three modes share the exposure at which the brightest fills the monitor's range.
pub fn blended(layout: Layout, mode: Mode) -> DVec4 {
    let mean = |mode| tiles(layout, mode, 12).iter().sum::<DVec4>() / 288.0;
    let brightest = Mode::ALL.iter().map(|&mode| mean(mode).x).fold(0.0, f64::max);
    mean(mode) / brightest
}

/// Needs a viewport of a whole scale and a whole offset.
pub async fn raster(
    image: &Image,
    viewport: &Viewport,
    (layout, mode): (Layout, Mode),
    progress: &Progress,
    glow: impl Fn(Codes) -> Glow,
) -> Raster {
    let side = floor_index(viewport.scale);
    let faint_from = Viewport::WHOLE_SCALES_FROM - 1.0;
    let contrast = ((viewport.scale - faint_from) / (SHARP_FROM - faint_from)).min(1.0);
    let mean = blended(layout, mode);
    // A tile has few distinct coverages, so each pixel needs few colours.
    let mut coverages: Vec<DVec4> = Vec::new();
    let tile = tiles(layout, mode, side).into_iter().map(|coverage| {
        let coverage = mean.lerp(coverage, contrast);
        coverages.iter().position(|&known| known == coverage).unwrap_or_else(|| {
            coverages.push(coverage);
            coverages.len() - 1
        })
    });
    let tiles: Vec<usize> = tile.collect();

    // For each screen pixel on the image: its index, and its distance from the image's edge.
    let [across, down] = [0, 1].map(|axis| {
        let length = f64::from(image.size()[axis]) * viewport.scale;
        let inside = (0..viewport.size[axis] as usize).filter_map(|pixel| {
            let from_edge = pixel as f64 - viewport.offset[axis];
            (0.0..length).contains(&from_edge).then(|| (pixel, floor_index(from_edge)))
        });
        inside.collect::<Vec<_>>()
    });
    let same_source = |a: &(usize, usize), b: &(usize, usize)| a.1 / side == b.1 / side;
    let mut raster = Raster::clear(viewport.size);
    let mut colours = Vec::new();
    for rows in down.chunk_by(same_source) {
        let source = image.row(rows[0].1 / side);
        for columns in across.chunk_by(same_source) {
            let glow = glow(Codes(source[columns[0].1 / side]));
            colours.clear();
            colours.extend(coverages.iter().map(|&coverage| encode(glow.under(coverage)).0));
            let (first, skipped) = (columns[0].0, columns[0].1 % side);
            let tile = &tiles[(columns[0].1 / side + rows[0].1 / side) % 2 * side * side..];
            for &(row, from_top) in rows {
                let pixels = &mut raster.row_mut(row)[first..][..columns.len()];
                for (pixel, &part) in
                    pixels.iter_mut().zip(&tile[from_top % side * side + skipped..])
                {
                    let [r, g, b] = colours[part];
                    *pixel = [r, g, b, 255];
                }
            }
        }
        progress.report("Drawing", rows[0].0 as f64 / f64::from(viewport.size[1])).await;
    }
    raster
}
