//! How the page is presented: its theme, its size, and whether one view stands alone.

use subpixel_scenario::Fields;
use subpixel_settings::{Named, Switch, choices};

use super::link_values::take_choice;
use crate::places::Embed;

choices! {
    /// The page's colours.
    Theme {
        System = "system", "System";
        Light = "light", "Light";
        Dark = "dark", "Dark";
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Presentation {
    pub theme: Theme,
    /// Large type and thick lines.
    pub projector: Switch,
    pub embed: Embed,
    /// Whether one view or one lesson fills the screen.
    pub present: Switch,
    /// Whether a lesson moves on by itself, and begins again.
    pub looping: Switch,
}

impl Presentation {
    const KEYS: [&str; 5] = ["theme", "projector", "embed", "present", "loop"];

    /// With its theme and size, on the whole page.
    pub fn as_page(self) -> Self {
        Self { theme: self.theme, projector: self.projector, ..Self::default() }
    }

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        Self {
            theme: take_choice(fields, "theme").unwrap_or_default(),
            projector: take_choice(fields, "projector").unwrap_or_default(),
            embed: take_choice(fields, "embed").unwrap_or_default(),
            present: take_choice(fields, "present").unwrap_or_default(),
            looping: take_choice(fields, "loop").unwrap_or_default(),
        }
    }

    pub(crate) fn pairs(self) -> [(&'static str, String); 5] {
        let choices = [
            self.theme.choice(),
            self.projector.choice(),
            self.embed.choice(),
            self.present.choice(),
            self.looping.choice(),
        ];
        std::array::from_fn(|index| (Self::KEYS[index], choices[index].id.into()))
    }
}
