//! `subpixel whatif`: changes to some screens, and what they are worth on a device.

mod budget;
mod flags;

use std::path::{Path, PathBuf};

use clap::ArgMatches;
use subpixel_engine::Engine;
use subpixel_engine::cores::map_in_order;
use subpixel_engine::what_if::{Asked, Files, PackedScreen, ScreenImage, read_question};
use subpixel_formats::archive;
use subpixel_formats::names::strip_folders;
use subpixel_jobs::what_if::Answer;
use subpixel_report::what_if::budget::markdown;
use subpixel_report::what_if::{Answered, table, tokens};
use subpixel_scenario::Scenario;
use subpixel_whatif::question::{Question, WhatIfOption, check_memory};

use crate::call;
use crate::console::{self, warn, warn_of};
use crate::error::{Ending, Refusal};
use crate::folder::Folder;
use crate::inputs::{self, Input};
pub use flags::arguments;

/// A question file's question, its settings, and the option that was on show.
type Saved = (Asked, Scenario, Option<usize>);

/// The error is that of a bad call.
pub fn run(matches: &ArgMatches) -> Result<Ending, Refusal> {
    let paths: Vec<&PathBuf> = matches.get_many("images").into_iter().flatten().collect();
    match paths[..] {
        [only] if is_question(only) => {
            let of_images = ["share", "crop", "backdrop", "scenario"];
            if let Some(flag) = of_images.into_iter().find(|&it| matches.contains_id(it)) {
                return Err(Refusal::SetByQuestion(flag));
            }
            let saved =
                inputs::read(only, archive::check_size).and_then(|it| Ok(read_question(&it)?));
            saved
                .map_err(|cause| warn_of(only, cause))
                .map_or(Ok(Ending::BadFile), |it| ask(matches, Some(it)))
        }
        _ if paths.iter().any(|it| is_question(it)) => {
            Err(Refusal::Usage("a question file has its own screens, so give it alone"))
        }
        _ => ask(matches, None),
    }
}

/// The call's screens and options are added to any that were `saved`.
fn ask(matches: &ArgMatches, saved: Option<Saved>) -> Result<Ending, Refusal> {
    let call = call::read("whatif", matches, saved.as_ref().map(|it| it.1.clone()))?;
    let (scenario, is_saved) = (&call.saved.scenario, saved.is_some());
    let today =
        if is_saved { Vec::new() } else { inputs::images(matches, &call.saved.images, call.crop)? };
    let (mut question, _, chosen) = saved.unwrap_or_default();
    let (added, mut names) =
        flags::question(matches, &today, (&call.question, question.tokens.take()), scenario)?;
    added.check_counts()?;
    let earlier = budget::earlier(matches)?;
    let inputs: Vec<Input> = added.images().map(|it| it.1.clone()).collect();
    let (opened, all_read) = open(&added, &inputs, scenario, &mut names)?;
    names.splice(..0, question.options.iter().map(WhatIfOption::name));
    question.screens.extend(opened.screens);
    question.options.extend(opened.options);
    question.tokens = opened.tokens;
    if !opened.wording.is_empty() {
        question.wording = opened.wording;
    }
    flags::prefer(matches, &mut question)?;
    question.pair(&|it| Some(it.look()));
    strip_folders(&mut question);
    if question.screens.is_empty() {
        return Ok(Ending::BadFile);
    }
    question.check()?;
    check_backdrop(&question, scenario, is_saved)?;
    if scenario.what_if_lacks_scale() {
        return Err(Refusal::NoScale);
    }
    for (file, token) in tokens::unresolved(&question) {
        warn(format!("{file}: {token}"));
    }
    let engine = Engine::default();
    let mut answer = engine.what_if(&question, scenario);
    check_ties(&answer)?;
    let budget = budget::check(matches, &answer, earlier)?;
    let files = Files { engine: &engine, question: &question, scenario, chosen };
    let written = matches.get_one::<PathBuf>("out").map_or(Ok(()), |folder| {
        let mut protected = inputs.clone();
        protected.extend(
            flags::token_paths(matches).into_iter().flat_map(|it| inputs::found(&it, None)),
        );
        save(
            &Folder::create(folder, &inputs::protected(matches, &protected))?,
            &files,
            &files.answered(&answer),
        )
    });
    // A name as it was typed may be a whole path, so only the terminal gets it.
    answer.options.iter_mut().zip(names).for_each(|(option, name)| option.name = name);
    let (answered, checked) =
        (files.answered(&answer), budget::is_asked(matches).then_some(&budget));
    let text = match ["json", "markdown"].map(|it| matches.get_flag(it)) {
        [true, _] => table::json(&answered, checked),
        [_, true] => markdown(&answered, &budget),
        _ => table::text(&answered, checked),
    };
    let printed = console::finish(&(text + "\n"));
    let is_whole = written.inspect_err(|error| warn(error)).is_ok() && printed && all_read;
    Ok(if is_whole && budget.over { Ending::OverBudget } else { is_whole.into() })
}

fn check_ties(answer: &Answer) -> Result<(), Refusal> {
    let Some((_, first)) = answer.ties.first() else { return Ok(()) };
    let ties: Vec<String> = answer.ties.iter().map(|it| tokens::tie(&it.1)).collect();
    Err(Refusal::Tie { ties: ties.join("; "), example: first.ways[0].1[0].clone() })
}

/// What is behind a transparent screen can reverse the verdict, so it is never guessed.
fn check_backdrop(question: &Asked, scenario: &Scenario, is_saved: bool) -> Result<(), Refusal> {
    let transparent = question.images().find(|it| it.1.is_transparent());
    let Some(screen) = transparent.filter(|_| !scenario.has_backdrop()) else { return Ok(()) };
    let how = if is_saved {
        "as “backdrop” in the question file’s settings"
    } else {
        "with --backdrop"
    };
    Err(Refusal::NoBackdrop { screen: screen.0.into(), how })
}

fn is_question(path: &Path) -> bool {
    archive::is_named_as_one(&path.to_string_lossy()) && !path.is_dir()
}

/// A bad file is named and left out. A version that is left without screens loses its name too.
fn open(
    question: &Question<Input>,
    inputs: &[Input],
    scenario: &Scenario,
    names: &mut Vec<String>,
) -> Result<(Asked, bool), Refusal> {
    let (mut images, mut bytes) = (Vec::new(), 0);
    map_in_order(
        inputs,
        |(): &(), input| inputs::open(input, scenario).map(|it| PackedScreen::of(&it)),
        |index, image| {
            bytes += image.as_ref().map_or(0, PackedScreen::bytes);
            images.push(image.map_err(|cause| warn_of(&inputs[index].0, cause)).ok());
            check_memory(bytes)
        },
    )?;
    let all_read = images.iter().all(Option::is_some);
    let (mut rest, mut options) = (&images[question.screens.len()..], question.options.iter());
    names.retain(|_| {
        let own =
            rest.split_off(..options.next().map_or(0, |it| it.cells.len())).unwrap_or_default();
        own.is_empty() || own.iter().any(Option::is_some)
    });
    let mut images = images.into_iter();
    Ok((
        question.convert(&mut |name, _| Some((name.into(), ScreenImage::of(images.next()??)))),
        all_read,
    ))
}

fn save(folder: &Folder, files: &Files, answered: &Answered) -> Result<(), Refusal> {
    folder.write("slide.svg", files.slide(answered.answer))?;
    folder.write(
        "options.csv",
        subpixel_formats::marked_as_utf8(table::sheet(answered).as_bytes()),
    )?;
    folder.write(&format!("question.{}", archive::EXTENSION), files.question()?)?;
    for (name, png) in files.heat_maps() {
        folder.write(&format!("power-{name}"), png)?;
    }
    for (place, _) in files.question.options.iter().enumerate().filter(|it| !it.1.is_version()) {
        let named = |name: &str| format!("option-{}-{name}", place + 1);
        for (name, png) in files.screens(answered.answer, place) {
            folder.write(&named(&name), png)?;
        }
        if let Some((own, text)) =
            files.question.token_file_of(place).zip(files.tokens(answered.answer, place))
        {
            let safe = own.name.replace(|it: char| !it.is_alphanumeric() && it != '.', "-");
            folder.write(&named(&safe), text)?;
            let sheet = tokens::sheet(&answered.answer.options[place]);
            folder
                .write(&named("tokens.csv"), subpixel_formats::marked_as_utf8(sheet.as_bytes()))?;
        }
    }
    Ok(())
}
