//! The commands and flags. Each setting's flag follows from its one definition.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use subpixel_rgbw::converters::ce_rrc::WEIGHTS;
use subpixel_rgbw::converters::{CONVERTERS, Converter};
use subpixel_rgbw::setting::{Kind, Range, Setting, one_of, short};
use subpixel_scenario::settings::{self, EDITED, PANEL, PMOLED};
use subpixel_scenario::{Scenario, files};

pub fn command() -> Command {
    let path = |id: &'static str| Arg::new(id).value_parser(value_parser!(PathBuf));
    let with_settings = |name: &'static str, about: &'static str| {
        let scenario = Arg::new("scenario")
            .long("scenario")
            .value_name("FILE|LINK")
            .help("Start from a link that the page made, or a file that holds one");
        let flags = settings::all().map(|setting| {
            let for_pmoled = PMOLED.iter().any(|it| it.name == setting.name);
            flag(setting).hide(for_pmoled != (name == "pmoled"))
        });
        Command::new(name).about(about).args_override_self(true).arg(scenario).args(flags)
    };
    let on_images = [
        path("images").value_name("IMAGE").num_args(1..).action(ArgAction::Append).required(true),
        Arg::new("json")
            .long("json")
            .action(ArgAction::SetTrue)
            .help("Print one JSON object a line"),
        path("out").long("out").value_name("DIR").help("Write each image's views into DIR/<stem>/"),
    ];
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
        ])
}

fn takes_file(setting: &Setting) -> bool {
    [PANEL.name, WEIGHTS.name].contains(&setting.name)
}

fn owner(setting: &Setting) -> Option<&'static Converter> {
    CONVERTERS.iter().copied().find(|it| it.parameters.iter().any(|own| own.name == setting.name))
}

fn flag(setting: &Setting) -> Arg {
    let defaults = Scenario::default();
    let (value_name, accepted) = match setting.kind {
        Kind::Choice(choices) => {
            let ids = choices().into_iter().map(|choice| choice.id).filter(|&id| id != EDITED);
            let ids: Vec<&str> = ids.chain(takes_file(setting).then_some("a file")).collect();
            (if takes_file(setting) { "ID|FILE" } else { "ID" }, one_of(&ids))
        }
        Kind::Number { range, .. } => {
            let Range { min, max, .. } = range(defaults.panel());
            ("N", format!("{min} to {}", short(max)))
        }
    };
    let heading =
        owner(setting).map_or("Settings".into(), |it| format!("With --converter {}", it.id));
    Arg::new(setting.name)
        .long(setting.name)
        .value_name(value_name)
        .allow_negative_numbers(true)
        .help_heading(heading)
        .help(format!("{} [{accepted}; default {}]", setting.help, defaults.value(setting).short()))
}

/// The scenario that the flags ask for. What is passed over is reported on stderr.
pub fn scenario(matches: &ArgMatches) -> Result<Scenario, String> {
    let given = |name: &str| matches.get_one::<String>(name).map(String::as_str);
    let mut scenario = given("scenario").map_or(Ok(Scenario::default()), from_link_or_file)?;
    let mut wanted = Vec::new();
    for (setting, text) in settings::all().filter_map(|it| Some((it, given(it.name)?))) {
        // Settings give way here, so that their order does not matter…
        let (next, value) = match scenario.adjusted(setting, text) {
            Ok((next, _)) => (next, text),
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
        if let Some(owner) = owner(setting).filter(|&owner| owner != scenario.converter()) {
            eprintln!(
                "subpixel: --{} has no effect without --converter {}",
                setting.name, owner.id
            );
        } else if !scenario.applies(setting) {
            eprintln!("subpixel: --{} has no effect without --domain code", setting.name);
        }
    }
    Ok(scenario)
}

fn load(scenario: &Scenario, setting: &Setting, path: &Path) -> Result<Scenario, String> {
    let bytes = crate::read(path, files::check_size)?;
    Ok(if setting.name == PANEL.name {
        scenario.with_panel(files::panel::read(&bytes)?).0
    } else {
        scenario.with_weights(files::weights::read(&bytes)?)
    })
}

fn from_link_or_file(text: &str) -> Result<Scenario, String> {
    let is_link = |text: &str| text.contains('=') || text.contains("://");
    let link = if is_link(text) && !Path::new(text).exists() {
        text.to_owned()
    } else {
        let content =
            crate::read(Path::new(text), files::check_size).and_then(|it| files::decode(&it));
        let content = content.map_err(|cause| format!("{text}: {cause}"))?;
        let link = content.lines().find(|line| is_link(line));
        link.ok_or_else(|| format!("{text}: it holds no link such as #v=1&converter=kodak"))?.into()
    };
    let (scenario, problems) = Scenario::from_link(&link);
    for problem in problems {
        eprintln!("subpixel: --scenario: {problem}; the default is used");
    }
    Ok(scenario)
}
