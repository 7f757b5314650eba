//! `subpixel`: the page's numbers on the command line.

mod arguments;
mod call;
mod compare;
mod export;
mod inputs;
mod passive;
mod report;
mod views;

use std::collections::HashSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ArgMatches;
use subpixel_engine::passive::Run;
use subpixel_engine::{Engine, levels_csv};
use subpixel_formats::set::MAX_IMAGES;
use subpixel_scenario::Scenario;

use call::Call;
use inputs::{Input, complain};

const BAD_FILE: u8 = 1;
const BAD_CALL: u8 = 2;

fn main() -> ExitCode {
    let matches = arguments::command().get_matches();
    let Some((name, matches)) = matches.subcommand() else { return BAD_CALL.into() };
    let run = |Call { saved, crop, cursor }| {
        if name == "convert" {
            return Ok(convert(matches, &saved.scenario));
        }
        if name == "export" {
            let text = export::text(matches, &saved.scenario)?;
            return Ok(io::stdout().write_all(text.as_bytes()).map(|()| true));
        }
        let images = inputs::images(matches, &saved.images, crop)?;
        match (name, images.len()) {
            ("compare", count) if count > MAX_IMAGES => {
                Err(format!("{count} images are over the limit of {MAX_IMAGES} a set"))
            }
            ("compare", _) => Ok(compare::run(matches, &saved.scenario, &images)),
            _ => Ok(each_image(name, matches, &saved.scenario, &images, cursor)),
        }
    };
    let all_done = match call::read(name, matches).and_then(run) {
        Ok(all_done) => all_done,
        Err(cause) => {
            eprintln!("subpixel: {cause}");
            return BAD_CALL.into();
        }
    };
    match all_done {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => BAD_FILE.into(),
        // A reader such as `head` has all that it wants.
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("subpixel: cannot write the results: {error}");
            BAD_FILE.into()
        }
    }
}

fn convert(matches: &ArgMatches, scenario: &Scenario) -> io::Result<bool> {
    let path = matches.get_one::<PathBuf>("file").filter(|path| path.as_os_str() != "-");
    let bytes = path.map_or_else(
        || inputs::read_all(io::stdin(), subpixel_formats::check_size),
        |path| inputs::read(path, subpixel_formats::check_size),
    );
    let colours = match bytes.and_then(|bytes| subpixel_formats::colours::read(&bytes)) {
        Ok(colours) => colours,
        Err(cause) => {
            complain(path.map_or(Path::new("standard input"), PathBuf::as_path), &cause);
            return Ok(false);
        }
    };
    io::stdout().write_all(
        levels_csv(&colours, &Engine::default().convert(&colours, scenario)).as_bytes(),
    )?;
    Ok(true)
}

fn each_image(
    command: &str,
    matches: &ArgMatches,
    scenario: &Scenario,
    images: &[Input],
    cursor: [u16; 2],
) -> io::Result<bool> {
    let engine = Engine::default();
    let mut folders = HashSet::new();
    let mut all_done = true;
    for input @ (path, _) in images {
        let Some(image) = inputs::open(input, scenario) else {
            all_done = false;
            continue;
        };
        let folder =
            matches.get_one::<PathBuf>("out").map(|out| own_folder(out, path, &mut folders));
        let (figures, saved) = if command == "rgbw" {
            let saved = folder.map(|folder| views::save_rgbw(&folder, &engine, &image, scenario));
            (report::Figures::Rgbw(engine.rgbw(&image, scenario).into()), saved)
        } else {
            let run = Run::of(&image, scenario);
            let findings = run.findings(&engine, scenario, cursor);
            let saved = folder.map(|folder| {
                views::save_source(&folder, &image)?;
                passive::save(&folder, &run, &findings, scenario)
            });
            (report::Figures::Pmoled(findings.into()), saved)
        };
        let format = if matches.get_flag("json") { report::json } else { report::table };
        writeln!(io::stdout(), "{}", format(path, &image, scenario, &figures))?;
        if let Some(Err(cause)) = saved {
            complain(path, &cause);
            all_done = false;
        }
    }
    Ok(all_done)
}

/// `out/<stem>`, numbered if an earlier image had the same stem.
fn own_folder(out: &Path, image: &Path, taken: &mut HashSet<String>) -> PathBuf {
    let stem = image.file_stem().unwrap_or_default().to_string_lossy();
    // The stem of `...png` is `..`, which would leave `out`.
    let stem = if stem.trim_matches('.').is_empty() { "image".into() } else { stem };
    let mut name = stem.to_string();
    let mut number = 1;
    while !taken.insert(name.to_lowercase()) {
        number += 1;
        name = format!("{stem}-{number}");
    }
    out.join(name)
}
