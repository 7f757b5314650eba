//! Holds each screen to an earlier answer and to a number, for a check of a pull request.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use subpixel_jobs::what_if::{Answer, ScreenPower};
use subpixel_settings::short;
use subpixel_whatif::names::file_name;

use super::answered::Answered;
use super::ranking::Ranking;
use crate::glossary::Unit;

/// Sums on another machine differ by less than this share.
const ROUNDING: f64 = 1e-9;

/// What is read of an earlier `--json`.
#[derive(Deserialize)]
pub struct Earlier {
    whatif: EarlierAnswer,
}

#[derive(Deserialize)]
struct EarlierAnswer {
    device: String,
    panel: String,
    screen_brightness: f64,
    baseline: EarlierBaseline,
}

#[derive(Deserialize)]
struct EarlierBaseline {
    white_mw: f64,
    screens: Vec<ScreenPower>,
}

/// Why an earlier answer cannot be held against this one. It prints as a clause.
#[derive(Debug, thiserror::Error)]
pub enum BaselineError {
    #[error("it is not what `subpixel whatif --json` of this release prints: {0}")]
    Unreadable(#[from] serde_json::Error),
    #[error(
        "it was made with another device, panel or brightness, so make it again with this call’s settings"
    )]
    OtherDisplay,
    #[error("none of its screens has the name of one of these")]
    NoSharedScreen,
}

/// Today's screens against their limits.
#[derive(Debug, Serialize)]
pub struct Budget {
    max_increase_percent: Option<f64>,
    #[serde(rename = "budget_mw")]
    most_mw: Option<f64>,
    screens: Vec<Checked>,
    /// The names of the earlier screens that are no longer there.
    removed: Vec<String>,
    /// Whether any screen is over a limit.
    pub over: bool,
}

#[derive(Debug, Serialize)]
struct Checked {
    name: String,
    display_mw: f64,
    baseline_mw: Option<f64>,
    increase_percent: Option<f64>,
    over: bool,
}

impl Earlier {
    /// # Errors
    /// If it is no such answer.
    pub fn read(text: &str) -> Result<Self, BaselineError> {
        Ok(serde_json::from_str(text)?)
    }
}

impl Budget {
    /// A screen that the `earlier` answer lacks is held to the number alone.
    ///
    /// # Errors
    /// If the two answers cannot be compared.
    pub fn check(
        answer: &Answer,
        earlier: Option<Earlier>,
        [max_increase_percent, most_mw]: [Option<f64>; 2],
    ) -> Result<Self, BaselineError> {
        let is_near = |a: f64, b: f64| (a - b).abs() <= ROUNDING * a.abs();
        let is_alike = |old: &EarlierAnswer| {
            (&old.device, &old.panel) == (&answer.device, &answer.panel)
                && is_near(old.screen_brightness, answer.screen_brightness)
                && is_near(old.baseline.white_mw, answer.baseline.white_mw)
        };
        let has_earlier = earlier.is_some();
        let before = earlier.map_or(Ok(Vec::new()), |Earlier { whatif }| {
            is_alike(&whatif).then_some(whatif.baseline.screens).ok_or(BaselineError::OtherDisplay)
        })?;
        let now = &answer.baseline.screens;
        let mut used = BTreeSet::new();
        let mut take = |own: &ScreenPower| {
            // A namesake that was added since has put folders into both names. Either may be the earlier screen.
            let is_gone = |it: &&ScreenPower| now.iter().all(|own| own.name != it.name);
            let namesakes = before
                .iter()
                .filter(|it| file_name(&it.name) == file_name(&own.name))
                .filter(is_gone);
            let least = namesakes.min_by(|a, b| a.display_mw.total_cmp(&b.display_mw));
            let old = before.iter().find(|it| it.name == own.name).or(least)?;
            used.insert(&old.name);
            Some(old.display_mw)
        };
        let check = |own: &ScreenPower| {
            let (baseline_mw, exceeds) =
                (take(own), |limit: f64| own.display_mw > limit * (1.0 + ROUNDING));
            let allowed =
                baseline_mw.zip(max_increase_percent).map(|(old, more)| old * (1.0 + more / 100.0));
            let increase_percent = baseline_mw.map(|old| 100.0 * (own.display_mw / old - 1.0));
            let over = allowed.is_some_and(exceeds) || most_mw.is_some_and(exceeds);
            Checked {
                name: own.name.clone(),
                display_mw: own.display_mw,
                baseline_mw,
                increase_percent,
                over,
            }
        };
        let screens: Vec<Checked> = now.iter().map(check).collect();
        if has_earlier && screens.iter().all(|it| it.baseline_mw.is_none()) {
            return Err(BaselineError::NoSharedScreen);
        }
        let (over, removed) = (
            screens.iter().any(|it| it.over),
            before.iter().filter(|it| !used.contains(&it.name)).map(|it| it.name.clone()).collect(),
        );
        Ok(Self { max_increase_percent, most_mw, screens, removed, over })
    }

    /// As a sentence; `None` without a limit.
    pub fn verdict(&self) -> Option<String> {
        let more = self.max_increase_percent.map(|it| format!("{}% more than before", short(it)));
        let limits: Vec<String> =
            more.into_iter().chain(self.most_mw.map(|it| format!("{} mW", short(it)))).collect();
        let (limits, over) =
            (limits.join(" or "), self.screens.iter().filter(|it| it.over).count());
        (!limits.is_empty()).then(|| match over {
            0 => format!("Within the budget: no screen draws over {limits}."),
            1 => {
                format!("Over the budget: 1 screen of {} draws over {limits}.", self.screens.len())
            }
            _ => format!(
                "Over the budget: {over} screens of {} draw over {limits}.",
                self.screens.len()
            ),
        })
    }

    /// A heading, and then a row for each screen.
    pub fn rows(&self) -> Vec<Vec<String>> {
        let has_earlier = self.screens.iter().any(|it| it.baseline_mw.is_some());
        let row = |cells: [String; 5]| {
            let kept =
                cells.into_iter().enumerate().filter(|it| has_earlier || ![1, 3].contains(&it.0));
            kept.map(|it| it.1).collect()
        };
        let screen = |it: &Checked| {
            let change = it.increase_percent.map(|it| {
                format!("{}{}", if it >= 0.05 { "+" } else { "" }, Unit::Tenths.show(Some(it)))
                    + "%"
            });
            let [before, now] = [it.baseline_mw, Some(it.display_mw)]
                .map(|it| it.map_or("new".into(), |_| Unit::Milliwatts.show(it)));
            row([
                it.name.clone(),
                before,
                now,
                change.unwrap_or_default(),
                if it.over { "over" } else { "" }.into(),
            ])
        };
        let removed =
            self.removed.iter().map(|name| row([name, "", "removed", "", ""].map(String::from)));
        let heading = row(["Screen", "Before", "Display", "Change", ""].map(String::from));
        [heading].into_iter().chain(self.screens.iter().map(screen)).chain(removed).collect()
    }
}

/// For a pull request: the verdict, each screen, any options, and the assumptions.
pub fn markdown(answered: &Answered, budget: &Budget) -> String {
    let table = |rows: Vec<Vec<String>>| {
        let line = |cells: &Vec<String>| {
            format!("| {} |", cells.iter().map(|it| escaped(it)).collect::<Vec<_>>().join(" | "))
        };
        let rule = format!("|:--|{}", "--:|".repeat(rows[0].len() - 1));
        [line(&rows[0]), rule]
            .into_iter()
            .chain(rows[1..].iter().map(line))
            .collect::<Vec<_>>()
            .join("\n")
    };
    let options = Ranking::of(answered).bars.into_iter().map(|bar| {
        let own = &answered.answer.options[bar.place];
        let note = own.loses_contrast().then(|| "contrast too low".into()).or(bar.caveat);
        vec![
            bar.label,
            Unit::Milliwatts.show(Some(own.display_mw)),
            Unit::Percent(1).show(Some(own.display_saving_percent)),
            bar.text,
            note.unwrap_or_default(),
        ]
    });
    let options: Vec<Vec<String>> =
        [["Option", "Display", "Saving", "Gain", ""].map(String::from).into()]
            .into_iter()
            .chain(options)
            .collect();
    let [title, line] = answered.for_slide();
    let parts = [
        budget.verdict().map(|it| format!("**{}**", escaped(&it))),
        Some(table(budget.rows())),
        Some(escaped(&format!("{title}. {line}"))),
        (options.len() > 1).then(|| table(options)),
        Some(escaped(&answered.with_image_notes(&answered.assumptions()))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("\n\n")
}

/// Text stays text: no markup, no mention of a person or an issue, and no link.
fn escaped(text: &str) -> String {
    let mut own = String::new();
    for letter in text.replace("://", ":\u{200b}//").replace("www.", "www\u{200b}.").chars() {
        match letter {
            '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '|' | '~' | '&' | '$' => {
                own.extend(['\\', letter]);
            }
            '@' | '#' => own.extend([letter, '\u{200b}']),
            _ => own.push(if letter.is_control() { ' ' } else { letter }),
        }
    }
    own
}
