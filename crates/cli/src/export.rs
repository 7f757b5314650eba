//! `subpixel export`: the chosen converter as source code or as a table.

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use subpixel_codegen::arduino::{self, ByteOrder};
use subpixel_codegen::firmware;
use subpixel_engine::Engine;
use subpixel_jobs::JobError;
use subpixel_jobs::code::{CodeFile, GRID_STEPS};
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_rgbw::driver::BITS;
use subpixel_scenario::Scenario;
use subpixel_settings::Named;

use crate::console::warn;
use crate::error::Refusal;

/// Each format's name, its file, and its test bench if it is code.
const FORMATS: [(&str, CodeFile, Option<CodeFile>); 5] = [
    ("vhdl", CodeFile::Vhdl, Some(CodeFile::VhdlBench)),
    ("verilog", CodeFile::Verilog, Some(CodeFile::VerilogBench)),
    ("c", CodeFile::C, Some(CodeFile::CBench)),
    ("csv", CodeFile::Grid, None),
    ("weights", CodeFile::Weights, None),
];

const ARDUINO: &str = "arduino";

pub fn arguments() -> [Arg; 4] {
    [
        (Arg::new("format").required(true).ignore_case(true).value_parser(FORMATS.iter().map(|it| it.0).chain([ARDUINO]).collect::<Vec<_>>()))
            .help("CE-RRC as code, six more converters as c, a sketch that calls the c (arduino), any converter on a grid of colours (csv), or CE-RRC's table (weights)"),
        (Arg::new("testbench").long("testbench").action(ArgAction::SetTrue))
            .help("Print the code's self-checking test bench in its place"),
        (Arg::new("grid").long("grid").value_name("N").value_parser(value_parser!(u8).range(2..=129)))
            .help(format!("The steps along each channel of csv's grid [2 to 129; default {GRID_STEPS}]")),
        (Arg::new("order").long("order").value_name("ORDER").ignore_case(true))
            .value_parser(ByteOrder::choices().into_iter().map(|it| it.id).collect::<Vec<_>>())
            .help("The strip's byte order, for arduino [default grbw]"),
    ]
}

/// The text to print, or why the call is bad.
pub fn text(matches: &ArgMatches, scenario: &Scenario) -> Result<String, Refusal> {
    let asked = matches.get_one::<String>("format").map_or("", String::as_str);
    let found = FORMATS.into_iter().find(|it| it.0.eq_ignore_ascii_case(asked));
    let (name, file, bench) = found.unwrap_or((ARDUINO, CodeFile::C, None));
    let order =
        matches.get_one::<String>("order").map(|it| ByteOrder::parse("order", it)).transpose()?;
    if order.is_some() && name != ARDUINO {
        return Err(Refusal::NotInFormat { format: name, part: "byte order" });
    }
    let wanted = if matches.get_flag("testbench") {
        bench.ok_or(Refusal::NotInFormat { format: name, part: "test bench" })?
    } else {
        file
    };
    if matches.contains_id("grid") && file != CodeFile::Grid {
        return Err(Refusal::NotInFormat { format: name, part: "grid" });
    }
    if !scenario.panel().has_white() {
        return Err(Refusal::NoWhite(scenario.panel().description().name.clone()));
    }
    if name == ARDUINO {
        let stem = firmware::stem(scenario.converter())
            .ok_or_else(|| JobError::NoC(scenario.converter().id.into()))?;
        return Ok(arduino::example(stem, order.unwrap_or_default()));
    }
    let circuit = if scenario.shape().is_some() {
        scenario.as_circuit()
    } else {
        scenario.with(&[BITS.to(8.0)])
    };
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
        .map_err(Refusal::Job)
}
