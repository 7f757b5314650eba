//! How images arrive, fail, and come back after the worker is restarted.

use subpixel_scenario::compare::MAX_IMAGES;
use subpixel_scenario::protocol::{Answer, Lane, Request, Task};
use web_sys::File;

use super::{Notice, Source, State, Tab, Topic};

impl State {
    pub(super) fn add_images(&mut self, files: Vec<File>) {
        if self.images.own.len() + files.len() > MAX_IMAGES {
            let text = format!("That would be over the limit of {MAX_IMAGES} images. Add fewer.");
            return self.notify(Notice::error(Topic::Images, text));
        }
        self.clear(Topic::Images);
        // Backwards, so that the first one stays on screen.
        self.images.open(files.into_iter().rev().map(Source::Own), false);
    }

    pub(super) fn choose(&mut self, source: Source, keeps_view: bool) {
        if self.images.chosen() != Some(&source) {
            self.images.open([source], keeps_view);
        }
    }

    /// Only the Compare tab needs digests, so only it pays for them.
    pub(super) fn digest_next(&mut self) {
        let idle = self.view.tab == Tab::Compare && !self.paused && self.images.opening().is_none();
        if let Some(source) = self.set.first_undigested().filter(|_| idle) {
            self.images.open_unseen(source.clone());
        }
    }

    pub(super) fn cancel(&mut self) {
        if self.images.opening().is_some() {
            // The bridge has restarted the worker, since a decoder cannot be interrupted.
            self.images.cancel();
            self.images.reopen();
            self.set.forget_digests();
        }
        if self.export.take().is_some() {
            return;
        }
        self.paused = self.view.tab == Tab::Compare;
        if let Some(scenario) = self.settled.clone().filter(|_| !self.paused) {
            self.scenario = scenario;
        }
    }

    pub(super) fn opened(&mut self, request: &Request, result: Result<Answer, String>) {
        let (Task::Open { purpose, .. }, true) =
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
        let Some(opened) = self.images.finish(Some(info.clone())) else { return };
        if opened.shows && !opened.keeps_view {
            self.view.forget_image();
        }
        if is_new {
            self.set.add_own(opened.source.clone());
        }
        self.set.edit(&opened.source, |member| {
            member.info = Some(info);
            member.digest = purpose.compare.then_some(opened.id).or(member.digest);
        });
    }

    fn fail_opening(&mut self, cause: &str) {
        if let Some(failed) = self.images.finish(None) {
            let text = format!("Could not open “{}”: {cause}.", failed.source.name());
            self.notices.push(Notice::error(Topic::Images, text));
            if !failed.shows {
                self.set.remove(&failed.source);
            }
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
