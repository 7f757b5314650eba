//! What the worker is asked, and what is done with its replies and its death.

use std::rc::Rc;

use subpixel_jobs::{
    AnyJob, AnyOutput, DrawThumbnails, Export, FileKind, JobError, Loaded, ReadFile, Reply,
    Request, WorkerKind, WriteFile, Written,
};
use subpixel_tokens::words::says_dark;

use super::answers::is_background;
use super::data::Core;
use super::effect::Effect;
use super::notice::{Notice, Topic};
use super::queue::WorkerStatus;
use super::source::OwnFile;

/// What a worker does.
pub enum Signal {
    Started,
    Replied(Reply),
    Died,
}

/// What a file that is no image held, with its name and the notes on how it was read.
pub(crate) struct LoadedFile {
    pub name: String,
    pub content: Box<(Loaded, Vec<String>)>,
}

impl Core {
    /// Has the worker make a file of this name.
    pub(crate) fn export(&mut self, name: String, file: Export) {
        self.exports.push_back((name, self.request(WriteFile(file))));
    }

    /// They are read one at a time, each on top of the last: whole settings first, then tables.
    pub(crate) fn load(&mut self, mut files: Vec<(FileKind, Rc<OwnFile>)>) {
        if self.loads.is_empty() {
            self.clear(Topic::Files);
        }
        // A dark theme's tokens are laid over the others.
        files.sort_by_key(|it| (it.0, says_dark(&it.1.name), it.1.name.clone()));
        self.loads.extend(files);
    }

    pub(crate) fn is_loading(&self) -> bool {
        !self.loads.is_empty()
    }

    /// Whether all that was asked has been answered, or never will be.
    pub(crate) fn is_answered(&self) -> bool {
        self.is_stopped() || self.answers.are_complete() && self.files_being_read == 0
    }

    pub(crate) fn is_stopped(&self) -> bool {
        self.queue.status == WorkerStatus::Gone
    }

    /// Once the page is ready.
    pub(crate) fn settle(&mut self) {
        (self.settled, self.progress, self.has_retried) =
            (Some(self.scenario.clone()), None, false);
    }

    pub fn can_cancel(&self) -> bool {
        let other_settings = self.settled.as_ref().is_some_and(|it| *it != self.scenario);
        let long = self.needs.is_long || !self.exports.is_empty() || !self.loads.is_empty();
        long || other_settings || self.images.opening().is_some() && self.images.shown().is_some()
    }

    /// Sends the requests that are needed and lack an answer. While a file is read, the `tab`'s wait. Only
    /// the deferred code can speak to the full worker, so this gives whether that is needed.
    pub(crate) fn ask_worker(&mut self, tab: Vec<Request>, has_code: bool) -> bool {
        let mut others = tab;
        others.push(Request::of(DrawThumbnails));
        others.extend(self.exports.front().map(|it| it.1.clone()));
        let load =
            self.loads.front().filter(|_| !self.queue.lacks_full).map(|(kind, file)| Request {
                scenario: self.scenario.for_loading(self.slot()),
                ..Request::of(ReadFile(*kind, file.id.clone()))
            });
        let is_full = |request: &Request| request.worker() == WorkerKind::Full;
        let is_needed = self
            .opening_request()
            .or(load.clone())
            .map_or_else(|| others.iter().any(is_full), |it| is_full(&it));
        if (is_needed || self.expects_files)
            && self.queue.kind == WorkerKind::Basic
            && !self.queue.lacks_full
            && !self.is_stopped()
        {
            self.queue.kind = WorkerKind::Full;
            self.restart_worker();
        }
        self.images.reopen();
        let mut requests = self.opening_request().or(load).map_or(others, |it| vec![it]);
        requests.retain(|it| !self.queue.lacks_full || !is_full(it));
        self.answers.want(requests);
        let sendable = self.answers.unanswered().filter(|it| has_code || !is_full(it));
        if let Some((order, needs_attachment)) = self.queue.ask(sendable) {
            self.ask_browser(Effect::Send(order));
            let attach = |ticket| match self.images.opening() {
                Some(pending) => Some(Effect::Attach(ticket, pending.source.clone())),
                None => Some(Effect::AttachText(ticket, self.loads.front()?.1.clone())),
            };
            let attach = needs_attachment.and_then(attach);
            self.effects.0.extend(attach);
        }
        is_needed
    }

    pub(crate) fn start_worker(&mut self, kind: WorkerKind) {
        self.queue.kind = kind;
        self.restart_worker();
    }

    pub(crate) fn has_basic_worker(&self) -> bool {
        self.queue.kind == WorkerKind::Basic && !self.queue.lacks_full
    }

    pub(super) fn restart_worker(&mut self) {
        self.queue.restart();
        self.screens.clear();
        self.set.forget_digests();
        self.images.lose_worker();
        self.effects.0.retain(|effect| !matches!(effect, Effect::StartWorker(_)));
        self.ask_browser(Effect::StartWorker(self.queue.kind));
    }

    /// Someone wants results again, after they cancelled them or a worker did not start.
    pub(crate) fn ask_anew(&mut self) {
        (self.paused, self.queue.lacks_full) = (false, false);
    }

    /// The same for the images that were waiting.
    pub(crate) fn retry(&mut self) {
        self.clear(Topic::Download);
        self.images.resume();
        if self.is_stopped() {
            self.restart_worker();
        }
    }

    pub(crate) fn take_signal(&mut self, signal: Signal) -> Option<LoadedFile> {
        match signal {
            Signal::Started => {
                self.queue.status = WorkerStatus::Running;
                if self.queue.kind == WorkerKind::Full {
                    self.images.resume();
                    self.notices.retain(|it| it.text != NO_FULL_WORKER);
                }
            }
            Signal::Died if self.queue.status == WorkerStatus::Running => self.recover(),
            Signal::Died => self.fail_to_start(),
            Signal::Replied(Reply::Progress(ticket, doing, share)) => {
                if self.queue.request(ticket).is_some_and(|request| !is_background(&request)) {
                    self.progress = Some((doing, share));
                }
            }
            Signal::Replied(Reply::Interim(ticket, output)) => {
                self.answers.add_interim(self.queue.request(ticket)?, output);
            }
            Signal::Replied(Reply::Finished(ticket, result)) => {
                let request = self.queue.finish(ticket)?;
                return self.take_result(request, result);
            }
        }
        None
    }

    fn take_result(
        &mut self,
        request: Rc<Request>,
        result: Result<AnyOutput, JobError>,
    ) -> Option<LoadedFile> {
        match (&request.job, result) {
            (AnyJob::OpenImage(job), Ok(AnyOutput::OpenImage(info))) => self.opened(job.0, *info),
            (AnyJob::OpenImage(_), Err(cause)) => self.fail_opening(&cause),
            (_, Ok(AnyOutput::ReadFile(content))) => {
                return Some(LoadedFile { name: self.loads.pop_front()?.1.name.clone(), content });
            }
            (AnyJob::ReadFile(_), Err(cause)) => {
                let (_, file) = self.loads.pop_front()?;
                self.refuse_file(&file.name, &cause);
            }
            (_, Ok(AnyOutput::WriteFile(file))) => {
                let Written { bytes, note } = *file;
                let is_to_draw = matches!(&request.job, AnyJob::WriteFile(it) if it.0.is_to_draw());
                let save = if is_to_draw { Effect::SaveDrawn } else { Effect::Save };
                self.effects.0.extend(self.exports.pop_front().map(|it| save(it.0, bytes)));
                if let Some(note) = note {
                    self.notify(Notice::remark(Topic::Link, note));
                }
            }
            (_, Ok(output)) => self.answers.add(request, Some(output)),
            (job, Err(cause)) => {
                self.notices.retain(|it| it.is_error || it.topic != Topic::Worker);
                self.notify_beside(Notice::error(
                    Topic::Worker,
                    format!("Could not finish: {cause}."),
                ));
                if matches!(job, AnyJob::WriteFile(_)) {
                    self.exports.pop_front();
                } else {
                    self.answers.add(request, None);
                }
            }
        }
        None
    }

    pub(crate) fn refuse_file(&mut self, name: &str, cause: &dyn std::fmt::Display) {
        self.notify_beside(Notice::error(
            Topic::Files,
            format!("Could not load “{name}”: {cause}."),
        ));
    }

    /// Whether a signal brings what a file held, which is an edit like any other.
    pub(crate) fn ends_load(&self, signal: &Signal) -> bool {
        let Signal::Replied(Reply::Finished(ticket, _)) = signal else { return false };
        self.queue.request(*ticket).is_some_and(|it| matches!(it.job, AnyJob::ReadFile(_)))
    }

    /// Without the full worker, the basic one does what it can.
    fn fail_to_start(&mut self) {
        let text = if self.queue.kind == WorkerKind::Full {
            (self.queue.lacks_full, self.expects_files) = (true, false);
            self.start_worker(WorkerKind::Basic);
            if self.opening_request().is_some_and(|it| it.worker() == WorkerKind::Full) {
                self.images.postpone();
            }
            NO_FULL_WORKER
        } else {
            self.queue.status = WorkerStatus::Gone;
            "Nothing can be computed, since the engine could not be loaded. Check the connection."
        };
        self.notify(Notice::error(Topic::Download, text.into()));
    }

    /// What was being done is tried once more. A second time it counts as failed, and so does a
    /// file at once, since it would stop the next worker too.
    fn recover(&mut self) {
        self.restart_worker();
        let unanswered: Vec<_> = self.answers.unanswered().cloned().collect();
        let is_on_file = self.images.opening().is_some() || !self.loads.is_empty();
        if is_on_file || std::mem::replace(&mut self.has_retried, true) {
            for request in unanswered {
                self.take_result(request, Err(JobError::WorkerStopped));
            }
            self.paused |= self.needs.is_long && !is_on_file;
        } else if !unanswered.is_empty() {
            let text = format!("This is being worked out again: {}.", JobError::WorkerStopped);
            self.notify(Notice::remark(Topic::Worker, text));
        }
    }
}

const NO_FULL_WORKER: &str = "The part of the engine that reads files and serves the other tabs could not be loaded. Check the connection.";
