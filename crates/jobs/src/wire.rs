//! Orders and replies as bytes. They carry no version, since the build names each piece of code after its
//! content, and a page can only start the workers that were built with it.
//!
//! Unless it is `FULL`, each function knows only what the basic worker does, and gives `None` for the rest.
//! So the first download holds no code for the other jobs, nor for reading the user's own panels and tables.

use serde::{Deserialize, Serialize};
use subpixel_scenario::{Fields, Scenario};

use crate::bytes::{Tagged, decode, encode};
use crate::error::JobError;
use crate::input::ImageId;
use crate::job::{AnyJob, AnyOutput};
use crate::message::{Order, Reply, Request, Ticket};

#[derive(Serialize, Deserialize)]
enum SentOrder {
    /// Most requests share a scenario, so each has the place of its link.
    Queue {
        links: Vec<String>,
        added: Vec<(Ticket, Tagged, Option<ImageId>, usize)>,
        tickets: Vec<Ticket>,
    },
    Attach(Ticket),
}

#[derive(Serialize, Deserialize)]
enum SentReply {
    Progress(Ticket, String, f64),
    Interim(Ticket, Tagged),
    Finished(Ticket, Tagged),
    Failed(Ticket, JobError),
}

impl Order {
    pub fn encode<const FULL: bool>(&self) -> Option<Vec<u8>> {
        let (requests, tickets) = match self {
            Self::Attach(ticket) => return Some(encode(&SentOrder::Attach(*ticket))),
            Self::Queue { added, tickets } => (added, tickets.clone()),
        };
        let (mut scenarios, mut added) = (Vec::<&Scenario>::new(), Vec::new());
        for (ticket, Request { job, image, scenario }) in requests {
            let place =
                scenarios.iter().position(|known| *known == scenario).unwrap_or_else(|| {
                    scenarios.push(scenario);
                    scenarios.len() - 1
                });
            added.push((*ticket, job.encode::<FULL>()?, *image, place));
        }
        let links = scenarios.into_iter().map(Scenario::to_link).collect();
        Some(encode(&SentOrder::Queue { links, added, tickets }))
    }

    pub fn decode<const FULL: bool>(bytes: &[u8]) -> Option<Self> {
        let (links, sent, tickets) = match decode(bytes)? {
            SentOrder::Attach(ticket) => return Some(Self::Attach(ticket)),
            SentOrder::Queue { links, added, tickets } => (links, added, tickets),
        };
        let (mut scenarios, mut added) = (Vec::new(), Vec::new());
        for link in links {
            let mut fields = Fields::read_unlimited(&link);
            scenarios.push(if FULL {
                Scenario::take_from(&mut fields)
            } else {
                Scenario::take_settings_from(&mut fields)
            });
            // Figures for other settings must not pass for these.
            fields.problems().is_empty().then_some(())?;
        }
        for (ticket, job, image, place) in sent {
            let (job, scenario) = (AnyJob::decode::<FULL>(&job)?, scenarios.get(place)?.clone());
            added.push((ticket, Request { job, image, scenario }));
        }
        Some(Self::Queue { added, tickets })
    }
}

impl Reply {
    pub fn encode<const FULL: bool>(self) -> Option<Vec<u8>> {
        Some(encode(&match self {
            Self::Progress(ticket, doing, share) => SentReply::Progress(ticket, doing, share),
            Self::Interim(ticket, output) => SentReply::Interim(ticket, output.encode::<FULL>()?),
            Self::Finished(ticket, Ok(output)) => {
                SentReply::Finished(ticket, output.encode::<FULL>()?)
            }
            Self::Finished(ticket, Err(cause)) => SentReply::Failed(ticket, cause),
        }))
    }

    pub fn decode<const FULL: bool>(bytes: &[u8]) -> Option<Self> {
        Some(match decode(bytes)? {
            SentReply::Progress(ticket, doing, share) => Self::Progress(ticket, doing, share),
            SentReply::Interim(ticket, output) => {
                Self::Interim(ticket, AnyOutput::decode::<FULL>(&output)?)
            }
            SentReply::Finished(ticket, output) => {
                Self::Finished(ticket, Ok(AnyOutput::decode::<FULL>(&output)?))
            }
            SentReply::Failed(ticket, cause) => Self::Finished(ticket, Err(cause)),
        })
    }
}
