//! What several tabs are built from.

pub mod chart;
pub mod controls;
pub mod descriptor;
pub mod export;
pub mod figure;
pub mod part;
pub mod settings;
