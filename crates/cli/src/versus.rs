//! `subpixel versus`, and `subpixel rgbw --signal source`: two sides on an image's own light.

use std::path::Path;

use clap::{Arg, ArgAction, ArgMatches};
use serde::Serialize;
use subpixel_engine::versus::Sides;
use subpixel_jobs::versus::Worn;
use subpixel_report::glossary::Unit;
use subpixel_report::versus::{Compared, assumptions, titles, wear};
use subpixel_rgbw::panel::Preset;
use subpixel_scenario::settings::versus::SIDES;
use subpixel_scenario::{Pair, Scenario, Slot};
use subpixel_settings::{Named, ValueError, one_of};
use subpixel_versus::figures::{Figures, Versus};

use crate::error::Refusal;
use crate::inputs;
use crate::rows::row;

/// The flag `--panel`, under an id of its own, since it is given twice.
const PANELS: &str = "panels";

pub fn panels_flag() -> Arg {
    (Arg::new(PANELS).long("panel").value_name("ID|FILE").action(ArgAction::Append))
        .help("Give it twice: a preset of `subpixel rgbw`, or a panel file [default woled-hdr and qd-oled]")
}

/// With the call's two panels.
pub fn with_panels(matches: &ArgMatches, mut scenario: Scenario) -> Result<Scenario, Refusal> {
    let given: Vec<&String> = matches.get_many(PANELS).into_iter().flatten().collect();
    if ![0, SIDES.len()].contains(&given.len()) {
        return Err(Refusal::Usage("give --panel twice, once for each side, or leave it out"));
    }
    for (side, text) in given.into_iter().enumerate() {
        match scenario.set(SIDES[side].name, text) {
            Ok(()) => {}
            Err(_) if Path::new(text).exists() => {
                let read = |it: &str| subpixel_formats::panel::read(it).map(|it| (it, Vec::new()));
                let panel = inputs::load(Path::new(text), read)?;
                scenario = scenario.with_panel_in(Slot::SIDES[side], panel.into()).0;
            }
            Err(_) => {
                let ids: Vec<&str> = subpixel_rgbw::panel::PRESETS.iter().map(|it| it.id).collect();
                return Err(Refusal::no_such_file(ValueError::not_accepted(
                    "panel",
                    &one_of(&ids),
                    text,
                )));
            }
        }
    }
    Ok(scenario)
}

pub struct Results {
    pair: Pair,
    versus: Versus,
    worn: Vec<Worn>,
}

#[derive(Serialize)]
struct Side<'a> {
    /// A preset's id, or the name in a panel file.
    panel: String,
    #[serde(flatten)]
    figures: &'a Figures,
    highlight_nits: serde_json::Map<String, serde_json::Value>,
    colour_percent: f64,
    wear: &'a Worn,
}

#[derive(Serialize)]
pub struct Json<'a> {
    versus: [Side<'a>; 2],
    #[serde(skip_serializing_if = "Option::is_none")]
    break_even: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    rgbw: Option<Rgbw>,
}

/// The side with W on, under the names that `subpixel rgbw` has.
#[derive(Serialize)]
struct Rgbw {
    saving_percent: Option<f64>,
    reference_power_mw: f64,
    #[serde(flatten)]
    figures: Figures,
}

impl Results {
    pub fn of(sides: Sides) -> Self {
        Self { pair: sides.pair, versus: sides.figures(), worn: sides.wear() }
    }

    pub fn json(&self, scenario: &Scenario) -> Json<'_> {
        let (Versus { panels, highlights, break_even, equal_power_mw, saving_percent }, slots) =
            (&self.versus, scenario.side_slots(self.pair));
        let side = |at: usize| Side {
            panel: Preset::find(scenario.get(slots[at].setting())).map_or_else(
                || scenario.panel_in(slots[at]).description().name.clone(),
                |it| it.id.into(),
            ),
            figures: &panels[at],
            highlight_nits: highlights
                .iter()
                .map(|it| (it.hue.choice().id.into(), it.nits[at].into()))
                .collect(),
            colour_percent: panels[at].peak_nits.colour_percent(),
            wear: &self.worn[at],
        };
        let rgbw = Rgbw {
            saving_percent: *saving_percent,
            reference_power_mw: panels[0].power_mw,
            figures: Figures {
                power_mw: equal_power_mw.unwrap_or(panels[1].power_mw),
                ..panels[1]
            },
        };
        let is_rgbw = self.pair == Pair::WhiteOffAndOn;
        Json {
            versus: [0, 1].map(side),
            break_even: break_even.filter(|_| !is_rgbw),
            rgbw: is_rgbw.then_some(rgbw),
        }
    }

    pub fn text(&self, scenario: &Scenario) -> Vec<String> {
        let compared = Compared::new(scenario, self.pair, &self.versus);
        let mut lines = vec![
            format!("{}. {}", compared.sentence(), compared.consequence()).trim_end().to_owned(),
        ];
        for (side, title) in
            titles(scenario, self.pair).into_iter().enumerate().take(scenario.side_count(self.pair))
        {
            let peaks = self.versus.panels[side].peak_nits;
            let peaks = [peaks.white, peaks.red, peaks.green, peaks.blue]
                .map(|it| Unit::Whole.show(Some(it)));
            lines.push(title);
            lines.extend(
                compared
                    .rows(side)
                    .map(|(_, label, value, unit)| row(label, &unit.show(Some(value)))),
            );
            lines.push(row("Peak nits: white, R, G, B", &peaks.join(", ")));
        }
        let worn = wear::sentence(scenario, self.pair, [&self.worn[0], &self.worn[1]]);
        lines.extend([format!("{worn}."), compared.power(), assumptions(scenario, self.pair)]);
        lines.retain(|line| !line.is_empty());
        lines
    }
}
