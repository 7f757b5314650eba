//! What surrounds the tabs.

mod announcer;
mod embed;
mod export;
mod notices;
pub mod page;
mod present;
