//! Answers what-if questions: changes to some screens, and what they are worth on a device.

mod answer;
mod asked_device;
mod cache;
mod colours;
mod contrasts;
mod edit;
mod files;
mod packed_screen;
mod painting;
mod panel_costs;
mod parts;
mod screen;
mod token_pixels;
mod tokens;
mod versions;

pub(crate) use answer::answer;
pub(crate) use cache::Cache;
pub(crate) use edit::Edit;
pub use files::{Files, read_question};
pub(crate) use files::{read_for_page, write};
pub use packed_screen::PackedScreen;
pub(crate) use painting::{paint_changed, paint_today};
pub use screen::ScreenImage;

/// A question whose images are at hand.
pub type Asked = subpixel_whatif::question::Question<std::rc::Rc<ScreenImage>>;
