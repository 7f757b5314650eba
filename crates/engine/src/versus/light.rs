//! An image's own light: as counted colours, and as a small picture.

use glam::{DVec3, Vec3};
use std::sync::Arc;
use subpixel_color::quantize::{floor_index, single};
use subpixel_color::{Codes, Primaries, Xyz, srgb_light};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::versus::SDR_NITS;
use subpixel_versus::colours::{Counted, Counter, MOST};

use crate::image::Image;
use crate::progress::Progress;

/// Pixels between pauses.
const CHUNK: usize = 1 << 15;

/// Gives linear sRGB with white at 1, for a pixel's place in reading order.
pub fn reader(image: &Image) -> impl Fn(usize) -> Vec3 {
    let table: [f32; 256] = std::array::from_fn(|code| single(srgb_light(code.to_le_bytes()[0])));
    let (source, codes) = (image.source(), image.rgb().as_chunks::<3>().0);
    move |place| {
        let plain = || codes[place].map(|code| table[usize::from(code)]);
        source.and_then(|it| it.at(place)).unwrap_or_else(plain).into()
    }
}

fn own_white_nits(image: &Image) -> Option<f64> {
    image.source()?.white_nits()
}

pub fn white_nits(image: &Image, scenario: &Scenario) -> f64 {
    own_white_nits(image).unwrap_or(scenario.get(&SDR_NITS))
}

/// They are counted when first asked for.
pub async fn colours<'a>(image: &'a Image, progress: &Progress) -> &'a [Counted] {
    if let Some(counted) = image.source_colours().get() {
        return counted;
    }
    let (mut counter, plain) = (Counter::default(), image.histogram().colours());
    let light = |codes: Codes| DVec3::from(codes.0.map(srgb_light));
    if image.source().is_some() {
        let (read, pixels) = (reader(image), image.rgb().len() / 3);
        for start in (0..pixels).step_by(CHUNK) {
            let chunk: Vec<_> =
                (start..pixels.min(start + CHUNK)).map(|it| (read(it), 1)).collect();
            counter.add(&chunk);
            progress.report("Counting colours", start as f64 / pixels as f64).await;
        }
    } else if plain.len() <= MOST {
        return image
            .source_colours()
            .get_or_init(|| plain.iter().map(|it| (light(it.0), it.1.into())).collect());
    } else {
        for chunk in plain.chunks(CHUNK) {
            counter.add(&chunk.iter().map(|it| (light(it.0).as_vec3(), it.1)).collect::<Vec<_>>());
        }
    }
    image.source_colours().get_or_init(|| counter.finish())
}

/// An image at another size.
#[derive(Debug)]
pub struct Grid {
    pub size: [u32; 2],
    lights: Vec<Vec3>,
    own_white_nits: Option<f64>,
}

impl Grid {
    /// Each cell is the mean of up to `most` × `most` of the pixels under it.
    pub fn of(image: &Image, size: [u32; 2], most: u32) -> Self {
        let [across, down] = [0, 1].map(|axis| {
            let (own, cells) = (image.size()[axis], size[axis]);
            let taps = own.div_ceil(cells).min(most);
            let tap = |at: u32| {
                floor_index((f64::from(at) + 0.5) * f64::from(own) / f64::from(cells * taps))
            };
            ((0..cells * taps).map(tap).collect::<Vec<_>>(), taps as usize)
        });
        let (read, width) = (reader(image), image.size()[0] as usize);
        let mean = |rows: &[usize], columns: &[usize]| {
            let places = rows.iter().flat_map(|row| columns.iter().map(move |it| row * width + it));
            places.map(&read).sum::<Vec3>() / (rows.len() * columns.len()) as f32
        };
        let rows = down
            .0
            .chunks(down.1)
            .flat_map(|rows| across.0.chunks(across.1).map(|it| mean(rows, it)));
        Self { size, lights: rows.collect(), own_white_nits: own_white_nits(image) }
    }

    /// Row by row, in nits.
    pub fn nits(&self, scenario: &Scenario) -> Vec<Xyz> {
        let (srgb, white) =
            (Primaries::srgb(), self.own_white_nits.unwrap_or(scenario.get(&SDR_NITS)));
        self.lights.iter().map(|it| srgb.xyz(it.as_dvec3() * white)).collect()
    }
}

/// The screen's pixels whose wear is followed. Each image is stretched to fill it.
pub const WEAR_GRID: [u32; 2] = [256, 144];

/// An image on that screen. Up to 4K, every pixel counts.
pub fn wear_grid(image: &Image) -> Arc<Grid> {
    Grid::of(image, WEAR_GRID, 16).into()
}
