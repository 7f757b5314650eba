//! What the worker is asked, and what is done with its replies and its death.

use std::rc::Rc;

use subpixel_jobs::{
    AnyJob, AnyOutput, DrawThumbnails, Export, JobError, Reply, Request, WhatIfFile, WorkerKind,
    WriteFile, Written,
};

use crate::action::{Action, Signal};
use crate::answers::is_background;
use crate::effect::Effect;
use crate::notice::{Notice, Topic};
use crate::queue::WorkerStatus;
use crate::state::State;
use crate::view::Tab;

impl State {
    /// Sends the requests that the state needs and lacks. While a file is read, all else waits.
    pub(super) fn ask_worker(&mut self) {
        let requests = (self.opening_request().or_else(|| self.load_request()))
            .map_or_else(|| self.requests(), |it| vec![it]);
        let needs_more = requests.iter().any(|request| request.job.worker() > self.queue.kind)
            || self.expects_files && self.queue.kind == WorkerKind::Basic;
        if needs_more && self.queue.status != WorkerStatus::Gone {
            // The basic worker holds nothing but a sample, which is quick to open again.
            self.queue.kind = WorkerKind::Full;
            self.restart_worker();
            self.images.reopen();
            return self.ask_worker();
        }
        self.answers.want(requests);
        if let Some((order, needs_attachment)) = self.queue.ask(self.answers.unanswered()) {
            self.effects.push(Effect::Send(order));
            let attach = |ticket| match self.images.opening() {
                Some(pending) => Some(Effect::Attach(ticket, pending.source.clone())),
                None => Some(Effect::AttachText(ticket, self.loads.front()?.1.clone())),
            };
            self.effects.extend(needs_attachment.and_then(attach));
        }
    }

    fn requests(&self) -> Vec<Request> {
        let has_image =
            self.images.shown().is_some() || matches!(self.view.tab, Tab::Compare | Tab::WhatIf);
        let mut requests =
            self.tab_jobs.filter(|_| has_image).map_or_else(Vec::new, |jobs| jobs(self));
        requests.extend(self.learning.requests.iter().cloned());
        requests.push(Request::of(DrawThumbnails));
        requests.extend(self.exports.front().map(|it| it.1.clone()));
        requests
    }

    pub(super) fn restart_worker(&mut self) {
        self.queue.restart();
        self.what_if.open.clear();
        self.effects.retain(|effect| !matches!(effect, Effect::StartWorker(_)));
        self.effects.push(Effect::StartWorker(self.queue.kind));
    }

    pub(super) fn take_signal(&mut self, signal: Signal) {
        match signal {
            Signal::Started { same_build: true } => self.queue.status = WorkerStatus::Running,
            Signal::Started { same_build: false } => {
                self.give_up("the browser kept part of an older version. Reload with Shift held");
            }
            Signal::Died if self.queue.status == WorkerStatus::Running => self.recover(),
            Signal::Died => {
                self.give_up("the engine did not load. Check the connection and reload");
            }
            Signal::Replied(Reply::Progress(ticket, doing, share)) => {
                if self.queue.request(ticket).is_some_and(|request| !is_background(&request)) {
                    self.progress = Some((doing, share));
                }
            }
            Signal::Replied(Reply::Interim(ticket, output)) => {
                if let Some(request) = self.queue.request(ticket) {
                    self.answers.add_interim(request, output);
                }
            }
            Signal::Replied(Reply::Finished(ticket, result)) => {
                if let Some(request) = self.queue.finish(ticket) {
                    self.take_result(request, result);
                }
            }
        }
    }

    fn take_result(&mut self, request: Rc<Request>, result: Result<AnyOutput, JobError>) {
        match (&request.job, result) {
            (AnyJob::OpenImage(job), Ok(AnyOutput::OpenImage(info))) => self.opened(job.0, *info),
            (AnyJob::OpenImage(_), Err(cause)) => self.fail_opening(&cause),
            (_, Ok(AnyOutput::ReadFile(read))) => self.finish_load(Ok(*read)),
            (AnyJob::ReadFile(_), Err(cause)) => self.finish_load(Err(cause)),
            (_, Ok(AnyOutput::WriteFile(file))) => {
                let Written { bytes, note } = *file;
                let is_to_draw = matches!(
                    request.job,
                    AnyJob::WriteFile(WriteFile(
                        Export::WhatIf(WhatIfFile::SlideToDraw, ..) | Export::SidesSlide(.., true)
                    ))
                );
                let save = if is_to_draw { Effect::SaveDrawn } else { Effect::Save };
                self.effects.extend(self.exports.pop_front().map(|it| save(it.0, bytes)));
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
    }

    /// Whether an action brings what a file held, which is an edit like any other.
    pub(super) fn ends_load(&self, action: &Action) -> bool {
        let Action::Worker(Signal::Replied(Reply::Finished(ticket, _))) = action else {
            return false;
        };
        self.queue.request(*ticket).is_some_and(|it| matches!(it.job, AnyJob::ReadFile(_)))
    }

    fn give_up(&mut self, cause: &str) {
        self.queue.status = WorkerStatus::Gone;
        self.notify(Notice::error(Topic::Worker, format!("Nothing can be computed: {cause}.")));
    }

    /// What was being done is tried once more. A second time it counts as failed, and so does a
    /// file at once, since it would stop the next worker too.
    fn recover(&mut self) {
        self.restart_worker();
        let shown = self.images.shown().map(|shown| shown.id);
        let opening = self.images.opening().map(|opening| opening.id);
        let unanswered: Vec<_> = self.answers.unanswered().cloned().collect();
        let is_on_file = opening.is_some() || !self.loads.is_empty();
        if is_on_file || std::mem::replace(&mut self.has_retried, true) {
            for request in unanswered {
                self.take_result(request, Err(JobError::WorkerStopped));
            }
            self.paused |= self.view.tab == Tab::Compare && !is_on_file;
        } else if !unanswered.is_empty() {
            let text = format!("This is being worked out again: {}.", JobError::WorkerStopped);
            self.notify(Notice::remark(Topic::Worker, text));
        }
        self.set.forget_digests();
        if opening != shown {
            self.images.reopen();
        }
    }
}
