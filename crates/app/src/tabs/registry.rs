//! The state of every tab, and the way from a tab or an action to its handler.

use super::compare::{Compare, CompareAction};
use super::descriptor::Descriptor;
use super::fit::{Fit, FitAction};
use super::learn::{Learn, LearnAction};
use super::passive::{Passive, PassiveAction};
use super::rgbw::{Rgbw, RgbwAction};
use super::versus::{Versus, VersusAction};
use super::video::{Video, VideoAction};
use super::wall::Wall;
use super::what_if::{WhatIf, WhatIfAction};
use crate::core::{Core, Kind};
use crate::places::Tab;

/// Calls a macro with each tab's field, the type of its state, which has the name of its [`Tab`], and that of its actions.
macro_rules! with_tabs {
    ($call:ident) => {
        $call! {
            rgbw: Rgbw(RgbwAction),
            passive: Passive(PassiveAction),
            what_if: WhatIf(WhatIfAction),
            versus: Versus(VersusAction),
            wall: Wall,
            fit: Fit(FitAction),
            video: Video(VideoAction),
            compare: Compare(CompareAction),
            learn: Learn(LearnAction),
        }
    };
}

pub(crate) use with_tabs;

macro_rules! registry {
    ($($field:ident: $state:ident $(($action:ident))?,)+) => {
        #[derive(Clone, Default)]
        pub struct Tabs {
            $(pub $field: $state,)+
        }

        pub enum TabAction {
            $($($state($action),)?)+
        }

        impl Registry for AllTabs {
            fn get<'a>(&self, tabs: &'a Tabs, tab: Tab) -> &'a dyn Descriptor {
                match tab { $(Tab::$state => &tabs.$field,)+ }
            }

            fn get_mut<'a>(&self, tabs: &'a mut Tabs, tab: Tab) -> &'a mut dyn Descriptor {
                match tab { $(Tab::$state => &mut tabs.$field,)+ }
            }
        }

        impl TabAction {
            pub(crate) fn kind(&self) -> Kind {
                match self { $($(Self::$state(action) => $action::kind(action),)?)+ }
            }

            pub(crate) fn apply(self, tabs: &mut Tabs, core: &mut Core) {
                match self { $($(Self::$state(action) => $action::apply(action, &mut tabs.$field, core),)?)+ }
            }
        }
    };
}

with_tabs!(registry);

/// It is a trait, so that the first download holds no tab's code but the first screen's.
pub(crate) trait Registry {
    fn get<'a>(&self, tabs: &'a Tabs, tab: Tab) -> &'a dyn Descriptor;
    fn get_mut<'a>(&self, tabs: &'a mut Tabs, tab: Tab) -> &'a mut dyn Descriptor;
}

pub(crate) struct AllTabs;
