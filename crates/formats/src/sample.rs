//! The images that come with the page.

use subpixel_settings::choices;

choices! {
    /// The built-in images.
    Sample {
        Astronaut = "astronaut", "Astronaut";
        Coffee = "coffee", "Coffee";
        Cat = "cat", "Cat";
        Galaxies = "galaxies", "Hubble deep field";
        Checker = "colorchecker", "ColorChecker";
        Ramps = "ramps", "Ramps";
        Text = "text", "Text page";
        LightApp = "light-app", "Light app";
        DarkApp = "dark-app", "Dark app";
        LightPhone = "light-phone", "Light phone app";
        DarkPhone = "dark-phone", "Dark phone app";
        Hdr = "hdr", "Neon street";
    }
}

impl Sample {
    /// Whether it needs no decoder but PNG's.
    pub fn is_drawn_or_png(self) -> bool {
        self != Self::Hdr && self.file().is_none_or(|name| name.rsplit('.').next() == Some("png"))
    }

    /// A photograph's file in `samples/`; `None` for an image that the engine draws.
    pub fn file(self) -> Option<&'static str> {
        match self {
            Self::Astronaut => Some("astronaut.png"),
            Self::Coffee => Some("coffee.png"),
            Self::Cat => Some("chelsea.png"),
            Self::Galaxies => Some("hubble_deep_field.jpg"),
            _ => None,
        }
    }
}
