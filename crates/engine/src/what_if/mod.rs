//! Answers what-if questions: changes to some screens, and what they are worth on a device.

mod answer;
mod asked_device;
mod colours;
mod files;
mod painting;
mod panel_costs;
mod parts;
mod screen;
mod token_pixels;
mod tokens;

pub(crate) use answer::answer;
pub use files::{Files, read_question};
pub(crate) use files::{read_for_page, write};
pub(crate) use painting::{Sampled, paint_changed, paint_today};
pub(crate) use panel_costs::PanelCosts;
pub(crate) use screen::Edit;
pub use screen::{PackedScreen, ScreenImage};

/// A question whose images are at hand.
pub type Asked = subpixel_whatif::question::Question<std::rc::Rc<ScreenImage>>;
