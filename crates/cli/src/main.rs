//! `subpixel`: the page's numbers on the command line.

mod arguments;
mod call;
mod compare;
mod console;
mod each_image;
mod error;
mod export;
mod fit;
mod folder;
mod inputs;
mod passive;
mod report;
mod rows;
mod setting_flags;
mod versus;
mod views;
mod what_if;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ArgMatches;
use subpixel_engine::{Engine, levels_csv};
use subpixel_formats::set::MAX_IMAGES;
use subpixel_scenario::Scenario;
use subpixel_settings::OverLimit;

use call::Call;
use console::warn;
use error::Ending;

fn main() -> ExitCode {
    (run() as u8).into()
}

fn run() -> Ending {
    let matches = match arguments::command().try_get_matches() {
        Ok(matches) => matches,
        // It quotes the argument, which may be a file's name.
        Err(refusal) if refusal.use_stderr() => {
            console::print_error(&refusal.to_string());
            return Ending::BadCall;
        }
        Err(help) => help.exit(),
    };
    let Some((name, matches)) = matches.subcommand() else { return Ending::BadCall };
    let run = |Call { saved, crop, cursor, .. }| {
        if name == "convert" {
            return Ok(convert(matches, &saved.scenario));
        }
        if name == "export" {
            return Ok(console::finish(&export::text(matches, &saved.scenario)?));
        }
        let images = inputs::images(matches, &saved.images, crop)?;
        match (name, images.len()) {
            ("compare", count) => {
                OverLimit::check_count(&format!("{count} images are"), count, MAX_IMAGES, "a set")?;
                Ok(compare::run(matches, &saved.scenario, &images))
            }
            ("versus", _) => Ok(each_image::run(
                name,
                matches,
                &versus::with_panels(matches, saved.scenario)?,
                &images,
                cursor,
            )),
            _ => Ok(each_image::run(name, matches, &saved.scenario, &images, cursor)),
        }
    };
    let outcome = match name {
        "fit" => fit::run(matches).map(Ending::from),
        "whatif" => what_if::run(matches),
        _ => call::read(name, matches, None).and_then(run).map(Ending::from),
    };
    outcome.map_err(warn).unwrap_or(Ending::BadCall)
}

fn convert(matches: &ArgMatches, scenario: &Scenario) -> bool {
    let path = matches.get_one::<PathBuf>("file").map_or(Path::new("-"), PathBuf::as_path);
    if !scenario.panel().has_white() {
        warn("this panel has no white sub-pixel, so nothing is converted and W is always 0");
    }
    let colours = inputs::load(path, subpixel_formats::colours::read).map_err(warn);
    colours.is_ok_and(|colours| {
        console::finish(&levels_csv(&colours, &Engine::default().convert(&colours, scenario)))
    })
}
