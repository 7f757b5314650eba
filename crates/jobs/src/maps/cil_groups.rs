//! The group of CE-RRC's table that each pixel falls in.

use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;
use subpixel_rgbw::cil::{Group, Shape};
use subpixel_settings::{Named, choices};

use super::map::{Legend, Map};

pub const MAP: Map = Map {
    id: "groups",
    label: "CIL groups",
    file: "cil-groups",
    export_label: None,
    is_offered: |scenario| scenario.shape().is_some(),
    shader: |scenario, _| {
        let shape = scenario.shape();
        Box::new(move |pixel| shape.map(|shape| colour(shape, shape.group(pixel.codes))))
    },
    legend: |_| Legend {
        bar: None,
        keys: Class::ALL.iter().map(|it| (it.shade(0.5), it.choice().label.into())).collect(),
        note: Some("Lighter shades are higher bands. The read-out names a pixel's group."),
    },
    caption: |_| "CIL groups".into(),
};

choices! {
    /// Can's four kinds of group, and the exact greys.
    Class {
        Neutral = "neutral", "Neutral (like BBB)";
        Primary = "primary", "Primary (like AAC)";
        Secondary = "secondary", "Secondary (like ACC)";
        Transition = "transition", "Transition (like ABC)";
        Grey = "grey", "Exact grey";
    }
}

impl Class {
    /// The kind of a group.
    pub fn of(group: Group) -> Self {
        let Group::Colours(mut bands) = group else { return Self::Grey };
        bands.sort_unstable();
        match (bands[0] == bands[1], bands[1] == bands[2]) {
            (true, true) => Self::Neutral,
            (true, false) => Self::Primary,
            (false, true) => Self::Secondary,
            (false, false) => Self::Transition,
        }
    }

    /// Its colour at a lightness on 0..1. The kinds differ from dark to light and from blue to
    /// yellow, which red–green colour blindness keeps, so lightness varies little within one.
    pub fn shade(self, lightness: f64) -> Codes {
        let lightest: [u8; 3] = match self {
            Self::Neutral => [130, 200, 255],
            Self::Primary => [185, 75, 0],
            Self::Secondary => [30, 60, 190],
            Self::Transition => [255, 240, 90],
            Self::Grey => [255, 255, 255],
        };
        Codes(lightest.map(|code| round_u8(f64::from(code) * (0.8 + 0.2 * lightness))))
    }
}

/// The colour for a group: its kind's hue, lighter for higher bands.
pub fn colour(shape: Shape, group: Group) -> Codes {
    let sum = match group {
        Group::Colours(bands) => bands.iter().sum(),
        Group::Greys(band) => 3 * band,
    };
    Class::of(group).shade(f64::from(sum) / f64::from(3 * (shape.levels() - 1)))
}
