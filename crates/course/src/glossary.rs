//! The field's terms, and where they occur in a text.

use std::sync::LazyLock;

use serde::Deserialize;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Term {
    pub name: String,
    /// Other ways that texts write it.
    #[serde(default)]
    pub also: Vec<String>,
    pub meaning: String,
}

/// In alphabetical order.
pub fn terms() -> &'static [Term] {
    static ALL: LazyLock<Vec<Term>> =
        LazyLock::new(|| crate::parse(include_str!("../lessons/glossary.json5")));
    &ALL
}

/// A text in runs. The first mention of each term is a run of its own, with its place in [`terms`].
pub fn find(text: &str) -> Vec<(&str, Option<usize>)> {
    let mut mentions: Vec<(usize, usize, usize)> = Vec::new();
    // ASCII lower case keeps every byte's place.
    let lower = text.to_ascii_lowercase();
    for (index, term) in terms().iter().enumerate() {
        let spellings = term.also.iter().chain([&term.name]);
        let first = spellings
            .filter_map(|it| word(&lower, &it.to_ascii_lowercase()))
            .min_by_key(|it| (it.0, usize::MAX - it.1));
        mentions.extend(first.map(|(start, end)| (start, end, index)));
    }
    mentions.sort_by_key(|it| (it.0, usize::MAX - it.1));
    let (mut runs, mut done) = (Vec::new(), 0);
    for (start, end, index) in mentions {
        if start >= done {
            runs.extend([(&text[done..start], None), (&text[start..end], Some(index))]);
            done = end;
        }
    }
    runs.push((&text[done..], None));
    runs.retain(|run| !run.0.is_empty());
    runs
}

/// Where `wanted` or its plural first stands as a whole word.
fn word(text: &str, wanted: &str) -> Option<(usize, usize)> {
    let is_edge = |next: Option<char>| next.is_none_or(|it| !it.is_alphanumeric() && it != '-');
    text.match_indices(wanted).find_map(|(start, _)| {
        let end = start + wanted.len();
        let end = end + usize::from(text[end..].starts_with('s'));
        (is_edge(text[..start].chars().next_back()) && is_edge(text[end..].chars().next()))
            .then_some((start, end))
    })
}
