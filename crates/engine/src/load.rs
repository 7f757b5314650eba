//! Reads a panel, a scenario, a table, readings, a question, tokens, a lesson or answers.

use subpixel_formats::archive::Archive;
use subpixel_formats::{
    FileError, JsonFormat, Noted, lesson, measurements, panel, readings, tables, weights, work,
};
use subpixel_jobs::{FileKind, LessonFile, Loaded};
use subpixel_pmoled::Scheme;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::passive::SCHEME;
use subpixel_scenario::{LINK_LIMIT, Saved, Scenario};
use subpixel_settings::OverLimit;
use subpixel_tokens::{Source, TokenError};

use crate::image::Image;

/// The page parses answers on its own thread. A student's take about 3 KB.
const ANSWERS_KB: usize = 64;

pub fn file(bytes: &[u8], kind: FileKind, settings: &Scenario) -> Result<Noted<Loaded>, FileError> {
    if kind == FileKind::Archive {
        return Ok((archive(bytes)?, Vec::new()));
    }
    let text = &readings::decode(bytes)?;
    Ok(match by_header(kind, text) {
        FileKind::Json => json(text, settings)?,
        FileKind::Tokens => (tokens(text)?, Vec::new()),
        FileKind::Readings => {
            let (all, notes) = readings::read(text)?;
            (Loaded::Readings(all), notes)
        }
        FileKind::Spreadsheet | FileKind::Archive => return Err(FileError::UnknownTable),
        FileKind::Weights => {
            let (table, mut notes) = weights::read(text)?;
            notes.push("CE-RRC now uses these weights.".into());
            (Loaded::Weights(settings.with_weights(table).with(&[CONVERTER.to(&CE_RRC)])), notes)
        }
        FileKind::Measurements => {
            let (own, notes) = measurements::read(text, settings.panel())?;
            (Loaded::Measurements(linkable(settings.with_panel(own).0, "panel")?), notes)
        }
        FileKind::Characterisation => {
            let (next, mut notes) = settings.with_tables_file(text)?;
            let (scheme, noun) = if tables::is_2d(text) {
                (Scheme::Sqc2d, "2D table")
            } else {
                (Scheme::Sqc1d, "1D tables")
            };
            notes.push(format!(
                "SQC now goes by your {noun}. The simulated circuit still judges its drive."
            ));
            (Loaded::Characterisation(linkable(next.with(&[SCHEME.to(scheme)]), noun)?), notes)
        }
    })
}

fn json(text: &str, settings: &Scenario) -> Result<Noted<Loaded>, FileError> {
    let format = match JsonFormat::of(text) {
        Err(FileError::UnknownJson) => {
            return match tokens(text) {
                Err(TokenError::NoColours) => Err(FileError::UnknownJson),
                other => Ok((other?, Vec::new())),
            };
        }
        other => other?,
    };
    let loaded = match format {
        JsonFormat::Panel => {
            Loaded::Panel(linkable(settings.with_panel(panel::read(text)?).0, "panel")?)
        }
        JsonFormat::Scenario => Loaded::Scenario(Saved::read(text)?),
        JsonFormat::Lesson => {
            lesson::check_size(text)?;
            Loaded::Lesson(LessonFile { text: text.into(), images: Vec::new() })
        }
        JsonFormat::LessonAnswers => {
            lesson::check_size(text).map(|()| Loaded::Answers(text.into()))?
        }
        JsonFormat::Sheet => {
            OverLimit::check_count(
                "it is",
                text.len().div_ceil(1024),
                ANSWERS_KB,
                "KB for answers",
            )?;
            Loaded::Sheet(text.into())
        }
        JsonFormat::Question | JsonFormat::Work => return Err(FileError::ManifestAlone),
        JsonFormat::Visit => return Err(FileError::UnknownJson),
    };
    Ok((loaded, Vec::new()))
}

/// A theme's references may lead into today's file, so only the page can tell whether its colours are usable.
fn tokens(text: &str) -> Result<Loaded, TokenError> {
    match subpixel_tokens::read(Source { text, group: "" }, None) {
        Ok(_) | Err(TokenError::WhichGroup(..) | TokenError::NoneResolved(_)) => {
            Ok(Loaded::Tokens(text.into()))
        }
        Err(cause) => Err(cause),
    }
}

/// One image of a question or a lesson that cannot be read refuses it whole.
fn archive(bytes: &[u8]) -> Result<Loaded, FileError> {
    let (mut archive, manifest) = Archive::open(bytes)?;
    match JsonFormat::of(&manifest) {
        Ok(JsonFormat::Lesson) => {}
        Ok(JsonFormat::Work) => {
            let work::Unpacked { records, files } = work::unpack(archive, &manifest)?;
            return Ok(Loaded::Work(
                records,
                files.into_iter().map(|it| (it.0, it.1.into())).collect(),
            ));
        }
        _ => return crate::what_if::read_for_page(bytes),
    }
    let (lesson, files) = lesson::unpack(&mut archive, &manifest)?;
    let checked = |(path, file): (String, Vec<u8>)| {
        Image::decode(&file)
            .map_err(|cause| FileError::Image { name: path.clone(), cause: cause.to_string() })?;
        let checksum = crc32fast::hash(&file);
        Ok((path, file.into(), checksum))
    };
    let images = files.into_iter().map(checked).collect::<Result<_, FileError>>()?;
    Ok(Loaded::Lesson(LessonFile { text: lesson.write(), images }))
}

fn by_header(kind: FileKind, text: &str) -> FileKind {
    match kind {
        FileKind::Spreadsheet if weights::is_in(text) => FileKind::Weights,
        FileKind::Spreadsheet if measurements::is_in(text) => FileKind::Measurements,
        FileKind::Spreadsheet if tables::is_in(text) => FileKind::Characterisation,
        FileKind::Spreadsheet if readings::is_in(text) => FileKind::Readings,
        _ => kind,
    }
}

/// The page keeps its settings in the address, so a reload would lose what does not fit.
fn linkable(settings: Scenario, noun: &'static str) -> Result<Scenario, FileError> {
    let limit_kb = LINK_LIMIT / 1024;
    (settings.to_link_within_limit().map(|_| settings))
        .ok_or(FileError::TooLongForLink { noun, limit_kb })
}
