//! How the page is presented: its theme, its size, and whether it is embedded.

use subpixel_scenario::Fields;
use subpixel_settings::{Named, Switch, choices};

use super::tab::Tab;
use super::text::take_choice;

choices! {
    /// The page's colours.
    Theme {
        System = "system", "System";
        Light = "light", "Light";
        Dark = "dark", "Dark";
    }
}

choices! {
    /// The one view that is shown without the page around it.
    Embed {
        Off = "off", "The whole page";
        Picture = "picture", "The picture";
        Results = "results", "The three results";
        Diagram = "diagram", "The chromaticity diagram";
        Resolution = "resolution", "Saving by CIL resolution";
        Power = "power", "Where the power goes";
        Details = "details", "The closer look";
        Bitmaps = "oled-bitmaps", "The drive bitmaps";
        Scope = "oled-scope", "The oscilloscope";
        Schemes = "oled-schemes", "The seven schemes";
        Section = "oled-details", "The closer look";
        Walls = "wall", "The two walls";
        Timing = "wall-timing", "One frame, slowed down";
        Spectra = "spectra", "The two lamps' spectra";
    }
}

impl Embed {
    /// The tab that it is part of.
    pub fn tab(self) -> Option<Tab> {
        match self {
            Self::Off => None,
            Self::Picture
            | Self::Results
            | Self::Diagram
            | Self::Resolution
            | Self::Power
            | Self::Details => Some(Tab::Rgbw),
            Self::Bitmaps | Self::Scope | Self::Schemes | Self::Section => Some(Tab::Passive),
            Self::Walls | Self::Timing => Some(Tab::Wall),
            Self::Spectra => Some(Tab::Learn),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Presentation {
    pub theme: Theme,
    /// Large type and thick lines.
    pub projector: Switch,
    pub embed: Embed,
}

impl Presentation {
    /// Its keys in a link.
    pub const KEYS: [&str; 3] = ["theme", "projector", "embed"];

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        Self {
            theme: take_choice(fields, "theme").unwrap_or_default(),
            projector: take_choice(fields, "projector").unwrap_or_default(),
            embed: take_choice(fields, "embed").unwrap_or_default(),
        }
    }

    pub(super) fn pairs(self) -> [(&'static str, String); 3] {
        let choices = [self.theme.choice(), self.projector.choice(), self.embed.choice()];
        std::array::from_fn(|index| (Self::KEYS[index], choices[index].id.into()))
    }
}
