//! The options as one chart: what each gains, and its range over brightness.

use subpixel_jobs::what_if::{Contrast, Gain, Outcome};

use super::answered::Answered;
use crate::chart::{along, span, ticks};
use crate::glossary::Unit;
use crate::verdict;

/// The bars, on one scale.
pub struct Ranking {
    /// The axis's title.
    pub title: &'static str,
    /// The best first.
    pub bars: Vec<Bar>,
    range: [f64; 2],
}

/// One option.
pub struct Bar {
    /// Its place in the question.
    pub place: usize,
    /// Its name.
    pub label: String,
    /// Minutes gained, or on the mains milliwatts saved.
    pub value: f64,
    /// The same at both ends of the brightness range.
    pub range: [f64; 2],
    /// The value with its sign and unit.
    pub text: String,
    /// What has to be said with it.
    pub caveat: Option<String>,
    /// How it is drawn.
    pub kind: Kind,
}

/// How a bar is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// It clearly gains.
    Gain,
    /// It clearly costs.
    Cost,
    /// It is too small to count.
    Slight,
    /// It rests on hardware that does not exist.
    Hypothetical,
}

impl Ranking {
    /// For a question's options.
    pub fn of(answered: &Answered) -> Self {
        let answer = answered.answer;
        let bar = |place: usize| {
            let option = &answer.options[place];
            let saved_mw = answer.baseline.display_mw - option.display_mw;
            let (value, unit) = (option.minutes_gained)
                .map_or((saved_mw, Unit::Milliwatts), |minutes| (minutes, Unit::Minutes));
            let value = if option.gain == Gain::None { 0.0 } else { value };
            // What is under a minute is not rounded up to one.
            let most = if option.gain == Gain::UnderAMinute { 0.9 } else { f64::MAX };
            let size = unit.show(Some(value.abs().min(most)));
            let sign = if value < 0.0 { "−" } else { "+" };
            let is_zero = !size.contains(|digit| ('1'..='9').contains(&digit));
            Bar {
                place,
                label: answered.title(place),
                value,
                range: option.minutes_gained_range.unwrap_or(option.saved_mw_range),
                text: if is_zero { size } else { format!("{sign}{size}") },
                caveat: caveat(option).or(option.suggested.then(|| "our suggestion".into())),
                kind: match option.gain {
                    _ if option.hypothetical => Kind::Hypothetical,
                    Gain::Clear if value > 0.0 => Kind::Gain,
                    Gain::Clear => Kind::Cost,
                    _ => Kind::Slight,
                },
            }
        };
        let bars: Vec<Bar> = answered.ranked().into_iter().map(bar).collect();
        let has_battery = answer.baseline.minutes.is_some();
        let [low, high] = span(bars.iter().flat_map(|it| [it.value, it.range[0], it.range[1]]));
        Self {
            title: if has_battery { "Minutes gained a charge" } else { "Power saved, mW" },
            // On an axis of seconds, next to nothing would look like much.
            range: [low, high.max(low + if has_battery { 10.0 } else { 0.0 })],
            bars,
        }
    }

    /// Where a value lies on the axis, from 0 to 1.
    pub fn share(&self, value: f64) -> f64 {
        along(value, self.range, [0.0, 1.0])
    }

    /// At most about this many round values, with their labels.
    pub fn ticks(&self, most: f64) -> Vec<(f64, String)> {
        ticks(self.range[0], self.range[1], most)
    }
}

/// Why a gain is not to be taken at its face value.
pub fn caveat(option: &Outcome) -> Option<String> {
    if option.hypothetical {
        let even = option.break_even_efficiency.map(|it| Unit::Times.show(Some(it)));
        return Some(
            even.map_or("hypothetical".into(), |it| format!("hypothetical; breaks even at {it}")),
        );
    }
    let words = match option.gain {
        Gain::None if option.changed_percent == Some(0.0) => "changes no pixel",
        Gain::None => "no gain",
        Gain::UnderAMinute => "under a minute",
        Gain::WithinError => "inside the model’s error",
        Gain::Clear => return None,
    };
    Some(words.into())
}

/// The verdict on how visible an option is.
pub fn visibility(option: &Outcome) -> &'static str {
    option.shift.map_or("other screens", verdict::word)
}

/// `5.2 → 4.4`. WCAG forbids rounding a ratio up to a limit.
pub fn ratios(contrast: &Contrast) -> String {
    let shown = contrast.ratio.map(|it| Unit::Tenths.show(Some((10.0 * it + 1e-9).floor() / 10.0)));
    shown.join(" → ")
}
