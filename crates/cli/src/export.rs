//! `subpixel export`: the chosen converter as source code or as a table.

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use subpixel_engine::Engine;
use subpixel_jobs::code::{CodeFile, GRID_STEPS};
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_scenario::Scenario;

use crate::console::warn;

/// Each format's name, its file, and its test bench if it is code.
const FORMATS: [(&str, CodeFile, Option<CodeFile>); 5] = [
    ("vhdl", CodeFile::Vhdl, Some(CodeFile::VhdlBench)),
    ("verilog", CodeFile::Verilog, Some(CodeFile::VerilogBench)),
    ("c", CodeFile::C, Some(CodeFile::CBench)),
    ("csv", CodeFile::Grid, None),
    ("weights", CodeFile::Weights, None),
];

pub fn arguments() -> [Arg; 3] {
    [
        (Arg::new("format").required(true).ignore_case(true).value_parser(FORMATS.map(|it| it.0)))
            .help("CE-RRC as code, any converter on a grid of colours (csv), or CE-RRC's table (weights)"),
        (Arg::new("testbench").long("testbench").action(ArgAction::SetTrue))
            .help("Print the code's self-checking test bench in its place"),
        (Arg::new("grid").long("grid").value_name("N").value_parser(value_parser!(u8).range(2..=129)))
            .help(format!("The steps along each channel of csv's grid [2 to 129; default {GRID_STEPS}]")),
    ]
}

/// The text to print, or why the call is bad.
pub fn text(matches: &ArgMatches, scenario: &Scenario) -> Result<String, String> {
    let asked = matches.get_one::<String>("format").map_or("", String::as_str);
    let (name, file, bench) =
        FORMATS.into_iter().find(|it| it.0.eq_ignore_ascii_case(asked)).ok_or("no such format")?;
    let wanted = if matches.get_flag("testbench") {
        bench.ok_or(format!("{name} has no test bench"))?
    } else {
        file
    };
    if matches.contains_id("grid") && file != CodeFile::Grid {
        return Err(format!("{name} has no grid"));
    }
    if !scenario.panel().has_white() {
        let panel = &scenario.panel().description().name;
        return Err(format!(
            "the panel “{panel}” has no white sub-pixel, so there is no converter to export; choose another with --panel"
        ));
    }
    let circuit = scenario.as_circuit();
    if file == CodeFile::Weights
        && scenario.weights() == Weights::Tuned
        && scenario.domain() != circuit.domain()
    {
        warn("these weights are tuned for light; those in exported code are for --domain code");
    }
    for setting in subpixel_scenario::settings::of_circuit()
        .map(|it| it.setting)
        .into_iter()
        .filter(|_| bench.is_some())
    {
        let was_asked =
            matches.contains_id(setting.name) || scenario.values().given(setting).is_some();
        if was_asked && scenario.value(setting) != circuit.value(setting) {
            warn(format!("code is always for --{} {}", setting.name, circuit.value(setting)));
        }
    }
    Engine::default()
        .code(scenario, wanted, matches.get_one("grid").copied().unwrap_or(GRID_STEPS))
        .map_err(|error| error.to_string())
}
