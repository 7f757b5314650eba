//! The tab Televisions, which is also the RGBW tab's screen under the signal `source`.

mod descriptor;
mod form;
mod review;
mod sides;
mod view;

pub use form::ReviewForm;
pub use review::{Reviewed, VersusAction};
pub use view::{Aspect, MAX_STOPS, Versus};
