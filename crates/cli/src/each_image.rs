//! `subpixel rgbw`, `pmoled` and `versus`: one image on each core, and their figures in order.

use std::borrow::Cow;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use subpixel_engine::cores::map_in_order;
use subpixel_engine::passive::Run;
use subpixel_engine::versus::Sides;
use subpixel_engine::{Engine, Image};
use subpixel_scenario::settings::versus::{SIGNAL, Signal};
use subpixel_scenario::{Pair, Scenario};

use crate::console::{self, warn_of};
use crate::error::Refusal;
use crate::folder::Folder;
use crate::inputs::{self, Input};
use crate::report::{self, Figures};
use crate::{passive, versus, views};

/// Whether every file was read and written.
pub fn run(
    command: &str,
    matches: &ArgMatches,
    scenario: &Scenario,
    images: &[Input],
    cursor: [u16; 2],
) -> bool {
    let protected = inputs::protected(matches, images);
    let format = if matches.get_flag("json") { report::json } else { report::table };
    let pair = match command {
        "versus" => Some(Pair::Panels),
        "rgbw" if scenario.get(&SIGNAL) == Signal::Source => Some(Pair::WhiteOffAndOn),
        _ => None,
    };
    let work = |engine: &Engine, (input, folder): &(&Input, Option<PathBuf>)| {
        let decode = if pair.is_some() { Image::decode_with_source } else { Image::decode_with };
        let image = inputs::open_with(decode, input, scenario)?;
        let folder = folder.as_ref().map(|path| Folder::create(path, &protected));
        let (figures, saved) = if let Some(pair) = pair {
            let (sides, name) = (
                Sides { engine, image: &image, scenario, pair },
                input.0.file_name().unwrap_or_default(),
            );
            let saved = folder.map(|folder| {
                let folder = folder?;
                sides
                    .files(&name.to_string_lossy())
                    .iter()
                    .try_for_each(|it| folder.write(&it.0, &it.1))
            });
            (Figures::Sides(versus::Results::of(sides).into()), saved)
        } else if command == "rgbw" {
            let saved = folder.map(|folder| views::save_rgbw(&folder?, engine, &image, scenario));
            (Figures::Rgbw(engine.rgbw(&image, scenario).into()), saved)
        } else {
            let run = Run::of(&image, scenario);
            let results = run.results(engine, scenario, cursor);
            let saved = folder.map(|folder| {
                let folder = folder?;
                views::save_source(&folder, &image)?;
                passive::save(&folder, &run, &results, scenario)
            });
            (Figures::Pmoled(results.into()), saved)
        };
        Ok((format(&input.0, &image, scenario, &figures), saved.and_then(Result::err)))
    };
    let (out, mut taken) = (matches.get_one::<PathBuf>("out"), HashSet::new());
    let with_folder = |(index, input): (usize, _)| {
        // A file that gives no image leaves its name to a later one.
        let (path, _): &Input = input;
        let is_shared =
            || images[index + 1..].iter().any(|it| stem(&it.0).eq_ignore_ascii_case(&stem(path)));
        let out = out.filter(|_| !is_shared() || inputs::open(input, scenario).is_ok());
        (input, out.map(|out| own_folder(out, path, &mut taken)))
    };
    let (jobs, mut all_done) =
        (images.iter().enumerate().map(with_folder).collect::<Vec<_>>(), true);
    let mut stop = None;
    let report = |index: usize, result| {
        let failure = match result {
            Ok((text, unsaved)) => {
                stop = stop.take().or_else(|| console::print(&format!("{text}\n")).err());
                unsaved
            }
            Err(cause) => Some(cause),
        };
        all_done &= failure.inspect(|cause: &Refusal| warn_of(&images[index].0, cause)).is_none();
        // The files of `--out` are wanted even when nothing more can be printed.
        if stop.is_some() && out.is_none() { Err(()) } else { Ok(()) }
    };
    map_in_order(&jobs, work, report).ok();
    !stop.is_some_and(|stop| stop.is_failure()) && all_done
}

fn stem(image: &Path) -> Cow<'_, str> {
    let stem = image.file_stem().unwrap_or_default().to_string_lossy();
    // The stem of `...png` is `..`, which would leave `out`.
    if stem.trim_matches('.').is_empty() { "image".into() } else { stem }
}

/// `out/<stem>`, numbered if an earlier image had the same stem.
fn own_folder(out: &Path, image: &Path, taken: &mut HashSet<String>) -> PathBuf {
    let (stem, mut number) = (stem(image), 1);
    let mut name = stem.to_string();
    while !taken.insert(name.to_lowercase()) {
        number += 1;
        name = format!("{stem}-{number}");
    }
    out.join(name)
}
