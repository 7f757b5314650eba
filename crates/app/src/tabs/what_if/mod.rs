//! The What if tab.

mod actions;
mod answers;
mod descriptor;
pub mod edits;
mod keeping;
mod question;
mod view;

pub use actions::{Role, WhatIfAction};
pub(crate) use keeping::name_of;
pub use question::{WhatIf, screen};
pub use view::WhatIfView;
