//! `subpixel whatif`: changes to some screens, and what they are worth on a device.

use std::convert::Infallible;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches};
use subpixel_engine::Engine;
use subpixel_engine::cores::map_in_order;
use subpixel_engine::what_if::{Asked, Files, ScreenImage, read_question};
use subpixel_formats::archive;
use subpixel_formats::names::strip_folders;
use subpixel_report::what_if::{Answered, table};
use subpixel_scenario::Scenario;
use subpixel_whatif::ContentChange;
use subpixel_whatif::question::{Question, Screen, WhatIfOption, check_pixels};

use crate::call;
use crate::console::{self, warn, warn_of};
use crate::error::Refusal;
use crate::folder::Folder;
use crate::inputs::{self, Input};

pub fn arguments() -> [Arg; 3] {
    let option = |id: &'static str, value: &'static str, help: &'static str| {
        Arg::new(id).long(id).value_name(value).action(ArgAction::Append).help(help)
    };
    [
        option(
            "try",
            "CHANGE",
            "One option: true-black[=N], recolour=FROM:TO, cheapest=COLOUR[:DISTANCE], \
             dim=PERCENT[@X,Y,W,H[:SCREEN]], warm=KELVIN, dark or white[=EFFICIENCY]. Join changes with +",
        ),
        option("against", "IMAGE|FOLDER", "One option: another version of the screens"),
        Arg::new("question").long("question").value_name("TEXT").help("The question on the slide"),
    ]
}

/// A question file's question, its settings, and the option that was on show.
type Saved = (Asked, Scenario, Option<usize>);

/// Whether every file was read and written. The error is that of a bad call.
pub fn run(matches: &ArgMatches) -> Result<bool, Refusal> {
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
                .map_or(Ok(false), |it| ask(matches, Some(it)))
        }
        _ if paths.iter().any(|it| is_question(it)) => {
            Err(Refusal::Usage("a question file has its own screens, so give it alone"))
        }
        _ => ask(matches, None),
    }
}

/// The call's screens and options are added to any that were `saved`.
fn ask(matches: &ArgMatches, saved: Option<Saved>) -> Result<bool, Refusal> {
    let call = call::read("whatif", matches, saved.as_ref().map(|it| it.1.clone()))?;
    let scenario = &call.saved.scenario;
    let today = match saved {
        Some(_) => Vec::new(),
        None => inputs::images(matches, &call.saved.images, call.crop)?,
    };
    let (added, mut names) = flagged(matches, &today, &call.question, scenario)?;
    added.check_counts()?;
    let is_saved = saved.is_some();
    let (mut question, _, chosen) = saved.unwrap_or_default();
    let inputs: Vec<Input> = added.all_screens().map(|it| it.image.clone()).collect();
    let (opened, all_read) = open(&added, &inputs, scenario, &mut names);
    names.splice(..0, question.options.iter().map(WhatIfOption::name));
    question.screens.extend(opened.screens);
    question.options.extend(opened.options);
    if !opened.wording.is_empty() {
        question.wording = opened.wording;
    }
    question.pair_by_name();
    strip_folders(&mut question);
    if question.screens.is_empty() {
        return Ok(false);
    }
    check_pixels(question.all_screens().map(|it| it.image.size()))?;
    question.check()?;
    check_backdrop(&question, scenario, is_saved)?;
    if scenario.what_if_lacks_scale() {
        return Err(Refusal::NoScale);
    }
    let engine = Engine::default();
    let mut answer = engine.what_if(&question, scenario);
    let files = Files { engine: &engine, question: &question, scenario, chosen };
    let written = matches.get_one::<PathBuf>("out").map_or(Ok(()), |folder| {
        let answered = files.answered(&answer);
        save(&Folder::create(folder, &inputs::protected(matches, &inputs))?, &files, &answered)
    });
    // A name as it was typed may be a whole path, so only the terminal gets it.
    answer.options.iter_mut().zip(names).for_each(|(option, name)| option.name = name);
    let answered = files.answered(&answer);
    let text =
        if matches.get_flag("json") { table::json(&answered) } else { table::text(&answered) };
    let printed = console::finish(&(text + "\n"));
    Ok(written.inspect_err(|error| warn(error)).is_ok() && printed && all_read)
}

/// What is behind a transparent screen can reverse the verdict, so it is never guessed.
fn check_backdrop(question: &Asked, scenario: &Scenario, is_saved: bool) -> Result<(), Refusal> {
    let transparent = question.all_screens().find(|it| it.image.is_transparent());
    let Some(screen) = transparent.filter(|_| !scenario.has_backdrop()) else { return Ok(()) };
    let how = if is_saved {
        "as “backdrop” in the question file’s settings"
    } else {
        "with --backdrop"
    };
    Err(Refusal::NoBackdrop { screen: screen.name.clone(), how })
}

fn is_question(path: &Path) -> bool {
    archive::is_named_as_one(&path.to_string_lossy()) && !path.is_dir()
}

fn screen_of(input: Input) -> Screen<Input> {
    Screen { name: input.1.name.clone(), share: input.1.share, image: input }
}

/// What the call asks, with each option's name as it was typed. A link's changes come first.
fn flagged(
    matches: &ArgMatches,
    today: &[Input],
    linked: &Question<String>,
    scenario: &Scenario,
) -> Result<(Question<Input>, Vec<String>), Refusal> {
    if linked.options.iter().any(|it| !it.screens().is_empty()) {
        warn("--scenario: a link carries no images, so give its other versions with --against");
    }
    if linked.screens.iter().any(|it| it.share.total_cmp(&1.0).is_ne()) {
        warn("--scenario: a link names no files, so give its screen times with --share");
    }
    let Question { wording, mut options, .. } = linked.convert(&mut |_| None);
    let mut names: Vec<String> = options.iter().map(WhatIfOption::name).collect();
    let given = |flag| {
        let places = matches.indices_of(flag).into_iter().flatten();
        places.zip(matches.get_many::<String>(flag).into_iter().flatten()).map(move |it| (it, flag))
    };
    let mut flags: Vec<_> = given("try").chain(given("against")).collect();
    flags.sort_unstable();
    for ((_, text), flag) in flags {
        options.push(if flag == "try" {
            WhatIfOption::Changes(
                ContentChange::parse_all(text).map_err(|it| Refusal::from(it).within("--try"))?,
            )
        } else {
            let crop = today.first().and_then(|it| it.1.crop);
            WhatIfOption::Version(
                inputs::found(Path::new(text), crop).into_iter().map(screen_of).collect(),
            )
        });
        names.push(text.clone());
    }
    let (device, mut changes) =
        (scenario.what_if_device(), options.iter().flat_map(WhatIfOption::changes));
    if (device.panel().has_white() || device.panel().is_backlit())
        && changes.any(|it| it.efficiency().is_some())
    {
        return Err(Refusal::Usage(
            "--try white is for an emissive panel that has no white sub-pixel yet",
        ));
    }
    let wording = matches.get_one::<String>("question").cloned().unwrap_or(wording);
    Ok((
        Question { wording, screens: today.iter().cloned().map(screen_of).collect(), options },
        names,
    ))
}

/// A bad file is named and left out. A version that is left without screens loses its name too.
fn open(
    question: &Question<Input>,
    inputs: &[Input],
    scenario: &Scenario,
    names: &mut Vec<String>,
) -> (Asked, bool) {
    let mut images = Vec::new();
    let Ok(()) = map_in_order(
        inputs,
        |(): &(), input| inputs::open(input, scenario),
        |index, image| {
            images.push(image.map_err(|cause| warn_of(&inputs[index].0, cause)).ok());
            Ok::<_, Infallible>(())
        },
    );
    let all_read = images.iter().all(Option::is_some);
    let (mut rest, mut options) = (&images[question.screens.len()..], question.options.iter());
    names.retain(|_| {
        let own =
            rest.split_off(..options.next().map_or(0, |it| it.screens().len())).unwrap_or_default();
        own.is_empty() || own.iter().any(Option::is_some)
    });
    let mut images = images.into_iter();
    (
        question.convert(&mut |it| Some((it.name.clone(), ScreenImage::new(images.next()??)))),
        all_read,
    )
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
    for (place, option) in files.question.options.iter().enumerate() {
        for (name, png) in
            if option.changes().is_empty() { Vec::new() } else { files.screens(place) }
        {
            folder.write(&format!("option-{}-{name}", place + 1), png)?;
        }
    }
    Ok(())
}
