//! The jobs that a page waits for. The most urgent runs, a chunk at a time.

use std::cell::Cell;
use std::pin::Pin;
use std::rc::Rc;
use std::task::Poll;

use subpixel_jobs::{AnyOutput, JobError, Order, Reply, Request, Ticket};

use super::attachment::Attachment;
use super::data::SessionData;
use super::{answer, basic};
use crate::cores::Pool;
use crate::engine::Engine;
use crate::progress::{Progress, advance};

/// The engine's side of the conversation with one page.
pub struct Session {
    answer: Answer,
    data: Rc<SessionData>,
    queue: Vec<Queued>,
}

struct Queued {
    ticket: Ticket,
    progress: Rc<Progress>,
    awaits_attachment: bool,
    attachment: Rc<Cell<Attachment>>,
    work: Work<'static>,
}

type Work<'a> = Pin<Box<dyn Future<Output = Result<AnyOutput, JobError>> + 'a>>;

/// A program holds only the code that its own choice of this reaches.
type Answer = for<'a> fn(&'a SessionData, Request, Attachment, &'a Progress) -> Work<'a>;

impl Default for Session {
    /// It does every job.
    fn default() -> Self {
        Self::new(|data, request, file, progress| {
            Box::pin(answer::answer(data, request, file, progress))
        })
    }
}

impl Session {
    /// It does only the jobs of [`WorkerKind::Basic`](subpixel_jobs::WorkerKind::Basic).
    pub fn basic() -> Self {
        Self::new(|data, request, file, progress| {
            Box::pin(basic::answer(data, request, file, progress))
        })
    }

    /// It does every job, and shares its work with other workers.
    pub fn with_pool(pool: Rc<dyn Pool>) -> Self {
        Self { data: SessionData::new(Engine::with_pool(pool)).into(), ..Self::default() }
    }

    fn new(answer: Answer) -> Self {
        Self { answer, data: Rc::default(), queue: Vec::new() }
    }

    /// Takes an order. No work is done yet, and the attachment is read only if a job waits for it.
    pub fn order(&mut self, order: Order, attachment: impl FnOnce() -> Attachment) {
        match order {
            Order::Attach(ticket) => {
                if let Some(queued) = self.queue.iter_mut().find(|it| it.ticket == ticket) {
                    queued.attachment.set(attachment());
                    queued.awaits_attachment = false;
                }
            }
            Order::Queue { added, tickets } => {
                let mut known = std::mem::take(&mut self.queue);
                known.extend(
                    added.into_iter().map(|(ticket, request)| self.queued(ticket, request)),
                );
                let take = |ticket| {
                    Some(known.swap_remove(known.iter().position(|it| it.ticket == ticket)?))
                };
                self.queue = tickets.into_iter().filter_map(take).collect();
            }
        }
    }

    fn queued(&self, ticket: Ticket, request: Request) -> Queued {
        let (progress, attachment) = (Rc::<Progress>::default(), Rc::<Cell<Attachment>>::default());
        let (data, own_progress, file) = (self.data.clone(), progress.clone(), attachment.clone());
        let (answer, awaits_attachment) = (self.answer, request.job.takes_attachment());
        let work =
            Box::pin(async move { answer(&data, request, file.take(), &own_progress).await });
        Queued { ticket, progress, awaits_attachment, attachment, work }
    }

    /// Does a chunk of the most urgent job that can run; `None` if there is none.
    pub fn step(&mut self) -> Option<Reply> {
        let place = self.queue.iter().position(|it| !it.awaits_attachment)?;
        let queued = &mut self.queue[place];
        Some(match advance(queued.work.as_mut()) {
            Poll::Ready(result) => Reply::Finished(self.queue.remove(place).ticket, result),
            Poll::Pending => {
                let (doing, share) = queued.progress.latest();
                Reply::Progress(queued.ticket, doing.to_owned(), share)
            }
        })
    }

    /// What a job has found since this was last asked.
    pub fn interim(&self) -> Option<Reply> {
        self.queue
            .iter()
            .find_map(|it| Some(Reply::Interim(it.ticket, it.progress.take_interim()?)))
    }
}
