//! What surrounds the tabs.

pub mod announcer;
pub mod embed;
pub mod export;
pub mod notices;
pub mod page;
pub mod present;
