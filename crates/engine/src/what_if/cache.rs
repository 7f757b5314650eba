//! What an engine keeps between questions.

use std::rc::{Rc, Weak};

use subpixel_color::Codes;
use subpixel_whatif::Samples;

use super::panel_costs::PanelCosts;
use super::screen::ScreenImage;
use crate::recent::Recent;

#[derive(Default)]
pub struct Cache {
    pub(super) panels: Recent<PanelCosts, 2>,
    pub(super) previews: Recent<Preview, 3>,
}

/// What a screen's small pictures are made from. No option changes it, but for its tokens.
pub(super) struct Preview {
    pub screen: Weak<ScreenImage>,
    pub tokens: Option<Rc<[Codes]>>,
    pub strips: Vec<Samples>,
}
