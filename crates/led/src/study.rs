//! The twelve colours of §5.2 and §5.3: what was measured on them, and how the model shows them.

use subpixel_color::Codes;
use subpixel_rgbw::panel::{Panel, Preset};
use subpixel_settings::{Named, choices};

use crate::binomial::Count;
use crate::levels::drives;
use crate::look::mixed;

/// The supply that gives Table 5.10's watts, although the text says 5 V.
pub const SUPPLY_V: f64 = 3.3;

choices! {
    /// The colours, by their published names.
    Colour {
        White = "White", "White";
        Gray = "Gray", "Grey";
        DarkGray = "Dark Gray", "Dark grey";
        Purple = "Purple", "Purple";
        PurplishBlue = "Purplish Blue", "Purplish blue";
        MediumGreen = "Medium Green", "Medium green";
        Yellow = "Yellow", "Yellow";
        Rose = "Rose", "Rose";
        Violet = "Violet", "Violet";
        Cyan = "Cyan", "Cyan";
        Green = "Green", "Green";
        Orange = "Orange", "Orange";
    }
}

choices! {
    /// The two kinds of pixel that a subject compares.
    Pair {
        Mixed = "RGB-RGBW", "RGB against RGBW";
        Rgb = "RGB", "Control: RGB twice";
        Rgbw = "RGBW", "Control: RGBW twice";
    }
}

/// The prototype's panel.
pub fn panel() -> Panel {
    Preset::find("led-wall").expect("a preset").panel()
}

impl Colour {
    /// Assumed from its name and its group of saturation: Shlayan does not give them.
    pub fn levels(self) -> Codes {
        Codes(match self {
            Self::White => [255, 255, 255],
            Self::Gray => [170, 170, 170],
            Self::DarkGray => [70, 70, 70],
            Self::Purple => [170, 80, 220],
            Self::PurplishBlue => [80, 60, 210],
            Self::MediumGreen => [70, 200, 90],
            Self::Yellow => [240, 220, 60],
            Self::Rose => [255, 25, 100],
            Self::Violet => [140, 15, 255],
            Self::Cyan => [10, 230, 255],
            Self::Green => [15, 255, 25],
            Self::Orange => [255, 90, 8],
        })
    }

    /// How to draw it on a monitor, without the conversion and with it.
    pub fn looks(self, panel: &Panel) -> [Codes; 2] {
        drives(self.levels())
            .map(|levels| mixed(panel, levels.map(|level| f64::from(level) / 255.0)))
    }

    /// The subjects who called a pair identical or almost the same (Tables 5.2 to 5.4).
    pub fn same(self, pair: Pair) -> Count {
        let key = format!("{},{},", self.choice().id, pair.choice().id);
        let [identical, almost, not_same, unsure]: [u32; 4] =
            published(include_str!("../data/led-perception.csv"), &key);
        Count { hits: identical + almost, trials: identical + almost + not_same + unsure }
    }

    /// The prototype's measured current without the conversion, and with it (Table 5.9).
    pub fn amperes(self) -> [f64; 2] {
        published(include_str!("../data/led-currents.csv"), &format!("{},", self.choice().id))
    }
}

/// The numbers on the line of a table that starts with `key`.
fn published<T: std::str::FromStr, const N: usize>(table: &str, key: &str) -> [T; N] {
    let mut cells =
        table.lines().find_map(|line| line.strip_prefix(key)).expect("a published row").split(',');
    std::array::from_fn(|_| {
        cells.next().and_then(|cell| cell.trim().parse().ok()).expect("a number")
    })
}
