//! What images are called in a file that is passed on. It tells nothing of where they lie.

use subpixel_whatif::question::Question;

/// Each path's file name, after only as many folders as tell it from the others.
pub fn without_folders<'a>(paths: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    endings(&paths.into_iter().map(|path| (path, 1)).collect::<Vec<_>>())
}

/// Renames a question's screens likewise. A version of several screens keeps its own folder, which
/// is its name on the slide.
pub fn strip_folders<I>(question: &mut Question<I>) {
    let of_versions = question
        .options
        .iter()
        .flat_map(|own| own.cells.iter().map(|it| (&*it.name, own.cells.len().min(2))));
    let paths: Vec<_> =
        question.screens.iter().map(|screen| (&*screen.name, 1)).chain(of_versions).collect();
    let names = endings(&paths);
    let of_versions =
        question.options.iter_mut().flat_map(|it| &mut it.cells).map(|it| &mut it.name);
    for (own, name) in
        question.screens.iter_mut().map(|it| &mut it.name).chain(of_versions).zip(names)
    {
        *own = name;
    }
}

/// Each path comes with the least number of its parts to keep.
fn endings(paths: &[(&str, usize)]) -> Vec<String> {
    let is_name = |part: &&str| !["", ".", ".."].contains(part);
    let all: Vec<Vec<&str>> =
        paths.iter().map(|it| it.0.split(['/', '\\']).filter(is_name).collect()).collect();
    let ending = |(own, &(_, least)): (&Vec<&str>, &(&str, usize))| {
        let needed = all.iter().filter(|other| *other != own).map(|other| {
            let same_end = own.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b);
            let same_start = own.iter().zip(other).take_while(|(a, b)| a == b);
            // A folder that both lie in tells nothing, and may be someone's home.
            (same_end.count() + 1).min(own.len() - same_start.count())
        });
        own[own.len().saturating_sub(needed.fold(least, usize::max))..].join("/")
    };
    all.iter().zip(paths).map(ending).collect()
}
