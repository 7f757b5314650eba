//! The answer in a sentence, and what it rests on.

use crate::sentence::Sentence;
use crate::sentence::Tone;

use subpixel_jobs::versus::NOTED_LOAD_PERCENT;
use subpixel_rgbw::panel::{Aspect, Panel};
use subpixel_scenario::settings::versus::{BEYOND, SDR_NITS};
use subpixel_scenario::{Pair, Scenario};
use subpixel_settings::Named;
use subpixel_versus::drive::Beyond;
use subpixel_versus::figures::{Highlight, Versus};
use subpixel_versus::hue::Hue;

use crate::glossary::Unit;
use crate::node::{Node, figure_at, tag};
use crate::words::shortened;

/// Nits that differ by less than this factor count as the same.
const SAME: f64 = 1.05;

/// A distance in u′v′ that is plain to see.
const PALER: f64 = 0.02;

/// The greater over the less. One nit more on each keeps near-blacks from counting.
fn ratio([a, b]: [f64; 2]) -> f64 {
    (a.max(b) + 1.0) / (a.min(b) + 1.0)
}

/// Each side's panel, as it stands in a sentence.
pub fn names(scenario: &Scenario, pair: Pair) -> [String; 2] {
    scenario.side_slots(pair).map(|slot| match scenario.get(slot.setting()) {
        "woled-hdr" => "the LG G2".into(),
        "qd-oled" => "the Dell AW3225QF".into(),
        "woled-tv" => "the LG C2".into(),
        _ => format!("“{}”", shortened(&scenario.panel_in(slot).description().name, 40)),
    })
}

/// Each side, as a heading.
pub fn titles(scenario: &Scenario, pair: Pair) -> [String; 2] {
    match pair {
        Pair::Panels => scenario.side_panels(pair).map(|it| shortened(&it.description().name, 40)),
        Pair::DimAndDilute => ["Dimmed", "Diluted with white"].map(String::from),
        Pair::WhiteOffAndOn if !scenario.panel().has_white() => ["RGB"; 2].map(String::from),
        Pair::WhiteOffAndOn => ["White off", "White on"].map(String::from),
    }
}

/// What is measured and what assumed of each panel, and the settings that bear on the figures.
pub fn assumptions(scenario: &Scenario, pair: Pair) -> String {
    let nits = Unit::Whole.show(Some(scenario.get(&SDR_NITS)));
    let of = |panel: &Panel| {
        let own = panel.description();
        let [colour, light, power] =
            [Aspect::Colour, Aspect::Nits, Aspect::Power].map(|it| own.weakest(it).word());
        let limiter = match (own.load_limit_mw, own.has_limiter()) {
            (Some(_), _) => own.origin("load_limit_mw").word(),
            (None, true) => own.origin("windows").word(),
            (None, false) => "none",
        };
        let light = if own.nits.is_some() {
            light.into()
        } else {
            format!("not stated, so taken as {nits}")
        };
        format!(
            "{}: colours {colour}, watts {power}, nits {light}, limiter {limiter}.",
            shortened(&own.name, 40)
        )
    };
    let mut panels = scenario.side_panels(pair).map(|it| of(&it)).to_vec();
    panels.dedup();
    let beyond = match (pair, scenario.get(&BEYOND)) {
        (Pair::DimAndDilute, _) => "Diluting follows Philips’ US 7,986,291.",
        (_, Beyond::Dim) => "Too bright a colour is dimmed.",
        (_, Beyond::Dilute) => "Too bright a colour is diluted with white, where there is one.",
    };
    format!(
        "{} {beyond} Unless the file states its nits, white is at {nits} nits.",
        panels.join(" ")
    )
}

/// Two sides' figures, with their names.
#[derive(Debug)]
pub struct Compared<'a> {
    pub scenario: &'a Scenario,
    pub pair: Pair,
    pub versus: &'a Versus,
    names: [String; 2],
}

impl<'a> Compared<'a> {
    pub fn new(scenario: &'a Scenario, pair: Pair, versus: &'a Versus) -> Self {
        Self { scenario, pair, versus, names: names(scenario, pair) }
    }

    /// The hue on which the sides differ most, if they differ. Dim ones count for less.
    pub fn telling(&self) -> Option<&'a Highlight> {
        let weight = |it: &Highlight| ratio(it.nits).ln() * it.wanted_nits.ln_1p();
        let differing = self.versus.highlights.iter().filter(|it| ratio(it.nits) >= SAME);
        differing.max_by(|a, b| weight(a).total_cmp(&weight(b)))
    }

    /// The hue that one of two panels moves much further than the other does, and that panel.
    fn paler(&self) -> Option<(Hue, usize)> {
        let apart = |it: &&Highlight| (it.delta_uv[0] - it.delta_uv[1]).abs();
        let coloured =
            self.versus.highlights.iter().filter(|it| it.hue != Hue::White && apart(it) > PALER);
        let most = coloured
            .max_by(|a, b| apart(a).total_cmp(&apart(b)))
            .filter(|_| self.pair == Pair::Panels)?;
        Some((most.hue, usize::from(most.delta_uv[1] > most.delta_uv[0])))
    }

    pub fn sentence(&self) -> Sentence {
        let [first, second] = &self.names;
        let has_white = self.scenario.side_panels(self.pair)[1].has_white();
        let (telling, means) =
            (self.telling(), self.versus.panels.each_ref().map(|it| it.mean_nits));
        if telling.is_none() && ratio(means) < SAME {
            if let Some((hue, side)) = self.paler() {
                let (hues, panel) = (hue.choice().label, &self.names[side]);
                return Sentence::of(format!(
                    "Both are equally bright, but this scene’s {hues} are paler on {panel}"
                ));
            }
            let lead = match self.pair {
                Pair::Panels => "Both panels show this scene equally bright, at ".into(),
                Pair::DimAndDilute if has_white => {
                    format!("Diluting adds nothing here: {first} shows this scene at ")
                }
                Pair::DimAndDilute => {
                    format!("Neither panel has a white sub-pixel. On {first}, this scene is at ")
                }
                Pair::WhiteOffAndOn if has_white => {
                    "With white on or off, this scene is at ".into()
                }
                Pair::WhiteOffAndOn => format!("On {first}, this scene is at "),
            };
            return Sentence::of(lead)
                .figure(Tone::Gain, "versus.1.mean_nits", means[1], Unit::Whole)
                .then(" nits on average");
        }
        let (subject, name, nits) = match telling.map(|it| (it.hue.choice(), it.nits)) {
            Some((hue, nits)) => {
                (format!("scene’s {} reach", hue.label), format!("highlight_nits.{}", hue.id), nits)
            }
            None => ("scene averages".into(), "mean_nits".into(), means),
        };
        let [lead, between, tail] = match self.pair {
            Pair::Panels => [
                format!("This {subject} "),
                format!(" nits on {first} and "),
                format!(" on {second}"),
            ],
            Pair::DimAndDilute => [
                format!("On {first}, this {subject} "),
                " nits if dimmed, and ".into(),
                " if diluted".into(),
            ],
            Pair::WhiteOffAndOn => [
                format!("This {subject} "),
                " nits with white off, and ".into(),
                " with it on".into(),
            ],
        };
        let path = |side: usize| format!("versus.{side}.{name}");
        Sentence::of(lead)
            .figure(Tone::Gain, &path(0), nits[0], Unit::Whole)
            .then(between)
            .figure(Tone::Gain, &path(1), nits[1], Unit::Whole)
            .then(tail)
    }

    /// What the scene asks for, and what else the sentence needs beside it.
    pub fn consequence(&self) -> String {
        let left = self.versus.panels.each_ref().map(|it| it.load_share_percent);
        let mut shares = left.map(|it| Unit::Percent(0).show(Some(it))).to_vec();
        shares.dedup();
        let limit = format!(" The load limit leaves {} of the light.", shares.join(" and "));
        let is_limited = left.iter().any(|&it| it < NOTED_LOAD_PERCENT);
        format!("{}{}", self.asked(), if is_limited { &limit } else { "" }).trim_start().into()
    }

    fn asked(&self) -> String {
        let whole = |nits: f64| Unit::Whole.show(Some(nits));
        let Some(telling) = self.telling() else { return String::new() };
        let asked = format!(
            "Those are the brightest of them, for which the scene asks {} nits.",
            whole(telling.wanted_nits)
        );
        let white = self
            .versus
            .highlights
            .iter()
            .find(|it| it.hue == Hue::White && telling.hue != Hue::White);
        match (self.pair, white) {
            (Pair::DimAndDilute, _) => {
                let [dimmed, diluted] = telling.delta_uv;
                format!(
                    "{asked} Diluted, they pale by {diluted:.3} in u′v′; dimmed, they move by {dimmed:.3}."
                )
            }
            (_, Some(&Highlight { nits: [a, b], .. })) if whole(a) == whole(b) => {
                format!("{asked} Its whites reach {} on both.", whole(a))
            }
            (_, Some(&Highlight { nits: [a, b], .. })) => {
                format!("{asked} Its whites reach {} and {}.", whole(a), whole(b))
            }
            (_, None) => asked,
        }
    }

    /// What the white sub-pixel saves. Between two panels it says nothing, since their watts are mostly assumed.
    pub fn power(&self) -> String {
        match (self.pair, self.versus.saving_percent) {
            (Pair::WhiteOffAndOn, Some(saving)) if self.scenario.panel().has_white() => {
                let verb = if saving < 0.0 { "costs" } else { "saves" };
                format!(
                    "At equal brightness, the white sub-pixel {verb} {} of the power.",
                    Unit::Percent(0).show(Some(saving.abs()))
                )
            }
            _ => String::new(),
        }
    }

    /// A side's figures, each with its JSON name, its label and its unit.
    pub fn rows(&self, side: usize) -> [(&'static str, &'static str, f64, Unit); 6] {
        let own = &self.versus.panels[side];
        [
            ("mean_nits", "Mean nits", own.mean_nits, Unit::Whole),
            ("beyond_percent", "Too bright for it", own.beyond_percent, Unit::Percent(1)),
            ("outside_gamut_percent", "Out of gamut", own.outside_gamut_percent, Unit::Percent(1)),
            ("load_share_percent", "Left by load limit", own.load_share_percent, Unit::Percent(0)),
            ("delta_e_itp_p95", "ΔE ITP, 95th pct.", own.delta_e_itp_p95, Unit::Tenths),
            ("power_mw", "Power", own.power_mw, Unit::Milliwatts),
        ]
    }

    /// Those as a list.
    pub fn list(&self, side: usize) -> Node {
        tag("dl").all(self.rows(side).map(|(name, label, value, unit)| {
            let number = figure_at(format!("versus.{side}.{name}"), Some(value), unit);
            tag("div").add(tag("dt").add(label)).add(tag("dd").add(number))
        }))
    }
}
