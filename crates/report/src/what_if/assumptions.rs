//! What an answer rests on, in whole sentences.

use subpixel_scenario::settings::what_if::{
    BRIGHTNESS, CHARGE_HOURS, CHARGING_PERCENT, GRID, OLED_PERCENT, REST_MW, USERS, WHITE_MW,
};
use subpixel_settings::{Setting, all_of, short};
use subpixel_whatif::names::{Named, file_name};
use subpixel_whatif::question::Row;
use subpixel_whatif::{ContentChange, slider};

use super::answered::Answered;
use crate::glossary::Unit;

/// The first three, and how many more there are.
pub(super) fn few(mut all: Vec<String>) -> String {
    if all.len() > 4 {
        let more = format!("{} more", all.len() - 3);
        all.splice(3.., [more]);
    }
    all_of(&all.iter().map(String::as_str).collect::<Vec<_>>())
}

impl Answered<'_> {
    /// Where a version lacks one of today's screens, or has an image for none.
    fn gaps(&self, place: usize) -> Vec<String> {
        let (option, rows) = (&self.question.options[place], &self.question.screens);
        if option.replaces_all() {
            let what = if option.cells.len() == 1 {
                "it stands for them all"
            } else {
                "its images count equally, in place of them all"
            };
            return vec![format!(
                "{} matches none of today’s screens, so {what}.",
                self.title(place)
            )];
        }
        let quoted = |name: &str| format!("“{}”", file_name(name));
        let lacking = rows
            .iter()
            .zip(option.by_row(rows.len()))
            .filter(|it| it.0.share > 0.0 && it.1.is_none());
        let lacking: Vec<String> =
            lacking.filter(|_| option.is_version()).map(|it| quoted(&it.0.name)).collect();
        let spare: Vec<String> = option
            .cells
            .iter()
            .filter(|it| it.row == Row::Spare)
            .map(|it| quoted(&it.name))
            .collect();
        let verb = if spare.len() == 1 {
            "matches none of today’s screens, and is"
        } else {
            "match none of today’s screens, and are"
        };
        let lacking = (!lacking.is_empty()).then(|| {
            format!(
                "{} has no image for {}, so today’s counts there.",
                self.title(place),
                few(lacking)
            )
        });
        lacking
            .into_iter()
            .chain((!spare.is_empty()).then(|| format!("{} {verb} not counted.", few(spare))))
            .collect()
    }

    /// The pairs that names do not tell.
    fn pairs(&self) -> Option<String> {
        let rows = &self.question.screens;
        let cells =
            self.question.options.iter().flat_map(|it| &it.cells).filter(|_| rows.len() > 1);
        let pairs = cells.filter_map(|it| Some([&*it.name, &rows.get(it.row.place()?)?.name]));
        let unnamed = pairs
            .filter(|[own, today]| !Named::of(own).screen.starts_with(&Named::of(today).screen));
        let words: Vec<String> = unnamed
            .map(|[own, today]| format!("{} for {}", file_name(own), file_name(today)))
            .collect();
        (!words.is_empty()).then(|| format!("Paired by look or by hand: {}.", few(words)))
    }

    /// What the fleet's figures rest on; `None` without a number of users.
    pub fn fleet_assumptions(&self) -> Option<String> {
        let [oled, charging, grid] =
            [&OLED_PERCENT, &CHARGING_PERCENT, &GRID].map(|it| short(self.scenario.get(it)));
        (self.scenario.get(&USERS) > 0.0).then(|| {
            format!("Assumed for all users: {oled}% have this display, charging is {charging}% efficient, and a kWh gives off {grid} g of CO₂.")
        })
    }

    /// A brightness with the slider's position, if the device has that slider.
    pub fn brightness(&self, brightness: f64) -> String {
        let percent = |value| Unit::Percent(0).show(Some(value));
        if self.has_slider() { percent(slider::position(brightness)) } else { percent(brightness) }
    }

    /// What the chart's ranges run over.
    pub fn range_in_words(&self) -> String {
        if self.scenario.fixed_by_what_if_panel(&BRIGHTNESS).is_some() {
            return "All is at the brightness that the panel was read at.".into();
        }
        let [low, high] = self.answer.brightness_range.map(|it| self.brightness(it));
        let control = if self.has_slider() { "the brightness slider" } else { "the brightness" };
        format!("Lines show the range with {control} from {low} to {high}.")
    }

    /// What else bears on the figures, as sentences. Often there is nothing.
    pub fn warnings(&self) -> Vec<String> {
        let (answer, hours) = (self.answer, self.scenario.get(&CHARGE_HOURS));
        let settings: [&Setting; 1] = [&WHITE_MW];
        let mut said: Vec<String> =
            crate::departures::in_words(self.scenario, settings).into_iter().collect();
        let has_rest = self.scenario.fixed_by_what_if_panel(&REST_MW).is_none();
        if has_rest && hours > 0.0 && answer.battery_wh > 0.0 && answer.rest_mw <= 0.0 {
            said.push(format!(
                "The display alone empties this battery in under {} hours, so the rest counts as 0 mW.",
                short(hours)
            ));
        }
        said.extend((0..answer.options.len()).flat_map(|it| self.gaps(it)));
        said.extend(self.unmatched_tokens());
        let shown = self.shown().map(|it| ("the option", answer.options[it].load_limited_percent));
        for (whose, left) in
            [("today", answer.baseline.load_limited_percent)].into_iter().chain(shown)
        {
            if left < 100.0 {
                let left = Unit::Percent(0).show(Some(left));
                said.push(format!("For {whose}, the panel’s load limit dims a screen to {left}."));
            }
        }
        said
    }

    /// What was measured and what is assumed, with the source.
    pub fn assumptions(&self) -> String {
        let (answer, noun) = (self.answer, self.noun());
        let display = self.display_in_words();
        let is_open = |setting: &Setting| self.scenario.fixed_by_what_if_panel(setting).is_none();
        let mut assumed = Vec::new();
        assumed.extend(is_open(&BRIGHTNESS).then(|| {
            let level = answer.screen_brightness;
            if self.has_slider() {
                format!("the brightness slider at {} (level {level:.0})", self.brightness(level))
            } else {
                format!("{} brightness", self.brightness(level))
            }
        }));
        assumed.extend(
            (answer.battery_wh > 0.0).then(|| format!("a {} Wh battery", short(answer.battery_wh))),
        );
        assumed.extend(
            (answer.battery_wh > 0.0 || self.scenario.get(&USERS) > 0.0)
                .then(|| format!("{} minutes of use a day", short(answer.app_minutes))),
        );
        let hours = Some(self.scenario.get(&CHARGE_HOURS))
            .filter(|&it| it > 0.0 && answer.battery_wh > 0.0);
        let origin = hours.map(|it| format!(", from a charge of {} hours", short(it)));
        let (rest, origin) =
            (Unit::Milliwatts.show(Some(answer.rest_mw)), origin.unwrap_or_default());
        assumed.extend(
            is_open(&REST_MW).then(|| format!("{rest} for the rest of the {noun}{origin}")),
        );
        let assumed = if assumed.is_empty() {
            String::new()
        } else {
            format!(" Assumed: {}.", assumed.join("; "))
        };
        let changes = || self.question.options.iter().flat_map(|it| &it.changes);
        let efficiencies: Vec<String> =
            changes().filter_map(|it| it.efficiency()).map(short).collect();
        let white = (!efficiencies.is_empty()).then(|| {
            let assumed = efficiencies.join("× or ");
            format!(
                " The white sub-pixel is hypothetical, at an assumed {assumed}× the efficiency."
            )
        });
        let dark = (changes().any(|it| *it == ContentChange::Dark))
            .then_some(" Rough dark mode is automatic, and no design.");
        let others = (self
            .fleet_assumptions()
            .into_iter()
            .chain(self.warnings())
            .chain(self.pairs())
            .chain(self.token_notes()))
        .flat_map(|it| [" ".into(), it])
        .collect::<String>();
        let (white, dark) = (white.unwrap_or_default(), dark.unwrap_or_default());
        format!("{display}{assumed}{white}{dark}{others}")
    }
}
