//! The tab Televisions, which is also the RGBW tab's screen under the signal `source`.

mod descriptor;
mod review;
mod sides;
mod view;

pub use review::{ReviewForm, Reviewed, VersusAction};
pub use view::{Aspect, MAX_STOPS, Versus};
