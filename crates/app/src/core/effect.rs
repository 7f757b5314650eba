//! What the browser has to do after an action.

use std::rc::Rc;

use subpixel_jobs::{Order, Ticket, WorkerKind};

use super::address::AddressChange;
use super::source::{OwnFile, Source};
use super::work::Write;

pub enum Effect {
    /// Starts a worker, in place of any that there is.
    StartWorker(WorkerKind),
    /// Starts a full worker that waits, so that `StartWorker` finds it ready.
    PrepareWorker,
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
    /// Finds the screens in a recording, and answers with `WhatIfAction::AddScreens`.
    SplitRecording(Rc<OwnFile>),
    /// Loads the rest of the page's code and, unless the page is embedded, what the browser keeps. Answers
    /// with `deferred::start`, or with `Action::CodeFailed`.
    LoadCode {
        is_embedded: bool,
    },
    /// Only that code asks for these.
    Work(WorkEffect),
    /// Answers with `Action::EndDrag`, once this has not been asked again for a moment.
    AwaitEndOfDrag,
    /// Reloads into the version that is waiting.
    Update,
    /// Answers with `Action::Offline`.
    CheckOffline,
    ScrollToTop,
}

/// Makes a file from the contents of others. A refusal is shown to the user.
pub type Pack = Box<dyn FnOnce(Vec<Vec<u8>>) -> Result<Vec<u8>, Box<dyn std::error::Error>>>;

pub enum WorkEffect {
    /// Does all of it or nothing, tells the browser's other tabs, and answers with `WorkAction::Written`.
    Write(Write),
    /// Keeps this record for a reload of this tab of the browser.
    KeepTab(String),
    /// Deletes these keys of the storage that came before the list of work, all of which it now holds.
    DeleteMigrated(Vec<String>),
    /// Reads these files, and offers what is packed from them under this name.
    SavePacked(String, Vec<Rc<OwnFile>>, Pack),
}
