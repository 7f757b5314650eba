//! Two colour filters: side by side, each with its own lamp, and one behind the other.

use serde::{Deserialize, Serialize};
use subpixel_settings::choices;

use crate::Xyz;
use crate::lamps::{bell, edge, light_of};

choices! {
    /// An idealised filter.
    Filter {
        Yellow = "yellow", "Yellow";
        Cyan = "cyan", "Cyan";
        Magenta = "magenta", "Magenta";
        Red = "red", "Red";
        Green = "green", "Green";
        Blue = "blue", "Blue";
        Clear = "clear", "Clear";
    }
}

impl Filter {
    /// The share of a wavelength that passes.
    pub fn passes(self, nm: f64) -> f64 {
        match self {
            Self::Yellow => edge(nm - 495.0),
            Self::Cyan => edge(575.0 - nm),
            Self::Magenta => edge(nm - 590.0) + edge(485.0 - nm),
            Self::Red => edge(nm - 590.0),
            Self::Green => bell([535.0, 75.0], nm),
            Self::Blue => edge(485.0 - nm),
            Self::Clear => 1.0,
        }
    }
}

/// The two filters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FilterPair(pub [Filter; 2]);

impl Default for FilterPair {
    fn default() -> Self {
        Self([Filter::Yellow, Filter::Cyan])
    }
}

impl FilterPair {
    /// The spectrum of two lamps that shine on one place, each through one filter.
    pub fn added(self, nm: f64) -> f64 {
        self.0[0].passes(nm) + self.0[1].passes(nm)
    }

    /// The spectrum of one lamp through both.
    pub fn stacked(self, nm: f64) -> f64 {
        self.0[0].passes(nm) * self.0[1].passes(nm)
    }
}

/// The light of a spectrum, where a flat lamp of power 1 has a luminance of 1.
pub fn light(power: impl Fn(f64) -> f64) -> Xyz {
    light_of(power) * light_of(|_| 1.0).luminance().recip()
}
