//! The page's state machine: an [`Action`] changes the [`State`] of an [`App`], and gives the [`Effect`]s that
//! the browser has to carry out. It knows no browser, and is tested natively.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

mod action;
mod app;
mod core;
pub mod course;
pub mod deferred;
mod places;
mod state;
pub mod tabs;
pub mod your_work;

pub use action::{Action, DeferredAction, FileAction, Origin, Reload, ViewChange, ViewPart};
pub use app::App;
pub use places::{Embed, Tab};
pub use state::{CodeStatus, FIRST_LINK, State, link_with_presentation};

pub use self::core::{
    AddressChange, Core, Effect, FileHandle, Framing, InStore, KeptImage, MAX_ZOOM, Member, Motion,
    Notice, Offline, OwnFile, Pack, Presentation, Signal, Source, Theme, Topic, View, WorkEffect,
    bounds, work,
};
