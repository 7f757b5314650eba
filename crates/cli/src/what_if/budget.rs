//! The flags that hold each screen to a budget.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use subpixel_jobs::what_if::Answer;
use subpixel_report::what_if::budget::{Budget, Earlier};
use subpixel_settings::typed_number;

use crate::error::Refusal;
use crate::inputs;

pub fn arguments() -> [Arg; 4] {
    let limit = |id: &'static str, unit: &'static str| {
        let parse = move |text: &str| {
            let number = typed_number(text.to_lowercase().trim_end_matches(unit).trim());
            number.filter(|it| it.is_finite() && *it >= 0.0).ok_or("it takes a number from 0 up")
        };
        Arg::new(id).long(id).value_parser(parse)
    };
    let baseline = Arg::new("baseline")
        .long("baseline")
        .value_name("OLD.json")
        .value_parser(value_parser!(PathBuf));
    [
        baseline.help("Hold each screen against what an earlier --json gave"),
        (limit("max-increase", "%").value_name("PERCENT").requires("baseline"))
            .help("Exit with 3 if a screen draws this much more than it did"),
        limit("budget-mw", "mw")
            .value_name("N")
            .help("Exit with 3 if a screen draws more than this"),
        (Arg::new("markdown").long("markdown").action(ArgAction::SetTrue).conflicts_with("json"))
            .help("Print a table for a pull request"),
    ]
    .map(|it| it.help_heading("Budget"))
}

pub fn is_asked(matches: &ArgMatches) -> bool {
    ["baseline", "budget-mw"].iter().any(|it| matches.contains_id(it))
}

pub fn earlier(matches: &ArgMatches) -> Result<Option<Earlier>, Refusal> {
    let read = |path: &PathBuf| {
        inputs::text(path)
            .and_then(|it| Ok(Earlier::read(&it)?))
            .map_err(|it| it.within(path.display()))
    };
    matches.get_one::<PathBuf>("baseline").map(read).transpose()
}

pub fn check(
    matches: &ArgMatches,
    answer: &Answer,
    earlier: Option<Earlier>,
) -> Result<Budget, Refusal> {
    let limits = ["max-increase", "budget-mw"].map(|it| matches.get_one::<f64>(it).copied());
    Budget::check(answer, earlier, limits)
        .map_err(|cause| Refusal::from(cause).within("--baseline"))
}
