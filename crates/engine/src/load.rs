//! Reads a panel, a scenario, a table, readings, a question, a lesson or answers.

use subpixel_formats::archive::Archive;
use subpixel_formats::{
    ANSWERS_FORMAT, Noted, format_of, lesson, lesson_answers, measurements, panel, read_json,
    readings, scenario, tables, weights,
};
use subpixel_jobs::{CourseFile, FileKind, Loaded};
use subpixel_pmoled::Scheme;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_scenario::settings::CONVERTER;
use subpixel_scenario::settings::passive::SCHEME;
use subpixel_scenario::{LINK_LIMIT, Saved, Scenario};

use crate::image::Image;

/// The page parses answers on its own thread. A student's take about 3 KB.
const ANSWERS_KB: usize = 64;

const NO_TABLE: &str = "it is no image, and has neither the columns of readings (levels from 0 to 255 under r, g, b and \
                        perhaps w, then power_mw, current_ma or luminance), nor \
                        those of weights (group, weight), nor \
                        those of measurements (emitter, level, x, y, luminance), nor those of a \
                        passive OLED's tables (phase, time_us, voltage_v, light; or start_v, \
                        injection_lsb, light, end_v)";

/// The error is a clause.
pub fn file(bytes: &[u8], kind: FileKind, settings: &Scenario) -> Result<Noted<Loaded>, String> {
    if kind == FileKind::Archive {
        return Ok((archive(bytes)?, Vec::new()));
    }
    let text = &readings::decode(bytes)?;
    let of_course = || Loaded::Course(CourseFile { text: text.clone(), images: Vec::new() });
    if kind <= FileKind::Answers
        && format_of(text)
            .is_some_and(|it| [lesson::FORMAT, lesson_answers::FORMAT].contains(&&*it))
    {
        return lesson::check_size(text).map(|()| (of_course(), Vec::new()));
    }
    let refusal = |error: subpixel_formats::TableError| error.to_string();
    Ok(match by_content(kind, text) {
        FileKind::Readings => {
            let (all, notes) = readings::read(text).map_err(refusal)?;
            (Loaded::Readings(all), notes)
        }
        FileKind::Spreadsheet | FileKind::Archive => return Err(NO_TABLE.into()),
        FileKind::Scenario => (Loaded::Scenario(Saved::read(text)?), Vec::new()),
        FileKind::Answers => {
            read_json::<serde::de::IgnoredAny>(text, ANSWERS_FORMAT, "answers")?;
            if text.len() > ANSWERS_KB * 1024 {
                return Err(format!("it is over the limit of {ANSWERS_KB} KB for answers"));
            }
            (of_course(), Vec::new())
        }
        FileKind::Weights => {
            let (table, mut notes) = weights::read(text).map_err(refusal)?;
            notes.push("CE-RRC now uses these weights.".into());
            (Loaded::Weights(settings.with_weights(table).with(&[CONVERTER.to(&CE_RRC)])), notes)
        }
        FileKind::Panel => {
            let (next, notes) = settings.with_panel(panel::read(text)?);
            (Loaded::Panel(linkable(next, "panel")?), notes)
        }
        FileKind::Measurements => {
            let (own, notes) = measurements::read(text, settings.panel()).map_err(refusal)?;
            let (next, moved) = settings.with_edited_panel(own.description().clone())?;
            (Loaded::Panel(linkable(next, "panel")?), [notes, moved].concat())
        }
        FileKind::Characterisation => {
            let (next, mut notes) = settings.with_tables_file(text).map_err(refusal)?;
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

/// A question or a lesson. One image that cannot be read refuses it whole.
fn archive(bytes: &[u8]) -> Result<Loaded, String> {
    let (mut archive, manifest) = Archive::open(bytes)?;
    if format_of(&manifest).as_deref() != Some(lesson::FORMAT) {
        return crate::what_if::read_for_page(bytes);
    }
    let (lesson, files) = lesson::unpack(&mut archive, &manifest)?;
    let checked = |(path, file): (String, Vec<u8>)| {
        Image::decode(&file).map_err(|cause| format!("its image “{path}” was refused: {cause}"))?;
        let checksum = crc32fast::hash(&file);
        Ok((path, file.into(), checksum))
    };
    let images = files.into_iter().map(checked).collect::<Result<_, String>>()?;
    Ok(Loaded::Course(CourseFile { text: lesson.write(), images }))
}

fn by_content(kind: FileKind, text: &str) -> FileKind {
    match kind {
        FileKind::Scenario | FileKind::Panel | FileKind::Answers => {
            match format_of(text).as_deref() {
                Some(scenario::FORMAT) => FileKind::Scenario,
                Some(panel::FORMAT) => FileKind::Panel,
                Some(ANSWERS_FORMAT) => FileKind::Answers,
                _ => kind,
            }
        }
        FileKind::Spreadsheet if weights::is_in(text) => FileKind::Weights,
        FileKind::Spreadsheet if measurements::is_in(text) => FileKind::Measurements,
        FileKind::Spreadsheet if tables::is_in(text) => FileKind::Characterisation,
        FileKind::Spreadsheet if readings::is_in(text) => FileKind::Readings,
        _ => kind,
    }
}

/// The page keeps its settings in the address, so a reload would lose what does not fit.
fn linkable(settings: Scenario, noun: &str) -> Result<Scenario, String> {
    let limit = LINK_LIMIT / 1024;
    (settings.to_link_within_limit().map(|_| settings))
        .ok_or_else(|| format!("the {noun} would not fit a link of {limit} KB; use fewer rows"))
}
