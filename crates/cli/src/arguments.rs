//! The commands and their flags. Each setting's flag follows from its one definition.

use crate::setting_flags::{read_by_versus, takes_file};
use std::path::PathBuf;

use clap::{Arg, ArgAction, Command, value_parser};
use subpixel_rgbw::driver::TOLERANCE;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::compare::COMPARE_TOLERANCE;
use subpixel_scenario::settings::device::DEVICE;
use subpixel_scenario::settings::{self, BACKDROP, EDITED, PANEL, passive, versus, what_if};
use subpixel_settings::{Kind, Range, Setting, one_of, short};

pub fn command() -> Command {
    let path = |id: &'static str| Arg::new(id).value_parser(value_parser!(PathBuf));
    let with_settings = |name: &'static str, about: &'static str| {
        let scenario = Arg::new("scenario")
            .long("scenario")
            .value_name("FILE|LINK")
            .help("Start from a link that the page made, or from a scenario file");
        let measurements = (path("measurements").long("measurements").value_name("FILE"))
            .hide(["pmoled", "whatif", "versus"].contains(&name))
            .help_heading("Settings")
            .help("Give the panel's emitters the measured tables in this CSV");
        let tables = (path("tables").long("tables").value_name("FILE").action(ArgAction::Append))
            .hide(name != "pmoled")
            .help_heading("Settings")
            .help(
                "Have SQC go by the measured 1D or 2D tables in this CSV; give it twice for both",
            );
        let flags = settings::all().filter_map(|setting| flag_of(name, setting));
        Command::new(name)
            .about(about)
            .args_override_self(true)
            .arg(scenario)
            .args(flags)
            .args([measurements, tables])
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
            with_settings("pmoled", "Seven ways to drive a passive OLED, and all that follows from them")
                .args(&on_images)
                .arg(Arg::new("oled-pixel").long("oled-pixel").value_name("COLUMN,ROW").help("The pixel whose charge and column are followed"))
                .after_help("The colour display takes the flags of `subpixel rgbw`, such as --converter and --panel."),
            with_settings("compare", "Every converter on a set of images, and what the best gains")
                .args(&on_images)
                .mut_arg("json", |json| json.help("Print one JSON object for the set"))
                .mut_arg("out", |out| out.help("Write the report and the tables into DIR"))
                .arg(of_image("share", "An image's share of screen time, on any scale [default 1]"))
                .arg(of_image(
                    "group",
                    "An image's group [light, dark, photos or other; default by its look]",
                )),
            with_settings("whatif", "What changes to your screens would gain on a measured phone")
                .args(&on_images)
                .mut_arg("images", |it| it.help("Today's screens as files or folders, or one question file"))
                .mut_arg("json", |json| json.help("Print one JSON object for the question"))
                .mut_arg("out", |out| out.help("Write the slide, the table, the changed screens and tokens, and the question into DIR"))
                .mut_arg("backdrop", |it| it.help("The colour behind transparent parts of a screen, which has to be given if there are any. [black, white, c86425 or 200,100,37]"))
                .args(crate::what_if::arguments())
                .arg(of_image("share", "A screen's share of screen time, on any scale [default 1]")),
            with_settings("versus", "Two panels on an image's own wide or HDR colours: brightness, power and wear")
                .args(&on_images)
                .mut_arg("out", |out| out.help("Write each image's slide and pictures into DIR/<stem>/"))
                .arg(crate::versus::panels_flag()),
            crate::fit::command(),
            with_settings("export", "The chosen converter as source code or as a table, to standard output")
                .args(crate::export::arguments()),
        ])
}

/// Every command takes every setting, so that scripts can share flags, but lists only its own.
fn flag_of(command: &str, setting: &Setting) -> Option<Arg> {
    let is = |other: &Setting| other.name == setting.name;
    let owner = if passive::has(setting) {
        Some("pmoled")
    } else {
        (is(&DEVICE) || settings::of_comparison().any(is)).then_some("compare")
    };
    let ignoring: &[&str] = if is(&BACKDROP) { &["convert", "export"] } else { &["pmoled"] };
    let listed = owner.map_or(!ignoring.contains(&command), |owner| owner == command);
    match command {
        _ if settings::of_page().any(is) => None,
        "versus" if is(&PANEL) => None,
        "versus" => Some(flag(setting).hide(!read_by_versus().any(is))),
        _ if is(&versus::WEAR) => Some(flag(setting).hide(true)),
        _ if versus::OF_SOURCE.into_iter().any(is) => Some(flag(setting).hide(command != "rgbw")),
        "whatif" if what_if::STAND_INS.iter().any(|[_, general]| is(general)) => None,
        "whatif" => Some(match what_if::general(setting) {
            Some(general) => flag(setting).long(general.name).alias(setting.name),
            None => flag(setting).hide(!is(&BACKDROP) && !what_if::SETTINGS.into_iter().any(is)),
        }),
        _ if what_if::SETTINGS.into_iter().any(is) => Some(flag(setting).hide(true)),
        "compare" if is(&TOLERANCE) => None,
        "compare" if is(&COMPARE_TOLERANCE) => {
            Some(flag(setting).long(TOLERANCE.name).visible_alias(setting.name))
        }
        _ => Some(flag(setting).hide(!listed)),
    }
}

fn flag(setting: &Setting) -> Arg {
    let defaults = Scenario::default();
    let (value_name, accepted) = match defaults.kind(setting) {
        Kind::Choice(choices) => {
            let ids = choices().into_iter().map(|choice| choice.id).filter(|&id| id != EDITED);
            let ids: Vec<&str> = ids.chain(takes_file(setting).then_some("a file")).collect();
            (if takes_file(setting) { "ID|FILE" } else { "ID" }, one_of(&ids))
        }
        Kind::Colour(_) => ("COLOUR", "black, white, c86425 or 200,100,37".into()),
        Kind::Number(Range { min, max, .. }) => ("N", format!("{min} to {}", short(max))),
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
