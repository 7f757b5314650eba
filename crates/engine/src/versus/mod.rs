//! Two sides on an image's own light: figures, pictures, plots, text and wear.

mod figures;
mod files;
mod kept;
mod light;
mod pictures;
mod plots;
mod text;
mod wear;

pub(crate) use figures::rate;
pub use files::Sides;
pub(crate) use files::slide;
pub(crate) use kept::{Preview, Rated};
pub(crate) use light::{Grid, colours as own_colours, wear_grid};
pub(crate) use pictures::{on_monitor, paint};
pub(crate) use plots::plot;
pub(crate) use text::show_text;
pub(crate) use wear::age;
