//! `subpixel`: the page's numbers on the command line.

mod arguments;
mod call;
mod compare;
mod each_image;
mod export;
mod inputs;
mod passive;
mod report;
mod rows;
mod views;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::ArgMatches;
use subpixel_engine::{Engine, levels_csv};
use subpixel_formats::set::MAX_IMAGES;
use subpixel_scenario::Scenario;

use call::Call;
use inputs::complain;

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
            _ => Ok(each_image::run(name, matches, &saved.scenario, &images, cursor)),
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
