//! What is said of a question's tokens, and their table of before and after.

use std::collections::BTreeSet;

use subpixel_formats::{as_text, csv};
use subpixel_jobs::what_if::{Outcome, TokenChange};
use subpixel_tokens::Unresolved;
use subpixel_whatif::Hex;
use subpixel_whatif::question::Question;
use subpixel_whatif::tokens::Tie;

use super::answered::Answered;
use super::assumptions::few;
use crate::glossary::Unit;

/// Each token without a usable colour, with its file's name. A theme does not repeat today's.
pub fn unresolved<I>(question: &Question<I>) -> Vec<(&str, &Unresolved)> {
    let mut seen = std::collections::HashSet::new();
    let all = question
        .token_sets()
        .flat_map(|set| set.palette.unresolved.iter().map(|it| (&*set.name, it)));
    all.filter(|it| seen.insert(it.1.to_string())).collect()
}

/// Those that an option gives another colour.
pub fn changed(option: &Outcome) -> impl Iterator<Item = &TokenChange> {
    option.tokens.iter().filter(|it| it.from != it.to)
}

/// The same as CSV.
pub fn sheet(option: &Outcome) -> String {
    csv(
        ["token", "before", "after"],
        changed(option).map(|it| [as_text(&it.name), it.from.to_string(), it.to.to_string()]),
    )
}

/// Some names in quotation marks.
pub fn names(all: &[String]) -> String {
    few(all.iter().map(|it| format!("“{it}”")).collect())
}

/// As a sentence without its stop.
pub fn tie(Tie { colour, ways }: &Tie) -> String {
    let ways: Vec<String> =
        ways.iter().map(|(to, own)| format!("{} for {}", Hex(*to), names(own))).collect();
    format!("{} becomes {}", Hex(*colour), ways.join(", but "))
}

impl Answered<'_> {
    /// Tokens that are hardly on the screens are probably another theme's.
    pub(super) fn unmatched_tokens(&self) -> Option<String> {
        let share = self.answer.baseline.interface_percent.filter(|&it| it < 20.0)?;
        let share = Unit::Percent(0).show(Some(share));
        Some(format!(
            "Only {share} of today’s screens is in the colours of “{}”, so these may not be their tokens.",
            self.question.tokens.as_ref()?.title()
        ))
    }

    /// What a change of tokens rests on.
    pub(super) fn token_notes(&self) -> Vec<String> {
        let is_used = self.answer.options.iter().any(|it| !it.tokens.is_empty());
        let share = self
            .answer
            .baseline
            .interface_percent
            .filter(|_| is_used)
            .map(|it| Unit::Percent(0).show(Some(it)));
        let share = share.map(|it| {
            format!("Tokens are recoloured on the screenshots, of which they cover {it}.")
        });
        let unused: Vec<String> =
            unresolved(&self.question).iter().map(|it| it.1.name.clone()).collect();
        let known: BTreeSet<&str> = self
            .question
            .tokens
            .iter()
            .flat_map(|it| &it.palette.tokens)
            .map(|it| &*it.name)
            .collect();
        let themes = self.question.options.iter().filter_map(|it| it.theme.as_ref());
        let new = themes
            .flat_map(|it| &it.palette.tokens)
            .filter(|it| !it.is_aliased && !known.contains(&*it.name));
        let new: Vec<String> =
            new.map(|it| it.name.clone()).collect::<BTreeSet<_>>().into_iter().collect();
        share
            .into_iter()
            .chain((!new.is_empty()).then(|| {
                format!("Today’s tokens have no {}, which a theme sets to no effect.", names(&new))
            }))
            .chain(
                (!unused.is_empty())
                    .then(|| format!("No colour could be used for {}.", names(&unused))),
            )
            .collect()
    }
}
