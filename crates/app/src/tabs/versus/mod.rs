//! The tab Televisions, which is also the RGBW tab's screen under the signal `source`.

mod descriptor;
mod sides;
mod view;

pub use view::{Aspect, MAX_STOPS, Versus};
