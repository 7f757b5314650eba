//! A folder that `--out` writes into.

use std::collections::HashSet;
use std::fmt::Display;
use std::fs;
use std::path::{Path, PathBuf};

use file_id::{FileId, get_file_id};
use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder};
use subpixel_jobs::Raster;

/// The files that a call reads, under whatever name or link.
pub struct Protected(HashSet<FileId>);

impl Protected {
    pub fn of<'a>(paths: impl Iterator<Item = &'a Path>) -> Self {
        Self(paths.filter_map(|path| get_file_id(path).ok()).collect())
    }
}

pub struct Folder<'a> {
    path: &'a Path,
    protected: &'a Protected,
}

impl<'a> Folder<'a> {
    pub fn create(path: &'a Path, protected: &'a Protected) -> Result<Self, String> {
        fs::create_dir_all(path).map_err(|error| refusal(path, error))?;
        Ok(Self { path, protected })
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> Result<(), String> {
        let (path, content): (PathBuf, _) = (self.path.join(name), content.as_ref());
        if !get_file_id(&path).is_ok_and(|id| self.protected.0.contains(&id)) {
            return fs::write(&path, content).map_err(|error| refusal(&path, error));
        }
        if fs::read(&path).is_ok_and(|old| old == content) {
            return Ok(());
        }
        Err(refusal(&path, "it is an input of this call. Give --out another place"))
    }

    pub fn write_raster(&self, name: &str, raster: &Raster) -> Result<(), String> {
        self.write_png(name, &raster.rgba, raster.size, ExtendedColorType::Rgba8)
    }

    /// It is encoded in memory, since the encoder does not report a failure to write its end.
    pub fn write_png(
        &self,
        name: &str,
        samples: &[u8],
        [width, height]: [u32; 2],
        kind: ExtendedColorType,
    ) -> Result<(), String> {
        let (name, mut file) = (format!("{name}.png"), Vec::new());
        (PngEncoder::new(&mut file).write_image(samples, width, height, kind))
            .map_err(|error| refusal(&self.path.join(&name), error))?;
        self.write(&name, file)
    }
}

fn refusal(path: &Path, cause: impl Display) -> String {
    format!("cannot write {}: {cause}", path.display())
}
