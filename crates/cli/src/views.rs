//! What `--out` writes for one image.

use std::fmt::Display;
use std::fs;
use std::path::Path;

use image::ExtendedColorType;
use subpixel_engine::{Engine, Image};
use subpixel_jobs::maps::MapId;
use subpixel_jobs::{Paint, Picture, Raster, Viewport};
use subpixel_rgbw::layout::{Layout, Mode};
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

/// `subpixels.png` has this many pixels for each of the image's, along each side.
const SUBPIXEL_SCALE: u32 = 8;

/// Of a larger image, `subpixels.png` shows the middle.
const SUBPIXEL_SOURCE_SIDE: u32 = 512;

pub fn save_rgbw(
    folder: &Path,
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
) -> Result<(), String> {
    save_source(folder, image)?;
    let save = |name: &str, paint: Paint, viewport| {
        let picture =
            Picture { layers: vec![paint.into()], viewport, highlight: None, thorough: true };
        save_raster(folder, name, &engine.paint(image, scenario, &picture)[0])
    };
    let whole = Viewport::covering(image.size(), image.size());
    save("result", Paint::Appearance { as_driven: false, mark_clipped: false }, whole)?;
    for (emitter, name) in ["plane-r", "plane-g", "plane-b", "plane-w"].into_iter().enumerate() {
        save(name, Paint::Plane(emitter), whole)?;
    }
    for &map in MapId::ALL.iter().filter(|map| (map.is_offered)(scenario)) {
        save(map.file, Paint::Map(map), whole)?;
    }
    let size = image.size().map(|side| side.min(SUBPIXEL_SOURCE_SIDE) * SUBPIXEL_SCALE);
    let middle = image.size().map(|side| f64::from(side) / 2.0);
    let enlarged = Viewport::centred(size, SUBPIXEL_SCALE.into(), middle);
    save("subpixels", Paint::Subpixels(Layout::Quad, Mode::WhiteOn), enlarged)
}

pub fn save_source(folder: &Path, image: &Image) -> Result<(), String> {
    written(folder, fs::create_dir_all(folder))?;
    save_png(&folder.join("source.png"), image.rgb(), image.size(), ExtendedColorType::Rgb8)
}

pub fn save_raster(folder: &Path, name: &str, raster: &Raster) -> Result<(), String> {
    save_png(
        &folder.join(format!("{name}.png")),
        &raster.rgba,
        raster.size,
        ExtendedColorType::Rgba8,
    )
}

fn save_png(
    path: &Path,
    bytes: &[u8],
    [width, height]: [u32; 2],
    kind: ExtendedColorType,
) -> Result<(), String> {
    written(path, image::save_buffer(path, bytes, width, height, kind))
}

pub fn written(path: &Path, outcome: Result<(), impl Display>) -> Result<(), String> {
    outcome.map_err(|error| format!("cannot write {}: {error}", path.display()))
}
