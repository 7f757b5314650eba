//! What all tabs share, and the simple things that they may read of it and do to it.

use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

use subpixel_course::Place;
use subpixel_formats::Sample;
use subpixel_jobs::{AnyJob, FileKind, Job, Request};
use subpixel_scenario::{Scenario, Slot};
use subpixel_settings::{Change, Setting, Switch};

use super::address::Address;
use super::answers::Answers;
use super::awaited_image::AwaitedImage;
use super::effect::Effect;
use super::images::{Images, Shown};
use super::notice::{Notice, Topic};
use super::queue::Queue;
use super::set::Set;
use super::source::{OwnFile, Source};
use super::view::View;
use super::work::Work;
use crate::places::Embed;

/// It is all that a tab gets beside its own state.
#[derive(Clone, Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is independent of the others")]
pub struct Core {
    pub scenario: Scenario,
    pub view: View,
    /// The lesson's step on show, which exists.
    pub place: Option<Place>,
    pub images: Images,
    pub set: Set,
    pub work: Work,
    pub answers: Answers,
    pub notices: Vec<Notice>,
    pub screen: Screen,
    pub offline: Offline,
    /// Whether long work was cancelled.
    pub paused: bool,
    /// What the worker is doing, and the share that is done.
    pub progress: Option<(String, f64)>,
    /// Whether the menu that exports code is open.
    pub exporting_code: bool,
    /// Whether the Share menu shows its picture.
    pub sharing: bool,
    pub hovering: bool,
    /// Those of the tab on show.
    pub(crate) needs: Needs,
    /// The view that stands for all that the tab shows.
    pub(crate) likeliest_figure: Embed,
    /// The setting that the last action dragged.
    pub(crate) dragged: Option<&'static Setting>,
    /// Whether a file was about to come, so that its decoders could start while it was chosen.
    pub(crate) expects_files: bool,
    /// Those of [`Needs::screens`] that the worker holds, by their sources' ids.
    pub(super) screens: BTreeMap<String, Rc<Shown>>,
    /// Images that could not be opened, and that the tabs have not been told of.
    pub(super) refused: Vec<Source>,
    /// The names of the files that the worker has to make, and their requests.
    pub(super) exports: VecDeque<(String, Request)>,
    /// The files that it has to read, but for images.
    pub(super) loads: VecDeque<(FileKind, Rc<OwnFile>)>,
    /// Whether a worker has died since the page was last ready.
    pub(super) has_retried: bool,
    pub(super) queue: Queue,
    pub(super) address: Address,
    /// What the last link holds for an image that is not open here.
    pub(super) awaited_image: Option<Rc<AwaitedImage>>,
    /// The last scenario that had all its answers; Cancel returns to it.
    pub(super) settled: Option<Scenario>,
    pub(super) files_being_read: usize,
    /// Whether an image was chosen since the last search for images began.
    pub(super) chose_since_search: bool,
    /// What the action that is being applied has taken away, in a sentence.
    pub(super) undo_offer: Option<String>,
    /// Settings for the tab that it opens.
    pub(super) on_entering: Vec<Change>,
    pub(super) effects: Effects,
}

/// What a tab needs of the core while it is on show.
#[derive(Clone, Default)]
#[expect(clippy::struct_excessive_bools, reason = "any of them can go with any other")]
pub struct Needs {
    /// Whether its figures are of the chosen image.
    pub image: bool,
    /// What it shows until an image is chosen.
    pub first_sample: Sample,
    /// Whether the worker has to hold a digest of each image of the set.
    pub digests: bool,
    /// The images that the worker has to hold as screens, beside the chosen one.
    pub screens: Vec<Source>,
    /// Whether its work is so long that Cancel pauses it, rather than taking the settings back.
    pub is_long: bool,
    /// Whether the story stands under its overview.
    pub has_story: bool,
    /// Where its panel is chosen, if it has one.
    pub slot: Option<Slot>,
}

impl Needs {
    /// For a tab that shows the chosen image on the RGBW tab's panel.
    pub fn of_image() -> Self {
        Self { image: true, slot: Some(Slot::Main), ..Self::default() }
    }
}

/// Those of the action that is being applied. A copy of the state has none.
#[derive(Default)]
pub(super) struct Effects(pub Vec<Effect>);

impl Clone for Effects {
    fn clone(&self) -> Self {
        Self::default()
    }
}

/// Whether the browser has a copy of the site.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Offline {
    #[default]
    Unknown,
    Ready,
    /// A newer version is ready too.
    Outdated,
    /// The same, and it has been offered.
    Postponed,
}

/// Sizes in CSS pixels, once they are measured.
#[derive(Clone, Copy, Default)]
pub struct Screen {
    pub stage: Option<[f64; 2]>,
    pub plot: Option<f64>,
    /// Drawn pixels for each CSS pixel.
    pub ratio: f64,
}

impl Core {
    pub fn is_embedded(&self) -> bool {
        self.view.presentation.embed != Embed::Off
    }

    /// Whether a lesson or a presentation has the page to itself.
    pub fn is_staged(&self) -> bool {
        !self.is_embedded()
            && (self.place.is_some() || self.view.presentation.present == Switch::On)
    }

    pub fn likeliest_figure(&self) -> Embed {
        self.likeliest_figure
    }

    /// The one view that is on show, if it is embedded or staged.
    pub fn alone(&self) -> Embed {
        if self.is_staged() { self.likeliest_figure } else { self.view.presentation.embed }
    }

    /// Whether the tab shows its answer, one picture and a few controls, and not all that it has.
    pub fn is_overview(&self) -> bool {
        match self.alone() {
            Embed::Off => self.view.closer == Switch::Off,
            own => own.is_overview(),
        }
    }

    /// Whether the page is the first screen, which has the story under it.
    pub fn shows_story(&self) -> bool {
        self.needs.has_story && self.alone() == Embed::Off && self.is_overview()
    }

    /// Where the panel is chosen that is on show, and that an edit changes.
    pub fn slot(&self) -> Slot {
        self.view.editor.or(self.needs.slot).unwrap_or_default()
    }

    /// A job on the image on screen, under the present settings.
    pub fn request(&self, job: impl Into<AnyJob>) -> Request {
        self.request_under(self.scenario.clone(), job)
    }

    /// A job on the image on screen, under other settings. Name only the settings that a job reads, and it outlasts changes to the rest.
    pub fn request_under(&self, scenario: Scenario, job: impl Into<AnyJob>) -> Request {
        Request { job: job.into(), image: self.images.shown().map(|shown| shown.id), scenario }
    }

    /// A job that reads the passive OLED's own settings, and the `other` ones.
    pub fn oled_request(&self, other: &[&'static Setting], job: impl Into<AnyJob>) -> Request {
        self.request_under(self.scenario.passive_only(other), job)
    }

    /// That job's output, if it is wanted and has come.
    pub fn answer<J: Job>(&self, job: J) -> Option<&J::Output> {
        self.answer_under(self.scenario.clone(), job)
    }

    /// The same for a request that [`Self::request_under`] made.
    pub fn answer_under<J: Job>(&self, scenario: Scenario, job: J) -> Option<&J::Output> {
        let request = self.request_under(scenario, job);
        self.answers.cached::<J>(&request).filter(|_| self.answers.is_wanted(&request))
    }

    /// The chosen pixel, within the image. At first it is where the lens starts.
    pub fn pixel(&self) -> Option<[u32; 2]> {
        let info = &self.images.shown()?.info;
        let first = if self.is_overview() { info.lens } else { self.telling_pixel()? };
        let pixel = self.view.framing.pixel.unwrap_or(first);
        Some([0, 1].map(|axis| pixel[axis].min(info.size[axis] - 1)))
    }

    /// Where a close-up is worth seeing.
    pub(crate) fn telling_pixel(&self) -> Option<[u32; 2]> {
        /// By an eye, where white's share varies from pixel to pixel.
        const ON_ASTRONAUT: [u32; 2] = [202, 106];
        let shown = self.images.shown()?;
        Some(if shown.source == Source::Sample(Sample::Astronaut) {
            ON_ASTRONAUT
        } else {
            shown.info.lens
        })
    }

    /// One of [`Needs::screens`], if the worker holds it.
    pub fn screen_of(&self, source: &Source) -> Option<&Shown> {
        self.screens.get(source.id()).map(|it| &**it)
    }

    pub(crate) fn clear(&mut self, topic: Topic) {
        self.notices.retain(|notice| notice.topic != topic);
    }

    pub(crate) fn notify(&mut self, notice: Notice) {
        self.clear(notice.topic);
        self.notices.push(notice);
    }

    /// The same beside the others of its topic, since each file that fails has to be named.
    pub(crate) fn notify_beside(&mut self, notice: Notice) {
        self.notices.retain(|earlier| *earlier != notice);
        self.notices.push(notice);
    }

    /// Whoever looks at something else has read them.
    pub(crate) fn clear_remarks(&mut self) {
        self.notices.retain(|notice| notice.is_error && notice.topic != Topic::Colour);
    }

    /// Says what this action has taken away. It becomes a step of Undo, and is shown with that button.
    pub(crate) fn offer_undo(&mut self, text: String) {
        self.undo_offer = Some(text);
    }

    pub(crate) fn take_undo_offer(&mut self) -> Option<String> {
        self.undo_offer.take()
    }

    pub(crate) fn ask_browser(&mut self, effect: Effect) {
        self.effects.0.push(effect);
    }

    pub(crate) fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects.0)
    }
}
