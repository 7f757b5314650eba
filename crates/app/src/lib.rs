//! The page's state machine: an [`Action`] changes the [`State`], and gives the [`Effect`]s that
//! the browser has to carry out. It knows no browser, and is tested natively.
//!
//! This crate joins the workspace's crates to each other and may change in any release.
#![doc(hidden)]

mod action;
mod address;
mod answers;
mod awaited_image;
mod camera;
mod caption;
mod command_line;
pub mod course;
mod effect;
pub mod energy;
mod fitting;
mod history;
mod images;
mod learning;
mod notice;
mod own_words;
mod queue;
mod set;
mod source;
mod state;
pub mod tabs;
mod update;
pub mod video;
pub mod view;
pub mod visits;
pub mod what_if;

pub use action::{Action, Role, Signal};
pub use address::{AddressChange, ImageNumber, Motion};
pub use camera::{Camera, SUBPIXEL_ZOOM};
pub use effect::Effect;
pub use fitting::Dropped;
pub use learning::{Course, link_with_presentation};
pub use notice::{Notice, Topic};
pub use set::Member;
pub use source::{FileHandle, OwnFile, Source, VideoSource};
pub use state::{Offline, State};
pub use update::FIRST_LINK;
