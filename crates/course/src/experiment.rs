//! The perception experiment of Shlayan's §5.2, for a class: blind pairs, and the files of answers.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use subpixel_formats::{FileError, JsonFormat};
use subpixel_led::binomial::Count;
use subpixel_led::study::{Colour, Pair};
use subpixel_settings::{Named, choices};

choices! {
    /// What a subject may say of a pair.
    Verdict {
        Identical = "identical", "Identical";
        Almost = "almost", "Almost the same";
        Different = "not-same", "Not the same";
        Unsure = "unsure", "Unsure";
    }
}

/// One pair to judge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Trial {
    pub colour: Colour,
    pub pair: Pair,
    /// Whether the left patch is RGBW, and the right one.
    pub is_rgbw: [bool; 2],
}

/// Each colour once as RGB against RGBW and once as a control, in a random order and on random sides.
pub fn trials(seed: u64) -> Vec<Trial> {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut controls: Vec<Pair> =
        [Pair::Rgb, Pair::Rgbw].into_iter().cycle().take(Colour::ALL.len()).collect();
    random.shuffle(&mut controls);
    let mut trials = Vec::new();
    for (&colour, control) in Colour::ALL.iter().zip(controls) {
        let on_left = random.bool();
        trials.push(Trial { colour, pair: Pair::Mixed, is_rgbw: [on_left, !on_left] });
        trials.push(Trial { colour, pair: control, is_rgbw: [control == Pair::Rgbw; 2] });
    }
    random.shuffle(&mut trials);
    trials
}

/// One subject's answers: at most one for each colour and pair, so that a count's trials are independent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sheet {
    /// Random. It tells a file that was dropped twice from two subjects who agree.
    pub id: String,
    pub answers: BTreeMap<(Colour, Pair), Verdict>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    format: String,
    version: u64,
    id: String,
    answers: Vec<Line>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Line {
    colour: String,
    pair: String,
    answer: String,
}

impl Sheet {
    pub fn write(&self) -> String {
        let line = |(&(colour, pair), verdict): (&(Colour, Pair), &Verdict)| {
            let [colour, pair, answer] =
                [colour.choice(), pair.choice(), verdict.choice()].map(|it| it.id.into());
            Line { colour, pair, answer }
        };
        let file = File {
            format: JsonFormat::Sheet.field(),
            version: 1,
            id: self.id.clone(),
            answers: self.answers.iter().map(line).collect(),
        };
        serde_json::to_string_pretty(&file).expect("plain data") + "\n"
    }

    /// # Errors
    /// Names the line of a mistake, or the answer.
    pub fn read(text: &str) -> Result<Self, FileError> {
        let file: File = JsonFormat::Sheet.read(text)?;
        let mut answers = BTreeMap::new();
        for Line { colour, pair, answer } in &file.answers {
            let key = (Colour::parse("colour", colour)?, Pair::parse("pair", pair)?);
            if answers.insert(key, Verdict::parse("answer", answer)?).is_some() {
                return Err(FileError::AnsweredTwice {
                    colour: colour.clone(),
                    pair: pair.clone(),
                });
            }
        }
        if answers.is_empty() || file.id.trim().is_empty() {
            return Err(FileError::Rule("it needs an id and at least one answer"));
        }
        Ok(Self { id: file.id, answers })
    }
}

/// The subjects who called a pair identical or almost the same, of those who judged it.
pub fn same(sheets: &[Sheet], colour: Colour, pair: Pair) -> Count {
    let verdicts = sheets.iter().filter_map(|sheet| sheet.answers.get(&(colour, pair)));
    verdicts.fold(Count::default(), |count, verdict| Count {
        hits: count.hits + u32::from(matches!(verdict, Verdict::Identical | Verdict::Almost)),
        trials: count.trials + 1,
    })
}
