//! A zip archive of one JSON manifest and the files that it names. The manifest's `format` says what
//! the archive is.

use std::io::{Cursor, Read, Write};

use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

/// The ending of its name.
pub const EXTENSION: &str = "subpixel";

const MANIFEST: &str = "manifest.json";

/// For the archive, and for all that is read from it.
const MAX_MB: u64 = 256;
const MAX_ENTRIES: usize = 1000;

/// Whether a file of this name is tried as an archive. Some mail programs let only `.zip` through.
pub fn is_named_as_one(name: &str) -> bool {
    let ending = name.rsplit_once('.').unwrap_or_default().1;
    [EXTENSION, "zip"].iter().any(|it| it.eq_ignore_ascii_case(ending))
}

/// Refuses an archive by its size alone, before it is read.
///
/// # Errors
/// Names the limit.
pub fn check_size(bytes: u64) -> Result<(), String> {
    if bytes > MAX_MB << 20 {
        return Err(format!("it is over the limit of {MAX_MB} MB for a file with images"));
    }
    Ok(())
}

/// An archive of these files, by their paths. They are stored as they are, since PNG is packed already.
///
/// # Errors
/// If it would be over the limit, or two paths are the same.
pub fn pack<'a>(files: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Result<Vec<u8>, String> {
    let options = SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, content) in files {
        zip.start_file(path, options).map_err(|error| error.to_string())?;
        zip.write_all(content).map_err(|error| error.to_string())?;
    }
    let bytes = zip.finish().map_err(|error| error.to_string())?.into_inner();
    check_size(bytes.len() as u64).map(|()| bytes)
}

/// The same with a manifest.
///
/// # Errors
/// As [`pack`].
pub fn write(manifest: &str, files: &[(String, &[u8])]) -> Result<Vec<u8>, String> {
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
    pub fn open(bytes: &'a [u8]) -> Result<(Self, String), String> {
        check_size(bytes.len() as u64)?;
        let zip = ZipArchive::new(Cursor::new(bytes))
            .map_err(|_| "it is no zip archive, or it was cut short or damaged")?;
        if zip.len() > MAX_ENTRIES {
            return Err(format!("it is over the limit of {MAX_ENTRIES} files in an archive"));
        }
        let paths: Vec<String> = (0..zip.len())
            .map(|place| with_slashes(zip.name_for_index(place).unwrap_or_default()))
            .collect();
        let folders = paths.iter().filter_map(|path| path.strip_suffix(MANIFEST));
        let folder = (folders.filter(|it| it.is_empty() || it.ends_with('/')))
            .min_by_key(|folder| folder.len())
            .ok_or("it is a zip archive that Subpixel Lab did not write. Unpack it, and open its images")?
            .to_owned();
        let mut archive = Self { zip, paths, folder, room: MAX_MB << 20 };
        let manifest = crate::decode(&archive.read(MANIFEST)?);
        Ok((archive, manifest.map_err(|cause| format!("its {MANIFEST} was refused: {cause}"))?))
    }

    /// The file at a path from the manifest.
    ///
    /// # Errors
    /// If it is missing or damaged, or too much has been unpacked.
    pub fn read(&mut self, path: &str) -> Result<Vec<u8>, String> {
        let too_large = || format!("it unpacks to over the limit of {MAX_MB} MB");
        let whole = self.folder.clone() + &with_slashes(path);
        let place = self.paths.iter().position(|it| *it == whole);
        let file = (self.zip.by_index(place.ok_or_else(|| format!("it lacks its file “{path}”"))?))
            .map_err(|cause| format!("its file “{path}” cannot be unpacked: {cause}"))?;
        // The stated size may be false, so no more than that is read.
        let (size, mut content) = (file.size(), Vec::new());
        self.room = self.room.checked_sub(size).ok_or_else(too_large)?;
        match file.take(size + 1).read_to_end(&mut content) {
            Ok(read) if read as u64 == size => Ok(content),
            _ => Err(format!("its file “{path}” is damaged")),
        }
    }
}

/// Windows PowerShell's `Compress-Archive` writes backslashes, against APPNOTE 4.4.17.
fn with_slashes(path: &str) -> String {
    path.replace('\\', "/")
}
