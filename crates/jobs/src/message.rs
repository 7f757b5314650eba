//! The messages between the page and the engine.

use subpixel_scenario::Scenario;

use crate::error::JobError;
use crate::input::ImageId;
use crate::job::{AnyJob, AnyOutput, WorkerKind};

/// Numbers the requests, so that a reply finds its own.
pub type Ticket = u32;

/// All that an answer depends on. Equal requests have equal answers, so it is their key.
#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    /// What to do.
    pub job: AnyJob,
    /// On which image, if the job takes one.
    pub image: Option<ImageId>,
    /// Under which settings.
    pub scenario: Scenario,
}

impl Request {
    /// For a job that needs neither an image nor settings.
    pub fn of(job: impl Into<AnyJob>) -> Self {
        Self { job: job.into(), image: None, scenario: Scenario::default() }
    }

    /// The least worker that can do it.
    pub fn worker(&self) -> WorkerKind {
        if self.scenario.has_own_data() { WorkerKind::Full } else { self.job.worker() }
    }
}

/// What the page sends.
#[derive(Clone, Debug, PartialEq)]
pub enum Order {
    /// Replaces the engine's queue.
    Queue {
        /// The requests that are new.
        added: Vec<(Ticket, Request)>,
        /// All that is to be done, most urgent first. Any other job is dropped.
        tickets: Vec<Ticket>,
    },
    /// The file beside this message is for that ticket's job.
    Attach(Ticket),
}

impl Order {
    /// Has the engine do one thing, and nothing else.
    pub fn only(ticket: Ticket, request: Request) -> Self {
        Self::Queue { added: vec![(ticket, request)], tickets: vec![ticket] }
    }
}

/// What the engine sends.
#[derive(Debug, PartialEq)]
pub enum Reply {
    /// A job's work, in words, and the share of it that is done.
    Progress(Ticket, String, f64),
    /// As much of its output as there is so far.
    Interim(Ticket, AnyOutput),
    /// Its output, or why there is none.
    Finished(Ticket, Result<AnyOutput, JobError>),
}
