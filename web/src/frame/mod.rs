//! What surrounds the tabs.

mod announcer;
mod embed;
mod export;
mod footer;
mod lesson;
mod notices;
pub mod page;
mod present;
