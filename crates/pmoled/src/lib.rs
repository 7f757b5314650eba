//! A passive-matrix OLED: its column circuit, and conventional, hZ and SQC driving.
//!
//! Section and equation numbers point into C. Codrea, *State-dependent Charge-controlled Driving
//! Scheme*, Saarland University, 2015.

mod circuit;
mod curves;
mod display;
mod drive;
mod figures;
mod sqc;
mod units;

pub use circuit::Phase;
pub use display::Display;
pub use drive::{Drive, Levels, Scheme};
pub use figures::{Figures, Simulation};
pub use units::{Coulombs, Level, Ticks, Volts};
