//! The words under a saved plot, so that it explains itself on a slide.

use subpixel_report::departures::bearing_on_comparison;
use subpixel_report::glossary::converter_in_words;
use subpixel_report::image_notes;
use subpixel_scenario::settings::{self, CONVERTER, PANEL, passive, wall};
use subpixel_settings::{Named, Setting};

use crate::state::State;
use crate::view::Tab;

/// What the plots show that have no title of their own.
const SUBJECTS: [(&str, &str); 15] = [
    ("assumptions", "How far the saving moves when each assumption is varied"),
    ("bit-planes", "When each LED of one pixel is lit during a frame"),
    ("bitmaps", "The image, and how the driver lights each of its pixels"),
    ("charge", "Where one pixel's charge comes from, and where it goes"),
    ("converters", "The converters compared, by saving and by colour shift"),
    ("histograms", "How often each code and each drive level occurs"),
    ("oscilloscope", "One column's voltage and currents, row by row"),
    ("panels", "The saving on each panel"),
    ("passive-power", "Where the supply's power goes"),
    ("perception", "How often people saw a difference between RGB and RGBW"),
    ("phone-model", "A phone's measured display power against our model, for groups of readings"),
    ("ramp", "Drive levels and colour shift along a ramp between two colours"),
    ("resolution", "What each number of colour intensity levels gives"),
    ("sweep", "The result as one setting is varied"),
    ("waterfall", "What a white sub-pixel and SQC each save on a colour display"),
];

impl State {
    /// Says what the plot of this name shows, and names the image, the display and the settings behind it.
    pub fn caption(&self, plot: &str) -> String {
        let subject = SUBJECTS.iter().find(|it| it.0 == plot).map(|it| it.1.to_owned());
        let basis = match (self.screen_tab(), plot) {
            (_, "perception") => {
                vec!["From Shlayan's study, with any answers of your class".into()]
            }
            (Tab::WhatIf, _) => vec![
                "Readings by Guégain, Raes, Chachignot, Quinton and Rouvoy (AndroWatts, 2025)"
                    .into(),
            ],
            (Tab::Learn, "cil") => self.image_basis(),
            (Tab::Learn, _) | (Tab::Versus, "text" | "peaks" | "windows") => Vec::new(),
            (Tab::Fit, _) => vec!["Your readings, each predicted by a fit that did not see it, where one could be made".into()],
            (Tab::Video, "live-sqc") => self.passive_basis(),
            (Tab::Rgbw, "ramp") | (Tab::Video, _) => self.rgbw_basis(),
            (Tab::Rgbw, _) => [self.image_basis(), self.rgbw_basis()].concat(),
            (Tab::Passive, "waterfall") => {
                [self.image_basis(), self.passive_basis(), self.rgbw_basis()].concat()
            }
            (Tab::Passive, _) => [self.image_basis(), self.passive_basis()].concat(),
            (Tab::Versus, _) => self.image_basis(),
            (Tab::Wall, _) => self.wall_basis(),
            (Tab::Compare, _) => self.set_basis(),
        };
        let maker = if plot == "perception" { "Drawn" } else { "Modelled" };
        let sentences =
            subject.into_iter().chain(basis).chain([format!("{maker} by Subpixel Lab.")]);
        sentences.collect::<Vec<_>>().join(". ")
    }

    fn image_basis(&self) -> Vec<String> {
        let Some(shown) = self.images.shown() else { return Vec::new() };
        let is_source = self.screen_tab() == Tab::Versus;
        let notes = if is_source { &shown.info.source_notes } else { &shown.info.notes };
        [vec![format!("Image: {}", shown.source.name())], unstopped(&notes.join(" "))].concat()
    }

    fn rgbw_basis(&self) -> Vec<String> {
        let scenario = &self.scenario;
        let own = settings::RGBW.iter().chain(scenario.converter().parameters).copied();
        let others = own.filter(|it| {
            **it != PANEL && **it != CONVERTER && !["levels", "weights"].contains(&it.name)
        });
        let named = vec![
            format!("Panel: {}", scenario.panel().description().name),
            format!("Converter: {}", converter_in_words(scenario)),
        ];
        [named, scenario.changed_in_words(others)].concat()
    }

    fn passive_basis(&self) -> Vec<String> {
        let [columns, rows] = self.scenario.display().size();
        let named = vec![
            format!("Panel: passive OLED, {columns}×{rows}"),
            format!("Driving scheme: {}", self.scenario.scheme().choice().label),
        ];
        let said: [&Setting; 3] = [&passive::SCHEME, &passive::COLUMNS, &passive::ROWS];
        let others = self.scenario.changed_in_words(passive::all().filter(|it| !said.contains(it)));
        [named, others].concat()
    }

    fn wall_basis(&self) -> Vec<String> {
        let [columns, rows] = self.scenario.wall().size;
        let image = if self.scenario.wall_shows_image() { self.image_basis() } else { Vec::new() };
        let others = wall::all().filter(|it| **it != wall::COLUMNS && **it != wall::ROWS);
        let named = vec![format!("Panel: LED wall, {columns}×{rows}")];
        let leds = if self.scenario.wall_has_panel() { self.rgbw_basis() } else { Vec::new() };
        [image, named, leds, self.scenario.changed_in_words(others)].concat()
    }

    fn set_basis(&self) -> Vec<String> {
        /// Of a larger set, the other images are only counted.
        const NAMED: usize = 4;
        let members = &self.set.members;
        let names = members.iter().take(NAMED).map(|it| it.source.name());
        let more = (members.len() > NAMED).then(|| format!("and {} more", members.len() - NAMED));
        let decided = self.comparison().and_then(|it| it.decision.as_ref());
        let scenario = decided.map(|it| it.settings.applied_to(&self.scenario));
        let named = vec![
            format!("Images: {}", names.chain(more).collect::<Vec<_>>().join(", ")),
            format!("Device: {}", self.scenario.device().choice().label),
            format!("Panel: {}", self.scenario.panel().description().name),
            format!(
                "Converter: {}",
                converter_in_words(scenario.as_ref().unwrap_or(&self.scenario))
            ),
        ];
        let notes = self.comparison().map(image_notes::of_comparison).unwrap_or_default();
        [named, self.scenario.changed_in_words(bearing_on_comparison()), unstopped(&notes)].concat()
    }
}

/// Sentences as one part of a caption, which adds the last full stop itself.
fn unstopped(sentences: &str) -> Vec<String> {
    sentences.strip_suffix('.').map(String::from).into_iter().collect()
}
