//! Each number in our own lessons names the quantity that it states, so that a test can check it:
//! `{35%|rgbw.saving_percent}` holds in the step's set-up, `{35%|rgbw.saving_percent|then}` once its
//! task is done, and `{35%|rgbw.saving_percent|levels=8}` with those keys on top of the set-up.
//! A teacher's lesson has no such marks: braces in it are braces.

/// A number that a text states.
#[derive(Debug, PartialEq, Eq)]
pub struct Claim<'a> {
    /// As it is shown.
    pub stated: &'a str,
    pub quantity: &'a str,
    /// `then`, a part of a link, or nothing.
    pub state: &'a str,
}

/// Each run of plain words, and the claim that follows it.
pub fn parts(text: &str) -> impl Iterator<Item = (&str, Option<Claim<'_>>)> {
    text.split('}').map(|part| {
        let Some((words, claim)) = part.split_once('{') else { return (part, None) };
        let mut fields = claim.splitn(3, '|');
        let [stated, quantity, state] = [(); 3].map(|()| fields.next().unwrap_or_default());
        (words, Some(Claim { stated, quantity, state }))
    })
}

/// As the reader sees it.
pub fn plain(text: &str) -> String {
    parts(text).flat_map(|(words, claim)| [words, claim.map_or("", |it| it.stated)]).collect()
}
