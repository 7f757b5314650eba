//! How images arrive, are cropped, and fail to open.

use std::collections::HashSet;

use subpixel_formats::Sample;
use subpixel_formats::intake::{Crop, Intake};
use subpixel_formats::set::MAX_IMAGES;
use subpixel_jobs::{ImageInfo, JobError, OpenImage, Opening, Purpose, Request};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::BACKDROP;

use super::data::Core;
use super::images::{Pending, Shown};
use super::notice::{Notice, Topic};
use super::set::KeptImage;
use super::source::Source;

impl Core {
    /// A new drop outdates what was said of the last.
    pub(crate) fn begin_reading(&mut self) {
        if self.files_being_read == 0 && self.images.opening().is_none() {
            self.clear(Topic::Images);
        }
        self.files_being_read += 1;
        self.chose_since_search = false;
    }

    pub(crate) fn end_reading(&mut self) {
        self.files_being_read = self.files_being_read.saturating_sub(1);
    }

    /// Someone has chosen what to see.
    pub(crate) fn note_choice(&mut self) {
        self.chose_since_search = true;
    }

    /// The image that they chose while others were looked for, which do not take the screen from it.
    pub(crate) fn chosen_since_search(&self) -> Option<Source> {
        self.images.chosen().filter(|_| self.chose_since_search).cloned()
    }

    /// The first stays on screen. Gives `false` if they are too many.
    pub(crate) fn open_own(&mut self, sources: Vec<Source>, keeps_view: bool) -> bool {
        let mut ids = self.images.own_ids();
        ids.extend(sources.iter().filter_map(Source::own).map(|own| &*own.id));
        if ids.len() > MAX_IMAGES {
            let text = format!("That would be over the limit of {MAX_IMAGES} images. Add fewer.");
            self.notify(Notice::error(Topic::Images, text));
            return false;
        }
        self.clear(Topic::Images);
        self.clear(Topic::Drop);
        for source in &sources {
            if self.images.is_new(source) {
                // A file that is dropped again gets the screen time, group and crop that it last had.
                let kept = source.own().and_then(|it| self.work.image(&it.id)).cloned();
                if let Some(it) = kept {
                    self.await_image(KeptImage { in_set: true, ..it });
                }
            } else if !self.set.has(source) {
                self.set.toggle(source.clone());
            }
        }
        self.images.last_drop.clone_from(&sources);
        self.images.open(sources.into_iter().rev(), keeps_view);
        true
    }

    /// The same for images of the user's work, each as it counted there.
    pub(crate) fn open_kept(&mut self, images: &[KeptImage], keeps_view: bool) -> bool {
        if !self.open_own(images.iter().map(|it| it.source.clone()).collect(), keeps_view) {
            return false;
        }
        for image in images {
            self.await_image(image.clone());
            if !self.images.is_new(&image.source) {
                self.set.place(&image.source, image.in_set.then_some(&image.entry));
            }
        }
        true
    }

    fn await_image(&mut self, image: KeptImage) {
        self.images.set_crop(&image.source, image.entry.crop);
        self.set.set_aside(image);
    }

    /// An open image, as it counts now.
    pub(crate) fn as_kept(&self, source: &Source) -> KeptImage {
        let (mut entry, in_set) = self.set.entry_of(source);
        entry.crop = self.images.crop(source);
        KeptImage { source: source.clone(), entry, in_set }
    }

    /// The images that could not be opened since this was last asked.
    pub(crate) fn take_refused(&mut self) -> Vec<Source> {
        std::mem::take(&mut self.refused)
    }

    /// Takes the tab's first sample. Gives whether the last tab's own was on show, and nothing was chosen.
    pub(crate) fn follow_first_sample(&mut self) -> bool {
        let last = std::mem::replace(&mut self.images.first_sample, self.needs.first_sample);
        last != self.needs.first_sample
            && self.images.chosen() == Some(&Source::Sample(last))
            && self.images.own.is_empty()
    }

    fn lacks_screen(&self, source: &Source) -> bool {
        self.screen_of(source).is_none() && self.needs.screens.contains(source)
    }

    pub(crate) fn choose(&mut self, source: Source, keeps_view: bool) {
        if self.images.chosen() != Some(&source) {
            self.images.open([source], keeps_view);
        }
    }

    fn intake(&self, source: &Source) -> Intake {
        Intake { backdrop: self.scenario.backdrop(), crop: self.images.crop(source) }
    }

    pub(crate) fn crop(&mut self, crop: Option<Crop>) {
        if let Some(source) = self.images.shown().map(|shown| shown.source.clone()) {
            self.images.set_crop(&source, crop);
            self.view.forget_image();
        }
    }

    /// After a link or a file has set the members' entries.
    pub(crate) fn take_crops_from_set(&mut self) {
        for member in &self.set.members {
            self.images.set_crop(&member.source, member.entry.crop);
        }
    }

    /// Opens again what a new backdrop or crop has outdated, and then what the tab needs.
    pub(crate) fn catch_up(&mut self) {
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
        if !self.needs.screens.is_empty() {
            let needed: HashSet<&str> = self.needs.screens.iter().map(Source::id).collect();
            self.screens.retain(|id, it| {
                needed.contains(&**id)
                    && !is_outdated(it.intake, it.info.transparent, self.images.crop(&it.source))
            });
        }
        let screen = self.needs.screens.iter().find(|it| self.lacks_screen(it)).cloned();
        if self.paused || self.queue.lacks_full || self.images.opening().is_some() {
            return;
        }
        let shown = self
            .images
            .shown()
            .filter(|it| is_outdated(it.intake, it.info.transparent, self.images.crop(&it.source)));
        if let Some(source) = shown.map(|shown| shown.source.clone()) {
            self.images.open([source], true);
        } else if let Some(source) = self.set.first_undigested().filter(|_| self.needs.digests) {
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
            // Black may have been nobody's choice, so a tab may ask again.
            let mut change = BACKDROP.to(backdrop);
            change.value.take_if(|_| backdrop == Intake::default().backdrop);
            self.scenario = self.scenario.with(&[change]);
        }
    }

    pub(crate) fn cancel(&mut self) {
        let was_opening = self.images.opening().is_some();
        if was_opening {
            // They would otherwise begin to open again.
            let unopened =
                self.needs.screens.iter().filter(|it| it.own().is_some() && self.lacks_screen(it));
            let unopened: Vec<Source> = unopened.cloned().collect();
            // A decoder cannot be interrupted.
            self.restart_worker();
            self.images.cancel();
            self.refused.extend(unopened);
        }
        if !self.exports.is_empty() || !self.loads.is_empty() {
            self.exports.clear();
            self.loads.clear();
            return;
        }
        self.paused = self.needs.is_long;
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
        let digest = self.needs.digests && (!pending.shows || self.images.is_new(&pending.source));
        let purpose =
            Purpose { show: pending.shows, digest, screen: self.lacks_screen(&pending.source) };
        let keep = self.images.shown().map(|shown| shown.id);
        Some(Request {
            job: OpenImage(Opening { sample, keep, purpose, intake }).into(),
            image: Some(pending.id),
            scenario: if purpose.digest {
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
        if purpose.screen {
            let (source, info) = (opened.source.clone(), info.clone());
            self.screens
                .insert(source.id().into(), Shown { id: opened.id, source, info, intake }.into());
        }
        self.set.edit(&opened.source, |member| {
            member.info = Some(info);
            member.digest = purpose.digest.then_some((opened.id, intake)).or(member.digest);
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
        } else if !shows && self.needs.digests {
            self.set.remove(&source);
        } else if !shows || self.images.is_new(&source) {
            self.refused.push(source);
        }
    }
}
