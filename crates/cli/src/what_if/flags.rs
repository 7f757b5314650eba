//! From the flags of `subpixel whatif` to its question.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches};
use subpixel_formats::FileError;
use subpixel_scenario::Scenario;
use subpixel_tokens::words::key;
use subpixel_whatif::ContentChange;
use subpixel_whatif::question::{Question, Screen, WhatIfOption};
use subpixel_whatif::tokens::TokenSet;

use crate::console::warn;
use crate::error::Refusal;
use crate::inputs::{self, Input};

pub fn arguments() -> impl Iterator<Item = Arg> {
    let flag = |id: &'static str, value: &'static str, help: &'static str| {
        Arg::new(id).long(id).value_name(value).help(help)
    };
    let repeated = [
        flag(
            "try",
            "CHANGE",
            "One option: true-black[=N], recolour=FROM:TO, cheapest=COLOUR[:DISTANCE], \
             dim=PERCENT[@X,Y,W,H[:SCREEN]], warm=KELVIN, dark or white[=EFFICIENCY]; and with --tokens, \
             theme=FILE[#GROUP], token=FROM:TO or cheapest-palette[=DISTANCE]. Join changes with +",
        ),
        flag(
            "against",
            "IMAGE|FOLDER",
            "One option: another theme of the screens, paired by name and then by edges",
        ),
        flag("name", "TEXT", "What to call the option before this flag"),
        flag(
            "prefer",
            "TOKEN",
            "Where tokens share a colour today and part in a theme, follow this one",
        )
        .allow_hyphen_values(true),
    ];
    let single = [
        flag(
            "tokens",
            "FILE[#GROUP]",
            "The names of today's colours: Design Tokens JSON, CSS or Android's colors.xml",
        ),
        flag("question", "TEXT", "The question on the slide"),
    ];
    repeated
        .map(|it| it.action(ArgAction::Append))
        .into_iter()
        .chain(single)
        .chain(super::budget::arguments())
}

fn screen_of(input: Input) -> Screen<Input> {
    Screen { name: input.1.name.clone(), share: input.1.share, image: input }
}

/// A file's own name may hold the `mark` too.
fn split_after_file(text: &str, mark: char) -> (&str, &str) {
    let ends = text.match_indices(mark).map(|it| it.0).chain([text.len()]);
    let is_file = |&end: &usize| {
        let without_group = text[..end].rsplit_once('#').filter(|_| mark != '#').map(|it| it.0);
        without_group.into_iter().chain([&text[..end]]).any(|it| Path::new(it).is_file())
    };
    let end = ends.clone().find(is_file).or(ends.clone().next()).unwrap_or_default();
    (&text[..end], text.get(end + 1..).unwrap_or_default())
}

/// `FILE[#GROUP]` and any further changes, if a `--try` begins with a theme.
fn theme_in(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = text.split_once('=')?;
    name.trim().eq_ignore_ascii_case("theme").then(|| split_after_file(rest.trim(), '+'))
}

pub fn token_paths(matches: &ArgMatches) -> Vec<PathBuf> {
    let themes = matches
        .get_many::<String>("try")
        .into_iter()
        .flatten()
        .filter_map(|it| Some(theme_in(it)?.0));
    themes
        .chain(matches.get_one::<String>("tokens").map(String::as_str))
        .map(|it| split_after_file(it, '#').0.into())
        .collect()
}

fn token_set(given: &str, today: Option<&TokenSet>) -> Result<TokenSet, Refusal> {
    let (path, group) = split_after_file(given, '#');
    let read = |text: String| {
        Ok(TokenSet::of_file(path, text.into())
            .in_group(group)
            .read(today)
            .map_err(FileError::from)?)
    };
    inputs::text(Path::new(path)).and_then(read).map_err(|cause| cause.within(path))
}

fn tried(text: &str, tokens: Option<&TokenSet>) -> Result<WhatIfOption<Input>, Refusal> {
    let (theme, rest) = theme_in(text).map_or((None, text), |(file, rest)| (Some(file), rest));
    if rest.to_ascii_lowercase().contains("theme=") {
        return Err(Refusal::Usage("a theme comes first, as in theme=dark.json+dim=80"));
    }
    let changes = if theme.is_some() && rest.is_empty() {
        Vec::new()
    } else {
        ContentChange::parse_flag(rest)?
    };
    if tokens.is_none() && (theme.is_some() || changes.iter().any(|it| it.is_of_tokens())) {
        return Err(Refusal::Usage(
            "a change of tokens needs today's, so give those with --tokens",
        ));
    }
    Ok(WhatIfOption {
        theme: theme.map(|it| token_set(it, tokens)).transpose()?,
        ..WhatIfOption::of_changes(changes)
    })
}

/// What the call asks, with each option's name as it was typed. A link's changes come first, and a question file may have tokens.
pub fn question(
    matches: &ArgMatches,
    today: &[Input],
    (linked, saved_tokens): (&Question<String>, Option<TokenSet>),
    scenario: &Scenario,
) -> Result<(Question<Input>, Vec<String>), Refusal> {
    if linked.options.iter().any(WhatIfOption::is_version) {
        warn("--scenario: a link carries no images, so give its other versions with --against");
    }
    if linked.options.iter().any(|it| it.theme.is_some()) {
        warn("--scenario: a link carries no token files, so give its themes with --try theme=FILE");
    }
    if linked.screens.iter().any(|it| it.share.total_cmp(&1.0).is_ne()) {
        warn("--scenario: a link names no files, so give its screen times with --share");
    }
    let tokens = match (matches.get_one::<String>("tokens"), saved_tokens) {
        (Some(_), Some(_)) => return Err(Refusal::SetByQuestion("tokens")),
        (given, saved) => given.map(|it| token_set(it, None)).transpose()?.or(saved),
    };
    let Question { wording, today: today_name, mut options, .. } =
        Question { screens: Vec::new(), ..linked.clone() }.convert(&mut |_, _| None);
    options.retain(|it| it.theme.is_none());
    let mut names: Vec<String> = options.iter().map(WhatIfOption::name).collect();
    let given = |flag| {
        let places = matches.indices_of(flag).into_iter().flatten();
        places.zip(matches.get_many::<String>(flag).into_iter().flatten()).map(move |it| (it, flag))
    };
    let mut flags: Vec<_> = ["try", "against", "name"].into_iter().flat_map(given).collect();
    flags.sort_unstable();
    for ((_, text), flag) in flags {
        match flag {
            "try" => options.push(tried(text, tokens.as_ref()).map_err(|it| it.within("--try"))?),
            "against" => {
                let found = inputs::found(Path::new(text), today.first().and_then(|it| it.1.crop));
                options.push(WhatIfOption::of_version(found.into_iter().map(screen_of)));
            }
            _ => {
                let last = options
                    .last_mut()
                    .ok_or(Refusal::Usage("--name follows the --try or --against that it names"))?;
                last.label = text.trim().into();
                names.pop();
            }
        }
        names.push(text.clone());
    }
    let (device, mut changes) =
        (scenario.what_if_device(), options.iter().flat_map(|it| &it.changes));
    if (device.panel().has_white() || device.panel().is_backlit())
        && changes.any(|it| it.efficiency().is_some())
    {
        return Err(Refusal::Usage(
            "--try white is for an emissive panel that has no white sub-pixel yet",
        ));
    }
    let wording = matches.get_one::<String>("question").cloned().unwrap_or(wording);
    let screens = today.iter().cloned().map(screen_of).collect();
    Ok((Question { wording, today: today_name, screens, tokens, options }, names))
}

/// Each `--prefer` settles its token's colour in every theme.
pub fn prefer<I>(matches: &ArgMatches, question: &mut Question<I>) -> Result<(), Refusal> {
    for name in matches.get_many::<String>("prefer").into_iter().flatten() {
        let colour = |set: &TokenSet| {
            set.palette.tokens.iter().find(|it| key(&it.name) == key(name)).map(|it| it.colour)
        };
        let from = question
            .tokens
            .as_ref()
            .and_then(colour)
            .ok_or_else(|| Refusal::NoSuchToken(name.clone()))?;
        for theme in question.options.iter_mut().filter_map(|it| it.theme.as_mut()) {
            theme.choices.insert(0, [from, colour(theme).unwrap_or(from)]);
        }
    }
    Ok(())
}
