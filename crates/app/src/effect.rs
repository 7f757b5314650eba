//! What the browser has to do after an action.

use std::rc::Rc;

use subpixel_jobs::{Order, Ticket, WorkerKind};
use subpixel_scenario::Saved;

use crate::address::AddressChange;
use crate::source::{OwnFile, Source};

#[derive(Clone, Debug)]
pub enum Effect {
    /// Starts a worker, in place of any that there is.
    StartWorker(WorkerKind),
    Send(Order),
    /// Sends an image's file to the job with this ticket.
    Attach(Ticket, Source),
    /// The same for a file that is no image.
    AttachText(Ticket, Rc<OwnFile>),
    Address(AddressChange),
    /// Offers a file of this name and content.
    Save(String, Vec<u8>),
    /// The same for an SVG slide, which is drawn into a PNG file first.
    SaveDrawn(String, Vec<u8>),
    /// Reads what earlier visits left, and answers with `Action::Earlier`.
    ReadVisits,
    /// Stores this visit's record, and those of its files that are not there yet.
    StoreVisit(String, Vec<Rc<OwnFile>>),
    /// Leaves this visit's record as it is, and stores what follows as another visit.
    BeginVisit,
    ClearVisits,
    /// Puts back what the last `ClearVisits` deleted.
    RestoreVisits,
    /// Answers with `Action::Rest`, once this has not been asked again for a moment.
    AwaitRest,
    StorePin(Box<Saved>),
    /// By its name.
    DeletePin(String),
    /// Loads the course's code and what the browser keeps of it, and answers with `course::start`.
    StartCourse,
    /// Keeps a text of the course under a key, or deletes it.
    StoreRecord(String, Option<String>),
    /// Keeps a lesson's image under its path.
    StoreLessonImage(String, Rc<OwnFile>),
    /// Reloads into the version that is waiting.
    Update,
    /// Answers with `Action::Offline`.
    CheckOffline,
    ScrollToTop,
}
