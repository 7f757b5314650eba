//! A zip archive of one JSON manifest and the files that it names. The manifest's `format` says what
//! the archive is.

use std::io::{Cursor, Read, Write};
use subpixel_settings::OverLimit;

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use crate::error::FileError;
use crate::text::decode;

/// The ending of its name.
pub const EXTENSION: &str = "subpixel";

const MANIFEST: &str = "manifest.json";

/// For the archive, and for all that is read from it.
const MAX_MB: u64 = 512;
const MAX_ENTRIES: usize = 10_000;

/// Whether a file of this name is tried as an archive. Some mail programs let only `.zip` through.
pub fn is_named_as_one(name: &str) -> bool {
    let ending = name.rsplit_once('.').unwrap_or_default().1;
    [EXTENSION, "zip"].iter().any(|it| it.eq_ignore_ascii_case(ending))
}

/// Refuses an archive by its size alone, before it is read.
///
/// # Errors
/// Names the limit.
pub fn check_size(bytes: u64) -> Result<(), OverLimit> {
    OverLimit::check("it is", bytes.div_ceil(1 << 20), MAX_MB, "MB for a file with images")
}

fn check_count(files: usize) -> Result<(), OverLimit> {
    OverLimit::check_count("it is", files, MAX_ENTRIES, "files in an archive")
}

fn zip_error(path: &str, cause: &dyn ToString) -> FileError {
    FileError::Zip { path: path.into(), cause: cause.to_string() }
}

/// An archive of these files, by their paths. They are stored as they are, since PNG is packed already.
///
/// # Errors
/// If it would be over the limit, or two paths are the same.
pub fn pack<'a>(
    files: impl IntoIterator<Item = (&'a str, &'a [u8])>,
) -> Result<Vec<u8>, FileError> {
    let options = SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (count, (path, content)) in (1..).zip(files) {
        check_count(count)?;
        zip.start_file(path, options).map_err(|cause| zip_error(path, &cause))?;
        zip.write_all(content).map_err(|cause| zip_error(path, &cause))?;
    }
    let bytes = zip.finish().map_err(|cause| zip_error(MANIFEST, &cause))?.into_inner();
    check_size(bytes.len() as u64)?;
    Ok(bytes)
}

/// The same with a manifest.
///
/// # Errors
/// As [`pack`].
pub fn write(manifest: &str, files: &[(String, &[u8])]) -> Result<Vec<u8>, FileError> {
    let others = files.iter().map(|(path, content)| (&**path, *content));
    pack([(MANIFEST, manifest.as_bytes())].into_iter().chain(others))
}

/// An archive that is being read. Nothing of it is written to a disk.
pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// Each entry's path, with `/` between its folders.
    paths: Vec<String>,
    /// Where the manifest lies. A folder that was zipped again is one level down.
    folder: String,
    /// How many more bytes may be unpacked.
    room: u64,
}

impl<'a> Archive<'a> {
    /// Gives it with its manifest.
    ///
    /// # Errors
    /// If it is damaged, over a limit, or some other zip archive.
    pub fn open(bytes: &'a [u8]) -> Result<(Self, String), FileError> {
        check_size(bytes.len() as u64)?;
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| FileError::NotZip)?;
        check_count(zip.len())?;
        let paths: Vec<String> = (0..zip.len())
            .map(|place| with_slashes(zip.name_for_index(place).unwrap_or_default()))
            .collect();
        let folders = paths.iter().filter_map(|path| path.strip_suffix(MANIFEST));
        let folder = (folders.filter(|it| it.is_empty() || it.ends_with('/')))
            .min_by_key(|folder| folder.len())
            .ok_or(FileError::ForeignZip)?
            .to_owned();
        let mut archive = Self { zip, paths, folder, room: MAX_MB << 20 };
        let manifest = decode(&archive.read(MANIFEST)?);
        Ok((archive, manifest.map_err(|cause| FileError::InPart(MANIFEST.into(), cause.into()))?))
    }

    /// The file at a path from the manifest.
    ///
    /// # Errors
    /// If it is missing or damaged, or too much has been unpacked.
    pub fn read(&mut self, path: &str) -> Result<Vec<u8>, FileError> {
        let too_large = || OverLimit { subject: "it unpacks to".into(), most: MAX_MB, unit: "MB" };
        let whole = self.folder.clone() + &with_slashes(path);
        let place = self.paths.iter().position(|it| *it == whole);
        let file = (self.zip.by_index(place.ok_or_else(|| FileError::MissingPart(path.into()))?))
            .map_err(|cause| zip_error(path, &cause))?;
        // The stated size may be false, so no more than that is read.
        let (size, mut content) = (file.size(), Vec::new());
        self.room = self.room.checked_sub(size).ok_or_else(too_large)?;
        match file.take(size + 1).read_to_end(&mut content) {
            Ok(read) if read as u64 == size => Ok(content),
            _ => Err(FileError::DamagedPart(path.into())),
        }
    }
}

/// Windows PowerShell's `Compress-Archive` writes backslashes, against APPNOTE 4.4.17.
fn with_slashes(path: &str) -> String {
    path.replace('\\', "/")
}
