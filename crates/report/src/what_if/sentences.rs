//! The question and the answer, in whole sentences.

use subpixel_jobs::what_if::{Gain, Outcome};
use subpixel_scenario::settings::what_if::USERS;
use subpixel_settings::{grouped, one_of, short, significant};

use super::answered::Answered;
use super::ranking::ratios;
use crate::glossary::Unit;
use crate::sentence::{Sentence, Tone};

fn minutes(value: f64) -> String {
    Unit::Minutes.show(Some(value.abs())) + "utes"
}

fn hours(minutes: f64) -> String {
    Unit::Tenths.show(Some(minutes / 60.0))
}

/// The size of a share, with decimals enough that a small one is not 0.
fn percent(value: f64, least_decimals: u8) -> String {
    match value.abs() {
        own @ 9.5.. => Unit::Percent(0).show(Some(own)),
        own @ 0.95.. => Unit::Percent(least_decimals).show(Some(own)),
        own @ 0.095.. => Unit::Percent(1).show(Some(own)),
        own @ 0.005.. => Unit::Percent(2).show(Some(own)),
        _ => "under 0.01%".into(),
    }
}

/// The size of an amount to two figures, since it rests on assumptions, in the first of these units that suits it. Each is a thousand of the last.
fn rough(value: f64, units: &[&str]) -> String {
    let steps = (0..)
        .zip(units)
        .take_while(|(step, _)| *step == 0 || value.abs() >= 1000.0_f64.powi(*step));
    let (own, unit) =
        steps.last().map_or((0.0, ""), |(step, unit)| (value.abs() / 1000.0_f64.powi(step), *unit));
    let rounded = significant(own, 2);
    match rounded {
        1000.0.. => {
            format!("{} {unit}", grouped(subpixel_color::quantize::round_u32(rounded).into()))
        }
        _ if own < 0.01 => format!("under 0.01 {unit}"),
        _ => format!("{} {unit}", short(rounded)),
    }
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
        let (option, subject) = (&self.answer.options[place], self.title(place));
        let path = |field: &str| format!("whatif.options.{place}.{field}");
        let is_alone = self.question.options.get(place).is_some_and(|it| it.changes.len() == 1);
        if let Some(efficiency) = option.break_even_efficiency.filter(|_| is_alone) {
            return Sentence::of(format!("{subject} would have to be "))
                .figure(Tone::Neutral, &path("break_even_efficiency"), efficiency, Unit::Times)
                .then(" as efficient as today’s red, green and blue to save anything");
        }
        let verb = match (option.display_mw < today_mw, option.hypothetical) {
            (true, false) => "cuts",
            (true, true) => "would cut",
            (false, false) => "raises",
            (false, true) => "would raise",
        };
        let only = match option.gain {
            Gain::None if option.changed_percent == Some(0.0) => {
                return Sentence::of(format!("{subject} changes nothing on {}", self.screens()));
            }
            Gain::None => return Sentence::of(format!("{subject} saves nothing on this display")),
            Gain::UnderAMinute | Gain::WithinError
                if option.display_saving_percent.abs() >= 0.005 =>
            {
                "only "
            }
            _ => "",
        };
        let tone = if self.clearly_gains(option) { Tone::Gain } else { Tone::Neutral };
        let saving = option.display_saving_percent;
        let lead =
            Sentence::of(format!("{subject} {verb} the {}’s power by {only}", self.metered()))
                .figure_as(tone, &path("display_saving_percent"), saving, percent(saving, 0));
        match (option.gain, option.battery_percent_a_day) {
            (Gain::UnderAMinute, _) => lead.then(", which is under a minute a charge"),
            (Gain::WithinError, _) => lead.then(", which is inside the model’s error"),
            (_, Some(daily)) => lead
                .then(", which is ")
                .figure_as(Tone::Neutral, &path("battery_percent_a_day"), daily, percent(daily, 1))
                .then(" of a battery a day"),
            (_, None) => lead.then(format!(
                ", which is {}",
                Unit::Milliwatts.show(Some((today_mw - option.display_mw).abs()))
            )),
        }
    }

    /// What speaks against the option on show, how the others compare, and what it comes to on one charge.
    pub fn consequence(&self) -> String {
        self.caveat()
            .into_iter()
            .chain([self.battery_life()])
            .chain(self.standing())
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// What the option on show comes to for all users; `None` without a number of them.
    pub fn fleet(&self) -> Option<Sentence> {
        /// In a year.
        const HOURS: f64 = 365.0 * 24.0;
        let place = self.shown()?;
        let (option, users) = (&self.answer.options[place], self.scenario.get(&USERS));
        let (kwh, kg) = option.kwh_a_year.zip(option.co2_kg_a_year)?;
        let verb = if kwh < 0.0 { "costs" } else { "saves" };
        let users = match format!("{users:.0}").parse() {
            Ok(1) => "one user".into(),
            count => format!("{} users", grouped(count.unwrap_or(0))),
        };
        let doubt = if option.gain == Gain::Clear {
            ""
        } else {
            " That is too little for the model to be sure of."
        };
        Some(
            Sentence::of(format!("For {users} it {verb} "))
                .figure_as(
                    Tone::Neutral,
                    &format!("whatif.options.{place}.kwh_a_year"),
                    kwh,
                    rough(kwh, &["kWh"]),
                )
                .then(" and ")
                .figure_as(
                    Tone::Neutral,
                    &format!("whatif.options.{place}.co2_kg_a_year"),
                    kg,
                    rough(kg, &["kg", "t"]),
                )
                .then(format!(
                    " of CO₂ a year, which is a steady {} in all.{doubt}",
                    rough(1000.0 * kwh / HOURS, &["W", "kW", "MW"])
                )),
        )
    }

    /// A slide's title and the line under it. If no option counts, that is the answer.
    pub fn for_slide(&self) -> [String; 2] {
        let (title, first, last) = match self.nothing_counts() {
            Some(verdict) => (verdict, Some(format!("{}.", self.sentence())), None),
            None => (self.sentence().to_string(), self.caveat(), self.standing()),
        };
        let line = [first, Some(self.battery_life()), self.fleet().map(|it| it.to_string()), last];
        [title, line.into_iter().flatten().collect::<Vec<_>>().join(" ")]
    }

    /// What speaks against the figure of the option on show.
    fn caveat(&self) -> Option<String> {
        if self.question.options.get(self.shown()?)?.replaces_all() {
            let lead = "None of its images pairs with a screen of today’s, so they count equally in place of all.";
            return Some(
                [lead.into()]
                    .into_iter()
                    .chain(self.lost_contrast())
                    .collect::<Vec<String>>()
                    .join(" "),
            );
        }
        self.lost_contrast()
    }

    fn lost_contrast(&self) -> Option<String> {
        let lost = self.answer.options[self.shown()?].contrasts.iter().find(|it| it.is_lost())?;
        Some(format!("It makes some text too faint: contrast {}.", ratios(lost)))
    }

    /// The best of several options that are not hypothetical.
    fn best(&self) -> Option<usize> {
        let options = &self.answer.options;
        self.answer.shown(None).filter(|&it| options.len() > 1 && !options[it].hypothetical)
    }

    fn nothing_counts(&self) -> Option<String> {
        let options = &self.answer.options;
        let real = if options.iter().any(|it| it.hypothetical) { " on this hardware" } else { "" };
        self.best()?;
        (!options.iter().any(|it| !it.hypothetical && self.clearly_gains(it)))
            .then(|| format!("No option{real} gains enough to count"))
    }

    /// Nothing if the option on show is a clear best, or the only one.
    fn standing(&self) -> Option<String> {
        let options = &self.answer.options;
        let draws_less = |it: usize| {
            self.shown().is_some_and(|own| options[it].display_mw < options[own].display_mw)
        };
        let other = self.best().filter(|&it| draws_less(it));
        let other = other.map(|it| format!("The best option is {}", self.label(it)));
        self.nothing_counts().or(other).map(|it| it + ".")
    }

    fn battery_life(&self) -> String {
        let (answer, option) = (self.answer, self.shown().map(|it| &self.answer.options[it]));
        let Some(today) = answer.baseline.minutes else {
            return format!("This {} runs on the mains.", self.noun());
        };
        match option.filter(|it| it.gain == Gain::Clear && !it.hypothetical) {
            Some(&Outcome { minutes_gained: Some(gained), .. }) => format!(
                "A charge spent wholly in the app lasts {} {} than today’s {} hours.",
                minutes(gained),
                if gained > 0.0 { "longer" } else { "less" },
                hours(today),
            ),
            _ => format!(
                "With {} on all the time, a charge lasts {} hours today.",
                self.screens(),
                hours(today)
            ),
        }
    }
}
