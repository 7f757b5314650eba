//! The messages between the page and the engine. Both sides come from one build, so these carry
//! no version; [`BUILD`] detects a stale cached half.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use subpixel_scenario::Scenario;

use crate::error::JobError;
use crate::input::ImageId;
use crate::job::{AnyJob, AnyOutput};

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
}

/// What the page sends.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Order {
    /// Replaces the engine's queue.
    Queue {
        /// The requests that are new.
        added: Requests,
        /// All that is to be done, most urgent first. Any other job is dropped.
        tickets: Vec<Ticket>,
    },
    /// The file beside this message is for that ticket's job.
    Attach(Ticket),
}

/// Requests as they are sent. Most share a scenario, which is written and read only once.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Requests {
    scenarios: Vec<Scenario>,
    /// Each with its scenario's place.
    jobs: Vec<(Ticket, AnyJob, Option<ImageId>, usize)>,
}

impl Order {
    /// Has the engine do one thing, and nothing else.
    pub fn only(ticket: Ticket, request: &Request) -> Self {
        let mut added = Requests::default();
        added.push(ticket, request);
        Self::Queue { added, tickets: vec![ticket] }
    }
}

impl Requests {
    /// Adds one.
    pub fn push(&mut self, ticket: Ticket, Request { job, image, scenario }: &Request) {
        let place =
            self.scenarios.iter().position(|known| known == scenario).unwrap_or_else(|| {
                self.scenarios.push(scenario.clone());
                self.scenarios.len() - 1
            });
        self.jobs.push((ticket, job.clone(), *image, place));
    }

    /// Each, with its ticket.
    pub fn unpack(self) -> impl Iterator<Item = (Ticket, Request)> {
        self.jobs.into_iter().filter_map(move |(ticket, job, image, place)| {
            Some((ticket, Request { job, image, scenario: self.scenarios.get(place)?.clone() }))
        })
    }
}

/// What the engine sends.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// A job's work, in words, and the share of it that is done.
    Progress(Ticket, String, f64),
    /// As much of its output as there is so far.
    Interim(Ticket, AnyOutput),
    /// Its output, or why there is none.
    Finished(Ticket, Result<AnyOutput, JobError>),
}

/// A hash of the files that define the messages.
pub const BUILD: u32 = fnv(&[
    include_bytes!("compare.rs"),
    include_bytes!("error.rs"),
    include_bytes!("input.rs"),
    include_bytes!("job.rs"),
    include_bytes!("legend.rs"),
    include_bytes!("lens.rs"),
    include_bytes!("maps/mod.rs"),
    include_bytes!("message.rs"),
    include_bytes!("output.rs"),
    include_bytes!("passive.rs"),
    include_bytes!("plot.rs"),
    include_bytes!("raster.rs"),
    include_bytes!("video.rs"),
    include_bytes!("view.rs"),
    include_bytes!("what_if.rs"),
    env!("CARGO_PKG_VERSION").as_bytes(),
]);

const fn fnv(mut parts: &[&[u8]]) -> u32 {
    let mut hash: u32 = 0x811C_9DC5;
    while let [part, rest @ ..] = parts {
        let mut index = 0;
        while index < part.len() {
            hash = (hash ^ part[index] as u32).wrapping_mul(0x0100_0193);
            index += 1;
        }
        parts = rest;
    }
    hash
}

/// A message as bytes.
pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("plain data")
}

/// A message from bytes; `None` if they are from another build.
pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Option<T> {
    postcard::from_bytes(bytes).ok()
}
