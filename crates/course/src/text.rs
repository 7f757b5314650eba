//! A lesson's words. Each number in them names the quantity that it states, so that it can be checked:
//! `{35%|rgbw.saving_percent}` holds in the step's set-up, `{35%|rgbw.saving_percent|then}` once its
//! task is done, and `{35%|rgbw.saving_percent|levels=8}` with those keys on top of the set-up.
//! The verdict on colour is checked in the same way: `{visible|rgbw.shift}`.

use std::fmt;

use serde::Deserialize;

/// Words with claims in them. It prints as the reader sees it.
#[derive(Debug, Deserialize)]
pub struct Text(String);

/// A number that a text states.
#[derive(Debug, PartialEq, Eq)]
pub struct Claim<'a> {
    /// As it is shown.
    pub stated: &'a str,
    pub quantity: &'a str,
    /// `then`, a part of a link, or nothing.
    pub state: &'a str,
}

impl Text {
    /// Each run of plain words, and the claim that follows it.
    pub fn parts(&self) -> impl Iterator<Item = (&str, Option<Claim<'_>>)> {
        self.0.split('}').map(|part| {
            let Some((words, claim)) = part.split_once('{') else { return (part, None) };
            let mut fields = claim.splitn(3, '|');
            let [stated, quantity, state] = [(); 3].map(|()| fields.next().unwrap_or_default());
            (words, Some(Claim { stated, quantity, state }))
        })
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.parts()
            .try_for_each(|(words, claim)| write!(f, "{words}{}", claim.map_or("", |it| it.stated)))
    }
}
