//! The files that a call names: finding them, reading them, and how each image counts.

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use subpixel_engine::{Image, ImageError};
use subpixel_formats::image::{HEAD, Kind, check_file_size, is_named_as_image};
use subpixel_formats::intake::{Crop, Intake};
use subpixel_formats::set::{Content, Entry, assign, parse_share, unassigned};
use subpixel_formats::{FileError, Noted, check_size, decode};
use subpixel_scenario::Scenario;
use subpixel_settings::{Named, OverLimit, ValueError};

use crate::console::{warn, warn_of};
use crate::error::Refusal;
use crate::folder::Protected;
use crate::views::is_output;

/// An image's file, and its entry under the file's path.
pub type Input = (PathBuf, Entry);

/// The images of a call, with the scenario's entries and `crop`, and then the flags'.
pub fn images(
    matches: &ArgMatches,
    saved: &[Entry],
    crop: Option<Crop>,
) -> Result<Vec<Input>, Refusal> {
    let named = matches.get_many::<PathBuf>("images").into_iter().flatten();
    let paths: Vec<PathBuf> = named.flat_map(|path| expanded(path)).collect();
    let names: Vec<String> = paths.iter().map(|path| path.to_string_lossy().into()).collect();
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    let values = |flag| matches.try_get_many::<String>(flag).ok().flatten().into_iter().flatten();
    let mut files: Vec<Entry> = names.iter().map(|&name| Entry::new(name.into())).collect();
    if matches.try_contains_id("share").is_ok() {
        add_checksums(&mut files, &paths, saved);
        for entry in unassigned(saved, &files) {
            warn(format!("the scenario's image “{}” is not among these", entry.name));
        }
    }
    let flagged_crop = values("crop").next_back().map(|text| text.parse()).transpose()?;
    let entry = |(file, saved): (&Entry, Option<&Entry>)| {
        let mut entry = file.clone();
        entry.count_as(saved.unwrap_or(file));
        Entry { crop: flagged_crop.or(entry.crop).or(crop), ..entry }
    };
    let mut entries: Vec<Entry> = files.iter().zip(assign(saved, &files)).map(entry).collect();
    for (flag, text) in
        ["share", "group"].into_iter().flat_map(|flag| values(flag).map(move |text| (flag, text)))
    {
        let (name, value) = text
            .rsplit_once('=')
            .ok_or_else(|| ValueError::not_accepted(&format!("--{flag}"), "IMAGE=VALUE", text))?;
        let exact = names.contains(&name);
        let is_meant =
            |it: &&mut Entry| it.name == name || !exact && Path::new(&it.name).ends_with(name);
        let mut meant = entries.iter_mut().filter(is_meant).peekable();
        meant.peek().ok_or_else(|| Refusal::NoSuchImage { flag, name: name.into() })?;
        for entry in meant {
            match flag {
                "share" => entry.share = parse_share(value)?,
                _ => entry.group = Some(Content::parse("a group", value)?),
            }
        }
    }
    Ok(paths.into_iter().zip(entries).collect())
}

/// Only where a name does not tell files apart, since this reads them a second time.
fn add_checksums(files: &mut [Entry], paths: &[PathBuf], saved: &[Entry]) {
    for (file, path) in files.iter_mut().zip(paths) {
        let is_namesake = |other: &&Path| other.file_name() == path.file_name();
        let among_files = paths.iter().map(PathBuf::as_path).filter(is_namesake).count();
        let among_saved = saved.iter().map(|it| Path::new(&it.name)).filter(is_namesake).count();
        if among_files.max(among_saved) > 1 {
            file.checksum = checksum(path);
        }
    }
}

/// `None` for a pipe, which cannot be read again.
pub fn checksum(path: &Path) -> Option<u32> {
    let bytes = path.is_file().then(|| read(path, check_file_size))?;
    bytes.ok().map(|bytes| crc32fast::hash(&bytes))
}

/// The image at a path, or those in a folder.
pub fn found(path: &Path, crop: Option<Crop>) -> Vec<Input> {
    let entry = |path: &Path| Entry { crop, ..Entry::new(path.to_string_lossy().into()) };
    expanded(path).into_iter().map(|path| (path.clone(), entry(&path))).collect()
}

/// Every file that a call reads: its images, and whichever of its other values names a file.
pub fn protected(matches: &ArgMatches, images: &[Input]) -> Protected {
    let values = matches.ids().filter_map(|id| matches.get_raw(id.as_str())).flatten();
    Protected::of(values.map(Path::new).chain(images.iter().map(|input| &*input.0)))
}

/// A folder stands for the images in it and below it, but for those that `--out` wrote.
/// One without any stays, to be refused.
fn expanded(path: &Path) -> Vec<PathBuf> {
    let is_image = |path: &Path| {
        let mut head = Vec::new();
        let read =
            fs::File::open(path).and_then(|file| file.take(HEAD as u64).read_to_end(&mut head));
        read.is_err() || is_named_as_image(&path.to_string_lossy()) || Kind::of(&head).is_image()
    };
    let (mut found, mut folders, mut others, mut outputs) =
        (Vec::new(), vec![path.to_owned()], 0, 0);
    while let Some(folder) = folders.pop() {
        let Ok(entries) = fs::read_dir(&folder) else {
            found.push(folder);
            continue;
        };
        for entry in
            entries.flatten().filter(|it| !it.file_name().as_encoded_bytes().starts_with(b"."))
        {
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                folders.push(entry.path());
            } else if folder != path && is_output(&entry.path()) {
                outputs += 1;
            } else if entry.path().is_file() && is_image(&entry.path()) {
                found.push(entry.path());
            } else {
                others += 1;
            }
        }
    }
    if others > 0 {
        warn_of(path, format!("passed over {others} of its files, which are not images"));
    }
    if outputs > 0 {
        warn_of(path, format!("passed over {outputs} pictures that --out wrote"));
    }
    found.sort();
    if found.is_empty() { vec![path.to_owned()] } else { found }
}

pub fn open(input: &Input, scenario: &Scenario) -> Result<Image, Refusal> {
    open_with(Image::decode_with, input, scenario)
}

pub fn open_with(
    decode: fn(&[u8], &Intake) -> Result<Image, ImageError>,
    (path, entry): &Input,
    scenario: &Scenario,
) -> Result<Image, Refusal> {
    let intake = Intake { backdrop: scenario.backdrop(), crop: entry.crop };
    if path.is_dir() {
        fs::read_dir(path)?;
        return Err(Refusal::EmptyFolder);
    }
    Ok(decode(&read(path, check_file_size)?, &intake)?)
}

/// A table, a panel or a scenario as text. The path `-` is standard input.
pub fn text(path: &Path) -> Result<String, Refusal> {
    Ok(decode(&bytes_of_text(path)?)?)
}

fn bytes_of_text(path: &Path) -> Result<Vec<u8>, Refusal> {
    if path.as_os_str() == "-" { read_all(io::stdin(), check_size) } else { read(path, check_size) }
}

/// Parses such a file and reports its notes. A refusal names the file.
pub fn load<T, E: Into<Refusal>>(
    path: &Path,
    parse: impl FnOnce(&str) -> Result<Noted<T>, E>,
) -> Result<T, Refusal> {
    load_decoded(path, decode, parse)
}

/// The same for a format that has its own way from bytes to text.
pub fn load_decoded<T, E: Into<Refusal>>(
    path: &Path,
    decode: fn(&[u8]) -> Result<String, FileError>,
    parse: impl FnOnce(&str) -> Result<Noted<T>, E>,
) -> Result<T, Refusal> {
    let name = if path.as_os_str() == "-" { Path::new("standard input") } else { path };
    let parsed = bytes_of_text(path).and_then(|bytes| parse(&decode(&bytes)?).map_err(Into::into));
    let (value, notes) = parsed.map_err(|cause| cause.within(name.display()))?;
    for note in notes {
        warn_of(name, note);
    }
    Ok(value)
}

/// Reads a file, if `check` accepts its size.
pub fn read(path: &Path, check: Check) -> Result<Vec<u8>, Refusal> {
    let file = fs::File::open(path)?;
    check(file.metadata().map_or(0, |metadata| metadata.len()))?;
    read_all(file, check)
}

pub type Check = fn(u64) -> Result<(), OverLimit>;

/// A pipe tells no size, so this stops as soon as `check` refuses what has come.
fn read_all(mut source: impl Read, check: Check) -> Result<Vec<u8>, Refusal> {
    let mut bytes = Vec::new();
    while (&mut source).take(1 << 20).read_to_end(&mut bytes)? > 0 {
        check(bytes.len() as u64)?;
    }
    Ok(bytes)
}
