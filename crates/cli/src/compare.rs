//! `subpixel compare`: every converter on a set of images.

use std::convert::Infallible;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::ArgMatches;
use subpixel_engine::Engine;
use subpixel_engine::compare::{Digest, Set};
use subpixel_engine::cores::map_in_order;
use subpixel_formats::names::without_folders;
use subpixel_formats::set::Entry;
use subpixel_jobs::compare::Comparison;
use subpixel_report::sheets;
use subpixel_scenario::{Saved, Scenario};

use crate::console::{self, warn, warn_of};
use crate::error::Refusal;
use crate::folder::Folder;
use crate::inputs::{self, Input};

/// Whether every file was read and written.
pub fn run(matches: &ArgMatches, scenario: &Scenario, inputs: &[Input]) -> bool {
    let digest = |(): &(), input: &Input| Ok(Digest::of(&inputs::open(input, scenario)?, scenario));
    let mut images: Vec<(Rc<Digest>, Entry)> = Vec::new();
    let Ok(()) = map_in_order(inputs, digest, |index, digest: Result<_, Refusal>| {
        let (path, entry) = &inputs[index];
        match digest {
            Ok(digest) => images.push((digest.into(), entry.clone())),
            Err(cause) => warn_of(path, cause),
        }
        Ok::<_, Infallible>(())
    });
    let all_read = images.len() == inputs.len();
    let Ok(set) = Set::new(images.clone()).inspect_err(|error| warn(error)) else {
        return false;
    };
    let engine = Engine::default();
    let comparison = set.compare(&engine, scenario);
    let saved = matches.get_one::<PathBuf>("out").map_or(Ok(()), |folder| {
        let protected = inputs::protected(matches, inputs);
        save(&Folder::create(folder, &protected)?, &engine, scenario, comparison.clone(), images)
    });
    let answer = if matches.get_flag("json") {
        if comparison.scenario.is_none() {
            warn(
                "these settings are too large for a link, so scenario is null; --out saves them as a file",
            );
        }
        subpixel_report::json(&comparison)
    } else {
        subpixel_report::text(&comparison, scenario)
    };
    let printed = console::finish(&(answer + "\n"));
    saved.inspect_err(|error| warn(error)).is_ok() && printed && all_read
}

/// These files are passed on, so they name the images without their folders.
fn save(
    folder: &Folder,
    engine: &Engine,
    scenario: &Scenario,
    mut comparison: Comparison,
    mut images: Vec<(Rc<Digest>, Entry)>,
) -> Result<(), Refusal> {
    let names = without_folders(images.iter().map(|it| &*it.1.name));
    let results = comparison.decision.iter_mut().flat_map(|it| &mut it.images);
    results.zip(&names).for_each(|(result, name)| result.file.clone_from(name));
    for ((_, entry), name) in images.iter_mut().zip(names) {
        // In place of its folders, this tells it from a later namesake.
        entry.checksum = entry.checksum.or_else(|| inputs::checksum(Path::new(&entry.name)));
        entry.name = name;
    }
    let entries = images.iter().map(|it| it.1.clone()).collect();
    let settings = Saved { name: String::new(), scenario: scenario.clone(), images: entries };
    let set = Set::new(images)?;
    let report = set.report(engine, scenario, &comparison);
    let sheets = sheets::ALL
        .into_iter()
        .filter_map(|(_, name, write)| Some((name, write(&comparison, scenario)?)));
    (sheets.chain([("report.html", report), ("scenario.json", settings.write())]))
        .try_for_each(|(name, text)| folder.write(name, text))
}
