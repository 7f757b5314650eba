//! Serves a page: runs the newest request of each lane, earliest lane first.

mod attachment;
mod desk;

use std::collections::BTreeMap;
use std::pin::Pin;
use std::rc::Rc;
use std::task::Poll;

use subpixel_jobs::{Answer, Lane, Order, Reply, Ticket};

use crate::pace::{Pace, advance};
use desk::Desk;

pub use attachment::Attachment;

/// The engine's side of the conversation with one page.
#[derive(Default)]
pub struct Session {
    desk: Rc<Desk>,
    jobs: BTreeMap<Lane, Job>,
}

struct Job {
    ticket: Ticket,
    pace: Rc<Pace>,
    work: Pin<Box<dyn Future<Output = Result<Answer, String>>>>,
}

impl Session {
    /// Takes an order, with the file that it opens if any. No work is done yet.
    pub fn order(&mut self, order: Order, file: Attachment) {
        match order {
            Order::Stop(lane) => self.jobs.remove(&lane),
            Order::Start(lane, ticket, request) => {
                let pace = Rc::new(Pace::default());
                let (desk, own_pace) = (self.desk.clone(), pace.clone());
                let work = Box::pin(async move { desk.answer(request, file, &own_pace).await });
                self.jobs.insert(lane, Job { ticket, pace, work })
            }
        };
    }

    /// Does a chunk of the most urgent job; `None` if there is none.
    pub fn step(&mut self) -> Option<Reply> {
        let mut entry = self.jobs.first_entry()?;
        let lane = *entry.key();
        Some(match advance(entry.get_mut().work.as_mut()) {
            Poll::Ready(result) => Reply::Finished(lane, entry.remove().ticket, result),
            Poll::Pending => {
                let (doing, share) = entry.get().pace.progress();
                Reply::Progress(lane, doing.to_owned(), share)
            }
        })
    }

    /// What the most urgent job has found since this was last asked.
    pub fn interim(&self) -> Option<Reply> {
        let (&lane, job) = self.jobs.first_key_value()?;
        Some(Reply::Interim(lane, job.ticket, job.pace.take_interim()?))
    }
}
