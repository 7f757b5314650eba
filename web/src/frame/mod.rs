//! What surrounds the tabs.

mod announcer;
mod code;
mod embed;
mod export;
mod footer;
pub mod header;
mod notices;
pub mod page;
mod present;
mod qr;
mod share;
mod staged;
pub mod story;
mod work;
