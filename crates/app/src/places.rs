//! The tabs, and their views that can stand alone: in an iframe, in a lesson, or on the whole screen.

use subpixel_settings::{Named, choices};

choices! {
    /// The tabs, in the order of the menu.
    Tab {
        Rgbw = "rgbw", "RGBW";
        Passive = "passive", "Passive OLED";
        WhatIf = "whatif", "What if";
        Versus = "versus", "Televisions";
        Wall = "wall", "LED strips and walls";
        Fit = "fit", "Your display";
        Video = "video", "Video";
        Compare = "compare", "Which converter?";
        Learn = "learn", "Learn";
    }
}

choices! {
    /// One view without the page around it.
    Embed {
        Off = "off", "The whole page";
        Lenses = "lenses", "The picture and its lenses";
        Picture = "picture", "The picture";
        Results = "results", "The three results";
        Diagram = "diagram", "The chromaticity diagram";
        Resolution = "resolution", "Saving by CIL resolution";
        Power = "power", "Where the power goes";
        Gamma = "gamma", "One colour on the gamma curve";
        Details = "details", "The closer look";
        Bitmaps = "oled-bitmaps", "The drive bitmaps";
        Scope = "oled-scope", "The oscilloscope";
        Charge = "oled-charge", "One pixel’s charge";
        Circuit = "oled-circuit", "A column’s circuit";
        Budget = "oled-budget", "The power budget";
        StartError = "oled-start-error", "A wrong start voltage";
        Schemes = "oled-schemes", "The seven schemes";
        Section = "oled-details", "The closer look";
        Walls = "wall", "The two walls";
        Timing = "wall-timing", "One frame, slowed down";
        BigPixel = "big-pixel", "The big pixel";
        Mixing = "mixing", "Mixing";
        Spectrum = "spectrum", "Spectrum to colour";
        Spectra = "spectra", "Two lamps";
        Filters = "filters", "Lights and filters";
        Cil = "cil", "CIL boxes";
        Difference = "difference", "Colour difference";
        Cones = "cones", "Cones";
        Deficiency = "deficiency", "Colour-vision deficiency";
        Matching = "matching", "Colour matching";
        Cielab = "cielab", "CIELAB";
        Gamuts = "gamuts", "Gamuts";
        Checkerboard = "checkerboard", "Gamma";
        FourDots = "four-dots", "Three dots or four";
        Dots = "dots", "Zoom to the dots";
        Layers = "layers", "Cross-section";
        Losses = "losses", "Filters’ losses";
        Fields = "fields", "A real television";
        Grey = "grey", "Grey and the rest";
        Whites = "whites", "Two whites";
        Methods = "methods", "Three rules";
        Bright = "bright", "Bright colours";
        Elsewhere = "elsewhere", "Other displays";
        Screen = "screen", "The tab’s overview";
    }
}

impl Embed {
    /// Whether it is a tab's overview.
    pub fn is_overview(self) -> bool {
        [Self::Lenses, Self::Screen].contains(&self)
    }

    /// Whether it is a figure of the story.
    pub fn is_of_story(self) -> bool {
        self == Self::Cil || (Self::FourDots..=Self::Elsewhere).contains(&self)
    }

    /// The tab that it is part of. Any tab has an overview.
    pub fn tab(self) -> Option<Tab> {
        match self {
            Self::Off | Self::Screen => None,
            _ if self < Self::Bitmaps => Some(Tab::Rgbw),
            _ if self < Self::Walls => Some(Tab::Passive),
            _ if self < Self::BigPixel => Some(Tab::Wall),
            _ => Some(Tab::Learn),
        }
    }

    /// Those of a tab. The first screen is the RGBW tab's overview, and Learn has none.
    pub fn all_of(tab: Tab) -> impl Iterator<Item = Self> {
        let overview = (![Tab::Rgbw, Tab::Learn].contains(&tab)).then_some(Self::Screen);
        overview
            .into_iter()
            .chain(Self::ALL.iter().copied().filter(move |it| it.tab() == Some(tab)))
    }
}
