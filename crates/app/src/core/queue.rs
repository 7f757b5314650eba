//! What the worker has been asked, and has not answered yet.

use std::mem::discriminant;
use std::rc::Rc;

use subpixel_jobs::{AnyJob, Order, Request, Ticket, WorkerKind};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum WorkerStatus {
    #[default]
    Starting,
    Running,
    /// Not even the basic one could be started.
    Gone,
}

#[derive(Clone, Default)]
pub struct Queue {
    pub status: WorkerStatus,
    pub kind: WorkerKind,
    /// Whether the full worker could not be started, and nobody has asked again since.
    pub lacks_full: bool,
    /// Most urgent first.
    asked: Vec<(Ticket, Rc<Request>)>,
    last_ticket: Ticket,
}

impl Queue {
    /// For a new worker. Tickets go on, so that a late reply of the old one finds none.
    pub fn restart(&mut self) {
        self.status = WorkerStatus::Starting;
        self.asked.clear();
    }

    pub fn request(&self, ticket: Ticket) -> Option<Rc<Request>> {
        self.asked.iter().find(|it| it.0 == ticket).map(|it| it.1.clone())
    }

    pub fn finish(&mut self, ticket: Ticket) -> Option<Rc<Request>> {
        self.asked.extract_if(.., |it| it.0 == ticket).next().map(|it| it.1)
    }

    /// The order that has the worker do just these, and a new ticket that needs an attachment.
    pub fn ask<'a>(
        &mut self,
        unanswered: impl Iterator<Item = &'a Rc<Request>>,
    ) -> Option<(Order, Option<Ticket>)> {
        if self.status != WorkerStatus::Running {
            return None;
        }
        let mut before = std::mem::take(&mut self.asked);
        let tickets_before: Vec<Ticket> = before.iter().map(|it| it.0).collect();
        let (mut added, mut needs_attachment) = (Vec::new(), None);
        for request in unanswered {
            let running = before.extract_if(.., |it| may_finish(&it.1, request)).next();
            self.asked.push(running.unwrap_or_else(|| {
                self.last_ticket += 1;
                added.push((self.last_ticket, Request::clone(request)));
                needs_attachment =
                    needs_attachment.or(request.job.takes_attachment().then_some(self.last_ticket));
                (self.last_ticket, request.clone())
            }));
        }
        let tickets: Vec<Ticket> = self.asked.iter().map(|it| it.0).collect();
        (tickets != tickets_before).then_some((Order::Queue { added, tickets }, needs_attachment))
    }
}

/// The newest request wins, except during a steady drag, which would never see a new picture.
fn may_finish(running: &Request, wanted: &Request) -> bool {
    let is_alike =
        discriminant(&running.job) == discriminant(&wanted.job) && running.image == wanted.image;
    is_alike
        && match running.job {
            AnyJob::Estimate(_)
            | AnyJob::ReadLens(_)
            | AnyJob::ShowDots(_)
            | AnyJob::TintWhite(_) => true,
            AnyJob::PaintPicture(_) | AnyJob::PlotColours(_) | AnyJob::PaintDiagramFill(_) => {
                running.scenario == wanted.scenario
            }
            _ => running == wanted,
        }
}
