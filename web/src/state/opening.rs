//! How images arrive, fail, and come back after the worker is restarted.

use subpixel_formats::Sample;
use subpixel_formats::intake::{Crop, Intake};
use subpixel_formats::set::MAX_IMAGES;
use subpixel_jobs::{Answer, Lane, Request, Task};
use subpixel_scenario::settings::{BACKDROP, wall};

use super::images::Opening;
use super::{Embed, Feed, Notice, Source, State, Tab, Topic};

impl State {
    pub(super) fn play(&mut self, feed: Feed) {
        self.clear(Topic::Images);
        self.clear(Topic::Drop);
        let serial = self.playing.as_ref().map_or(0, |it| it.0 + 1);
        (self.view.tab, self.view.presentation.embed, self.playing) =
            (Tab::Live, Embed::Off, Some((serial, feed)));
    }

    pub(super) fn add_images(&mut self, sources: Vec<Source>) {
        if let Some(own) =
            sources.first().and_then(Source::own).filter(|_| self.view.tab == Tab::Live)
        {
            self.play(Feed::File(own.file.borrow().clone()));
            return self.notices.extend(Notice::one_at_a_time(sources.len()));
        }
        let mut ids = self.images.own_ids();
        ids.extend(sources.iter().filter_map(Source::own).map(|own| &*own.id));
        if ids.len() > MAX_IMAGES {
            let text = format!("That would be over the limit of {MAX_IMAGES} images. Add fewer.");
            return self.notify(Notice::error(Topic::Images, text));
        }
        if self.view.tab == Tab::Learn {
            self.view.tab = Tab::Rgbw;
        }
        self.put_image_on_wall();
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
        // Backwards, so that the first one stays on screen.
        self.images.open(sources.into_iter().rev(), false);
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

    pub(super) fn choose(&mut self, source: Source, keeps_view: bool) {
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
        if self.paused || self.images.opening().is_some() {
            return;
        }
        let shown = self
            .images
            .shown()
            .filter(|it| is_outdated(it.intake, it.info.transparent, self.images.crop(&it.source)));
        if let Some(source) = shown.map(|shown| shown.source.clone()) {
            self.images.open([source], true);
        } else if let Some(source) =
            self.set.first_undigested().filter(|_| self.view.tab == Tab::Compare)
        {
            self.images.open_unseen(source.clone());
        }
    }

    /// Takes back a backdrop or a crop that the image on screen did not get.
    fn keep_shown_as_it_is(&mut self) {
        let Some(shown) = self.images.shown().cloned() else { return };
        self.images.set_crop(&shown.source, shown.intake.crop);
        if shown.info.transparent {
            self.scenario = self.scenario.with(&[BACKDROP.to(shown.intake.backdrop)]);
        }
    }

    pub(super) fn cancel(&mut self) {
        let was_opening = self.images.opening().is_some();
        if was_opening {
            // The bridge has restarted the worker, since a decoder cannot be interrupted.
            self.images.cancel();
            self.images.reopen();
            self.set.forget_digests();
        }
        if self.export.take().is_some() {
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

    pub(super) fn opened(&mut self, request: &Request, result: Result<Answer, String>) {
        let (Task::Open { purpose, intake, .. }, true) =
            (&request.task, self.wanted.get(&Lane::Open) == Some(request))
        else {
            return;
        };
        let info = match result {
            Ok(Answer::Opened(info)) => info,
            Ok(_) => return,
            Err(cause) => return self.fail_opening(&cause),
        };
        let is_new = self.images.opening().is_some_and(|it| self.images.is_new(&it.source));
        let Some(opened) = self.images.finish(Some((info.clone(), *intake))) else { return };
        if opened.shows && !opened.keeps_view {
            self.view.forget_image();
        }
        if is_new {
            let crop = self.set.add_own(opened.source.clone());
            self.images.set_crop(&opened.source, intake.crop.or(crop));
        }
        self.set.edit(&opened.source, |member| {
            member.info = Some(info);
            member.digest = purpose.compare.then_some((opened.id, *intake)).or(member.digest);
        });
    }

    fn fail_opening(&mut self, cause: &str) {
        let Some(Opening { source, shows, as_before, .. }) = self.images.finish(None) else {
            return;
        };
        let notice =
            Notice::error(Topic::Images, format!("Could not open “{}”: {cause}.", source.name()));
        self.notices.retain(|earlier| *earlier != notice);
        self.notices.push(notice);
        if as_before.is_some() {
            self.images.lose_shown();
            let first = Source::Sample(Sample::default());
            if self.images.chosen().is_none() && source != first {
                self.choose(first, false);
            }
        } else if shows && self.images.shown().is_some_and(|shown| shown.source == source) {
            self.keep_shown_as_it_is();
        } else if cause.contains(Crop::OUTSIDE) && self.images.crop(&source).is_some() {
            self.images.set_crop(&source, None);
            if shows {
                self.images.open([source], false);
            }
        } else if !shows {
            self.set.remove(&source);
        }
    }

    /// What was being done counts as failed, so that it cannot stop the next worker too.
    pub(super) fn lost(&mut self, cause: &str, restarted: bool) {
        let shown = self.images.shown().map(|shown| shown.id);
        let opening = self.images.opening().map(|opening| opening.id);
        if !restarted {
            self.worker_is_gone = true;
            let text = format!("Nothing can be computed: {cause}.");
            return self.notify(Notice::error(Topic::Worker, text));
        }
        if opening.is_some() {
            self.fail_opening(cause);
        }
        for (&lane, request) in self.wanted.clone().iter().filter(|it| *it.0 != Lane::Open) {
            if self.current(lane).is_none() {
                self.answered(lane, request.clone(), Err(cause.into()));
            }
        }
        self.paused |= self.view.tab == Tab::Compare && opening.is_none();
        self.set.forget_digests();
        if opening != shown {
            self.images.reopen();
        }
    }
}
