//! `subpixel compare`: every converter on a set of images.

use std::convert::Infallible;
use std::path::PathBuf;
use std::rc::Rc;

use clap::ArgMatches;
use subpixel_engine::Engine;
use subpixel_engine::compare::{Digest, Set};
use subpixel_engine::cores::map_in_order;
use subpixel_formats::set::Entry;
use subpixel_jobs::compare::Comparison;
use subpixel_report::sheets;
use subpixel_scenario::{Saved, Scenario};

use crate::console::{self, warn, warn_of};
use crate::folder::Folder;
use crate::inputs::{self, Input};

/// Whether every file was read and written.
pub fn run(matches: &ArgMatches, scenario: &Scenario, inputs: &[Input]) -> bool {
    let digest = |(): &(), input: &Input| Ok(Digest::of(&inputs::open(input, scenario)?, scenario));
    let mut images: Vec<(Rc<Digest>, Entry)> = Vec::new();
    let Ok(()) = map_in_order(inputs, digest, |index, digest: Result<_, String>| {
        let (path, entry) = &inputs[index];
        match digest {
            Ok(digest) => images.push((digest.into(), entry.clone())),
            Err(cause) => warn_of(path, cause),
        }
        Ok::<_, Infallible>(())
    });
    let (all_read, entries) =
        (images.len() == inputs.len(), images.iter().map(|it| it.1.clone()).collect());
    let Ok(set) = Set::new(images).inspect_err(|error| warn(error)) else {
        return false;
    };
    let engine = Engine::default();
    let comparison = set.compare(&engine, scenario);
    let saved = matches.get_one::<PathBuf>("out").map_or(Ok(()), |folder| {
        let settings = Saved { name: String::new(), scenario: scenario.clone(), images: entries };
        let protected = inputs::protected(matches, inputs);
        let folder = Folder::create(folder, &protected)?;
        save(&folder, &comparison, set.report(&engine, scenario, &comparison), &settings)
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

fn save(
    folder: &Folder,
    comparison: &Comparison,
    report: String,
    settings: &Saved,
) -> Result<(), String> {
    let sheets = sheets::ALL
        .into_iter()
        .filter_map(|(_, name, write)| Some((name, write(comparison, &settings.scenario)?)));
    (sheets.chain([("report.html", report), ("scenario.json", settings.write())]))
        .try_for_each(|(name, text)| folder.write(name, text))
}
