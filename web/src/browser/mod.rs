//! What only the browser can do.

mod address;
mod attachment;
mod canvas;
mod deferred;
mod download;
mod dropped;
mod effects;
mod error;
mod files;
pub mod first_screen;
mod gestures;
mod video;

mod handle;
mod keys;
mod leaving;
mod nearness;
mod offline;
mod pan;
mod planes;
mod readouts;
mod recording;
mod size;
mod slide;
mod snapshot;
mod transfers;
mod units;
mod wake_lock;
mod window;
mod work;
mod worker;

pub use address::{address_fragment, reload, whole_address};
pub use attachment::kind as file_kind;
pub use download::save;
pub use effects::Adapters;
pub use error::BrowserError;
pub use files::{chosen_files, load, play, sources, sources_in_folder, take_files};
pub use gestures::{Gesture, Wheel, use_gestures};
pub use handle::held_file;
pub use video::VideoElement;
pub use wake_lock::keep_awake;
pub use window::{computed, has_touch_keyboard};

pub use keys::{listen_for_clicker, listen_for_release, listen_for_undo};
pub use leaving::ask_before_leaving;
pub use nearness::use_nearness;

pub use size::{use_size, use_width};
pub use slide::{draw_slide, save_slide};
pub use snapshot::{save_png, save_svg};
pub use worker::EngineWorker;

pub use readouts::HiddenReadouts;
pub use transfers::listen_for_files;
pub use units::tie_units;
pub use window::{
    hide_popover, pixel_ratio, prefers_reduced_motion, scroll_to, scroll_to_top, set_full_screen,
};
