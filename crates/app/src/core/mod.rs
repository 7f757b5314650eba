//! What all tabs share: the scenario, the images, the worker's queue, the address, the notices and the
//! user's work. It names no tab. The tab on show tells it what it needs, in [`Needs`].

mod address;
mod answers;
mod awaited_image;
mod caption;
mod data;
mod effect;
mod history;
mod images;
pub mod link_values;
mod linked_image;
mod notice;
mod opening;
mod own_data;
mod presentation;
mod queue;
mod set;
mod settings;
mod source;
pub(crate) mod turn;
mod view;
pub mod work;
mod worker;

pub use address::{AddressChange, Motion};
pub(crate) use answers::is_background;
pub(crate) use caption::unstopped;
pub use data::{Core, Needs, Offline};
pub use effect::{Effect, Pack, WorkEffect};
pub use history::History;
pub(crate) use history::{Dragged, Kind, Part, Snapshot, Step};
pub(crate) use linked_image::LinkedImage;
pub use notice::{Notice, Topic};
pub use presentation::{Presentation, Theme};
pub use set::{KeptImage, Member};
pub use source::{FileHandle, InStore, OwnFile, Source};
pub use view::{Framing, MAX_ZOOM, View, bounds};
pub(crate) use worker::LoadedFile;
pub use worker::Signal;
