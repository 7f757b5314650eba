//! What the worker is asked, and what is done with its replies and its death.

use std::rc::Rc;

use subpixel_jobs::{
    AnyJob, AnyOutput, DrawThumbnails, JobError, Reply, Request, WorkerKind, Written,
};

use crate::action::Signal;
use crate::answers::is_background;
use crate::effect::Effect;
use crate::notice::{Notice, Topic};
use crate::queue::WorkerStatus;
use crate::state::State;
use crate::view::Tab;

impl State {
    /// Sends the requests that the state needs and lacks. While an image opens, all else waits.
    pub(super) fn ask_worker(&mut self) {
        let requests = self.opening_request().map_or_else(|| self.requests(), |it| vec![it]);
        let needs_more = requests.iter().any(|request| request.job.worker() > self.queue.kind);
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
            let source = self.images.opening().map(|pending| pending.source.clone());
            self.effects.extend(needs_attachment.zip(source).map(|it| Effect::Attach(it.0, it.1)));
        }
    }

    fn requests(&self) -> Vec<Request> {
        let has_image = self.images.shown().is_some() || self.view.tab == Tab::Compare;
        let mut requests =
            self.tab_jobs.filter(|_| has_image).map_or_else(Vec::new, |jobs| jobs(self));
        requests.extend(self.outcome_request());
        requests.push(Request::of(DrawThumbnails));
        requests.extend(self.export.as_ref().map(|it| it.1.clone()));
        requests
    }

    pub(super) fn restart_worker(&mut self) {
        self.queue.restart();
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
            (_, Ok(AnyOutput::Measure(outcome))) => {
                self.take_outcome(&request, outcome.0, outcome.1);
            }
            (_, Ok(AnyOutput::WriteFile(file))) => {
                let Written { bytes, note } = *file;
                self.effects.extend(self.export.take().map(|it| Effect::Save(it.0, bytes)));
                if let Some(note) = note {
                    self.notify(Notice::remark(Topic::Link, note));
                }
            }
            (_, Ok(output)) => self.answers.add(request, Some(output)),
            (job, Err(cause)) => {
                self.notify(Notice::error(Topic::Worker, format!("Could not finish: {cause}.")));
                if matches!(job, AnyJob::WriteFile(_)) {
                    self.export = None;
                } else {
                    self.answers.add(request, None);
                }
            }
        }
    }

    fn give_up(&mut self, cause: &str) {
        self.queue.status = WorkerStatus::Gone;
        self.notify(Notice::error(Topic::Worker, format!("Nothing can be computed: {cause}.")));
    }

    /// What was being done counts as failed, so that it cannot stop the next worker too.
    fn recover(&mut self) {
        self.restart_worker();
        let shown = self.images.shown().map(|shown| shown.id);
        let opening = self.images.opening().map(|opening| opening.id);
        for request in self.answers.unanswered().cloned().collect::<Vec<_>>() {
            self.take_result(request, Err(JobError::WorkerStopped));
        }
        self.paused |= self.view.tab == Tab::Compare && opening.is_none();
        self.set.forget_digests();
        if opening != shown {
            self.images.reopen();
        }
    }
}
