//! `subpixel fit`: a panel from a display's readings.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use subpixel_formats::panel;
use subpixel_formats::readings::{self, Reading};
use subpixel_jobs::fit::{FitError, FitInput, LoadLimit};
use subpixel_report::fit::refusal;
use subpixel_rgbw::panel::Scale;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::PANEL;
use subpixel_settings::typed_number;

use crate::console::{self, warn};
use crate::error::Refusal;
use crate::folder::{Folder, Protected};
use crate::inputs;

pub fn command() -> Command {
    let path = |id: &'static str| Arg::new(id).value_parser(value_parser!(PathBuf));
    let switch = |id: &'static str| Arg::new(id).long(id).action(ArgAction::SetTrue);
    let volts = |text: &str| {
        typed_number(text.trim_end_matches(['V', 'v', ' ']))
            .filter(|it| Scale::VOLTS.contains(it))
            .ok_or("it must be from 0.1 to 1000")
    };
    Command::new("fit").about("A panel from readings of a display's power or light").args_override_self(true).args([
        path("files").value_name("FILE").num_args(1..).action(ArgAction::Append).required(true).help("Tables, .ti3 files or ICC profiles, all of one display"),
        Arg::new("volts").long("volts").value_name("V").value_parser(volts).help("The supply's voltage, for readings of current and for an LED strip"),
        (Arg::new("leds").long("leds").value_name("N").value_parser(value_parser!(u32).range(1..=i64::from(Scale::MOST_LEDS))))
            .help("The readings are of this many pixels of an LED strip or wall"),
        switch("whole-device").conflicts_with("leds").help("The meter fed the whole device, so nothing is to be added for the rest of it"),
        switch("display-only").conflicts_with_all(["leds", "whole-device"]).help("The meter fed the display alone"),
        (Arg::new("panel").long("panel").value_name("ID|FILE"))
            .help("Gives what the readings do not [default sk6812 with a column w or --leds, and otherwise amoled]"),
        (Arg::new("load-limit").long("load-limit").value_name("picture").value_parser(["picture"]).hide_possible_values(true))
            .num_args(0..=1).require_equals(true)
            .help("Take the highest readings of power to be at a load limit. For LEDs, =picture confirms that it dims them all at once"),
        path("out").long("out").value_name("PANEL.json").help("Write the panel, for --panel or the page"),
        switch("json").help("Print one JSON object"),
    ])
}

/// Whether the readings gave a panel. The error is that of a bad call.
pub fn run(matches: &ArgMatches) -> Result<bool, Refusal> {
    let rest_from = matches.get_one::<String>("panel").map(|it| with_panel(it)).transpose()?;
    let paths: Vec<&Path> =
        matches.get_many::<PathBuf>("files").into_iter().flatten().map(PathBuf::as_path).collect();
    let read: Vec<_> = paths
        .iter()
        .filter_map(|path| {
            inputs::load_decoded(path, readings::decode, readings::read).map_err(warn).ok()
        })
        .collect();
    if read.len() < paths.len() {
        return Ok(false);
    }
    let input = input(matches, read.concat(), rest_from);
    let fit = match subpixel_engine::fit::of(&input) {
        Ok(fit) => fit,
        Err(FitError::NoVoltage) => return Err(Refusal::NoVoltage),
        Err(error) => {
            let is_unclear = error == FitError::LimitUnclear;
            warn(
                refusal(&error) + if is_unclear { ". Then give --load-limit=picture" } else { "" },
            );
            return Ok(false);
        }
    };
    let is_printed = console::finish(&if matches.get_flag("json") {
        format!("{{\"fit\":{}}}\n", serde_json::to_string(&fit.figures).unwrap_or_default())
    } else {
        subpixel_report::fit::text(&fit)
    });
    if fit.offered_limit.is_some() {
        warn("this display does not add up; --load-limit fits it with a load limit");
    } else if fit.figures.additive == Some(false) && input.load_limit == LoadLimit::Off {
        warn("this display does not add up, and no load limit explains that");
    }
    if matches.contains_id("out") && fit.scenario.panel().description().lacks_device_scale() {
        warn(
            "say what the meter fed with --leds N, --whole-device or --display-only, since no device can be built around the panel until then",
        );
    }
    let rest = matches.get_one::<String>("panel").map(Path::new);
    let protected = Protected::of(paths.into_iter().chain(rest));
    let write = |out: &PathBuf| {
        Folder::create(Path::new("."), &protected)?
            .write(&out.to_string_lossy(), panel::write(fit.scenario.panel()))
    };
    Ok(matches.get_one("out").map_or(Ok(()), write).map_err(warn).is_ok() && is_printed)
}

fn input(matches: &ArgMatches, readings: Vec<Reading>, rest_from: Option<Scenario>) -> FitInput {
    let fed = [("whole-device", true), ("display-only", false)];
    let scale = Scale {
        leds: matches.get_one("leds").copied(),
        volts: matches.get_one("volts").copied(),
        whole_device: fed.into_iter().find(|it| matches.get_flag(it.0)).map(|it| it.1),
        brightness: None,
    };
    if readings.iter().all(|it| it.power.is_none()) && scale != Scale::default() {
        warn(
            "--leds, --volts, --whole-device and --display-only have no effect: no reading is of power",
        );
    } else if scale.volts.is_some() && readings.iter().all(|it| it.volts.is_some()) {
        warn("--volts has no effect: the readings have their own voltage");
    }
    let load_limit = match matches.get_one::<String>("load-limit") {
        Some(_) => LoadLimit::Picture,
        None if matches.contains_id("load-limit") => LoadLimit::On,
        None => LoadLimit::Off,
    };
    // The panel gets the name that its own file shows, since it may be passed on.
    let stem = matches.get_one::<PathBuf>("out").and_then(|it| it.file_stem());
    let name = stem.map_or("My display".into(), |it| it.to_string_lossy().into());
    FitInput { name, readings, scale, rest_from, load_limit }
}

fn with_panel(id_or_file: &str) -> Result<Scenario, Refusal> {
    let mut scenario = Scenario::default();
    match scenario.set(PANEL.name, id_or_file) {
        Ok(()) => Ok(scenario),
        Err(_) if Path::new(id_or_file).exists() => {
            crate::call::load(&scenario, &PANEL, Path::new(id_or_file))
        }
        Err(error) => Err(Refusal::no_such_file(error)),
    }
}
