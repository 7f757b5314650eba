//! What `--out` writes for one image.

use std::path::Path;

use image::ExtendedColorType;
use subpixel_engine::{Engine, Image};
use subpixel_formats::drive::DriveFile;
use subpixel_jobs::maps::MapId;
use subpixel_jobs::{Paint, Picture, Viewport};
use subpixel_rgbw::layout::Mode;
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

use crate::error::Refusal;
use crate::folder::Folder;

const PLANES: [&str; 4] = ["plane-r", "plane-g", "plane-b", "plane-w"];
pub const BITMAPS: [&str; 5] =
    ["levels", "conventional-time", "sqc-time", "time-saved", "discharge"];

/// `subpixels.png` has this many pixels for each of the image's, along each side.
const SUBPIXEL_SCALE: u32 = 8;

/// Of a larger image, `subpixels.png` shows the middle.
const SUBPIXEL_SOURCE_SIDE: u32 = 512;

pub fn save_rgbw(
    folder: &Folder,
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
) -> Result<(), Refusal> {
    save_source(folder, image)?;
    let save = |name: &str, paint: Paint, viewport| {
        let picture =
            Picture { layers: vec![paint.into()], viewport, highlight: None, thorough: true };
        folder.write_raster(name, &engine.paint(image, scenario, &picture)[0])
    };
    let whole = Viewport::covering(image.size(), image.size());
    save("result", Paint::Appearance { as_driven: false, mark_clipped: false }, whole)?;
    for (emitter, name) in PLANES.into_iter().enumerate().take(scenario.panel().emitter_count()) {
        save(name, Paint::Plane(emitter), whole)?;
    }
    for &map in MapId::ALL.iter().filter(|map| (map.is_offered)(scenario)) {
        save(map.file, Paint::Map(map), whole)?;
    }
    let size = image.size().map(|side| side.min(SUBPIXEL_SOURCE_SIDE) * SUBPIXEL_SCALE);
    let middle = image.size().map(|side| f64::from(side) / 2.0);
    let enlarged = Viewport::centred(size, SUBPIXEL_SCALE.into(), middle);
    save("subpixels", Paint::Subpixels(scenario.panel().layout(), Mode::WhiteOn), enlarged)
}

pub fn save_source(folder: &Folder, image: &Image) -> Result<(), Refusal> {
    folder.write_png("source", image.rgb(), image.size(), ExtendedColorType::Rgb8)
}

/// Whether a picture is one that an earlier call wrote: it has such a name, and lies beside
/// others that either command writes.
pub fn is_output(path: &Path) -> bool {
    let maps = MapId::ALL.iter().map(|map| map.file);
    let drives = DriveFile::ALL.iter().filter_map(|file| file.choice().id.strip_suffix(".png"));
    let mut names = ["source", "result", "subpixels"]
        .into_iter()
        .chain(PLANES)
        .chain(BITMAPS)
        .chain(maps)
        .chain(drives);
    let own = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".png"));
    let has = |name: &str| path.with_file_name(format!("{name}.png")).exists();
    let is_beside_slide = own.is_some_and(|it| {
        ["power-", "option-", "panel-a-", "panel-b-"].iter().any(|start| it.starts_with(start))
    }) && path.with_file_name("slide.svg").exists();
    is_beside_slide
        || names.any(|name| own == Some(name))
            && has("source")
            && (has(PLANES[0]) || has(BITMAPS[1]))
}
