//! The tabs, each in its folder.

pub mod compare;
pub mod learn;
pub mod passive;
pub mod rgbw;
pub mod video;
pub mod wall;
