//! The RGBW tab.

pub mod details;
pub mod diagram;
pub mod editor;
pub mod headline;
pub mod power;
pub mod readout;
pub mod stage;
