//! A folder that `--out` writes into.

use crate::error::Refusal;
use std::collections::HashSet;
use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use file_id::{FileId, get_file_id};
use image::codecs::png::PngEncoder;
use image::{ExtendedColorType, ImageEncoder};
use subpixel_jobs::Raster;

/// The files that a call reads, under whatever name or link.
pub struct Protected(HashSet<FileId>);

impl Protected {
    /// The path `-` stands for the file that standard input comes from, if it has one.
    pub fn of<'a>(paths: impl Iterator<Item = &'a Path>) -> Self {
        let named = |path: &'a Path| if path == "-" { Path::new("/dev/stdin") } else { path };
        let files = paths.map(named).filter(|path| path.is_file());
        Self(files.filter_map(|path| get_file_id(path).ok()).collect())
    }
}

pub struct Folder<'a> {
    path: &'a Path,
    protected: &'a Protected,
}

impl<'a> Folder<'a> {
    pub fn create(path: &'a Path, protected: &'a Protected) -> Result<Self, Refusal> {
        fs::create_dir_all(path).map_err(|error| Refusal::Unwritable(path.into(), error))?;
        Ok(Self { path, protected })
    }

    /// If this fails, a file of that name stays as it was.
    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> Result<(), Refusal> {
        let (path, content): (PathBuf, _) = (self.path.join(name), content.as_ref());
        if !get_file_id(&path).is_ok_and(|id| self.protected.0.contains(&id)) {
            return replace(&path, content).map_err(|error| Refusal::Unwritable(path, error));
        }
        if fs::read(&path).is_ok_and(|old| old == content) {
            return Ok(());
        }
        Err(Refusal::WouldOverwrite(path))
    }

    pub fn write_raster(&self, name: &str, raster: &Raster) -> Result<(), Refusal> {
        self.write_png(name, &raster.rgba, raster.size, ExtendedColorType::Rgba8)
    }

    /// It is encoded in memory, since the encoder does not report a failure to write its end.
    pub fn write_png(
        &self,
        name: &str,
        samples: &[u8],
        [width, height]: [u32; 2],
        kind: ExtendedColorType,
    ) -> Result<(), Refusal> {
        let (name, mut file) = (format!("{name}.png"), Vec::new());
        (PngEncoder::new(&mut file).write_image(samples, width, height, kind))
            .map_err(|error| Refusal::Unwritable(self.path.join(&name), io::Error::other(error)))?;
        self.write(&name, file)
    }
}

/// Writes beside the file and renames, so that the file is never seen in part.
fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let old = fs::metadata(path).ok();
    // A device or a pipe, such as `/dev/stdout`, must not be replaced by a file.
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return fs::write(path, content);
    }
    // A symbolic link stays, and its target is replaced.
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    // Unlike the crate's own way to create it, this gives the permissions of any new file.
    let mut new = (tempfile::Builder::new().prefix(".subpixel-"))
        .make_in(path.parent().unwrap_or(&path), |path| fs::File::create_new(path))?;
    new.as_file_mut().write_all(content)?;
    if let Some(old) = old {
        // A rename would pass over the old file's write protection.
        fs::File::options().write(true).open(&path)?;
        new.as_file().set_permissions(old.permissions())?;
        // Some file systems report a full disk only now.
        new.as_file().sync_all()?;
    }
    new.persist(&path)?;
    Ok(())
}
