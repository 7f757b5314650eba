//! What several tabs are built from.

pub mod chart;
pub mod controls;
pub mod descriptor;
pub mod export;
pub mod figure;
pub mod part;
pub mod settings;
pub mod drive;
pub mod editor;
pub mod figure_table;
pub mod headline;
pub mod notices;
pub mod perception;
pub mod picture;
pub mod terms;
pub mod deferred;
pub mod memo;
