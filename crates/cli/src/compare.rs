//! `subpixel compare`: every converter on a set of images.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::ArgMatches;
use subpixel_engine::Engine;
use subpixel_engine::compare::{Digest, Set};
use subpixel_report::{converters, decision, sheets};
use subpixel_rgbw::setting::Named;
use subpixel_scenario::Scenario;
use subpixel_scenario::compare::{Comparison, Content, Decision, Entry, MAX_IMAGES, parse_share};
use subpixel_scenario::files::scenario::{self, Saved};
use subpixel_scenario::glossary::Unit;

use crate::views::written;

/// Each image with its place in the set: from the scenario file, then from the flags.
pub fn entries(matches: &ArgMatches, saved: &[Entry]) -> Result<Vec<(PathBuf, Entry)>, String> {
    let paths = matches.get_many::<PathBuf>("images").into_iter().flatten();
    let mut entries: Vec<(PathBuf, Entry)> = paths
        .map(|path| {
            let own = Entry::new(path.to_string_lossy().into());
            let saved = saved.iter().find(|it| it.is_for(&own.name));
            (path.clone(), saved.map_or(own.clone(), |it| Entry { name: own.name, ..it.clone() }))
        })
        .collect();
    if entries.len() > MAX_IMAGES {
        return Err(format!("{} images are over the limit of {MAX_IMAGES} a set", entries.len()));
    }
    for flag in ["share", "group"] {
        for text in matches.get_many::<String>(flag).into_iter().flatten() {
            let (name, value) =
                text.rsplit_once('=').ok_or(format!("--{flag} takes IMAGE=VALUE, not “{text}”"))?;
            let mut named = entries.iter_mut().filter(|(_, entry)| entry.is_for(name)).peekable();
            named.peek().ok_or(format!("--{flag}: none of the images is called “{name}”"))?;
            for (_, entry) in named {
                match flag {
                    "share" => entry.share = parse_share(value)?,
                    _ => entry.group = Some(Content::parse("a group", value)?),
                }
            }
        }
    }
    Ok(entries)
}

/// Whether every file was read and written.
pub fn run(
    matches: &ArgMatches,
    scenario: &Scenario,
    entries: Vec<(PathBuf, Entry)>,
) -> io::Result<bool> {
    let wanted = entries.len();
    let digested =
        |(path, entry): (PathBuf, Entry)| Some((Rc::new(Digest::of(&crate::open(&path)?)), entry));
    let images: Vec<(Rc<Digest>, Entry)> = entries.into_iter().filter_map(digested).collect();
    let (all_read, kept) = (images.len() == wanted, images.iter().map(|it| it.1.clone()).collect());
    if images.is_empty() {
        return Ok(false);
    }
    let outcome = Set::new(images).map(|set| {
        let engine = Engine::default();
        let comparison = set.compare(&engine, scenario);
        let saved = matches.get_one::<PathBuf>("out").map_or(Ok(()), |folder| {
            let settings = Saved { name: String::new(), scenario: scenario.clone(), images: kept };
            save(folder, &comparison, set.report(&engine, scenario, &comparison), &settings)
        });
        (comparison, saved)
    });
    let saved = match outcome {
        Ok((comparison, saved)) if matches.get_flag("json") => {
            writeln!(io::stdout(), "{}", subpixel_report::json(&comparison)).map(|()| saved)?
        }
        Ok((comparison, saved)) => {
            writeln!(io::stdout(), "{}", table(&comparison, scenario)).map(|()| saved)?
        }
        Err(cause) => Err(cause),
    };
    Ok(saved.inspect_err(|cause| eprintln!("subpixel: {cause}")).is_ok() && all_read)
}

fn save(
    folder: &Path,
    comparison: &Comparison,
    report: String,
    settings: &Saved,
) -> Result<(), String> {
    let files = [
        ("report.html", Some(report)),
        ("scenario.json", Some(scenario::write(settings))),
        ("comparison.json", Some(subpixel_report::json(comparison) + "\n")),
        ("converters.csv", Some(sheets::converters(comparison))),
        ("decision.csv", comparison.decision.as_ref().map(sheets::decision)),
        ("images.csv", comparison.decision.as_ref().map(sheets::images)),
        ("panels.csv", comparison.panels.as_ref().map(sheets::sweep)),
        ("sweep.csv", comparison.sweep.as_ref().map(sheets::sweep)),
        ("assumptions.csv", comparison.range.as_ref().map(sheets::assumptions)),
    ];
    written(folder, fs::create_dir_all(folder))?;
    files.into_iter().try_for_each(|(name, text)| {
        let path = folder.join(name);
        text.map_or(Ok(()), |text| written(&path, fs::write(&path, text)))
    })
}

fn table(comparison: &Comparison, scenario: &Scenario) -> String {
    let (device, panel) = (scenario.device().choice().label, &scenario.panel().description().name);
    let mut lines = vec![
        format!("{device}, {panel}. The device's numbers are assumed unless given."),
        String::new(),
    ];
    if let Some(advice) = &comparison.recommendation {
        lines.extend([&advice.text].into_iter().chain(&advice.notes).cloned());
    }
    lines.extend(comparison.decision.iter().flat_map(|it| decision_lines(it, scenario)));
    lines.extend(comparison.range.as_ref().map(decision::doubt));
    let heading = ["Converter", "Saves", "Colour error", "Gain", "Table", "Against optimal"]
        .map(String::from);
    let mut points: Vec<_> = comparison.points.iter().collect();
    let saving =
        |figures: subpixel_scenario::compare::Summary| figures.saving_percent.unwrap_or(0.0);
    points.sort_by(|a, b| saving(b.figures).total_cmp(&saving(a.figures)));
    let rows = points.into_iter().map(|it| {
        [
            it.label.clone(),
            Unit::Percent(1).show(it.figures.saving_percent),
            Unit::Shift.show(it.figures.colour_error),
            Unit::Times.show(it.figures.luminance_gain),
            it.table_entries.to_string(),
            converters::verdict(it),
        ]
    });
    lines.extend(aligned([heading].into_iter().chain(rows).map(Vec::from)));
    lines.join("\n")
}

fn decision_lines(decided: &Decision, scenario: &Scenario) -> Vec<String> {
    let columns = decision::columns(decided);
    let heading = ["Display"].into_iter().chain(columns.iter().map(|it| decision::title(it.1)));
    let rows = decision::displays(decided).map(|(_, name, cost)| {
        let cells = columns.iter().map(|(_, column)| {
            let cost = cost(column);
            let life = match cost.battery_minutes {
                None => Unit::KilowattHours.show(Some(cost.kwh_year)) + " a year",
                minutes => Unit::Minutes.show(minutes),
            };
            format!("{}, {life}", Unit::Milliwatts.show(Some(cost.power_mw)))
        });
        [name].into_iter().chain(cells).collect()
    });
    let images = decided.images.iter().map(|it| {
        let percents = [
            Some(it.share_percent),
            it.figures.saving_percent,
            it.figures.unrounded_within_percent,
        ];
        [it.file.clone(), it.group.clone()]
            .into_iter()
            .chain(percents.map(|it| Unit::Percent(1).show(it)))
            .collect()
    });
    let about = ["Image", "Group", "Time", "Saves", "Within tolerance"].map(String::from).into();
    [
        aligned([heading.map(String::from).collect()].into_iter().chain(rows)),
        aligned([about].into_iter().chain(images)),
        vec![String::new()],
        decision::readings(decided, scenario),
    ]
    .concat()
}

/// After a blank line: the first column to the left, and the others to the right.
fn aligned(rows: impl Iterator<Item = Vec<String>>) -> Vec<String> {
    let rows: Vec<Vec<String>> = rows.collect();
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let line = |row: &Vec<String>| {
        let padded = row.iter().enumerate().map(|(column, cell)| match (column, width(column)) {
            (0, width) => format!("{cell:<width$}"),
            (_, width) => format!("{cell:>width$}"),
        });
        padded.collect::<Vec<_>>().join("   ")
    };
    [String::new()].into_iter().chain(rows.iter().map(line)).collect()
}
