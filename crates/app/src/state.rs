//! All that the page knows. `update` changes it, and components only read it.

use std::collections::VecDeque;
use std::fmt::Write;
use std::rc::Rc;

use subpixel_formats::Sample;
use subpixel_formats::set::checksum_text;
use subpixel_jobs::{AnyJob, FileKind, Job, Request};
use subpixel_rgbw::layout::Layout;
use subpixel_scenario::{Saved, Scenario};
use subpixel_settings::{Named, Setting, Switch};

use crate::address::Address;
use crate::answers::Answers;
use crate::awaited_image::AwaitedImage;
use crate::effect::Effect;
use crate::fitting::Fitting;
use crate::history::History;
use crate::images::Images;
use crate::learning::{Learning, Records};
use crate::notice::Notice;
use crate::queue::{Queue, WorkerStatus};
use crate::set::Set;
use crate::source::{OwnFile, Source};
use crate::video::Video;
use crate::view::{Detail, Embed, Presentation, Show, Tab, View};
use crate::visits::{Earlier, StoredVisit};
use crate::what_if::WhatIf;

#[derive(Clone, Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is independent of the others")]
pub struct State {
    pub scenario: Scenario,
    pub view: View,
    pub images: Images,
    pub set: Set,
    pub what_if: WhatIf,
    pub fitting: Fitting,
    pub history: History,
    pub learning: Learning,
    pub video: Video,
    pub offline: Offline,
    /// Newest first.
    pub earlier: Rc<Vec<Earlier>>,
    /// The places of those whose settings are back.
    pub(crate) brought_back: Vec<usize>,
    /// How many images the browser keeps.
    pub stored_images: usize,
    pub pins: Rc<[Saved]>,
    /// Whether the comparison was cancelled.
    pub paused: bool,
    /// The names of the files that the worker has to make, and their requests.
    pub(crate) exports: VecDeque<(String, Request)>,
    /// The files that it has to read, but for images.
    pub(crate) loads: VecDeque<(FileKind, Rc<OwnFile>)>,
    /// Whether a worker has died since the page was last ready.
    pub(crate) has_retried: bool,
    /// The key and value of an x or y that was refused on its own.
    pub half_colour: Option<(String, f64)>,
    pub screen: Screen,
    pub notices: Vec<Notice>,
    /// What the worker is doing, and the share that is done.
    pub progress: Option<(String, f64)>,
    pub editing_panel: bool,
    /// Whether the menu that exports code is open.
    pub exporting_code: bool,
    /// Whether the Share menu shows its picture.
    pub sharing: bool,
    pub hovering: bool,
    /// Whether a file was about to come, so that its decoders could start while it was chosen.
    pub(crate) expects_files: bool,
    pub answers: Answers,
    /// The requests of the tab on show.
    pub(crate) tab_jobs: Option<fn(&Self) -> Vec<Request>>,
    /// The course's code, once it has come.
    pub(crate) course_code: Option<CourseCode>,
    pub(crate) queue: Queue,
    pub(crate) address: Address,
    /// `None` until something may be stored.
    pub(crate) stored_visit: Option<StoredVisit>,
    /// The link that the page began on.
    pub(crate) opened_on: String,
    /// What the last link holds for an image that is not open here.
    pub(crate) awaited_image: Option<Rc<AwaitedImage>>,
    /// The setting that the last action dragged.
    pub(crate) dragged: Option<&'static Setting>,
    /// The last scenario that had all its answers; Cancel returns to it.
    pub(crate) settled: Option<Scenario>,
    pub(crate) files_being_read: usize,
    /// Whether an image was chosen since the last search for images began.
    pub(crate) chose_since_search: bool,
    /// Those of the action that is being applied.
    pub(crate) effects: Vec<Effect>,
}

/// The two ways into the course from the rest, which so needs none of its code.
#[derive(Clone, Copy)]
pub(crate) struct CourseCode {
    /// Runs after each action.
    pub catch_up: fn(&mut State),
    /// Puts records in place, and gives those that they replace.
    pub swap: fn(&mut State, Records) -> Records,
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

impl State {
    pub fn link(&self) -> String {
        let mut link = self.link_with(&self.view);
        if self.shows_own_images() {
            link += "&images=own";
        }
        if let Some(checksum) = self.own_image_on_show().and_then(|it| self.checksum(it)) {
            write!(link, "&image-checksum={}", checksum_text(checksum)).ok();
        }
        self.learning.place.iter().fold(link, |link, place| link + "&" + &place.keys())
    }

    /// Whether a lesson or a presentation has the page to itself.
    pub fn is_staged(&self) -> bool {
        let Presentation { embed, present, .. } = self.view.presentation;
        embed == Embed::Off && (self.learning.place.is_some() || present == Switch::On)
    }

    /// The one view that is on show, if it is embedded or staged.
    pub fn alone(&self) -> Embed {
        if self.is_staged() { self.view.likeliest_figure() } else { self.view.presentation.embed }
    }

    /// Whether something waits for the course's code.
    pub fn awaits_course(&self) -> bool {
        self.learning.is_loading
    }

    /// Whether that is a step, so that the tab would only flash by.
    pub fn awaits_step(&self) -> bool {
        self.learning.is_loading && !self.learning.arrivals.is_empty()
    }

    /// Whether the figures are of images that a link cannot carry.
    pub fn shows_own_images(&self) -> bool {
        match self.view.tab {
            Tab::Compare => self.set.has_own(),
            Tab::WhatIf => self.asks_of_own_images(),
            Tab::Video | Tab::Fit => false,
            Tab::Learn if self.view.figure != Embed::Cil => false,
            _ => self.images.chosen().is_some_and(|it| it.own().is_some()),
        }
    }

    /// The chosen image, if it is someone's own and the figures are of it alone.
    pub(crate) fn own_image_on_show(&self) -> Option<&Source> {
        let is_alone = match self.view.tab {
            Tab::Compare => false,
            Tab::WhatIf => self.what_if.linked.question.screens.is_empty(),
            _ => self.shows_own_images(),
        };
        self.images.chosen().filter(|it| is_alone && it.own().is_some())
    }

    /// That of a file which has opened. It stands for the file in a link, and gives no name away.
    pub(crate) fn checksum(&self, source: &Source) -> Option<u32> {
        self.set.entry_of(source).0.checksum
    }

    /// The link of another view of the same work, outside any lesson.
    pub fn link_with(&self, view: &View) -> String {
        let mut link = self.scenario.to_link();
        if view.tab == Tab::WhatIf {
            link += &self.scenario.what_if_link_suffix();
        }
        if let Some(sample) = self.images.linked_sample() {
            write!(link, "&sample={}", sample.choice().id).ok();
        }
        if let Some(crop) = self.images.chosen().and_then(|chosen| self.images.crop(chosen)) {
            write!(link, "&crop={crop}").ok();
        }
        view.write_to(&mut link);
        self.set.write_to(&mut link);
        self.what_if.linked.write_to(&mut link);
        link
    }

    /// Whether the tab shows its answer, one picture and a few controls, and not all that it has.
    pub fn is_overview(&self) -> bool {
        match self.alone() {
            Embed::Off => self.view.closer == Switch::Off && !self.editing_panel,
            own => [Embed::Lenses, Embed::Screen].contains(&own),
        }
    }

    /// Whether everything shown belongs to the inputs. A picture may still be sharpening.
    pub fn is_ready(&self) -> bool {
        let shows =
            |part| self.screen_tab() == Tab::Rgbw && [Embed::Off, part].contains(&self.alone());
        let measured = (!shows(Embed::Picture) && !shows(Embed::Lenses)
            || self.screen.stage.is_some())
            && (!shows(Embed::Diagram) || self.screen.plot.is_some());
        let is_loading = self.files_being_read > 0 || self.awaits_course();
        self.queue.status == WorkerStatus::Gone
            || self.answers.are_complete() && measured && !is_loading
    }

    pub fn can_cancel(&self) -> bool {
        let other_settings = self.settled.as_ref().is_some_and(|it| *it != self.scenario);
        let long =
            self.view.tab == Tab::Compare || !self.exports.is_empty() || !self.loads.is_empty();
        long || other_settings || self.images.opening().is_some() && self.images.shown().is_some()
    }

    /// A job on the image on screen, under the present settings.
    pub fn request(&self, job: impl Into<AnyJob>) -> Request {
        self.request_under(self.scenario.clone(), job)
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

    /// A job on the image on screen, under other settings. Name only the settings that a job reads, and it outlasts changes to the rest.
    pub fn request_under(&self, scenario: Scenario, job: impl Into<AnyJob>) -> Request {
        Request { job: job.into(), image: self.images.shown().map(|shown| shown.id), scenario }
    }

    /// The chosen pixel, within the image. At first it is where the lens starts.
    pub fn pixel(&self) -> Option<[u32; 2]> {
        /// For the lessons and the closer look: by an eye, where white's share varies from pixel to pixel.
        const ON_ASTRONAUT: [u32; 2] = [202, 106];
        let shown = self.images.shown()?;
        let size = shown.info.size;
        let astronaut = shown.source == Source::Sample(Sample::Astronaut) && !self.is_overview();
        let pixel =
            self.view.pixel.unwrap_or(if astronaut { ON_ASTRONAUT } else { shown.info.lens });
        Some([0, 1].map(|axis| pixel[axis].min(size[axis] - 1)))
    }

    /// The chosen layout, or else the panel's own.
    pub fn layout(&self) -> Layout {
        self.view.layout.unwrap_or(self.scenario.panel().layout())
    }

    /// The view, unless the converter lacks it or the tab is an overview.
    pub fn show(&self) -> Show {
        Some(self.view.show)
            .filter(|&it| self.offers_show(it) && !self.is_overview())
            .unwrap_or_default()
    }

    /// The closer look, unless the converter lacks it.
    pub fn detail(&self) -> Detail {
        Some(self.view.detail).filter(|&it| self.offers_detail(it)).unwrap_or_default()
    }

    pub fn offers_show(&self, show: Show) -> bool {
        !matches!(show, Show::Map(map) if !(map.is_offered)(&self.scenario))
    }

    pub fn offers_detail(&self, detail: Detail) -> bool {
        match detail {
            Detail::Weights | Detail::Circuit => self.scenario.shape().is_some(),
            Detail::Ramp | Detail::Checker => self.scenario.panel().has_white(),
            _ => true,
        }
    }
}
