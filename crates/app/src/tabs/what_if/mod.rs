//! The What if tab.

mod actions;
mod answers;
mod descriptor;
pub mod edits;
mod keeping;
mod question;
mod tokens;
mod view;

pub use actions::WhatIfAction;
pub(crate) use keeping::name_of;
pub use question::{WhatIf, screen};
pub use view::WhatIfView;
