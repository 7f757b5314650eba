//! `subpixel fit`: a panel from a display's readings.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use subpixel_formats::panel;
use subpixel_formats::readings::{self, Power};
use subpixel_jobs::fit::FitInput;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::PANEL;
use subpixel_settings::typed_number;

use crate::console::{self, warn};
use crate::folder::{Folder, Protected};
use crate::inputs;

pub fn command() -> Command {
    let path = |id: &'static str| Arg::new(id).value_parser(value_parser!(PathBuf));
    let switch = |id: &'static str| Arg::new(id).long(id).action(ArgAction::SetTrue);
    let volts = |text: &str| {
        typed_number(text.trim_end_matches(['V', 'v', ' ']))
            .filter(|it| (0.1..=1000.0).contains(it))
            .ok_or("it must be from 0.1 to 1000")
    };
    Command::new("fit").about("A panel from readings of a display's power or light").args_override_self(true).args([
        path("files").value_name("FILE").num_args(1..).action(ArgAction::Append).required(true).help("Tables or .ti3 files, all of one display"),
        Arg::new("volts").long("volts").value_name("V").value_parser(volts).help("The voltage, for readings of current"),
        (Arg::new("panel").long("panel").value_name("ID|FILE"))
            .help("Gives what the readings do not [default sk6812 if they have a column w, and otherwise amoled]"),
        switch("load-limit").help("Take the highest readings of power to be at a load limit"),
        path("out").long("out").value_name("PANEL.json").help("Write the panel, for --panel or the page"),
        switch("json").help("Print one JSON object"),
    ])
}

/// Whether the readings gave a panel. The error is that of a bad call.
pub fn run(matches: &ArgMatches) -> Result<bool, String> {
    let rest_from = matches.get_one::<String>("panel").map(|it| with_panel(it)).transpose()?;
    let paths: Vec<&Path> =
        matches.get_many::<PathBuf>("files").into_iter().flatten().map(PathBuf::as_path).collect();
    let read: Vec<_> = paths
        .iter()
        .filter_map(|path| inputs::load(path, readings::read).map_err(warn).ok())
        .collect();
    if read.len() < paths.len() {
        return Ok(false);
    }
    let (readings, volts) = (read.concat(), matches.get_one("volts").copied());
    match (readings.iter().any(|it| matches!(it.power, Some(Power::Milliamps(_)))), volts) {
        (true, None) => {
            return Err(
                "the readings are of current, so give their voltage, as in --volts 5".into()
            );
        }
        (false, Some(_)) => warn("--volts has no effect: no reading needs it"),
        _ => {}
    }
    let name = paths[0].file_stem().unwrap_or_default().to_string_lossy().into();
    let input = FitInput {
        name,
        readings,
        volts,
        rest_from,
        is_of_leds: false,
        has_load_limit: matches.get_flag("load-limit"),
    };
    let Ok(fit) = subpixel_engine::fit::of(&input).map_err(warn) else { return Ok(false) };
    let is_printed = console::finish(&if matches.get_flag("json") {
        format!("{{\"fit\":{}}}\n", serde_json::to_string(&fit.figures).unwrap_or_default())
    } else {
        subpixel_report::fit::text(&fit)
    });
    if fit.offered_limit.is_some() {
        warn("this display does not add up; --load-limit fits it with a load limit");
    } else if fit.figures.additive == Some(false) && !input.has_load_limit {
        warn("this display does not add up, and no load limit explains that");
    }
    let protected = Protected::of(paths.into_iter());
    let write = |out: &PathBuf| {
        Folder::create(Path::new("."), &protected)?
            .write(&out.to_string_lossy(), panel::write(fit.scenario.panel()))
    };
    Ok(matches.get_one("out").map_or(Ok(()), write).map_err(warn).is_ok() && is_printed)
}

fn with_panel(id_or_file: &str) -> Result<Scenario, String> {
    let mut scenario = Scenario::default();
    match scenario.set(PANEL.name, id_or_file) {
        Ok(()) => Ok(scenario),
        Err(_) if Path::new(id_or_file).exists() => {
            crate::call::load(&scenario, &PANEL, Path::new(id_or_file))
        }
        Err(error) => Err(format!("{error}, and there is no such file")),
    }
}
