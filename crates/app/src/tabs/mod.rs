//! The tabs. Each is a folder with its state, its actions, its keys of a link, its jobs and its captions, and a
//! line of the registry. None reads another's state.

pub mod compare;
mod descriptor;
pub mod fit;
pub mod learn;
pub mod passive;
mod registry;
pub mod rgbw;
pub mod versus;
pub mod video;
pub mod wall;
pub mod what_if;

pub use descriptor::TabRef;
pub(crate) use descriptor::{Command, Descriptor, file_name};
pub(crate) use registry::{AllTabs, Registry, with_tabs};
pub use registry::{TabAction, Tabs};
