//! Every setting. Those of a converter or the drive electronics live beside their code.

pub mod compare;
pub mod device;
mod lists;
pub mod passive;
mod rgbw;
pub mod show_passive;
pub mod versus;
pub mod video;
pub mod wall;
pub mod what_if;

pub use lists::{all, of_comparison, of_page, owner};
pub use rgbw::{BACKDROP, CONVERTER, EDITED, PANEL, RGBW, of_can_s_thesis, of_circuit};
