//! The question, the answer and what that rests on, in whole sentences.

use crate::sentence::{Sentence, Tone};

use subpixel_jobs::what_if::{Gain, Outcome};
use subpixel_scenario::settings::what_if::{BRIGHTNESS, CHARGE_HOURS, REST_MW, WHITE_MW};
use subpixel_settings::{Setting, one_of, short};
use subpixel_whatif::question::WhatIfOption;
use subpixel_whatif::{ContentChange, slider};

use super::answered::Answered;
use super::labels::capitalised;
use crate::glossary::Unit;

fn minutes(value: f64) -> String {
    Unit::Minutes.show(Some(value.abs())) + "utes"
}

fn hours(minutes: f64) -> String {
    Unit::Tenths.show(Some(minutes / 60.0))
}

fn milliwatts(value: f64) -> String {
    Unit::Milliwatts.show(Some(value))
}

impl Answered<'_> {
    /// In the user's words, or else from the options.
    pub fn wording(&self) -> String {
        let labels: Vec<String> = self.ranked().into_iter().map(|it| self.label(it)).collect();
        let (noun, screens) = (self.noun(), self.screens());
        match labels.len() {
            _ if !self.question.wording.is_empty() => self.question.wording.clone(),
            0 => format!("What does the {noun} draw for {screens}?"),
            count if count > 3 && self.shown() != self.answer.shown(None) => {
                let own = self.shown().map(|it| self.label(it)).unwrap_or_default();
                format!("What would {own} save on {screens}, beside {} other changes?", count - 1)
            }
            1..=3 => {
                let labels: Vec<&str> = labels.iter().map(String::as_str).collect();
                format!("What would {} save on {screens}?", one_of(&labels))
            }
            count => format!("Which of {count} changes to {screens} saves the most power?"),
        }
    }

    fn screens(&self) -> String {
        match self.question.screens.iter().filter(|it| it.share > 0.0).count() {
            1 => "this screen".into(),
            count => format!("these {count} screens"),
        }
    }

    /// The answer for the option on show.
    pub fn sentence(&self) -> Sentence {
        let today_mw = self.answer.baseline.display_mw;
        let Some(place) = self.shown() else {
            return Sentence::of(format!("The {} draws ", self.metered()))
                .figure(Tone::Neutral, "whatif.baseline.display_mw", today_mw, Unit::Milliwatts)
                .then(format!(" for {}", self.screens()));
        };
        let (option, subject) = (&self.answer.options[place], capitalised(&self.label(place)));
        let path = |field: &str| format!("whatif.options.{place}.{field}");
        let is_alone = self.question.options.get(place).is_some_and(|it| it.changes().len() == 1);
        if let Some(efficiency) = option.break_even_efficiency.filter(|_| is_alone) {
            return Sentence::of(format!("{subject} would have to be "))
                .figure(Tone::Neutral, &path("break_even_efficiency"), efficiency, Unit::Times)
                .then(" as efficient as today’s red, green and blue to save anything");
        }
        let saves = option.display_mw < today_mw;
        let (number, figure, unit) = match option.minutes_gained {
            Some(gained) => (minutes(gained), Some((path("minutes_gained"), gained)), " a charge"),
            None => (milliwatts((today_mw - option.display_mw).abs()), None, ""),
        };
        let verb = match (saves, figure.is_some()) {
            (true, true) => "gain",
            (true, false) => "save",
            (false, _) => "cost",
        };
        let verb = if option.hypothetical { format!("would {verb}") } else { format!("{verb}s") };
        let slight = format!("{subject} {verb} next to nothing: ");
        let (lead, number, tail) = match option.gain {
            Gain::None if option.changed_percent == Some(0.0) => {
                return Sentence::of(format!("{subject} changes nothing on {}", self.screens()));
            }
            Gain::None => {
                return Sentence::of(format!("{subject} saves nothing on this display"));
            }
            Gain::UnderAMinute => (slight, "under a minute".into(), unit),
            Gain::WithinError => (slight, number, ", inside the model’s error"),
            Gain::Clear => (format!("{subject} {verb} "), number, unit),
        };
        let (lead, tone) = (
            Sentence::of(lead),
            if self.clearly_gains(option) { Tone::Gain } else { Tone::Neutral },
        );
        match figure {
            Some((path, value)) => lead.figure_as(tone, &path, value, number),
            None => lead.number(tone, number),
        }
        .then(tail)
    }

    /// How the other options compare, and what the one on show comes to in hours and in a day's use.
    pub fn consequence(&self) -> String {
        self.standing().into_iter().chain([self.battery_life()]).collect::<Vec<_>>().join(" ")
    }

    /// A slide's title and the line under it. If no option counts, that is the answer.
    pub fn for_slide(&self) -> [String; 2] {
        match self.nothing_counts() {
            Some(verdict) => [verdict, format!("{}. {}", self.sentence(), self.battery_life())],
            None => [self.sentence().to_string(), self.consequence()],
        }
    }

    /// The best of several options that are not hypothetical.
    fn best(&self) -> Option<usize> {
        let options = &self.answer.options;
        self.answer.shown(None).filter(|&it| options.len() > 1 && !options[it].hypothetical)
    }

    fn nothing_counts(&self) -> Option<String> {
        let options = &self.answer.options;
        let real = if options.iter().any(|it| it.hypothetical) { " on this hardware" } else { "" };
        (!self.clearly_gains(&options[self.best()?]))
            .then(|| format!("No option{real} gains enough to count"))
    }

    /// Nothing if the option on show is a clear best, or the only one.
    fn standing(&self) -> Option<String> {
        let other = self.best().filter(|&it| self.shown() != Some(it));
        let other = other.map(|it| format!("The best option is {}", self.label(it)));
        self.nothing_counts().or(other).map(|it| it + ".")
    }

    /// Which screen of a version takes whose screen time, where that matters and names do not tell.
    fn pairs(&self, option: &WhatIfOption<()>) -> Option<String> {
        let (today, own) = (&self.question.screens, option.screens());
        let pairs =
            || own.iter().zip(today).map(|(own, today)| [own.file_name(), today.file_name()]);
        let is_uneven = today.iter().any(|it| it.share.total_cmp(&today[0].share).is_ne());
        (is_uneven && own.len() == today.len() && pairs().any(|[own, today]| own != today)).then(
            || {
                let pairs: Vec<String> =
                    pairs().map(|[own, today]| format!("{own} for {today}")).collect();
                format!("Screen times go by order: {}.", pairs.join(", "))
            },
        )
    }

    fn battery_life(&self) -> String {
        let (answer, option) = (self.answer, self.shown().map(|it| &self.answer.options[it]));
        let Some(today) = answer.baseline.minutes else {
            return format!("This {} runs on the mains.", self.noun());
        };
        let lasts = format!("With {} on all the time, a charge lasts", self.screens());
        match option.filter(|it| it.gain == Gain::Clear && !it.hypothetical) {
            Some(Outcome { minutes: Some(own), battery_percent_a_day: Some(daily), .. }) => {
                let decimals = if hours(*own) == hours(today) { Unit::Plain } else { Unit::Tenths };
                let [own, today] = [*own, today].map(|it| decimals.show(Some(it / 60.0)));
                format!(
                    "{lasts} {own} hours, not {today}. At {} minutes a day, that {} {} of the battery.",
                    short(answer.app_minutes),
                    if *daily >= 0.0 { "saves" } else { "costs" },
                    Unit::Percent(if daily.abs() < 0.095 { 2 } else { 1 }).show(Some(daily.abs())),
                )
            }
            _ => format!("{lasts} {} hours today.", hours(today)),
        }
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
        said.extend(self.question.options.iter().filter_map(|it| self.pairs(it)));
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
        let hours = Some(self.scenario.get(&CHARGE_HOURS))
            .filter(|&it| it > 0.0 && answer.battery_wh > 0.0);
        let origin = hours.map(|it| format!(", from a charge of {} hours", short(it)));
        let (rest, origin) = (milliwatts(answer.rest_mw), origin.unwrap_or_default());
        assumed.extend(
            is_open(&REST_MW).then(|| format!("{rest} for the rest of the {noun}{origin}")),
        );
        let assumed = if assumed.is_empty() {
            String::new()
        } else {
            format!(" Assumed: {}.", assumed.join("; "))
        };
        let changes = || self.question.options.iter().flat_map(WhatIfOption::changes);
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
        let others =
            self.warnings().into_iter().flat_map(|it| [" ".into(), it]).collect::<String>();
        let (white, dark) = (white.unwrap_or_default(), dark.unwrap_or_default());
        format!("{display}{assumed}{white}{dark}{others}")
    }
}
