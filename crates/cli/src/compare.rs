//! `subpixel compare`: every converter on a set of images.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::ArgMatches;
use subpixel_engine::Engine;
use subpixel_engine::compare::{Digest, Set};
use subpixel_engine::cores::map_in_order;
use subpixel_formats::set::Entry;
use subpixel_jobs::compare::Comparison;
use subpixel_report::sheets;
use subpixel_scenario::{Saved, Scenario};

use crate::inputs::{self, Input};
use crate::views::written;

/// Whether every file was read and written.
pub fn run(matches: &ArgMatches, scenario: &Scenario, inputs: &[Input]) -> io::Result<bool> {
    let digest = |(): &(), input: &Input| Ok(Digest::of(&inputs::open(input, scenario)?, scenario));
    let mut images: Vec<(Rc<Digest>, Entry)> = Vec::new();
    map_in_order(inputs, digest, |index, digest: Result<_, String>| {
        let (path, entry) = &inputs[index];
        match digest {
            Ok(digest) => images.push((digest.into(), entry.clone())),
            Err(cause) => inputs::complain(path, &cause),
        }
        io::Result::Ok(())
    })?;
    let (all_read, entries) =
        (images.len() == inputs.len(), images.iter().map(|it| it.1.clone()).collect());
    let Ok(set) = Set::new(images).inspect_err(|error| eprintln!("subpixel: {error}")) else {
        return Ok(false);
    };
    let engine = Engine::default();
    let comparison = set.compare(&engine, scenario);
    let saved = matches.get_one::<PathBuf>("out").map_or(Ok(()), |folder| {
        let settings = Saved { name: String::new(), scenario: scenario.clone(), images: entries };
        save(folder, &comparison, set.report(&engine, scenario, &comparison), &settings)
    });
    let answer = if matches.get_flag("json") {
        subpixel_report::json(&comparison)
    } else {
        subpixel_report::text(&comparison, scenario)
    };
    writeln!(io::stdout(), "{answer}")?;
    Ok(saved.inspect_err(|error| eprintln!("subpixel: {error}")).is_ok() && all_read)
}

fn save(
    folder: &Path,
    comparison: &Comparison,
    report: String,
    settings: &Saved,
) -> Result<(), String> {
    let sheets = sheets::ALL
        .into_iter()
        .filter_map(|(_, name, write)| Some((name, write(comparison, &settings.scenario)?)));
    written(folder, fs::create_dir_all(folder))?;
    sheets.chain([("report.html", report), ("scenario.json", settings.write())]).try_for_each(
        |(name, text)| {
            let path = folder.join(name);
            written(&path, fs::write(&path, text))
        },
    )
}
