//! The commands and flags. Each setting's flag follows from its one definition.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use subpixel_rgbw::converters::ce_rrc::{LEVELS, WEIGHTS};
use subpixel_rgbw::driver::TOLERANCE;
use subpixel_rgbw::setting::{Kind, Range, Setting, one_of, short};
use subpixel_scenario::compare::device::DEVICE;
use subpixel_scenario::compare::{COMPARE_TOLERANCE, USE};
use subpixel_scenario::files::scenario::Saved;
use subpixel_scenario::intake::{BACKDROP, Crop};
use subpixel_scenario::link::Fields;
use subpixel_scenario::settings::{self, CONVERTER, EDITED, PANEL, PMOLED};
use subpixel_scenario::{Scenario, files};

pub fn command() -> Command {
    let path = |id: &'static str| Arg::new(id).value_parser(value_parser!(PathBuf));
    let with_settings = |name: &'static str, about: &'static str| {
        let scenario = Arg::new("scenario")
            .long("scenario")
            .value_name("FILE|LINK")
            .help("Start from a link that the page made, or from a scenario file");
        let measurements = (path("measurements").long("measurements").value_name("FILE"))
            .hide(name == "pmoled")
            .help_heading("Settings")
            .help("Give the panel's emitters the measured tables in this CSV");
        let flags = settings::all().filter_map(|setting| flag_of(name, setting));
        Command::new(name)
            .about(about)
            .args_override_self(true)
            .arg(scenario)
            .args(flags)
            .arg(measurements)
    };
    let on_images = [
        path("images")
            .value_name("IMAGE")
            .help("Files, or folders to search")
            .num_args(1..)
            .action(ArgAction::Append)
            .required(true),
        Arg::new("json")
            .long("json")
            .action(ArgAction::SetTrue)
            .help("Print one JSON object a line"),
        Arg::new("crop")
            .long("crop")
            .value_name("X,Y,W,H")
            .help("Use only this part of each upright image"),
        path("out").long("out").value_name("DIR").help("Write each image's views into DIR/<stem>/"),
    ];
    let of_image = |id: &'static str, help: &'static str| {
        Arg::new(id).long(id).value_name("IMAGE=VALUE").action(ArgAction::Append).help(help)
    };
    Command::new("subpixel")
        .about("How much power a display could save on an image, and what that does to its colours")
        .version(env!("CARGO_PKG_VERSION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([
            with_settings("convert", "Convert a CSV of r,g,b to RGBW drive levels")
                .arg(path("file").value_name("FILE").help("Standard input if omitted")),
            with_settings("rgbw", "Power and colour figures on an RGBW panel").args(&on_images),
            with_settings("pmoled", "Current and savings on a passive OLED").args(&on_images),
            with_settings("compare", "Every converter on a set of images, and what the best gains")
                .args(&on_images)
                .mut_arg("json", |json| json.help("Print one JSON object for the set"))
                .mut_arg("out", |out| out.help("Write the report and the tables into DIR"))
                .arg(of_image("share", "An image's share of screen time, on any scale [default 1]"))
                .arg(of_image(
                    "group",
                    "An image's group [light, dark, photos or other; default by its look]",
                )),
        ])
}

fn takes_file(setting: &Setting) -> bool {
    [PANEL.name, WEIGHTS.name].contains(&setting.name)
}

/// Every command takes every setting, so that scripts can share flags, but lists only its own.
fn flag_of(command: &str, setting: &Setting) -> Option<Arg> {
    let is = |other: &Setting| other.name == setting.name;
    let owner = if PMOLED.into_iter().any(is) {
        Some("pmoled")
    } else {
        (is(&DEVICE) || settings::of_comparison().any(is)).then_some("compare")
    };
    let ignoring = if is(&BACKDROP) { "convert" } else { "pmoled" };
    let listed = owner.map_or(command != ignoring, |owner| owner == command);
    match command {
        "compare" if is(&TOLERANCE) => None,
        "compare" if is(&COMPARE_TOLERANCE) => {
            Some(flag(setting).long(TOLERANCE.name).visible_alias(setting.name))
        }
        _ => Some(flag(setting).hide(!listed)),
    }
}

fn flag(setting: &Setting) -> Arg {
    let defaults = Scenario::default();
    let (value_name, accepted) = match setting.kind {
        Kind::Choice(choices) => {
            let ids = choices().into_iter().map(|choice| choice.id).filter(|&id| id != EDITED);
            let ids: Vec<&str> = ids.chain(takes_file(setting).then_some("a file")).collect();
            (if takes_file(setting) { "ID|FILE" } else { "ID" }, one_of(&ids))
        }
        Kind::Colour => ("COLOUR", "black, white, c86425 or 200,100,37".into()),
        Kind::Number { range, .. } => {
            let Range { min, max, .. } = range(defaults.panel());
            ("N", format!("{min} to {}", short(max)))
        }
    };
    let heading = settings::owner(setting)
        .map_or("Settings".into(), |it| format!("With --converter {}", it.id));
    Arg::new(setting.name)
        .long(setting.name)
        .value_name(value_name)
        .allow_negative_numbers(true)
        .help_heading(heading)
        .help(format!("{} [{accepted}; default {}]", setting.help, defaults.value(setting).short()))
}

/// The scenario that the flags ask for. What is passed over is reported on stderr.
pub fn scenario(command: &str, matches: &ArgMatches) -> Result<(Saved, Option<Crop>), String> {
    let given = |name: &str| matches.try_get_one::<String>(name).ok().flatten().map(String::as_str);
    let (start, crop) = from_link_or_file(given("scenario").unwrap_or("v=1"))?;
    let mut scenario = start.scenario;
    if command == "compare" {
        if [&CONVERTER, &WEIGHTS, &LEVELS].iter().any(|it| given(it.name).is_some()) {
            scenario = scenario.overlaid(&format!("{}=chosen", USE.name));
        }
        warn_of_rgbw_settings(&scenario);
    }
    let mut wanted = Vec::new();
    for (setting, text) in settings::all().filter_map(|it| Some((it, given(it.name)?))) {
        // Settings give way here, so that their order does not matter…
        let (next, value) = match scenario.adjusted(setting, text) {
            Ok((next, notes)) => {
                notes
                    .iter()
                    .filter(|_| setting.name == DEVICE.name)
                    .for_each(|note| eprintln!("subpixel: {note}"));
                (next, text)
            }
            Err(_) if takes_file(setting) && Path::new(text).exists() => {
                let next = load(&scenario, setting, Path::new(text));
                (next.map_err(|cause| format!("{text}: {cause}"))?, EDITED)
            }
            Err(error) if takes_file(setting) => {
                return Err(format!("{error}, and there is no such file"));
            }
            Err(error) => return Err(error.to_string()),
        };
        scenario = next;
        wanted.push((setting, value));
    }
    // …and whatever gave way is refused here.
    for (setting, value) in wanted {
        scenario.set(setting.name, value).map_err(|error| error.to_string())?;
        // A comparison runs every converter, so all their settings count.
        if let Some(reason) = scenario.idle_because(setting).filter(|_| command != "compare") {
            eprintln!("subpixel: --{} has no effect: {reason}", setting.name);
        }
    }
    if let Some(path) = matches.get_one::<PathBuf>("measurements") {
        let bytes = crate::inputs::read(path, files::check_size);
        let panel = bytes.and_then(|bytes| files::measurements::read(&bytes, scenario.panel()));
        let (next, notes) =
            scenario.with_panel(panel.map_err(|cause| format!("{}: {cause}", path.display()))?);
        for note in notes {
            eprintln!("subpixel: {note}");
        }
        scenario = next;
    }
    Ok((Saved { scenario, ..start }, crop))
}

/// A link holds the settings of both tabs, and a comparison passes over two of the RGBW tab's.
fn warn_of_rgbw_settings(scenario: &Scenario) {
    let set = |setting| scenario.values().get(setting).is_some();
    if set(&TOLERANCE)
        && !set(&COMPARE_TOLERANCE)
        && scenario.value(&TOLERANCE) != scenario.value(&COMPARE_TOLERANCE)
    {
        eprintln!("subpixel: --scenario: a comparison uses compare-tolerance, not tolerance");
    }
    if set(&CONVERTER) && !set(&USE) {
        eprintln!("subpixel: --scenario: its converter is used only with use=chosen");
    }
}

fn load(scenario: &Scenario, setting: &Setting, path: &Path) -> Result<Scenario, String> {
    let bytes = crate::inputs::read(path, files::check_size)?;
    Ok(if setting.name == PANEL.name {
        scenario.with_panel(files::panel::read(&bytes)?).0
    } else {
        scenario.with_weights(files::weights::read(&bytes)?)
    })
}

fn from_link_or_file(text: &str) -> Result<(Saved, Option<Crop>), String> {
    let is_link = |text: &str| text.contains('=') || text.contains("://");
    let link = if is_link(text) && !Path::new(text).exists() {
        text.to_owned()
    } else {
        let content = crate::inputs::read(Path::new(text), files::check_size)
            .and_then(|it| files::decode(&it));
        let content = content.map_err(|cause| format!("{text}: {cause}"))?;
        if content.contains('{') {
            let saved = files::scenario::read(content.as_bytes());
            return saved.map(|saved| (saved, None)).map_err(|cause| format!("{text}: {cause}"));
        }
        let link = content.lines().find(|line| is_link(line));
        link.ok_or_else(|| format!("{text}: it holds no link such as #v=1&converter=kodak"))?.into()
    };
    let mut fields = Fields::read(&link);
    let (scenario, crop) = (Scenario::take_from(&mut fields), fields.take("crop", str::parse));
    for problem in fields.problems() {
        eprintln!("subpixel: --scenario: {problem}; the default is used");
    }
    Ok((Saved { name: String::new(), scenario, images: Vec::new() }, crop))
}
