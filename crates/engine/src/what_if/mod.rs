//! Answers what-if questions: changes to some screens, and what they are worth on a device.

mod answer;
mod asked_device;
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

use crate::recent::Recent;

pub(crate) use answer::answer;
pub(crate) use edit::Edit;
pub use files::{Files, read_question};
pub(crate) use files::{read_for_page, write};
pub use packed_screen::PackedScreen;
pub(crate) use painting::{paint_changed, paint_today};
pub use screen::ScreenImage;

/// A question whose images are at hand.
pub type Asked = subpixel_whatif::question::Question<std::rc::Rc<ScreenImage>>;

/// What an engine keeps between questions.
#[derive(Default)]
pub(crate) struct Cache {
    panels: Recent<panel_costs::PanelCosts, 2>,
    previews: Recent<painting::Preview, 3>,
}
