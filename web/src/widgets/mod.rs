//! What several tabs are built from.

pub mod chart;
pub mod code;
pub mod colour_field;
pub mod controls;
pub mod deferred;
pub mod descriptor;
pub mod drawing;
pub mod drawn_when_open;
pub mod drive;
pub mod editor;
pub mod export;
pub mod figure;
pub mod figure_table;
pub mod headline;
pub mod lone_control;
pub mod memo;
pub mod notices;
pub mod overview;
pub mod part;
pub mod perception;
pub mod picture;
pub mod settings;
pub mod source_offer;
pub mod staggered;
pub mod terms;
pub mod two_displays;
