//! How images arrive, are cropped, and fail to open.

use subpixel_formats::Sample;
use subpixel_formats::intake::{Crop, Intake};
use subpixel_formats::set::MAX_IMAGES;
use subpixel_jobs::{ImageInfo, JobError, OpenImage, Opening, Purpose, Request};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::versus::{TEXT_SOURCE, TextSource};
use subpixel_scenario::settings::{BACKDROP, wall};

use crate::images::{Pending, Shown};
use crate::notice::{Notice, Topic};
use crate::source::{Source, VideoSource};
use crate::state::State;
use crate::view::{Aspect, Embed, Tab};

impl State {
    pub(super) fn add_images(&mut self, sources: Vec<Source>) {
        if let Some(own) =
            sources.first().and_then(Source::own).filter(|_| self.view.tab == Tab::Video)
        {
            self.play(VideoSource::File(own.clone()));
            return self.notices.extend(Notice::one_at_a_time(sources.len()));
        }
        if self.view.tab == Tab::WhatIf {
            return self.add_screens(sources);
        }
        if self.open_own(sources, false) {
            if self.view.tab == Tab::Learn && self.view.figure != Embed::Cil {
                self.view.tab = Tab::Rgbw;
            }
            self.put_image_on_wall();
            if self.view.tab == Tab::Versus && self.aspect() == Aspect::Text {
                self.scenario = self.scenario.with(&[TEXT_SOURCE.to(TextSource::Image)]);
            }
        }
    }

    /// The first stays on screen. Gives `false` if they are too many.
    pub(super) fn open_own(&mut self, sources: Vec<Source>, keeps_view: bool) -> bool {
        self.keep_again(&sources);
        let mut ids = self.images.own_ids();
        ids.extend(sources.iter().filter_map(Source::own).map(|own| &*own.id));
        if ids.len() > MAX_IMAGES {
            let text = format!("That would be over the limit of {MAX_IMAGES} images. Add fewer.");
            self.notify(Notice::error(Topic::Images, text));
            return false;
        }
        self.clear(Topic::Images);
        self.clear(Topic::Drop);
        self.notices.retain(|notice| notice.is_error || notice.topic != Topic::Storage);
        for source in &sources {
            if self.images.is_new(source) {
                self.recall(source);
            } else if !self.set.has(source) {
                self.set.toggle(source.clone());
            }
        }
        self.images.open(sources.into_iter().rev(), keeps_view);
        true
    }

    pub(super) fn pick(&mut self, source: Source) {
        self.clear(Topic::Images);
        self.chose_since_search = true;
        self.put_image_on_wall();
        self.choose(source, false);
    }

    /// Whoever picks an image there wants to see it, in place of a pattern.
    fn put_image_on_wall(&mut self) {
        if self.view.tab == Tab::Wall {
            self.scenario = self.scenario.with(&[wall::CONTENT.to(wall::Content::Cut)]);
        }
    }

    /// They do not take the screen from an image that was chosen while they were looked for.
    pub(super) fn add_found_images(&mut self, sources: Vec<Source>) {
        let later = self.images.chosen().filter(|_| self.chose_since_search).cloned();
        self.add_images(sources);
        if let Some(later) = later {
            self.choose(later, false);
        }
    }

    pub(crate) fn choose(&mut self, source: Source, keeps_view: bool) {
        if self.images.chosen() != Some(&source) {
            self.images.open([source], keeps_view);
        }
    }

    pub(super) fn intake(&self, source: &Source) -> Intake {
        Intake { backdrop: self.scenario.backdrop(), crop: self.images.crop(source) }
    }

    pub(super) fn crop(&mut self, crop: Option<Crop>) {
        if let Some(source) = self.images.shown().map(|shown| shown.source.clone()) {
            self.images.set_crop(&source, crop);
            self.view.forget_image();
        }
    }

    /// After a link or a file has set the members' entries.
    pub(super) fn take_crops_from_set(&mut self) {
        for member in &self.set.members {
            self.images.set_crop(&member.source, member.entry.crop);
        }
    }

    /// Opens again what a new backdrop or crop has outdated, and digests the set if it is on show.
    pub(super) fn catch_up(&mut self) {
        self.set.digest_for(self.scenario.passive_only(&[]));
        let backdrop = self.scenario.backdrop();
        let is_outdated = |was: Intake, transparent: bool, crop| {
            was.crop != crop || transparent && was.backdrop != backdrop
        };
        for member in &mut self.set.members {
            member.entry.crop = self.images.crop(&member.source);
            let transparent = member.info.as_ref().is_some_and(|info| info.transparent);
            member.digest.take_if(|(_, was)| is_outdated(*was, transparent, member.entry.crop));
        }
        let screen = self.next_screen();
        if self.paused || self.images.opening().is_some() {
            return;
        }
        let shown = self
            .images
            .shown()
            .filter(|it| is_outdated(it.intake, it.info.transparent, self.images.crop(&it.source)));
        if let Some(source) = shown.map(|shown| shown.source.clone()) {
            self.images.open([source], true);
        } else if let Some(source) = self
            .set
            .first_undigested()
            .filter(|_| self.view.tab == Tab::Compare || self.wears_set())
        {
            self.images.open_unseen(source.clone());
        } else if let Some(source) = screen {
            self.images.open_unseen(source);
        }
    }

    /// Takes back a backdrop or a crop that the image on screen did not get.
    fn keep_shown_as_it_is(&mut self) {
        let Some(shown) = self.images.shown().cloned() else { return };
        self.images.set_crop(&shown.source, shown.intake.crop);
        let backdrop = shown.intake.backdrop;
        if shown.info.transparent && backdrop != self.scenario.backdrop() {
            // Black may have been nobody's choice, so What if asks again.
            let mut change = BACKDROP.to(backdrop);
            change.value.take_if(|_| backdrop == Intake::default().backdrop);
            self.scenario = self.scenario.with(&[change]);
        }
    }

    pub(super) fn cancel(&mut self) {
        let was_opening = self.images.opening().is_some();
        if was_opening {
            // A decoder cannot be interrupted.
            self.restart_worker();
            self.images.cancel();
            self.images.reopen();
            self.set.forget_digests();
            self.leave_out_unopened_screens();
        }
        if !self.exports.is_empty() || !self.loads.is_empty() {
            self.exports.clear();
            self.loads.clear();
            return;
        }
        self.paused = self.view.tab == Tab::Compare;
        if !self.paused {
            if let Some(scenario) = self.settled.clone().filter(|_| !was_opening) {
                self.scenario = scenario;
            }
            self.keep_shown_as_it_is();
        }
    }

    /// The request that opens the first image that waits.
    pub(super) fn opening_request(&self) -> Option<Request> {
        let pending = self.images.opening()?;
        let sample = match pending.source {
            Source::Sample(sample) => Some(sample),
            Source::Own(_) => None,
        };
        let intake = pending.as_before.unwrap_or_else(|| self.intake(&pending.source));
        let joins_set = self.view.tab == Tab::Compare && self.images.is_new(&pending.source);
        let what_if = self.is_wanted_as_screen(&pending.source);
        let compare = joins_set || !pending.shows && self.view.tab != Tab::WhatIf;
        let purpose = Purpose { show: pending.shows, compare, what_if };
        let keep = self.images.shown().map(|shown| shown.id);
        Some(Request {
            job: OpenImage(Opening { sample, keep, purpose, intake }).into(),
            image: Some(pending.id),
            scenario: if purpose.compare {
                self.scenario.passive_only(&[])
            } else {
                Scenario::default()
            },
        })
    }

    pub(super) fn opened(&mut self, Opening { purpose, intake, .. }: Opening, info: ImageInfo) {
        let is_new = self.images.opening().is_some_and(|it| self.images.is_new(&it.source));
        let Some(opened) = self.images.finish(Some((info.clone(), intake))) else { return };
        if opened.shows && !opened.keeps_view {
            self.view.forget_image();
        }
        if is_new && self.set.add_own(&opened.source, info.checksum, &self.images.files()) {
            self.take_crops_from_set();
        }
        if purpose.what_if {
            let (source, info) = (opened.source.clone(), info.clone());
            self.screen_opened(Shown { id: opened.id, source, info, intake });
        }
        self.set.edit(&opened.source, |member| {
            member.info = Some(info);
            member.digest = purpose.compare.then_some((opened.id, intake)).or(member.digest);
        });
        if is_new {
            self.meet_awaited_image();
        }
    }

    pub(super) fn fail_opening(&mut self, cause: &JobError) {
        let Some(Pending { source, shows, as_before, .. }) = self.images.finish(None) else {
            return;
        };
        let text = format!("Could not open “{}”: {cause}.", source.name());
        self.notify_beside(Notice::error(Topic::Images, text));
        if as_before.is_some() {
            self.images.lose_shown();
            let first = Source::Sample(Sample::default());
            if self.images.chosen().is_none() && source != first {
                self.choose(first, false);
            }
        } else if shows && self.images.shown().is_some_and(|shown| shown.source == source) {
            self.keep_shown_as_it_is();
        } else if matches!(cause, JobError::Crop(_)) && self.images.crop(&source).is_some() {
            self.images.set_crop(&source, None);
            if shows {
                self.images.open([source], false);
            }
        } else if !shows && self.view.tab != Tab::WhatIf {
            self.set.remove(&source);
        } else if !shows || self.images.is_new(&source) {
            self.leave_out_screen(&source);
        }
    }
}
