//! One pixel of a white OLED: the same lamp behind three colour filters and one clear window.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};
use subpixel_settings::choices;

use crate::lamps::{Lamp, VISIBLE, bell, edge, light_of};
use crate::{Lab, Primaries, Xyz};

/// What each sub-pixel draws at full drive, as on the microdisplay.
pub const FULL_MW: f64 = 25.0;

/// Two lights within this CIEDE2000 count as a match.
pub const MATCH: f64 = 2.0;

static LAMP: LazyLock<Lamp> =
    LazyLock::new(|| Lamp::new([[612.0, 80.0], [535.0, 80.0], [460.0, 45.0]], [1.0; 3]));

static FULL: LazyLock<[Xyz; 4]> =
    LazyLock::new(|| [0, 1, 2, 3].map(|subpixel| light_of(|nm| lamp(nm) * passes(subpixel, nm))));

/// The white OLED's power for each nanometre.
pub fn lamp(nm: f64) -> f64 {
    LAMP.power(nm)
}

/// The share of a wavelength that passes the window of R, G, B or W.
pub fn passes(subpixel: usize, nm: f64) -> f64 {
    match subpixel {
        0 => 0.85 * edge(nm - 585.0),
        1 => 0.85 * bell([537.0, 80.0], nm),
        2 => 0.85 * bell([455.0, 80.0], nm),
        _ => 1.0,
    }
}

/// The share of the lamp's radiant power that a window absorbs, in percent.
pub fn absorbed_percent(subpixel: usize) -> f64 {
    let sum = |power: &dyn Fn(f64) -> f64| VISIBLE.map(|nm| power(nm.into())).sum::<f64>();
    100.0 * sum(&|nm| lamp(nm) * (1.0 - passes(subpixel, nm))) / sum(&lamp)
}

/// The light of R, G, B and W at full drive. W's has a luminance of 1.
pub fn full() -> [Xyz; 4] {
    *FULL
}

/// R, G, B and W, in percent of their full light.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Drive(pub [f64; 4]);

impl Drive {
    /// What the pixel gives.
    pub fn light(self) -> Xyz {
        full()
            .into_iter()
            .zip(self.0)
            .fold(Xyz::default(), |sum, (own, it)| sum + own * (it / 100.0))
    }

    /// What it draws.
    pub fn power_mw(self) -> f64 {
        FULL_MW * self.0.iter().sum::<f64>() / 100.0
    }

    /// White, with this share of the way gone from R+G+B to its cheapest mix.
    pub fn white(white_percent: f64) -> Self {
        let filtered = Self([100.0, 100.0, 100.0, 0.0]);
        let (from, to) = (filtered.0, filtered.cheapest().0);
        Self([0, 1, 2, 3].map(|it| from[it] + (to[it] - from[it]) * white_percent / 100.0))
    }

    /// The same light for the least power: W rises until it has replaced all of one colour.
    pub fn cheapest(self) -> Self {
        let [red, green, blue, white] = full();
        let primaries = Primaries::new([red, green, blue]).expect("a triangle");
        let (wanted, replaced) = (100.0 * primaries.rgb(self.light()), primaries.rgb(white));
        let w = (wanted / replaced).min_element().min(100.0);
        let [r, g, b] = (wanted - w * replaced).to_array().map(|it| it.max(0.0));
        Self([r, g, b, w])
    }
}

choices! {
    /// The colour to match.
    Target {
        None = "none", "Nothing";
        White = "white", "White";
        Skin = "skin", "Skin";
        Sky = "sky", "Sky";
        Orange = "orange", "Orange";
        Red = "red", "Red";
    }
}

impl Target {
    /// What gives it with W off.
    pub fn drive(self) -> Option<Drive> {
        let [r, g, b] = match self {
            Self::None => return None,
            Self::White => [100.0; 3],
            Self::Skin => [90.0, 60.0, 45.0],
            Self::Sky => [35.0, 70.0, 100.0],
            Self::Orange => [100.0, 35.0, 5.0],
            Self::Red => [100.0, 0.0, 0.0],
        };
        Some(Drive([r, g, b, 0.0]))
    }
}

/// The pixel as its controls have it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct BigPixel {
    /// Its four sliders.
    pub drive: Drive,
    /// What it is to match.
    pub target: Target,
}

impl Default for BigPixel {
    fn default() -> Self {
        Self { drive: Drive([100.0, 100.0, 100.0, 0.0]), target: Target::None }
    }
}

impl BigPixel {
    /// Whether it matches its target for the least power, give or take half a milliwatt.
    pub fn is_cheapest_match(self) -> bool {
        let least = self.target.drive().map(|it| it.cheapest().power_mw());
        least
            .zip(self.miss())
            .is_some_and(|(least, miss)| miss <= MATCH && self.drive.power_mw() <= least + 0.5)
    }

    /// The CIEDE2000 from its target, beside W at full drive.
    pub fn miss(self) -> Option<f64> {
        let [own, wanted] =
            [self.drive, self.target.drive()?].map(|it| Lab::of(it.light(), full()[3]));
        Some(own.delta_e2000(wanted))
    }
}
