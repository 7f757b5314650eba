//! A question with its answer, and what follows from the two.

use subpixel_jobs::what_if::{Answer, Gain, Outcome};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::device::Device;
use subpixel_scenario::settings::what_if::DEVICE;
use subpixel_whatif::question::Question;

use super::labels;
use crate::image_notes;

/// All that the words, the chart and the slide are made from.
pub struct Answered<'a> {
    /// Without its images.
    pub question: Question<()>,
    /// It has an outcome for each of the question's options.
    pub answer: &'a Answer,
    /// The settings.
    pub scenario: &'a Scenario,
    chosen: Option<usize>,
    /// The name of each image that the answer rests on, with what was done to it.
    pub(super) images: Vec<(String, Vec<String>)>,
}

impl<'a> Answered<'a> {
    /// `chosen` is the place of the option that the user picked, if any.
    pub fn new<I>(
        question: &Question<I>,
        answer: &'a Answer,
        scenario: &'a Scenario,
        chosen: Option<usize>,
    ) -> Self {
        let question = question.convert(&mut |name, _| Some((name.into(), ())));
        Self { question, answer, scenario, chosen, images: Vec::new() }
    }

    /// With the `notes` on each of the question's images that the answer rests on.
    pub fn noting<I>(self, question: &Question<I>, notes: impl Fn(&I) -> Vec<String>) -> Self {
        let is_watched = |row: usize| question.screens.get(row).is_some_and(|it| it.share > 0.0);
        let today =
            question.screens.iter().filter(|it| it.share > 0.0).map(|it| (&it.name, &it.image));
        let cells = question.options.iter().flat_map(|own| {
            let replaces_all = own.replaces_all();
            own.cells
                .iter()
                .filter(move |it| replaces_all || it.row.place().is_some_and(is_watched))
        });
        let used = today.chain(cells.map(|it| (&it.name, &it.image)));
        Self { images: used.map(|(name, image)| (name.clone(), notes(image))).collect(), ..self }
    }

    /// The place of the option that the sentence and the pictures are about.
    pub fn shown(&self) -> Option<usize> {
        self.answer.shown(self.chosen)
    }

    /// The options' places, from the one that draws least.
    pub fn ranked(&self) -> Vec<usize> {
        let (options, mut places) = (&self.answer.options, Vec::new());
        for (place, option) in options.iter().enumerate() {
            let is_ahead = |other: &usize| options[*other].display_mw <= option.display_mw;
            places.insert(places.partition_point(is_ahead), place);
        }
        places
    }

    /// An option in words, to stand inside a sentence.
    pub fn label(&self, place: usize) -> String {
        labels::option(&self.question, place)
    }

    /// The same to begin a line. A name of the user's keeps its letters.
    pub fn title(&self, place: usize) -> String {
        labels::title(&self.question, place)
    }

    /// Whether an option saves more than the model can be wrong by.
    pub fn clearly_gains(&self, option: &Outcome) -> bool {
        option.gain == Gain::Clear && option.display_mw < self.answer.baseline.display_mw
    }

    /// What was done to the screens, as sentences. Often there is nothing.
    pub fn image_notes(&self) -> String {
        image_notes::of_set(self.images.iter().map(|(name, notes)| (&**name, &**notes)))
    }

    /// Some sentences, and then those.
    pub(super) fn with_image_notes(&self, sentences: &str) -> String {
        format!("{sentences} {}", self.image_notes()).trim_end().into()
    }

    /// What to call the device.
    pub fn noun(&self) -> &'static str {
        if self.metered() == "device" {
            return "device";
        }
        match self.scenario.get(&DEVICE) {
            Device::AmoledPhone | Device::Phone => "phone",
            Device::Watch => "watch",
            Device::Tv => "TV",
            Device::Sign => "sign",
        }
    }

    /// Whether its brightness is that of Android's slider.
    pub fn has_slider(&self) -> bool {
        self.scenario.get(&DEVICE) == Device::AmoledPhone
    }
}
