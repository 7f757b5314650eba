//! The RGBW tab, which has the first screen.

mod answers;
mod camera;
mod cards;
mod descriptor;
mod jobs;
mod show;
mod view;

pub use camera::{Camera, SUBPIXEL_ZOOM};
pub use cards::{Card, Rated, TELEVISION};
pub use descriptor::RgbwAction;
pub use show::Show;
pub use view::{Brightness, Detail, MAX_CLOCK, Overlay, PLOT_SPANS, Rgbw};
