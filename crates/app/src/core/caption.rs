//! The parts of a saved plot's caption that several tabs have. Each is a sentence without its full stop.

use subpixel_report::glossary::converter_in_words;
use subpixel_scenario::settings::{self, CONVERTER, PANEL, passive};
use subpixel_settings::{Named, Setting};

use super::data::Core;

impl Core {
    pub(crate) fn image_basis(&self) -> Vec<String> {
        let Some(shown) = self.images.shown() else { return Vec::new() };
        [vec![format!("Image: {}", shown.source.name())], unstopped(&shown.info.notes.join(" "))]
            .concat()
    }

    pub(crate) fn panel_basis(&self) -> Vec<String> {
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

    pub(crate) fn oled_basis(&self) -> Vec<String> {
        let [columns, rows] = self.scenario.display().size();
        let named = vec![
            format!("Panel: passive OLED, {columns}×{rows}"),
            format!("Driving scheme: {}", self.scenario.scheme().choice().label),
        ];
        let said: [&Setting; 3] = [&passive::SCHEME, &passive::COLUMNS, &passive::ROWS];
        let others = self.scenario.changed_in_words(passive::all().filter(|it| !said.contains(it)));
        [named, others].concat()
    }
}

/// Sentences as one part of a caption, which adds the last full stop itself.
pub(crate) fn unstopped(sentences: &str) -> Vec<String> {
    sentences.strip_suffix('.').map(String::from).into_iter().collect()
}
