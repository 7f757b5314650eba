//! One change to the content, and its text in links, flags and files.

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;
use subpixel_settings::{ValueError, comma_advice, typed_number};

/// The most changes that one option makes to a screen.
pub const MAX_CHANGES: usize = 8;

/// The most in an option, since each of 200 screens may have regions of its own.
const MOST_IN_ALL: usize = 200 * MAX_CHANGES;

/// A change to every colour of a screen, or to the display under it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum ContentChange {
    /// A colour whose largest code is at most this becomes black. Without one, each screen's background sets it.
    TrueBlack(Option<u8>),
    /// Moves the first colour to the second. Colours near it follow part of the way.
    Recolour(Codes, Codes),
    /// Recolours to the colour that draws least within this CIEDE2000 distance.
    Cheapest(Codes, f64),
    /// Scales linear light to this percentage.
    Dim(f64, Option<Region>),
    /// Scales the channels towards the Planckian white of this many kelvin.
    Warm(f64),
    /// Inverts lightness and keeps hue.
    Dark,
    /// Leaves the colours, and shows them on a hypothetical RGBW panel. Its W makes white this
    /// many times as efficiently as the device's R, G and B.
    White(f64),
    /// Gives the tokens of the first colour the second.
    Token(Codes, Codes),
    /// Moves each token at most this CIEDE2000 distance, to where the screens draw least.
    CheapestPalette(f64),
}

/// A part of a screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Region {
    /// Its left, top, width and height, in pixels.
    pub sides: [u16; 4],
    /// The place of the one screen that has it; `None` if each has.
    pub screen: Option<usize>,
}

impl ContentChange {
    /// What `true-black` means in a link or a file, and the least that a background sets.
    pub const BLACK_LIMIT: u8 = 24;
    /// The default of `cheapest`.
    pub const DISTANCE: f64 = 2.0;
    /// The default of `white`. It follows from Compare's assumption that an RGB AMOLED is twice as
    /// efficient as a white OLED's three filtered sub-pixels together.
    pub const EFFICIENCY: f64 = 1.5;

    /// Reads one option of a link or a file: its changes, with `+` between. A link turns that into a space.
    ///
    /// # Errors
    /// Names the change that is refused, and gives an example.
    pub fn parse_all(text: &str) -> Result<Vec<Self>, ValueError> {
        Self::parse_with(text, Some(Self::BLACK_LIMIT))
    }

    /// The same for a flag, where `true-black` alone goes by the background.
    ///
    /// # Errors
    /// As [`Self::parse_all`].
    pub fn parse_flag(text: &str) -> Result<Vec<Self>, ValueError> {
        Self::parse_with(text, None)
    }

    fn parse_with(text: &str, black_limit: Option<u8>) -> Result<Vec<Self>, ValueError> {
        let mut parts: Vec<String> = Vec::new();
        for word in text.to_ascii_lowercase().split(['+', ' ']).filter(|it| !it.is_empty()) {
            let begins = |&(name, _): &(&str, &str)| word.starts_with(&name[..3]);
            match parts.last_mut().filter(|it| it.contains('=') || word.starts_with('=')) {
                Some(last) if !EXAMPLES.iter().any(begins) => *last = format!("{last} {word}"),
                _ => parts.push(word.into()),
            }
        }
        let changes = parts.iter().take(MOST_IN_ALL + 1).map(|part| Self::parse(part, black_limit));
        let changes = changes.collect::<Result<Vec<_>, _>>()?;
        if changes.len() > MOST_IN_ALL
            || !(1..=MAX_CHANGES).contains(&Self::most_on_a_screen(&changes))
        {
            let accepted = format!("from 1 to {MAX_CHANGES} changes for a screen");
            return Err(ValueError::not_accepted("an option", &accepted, text));
        }
        Ok(changes)
    }

    /// How many of them apply to the screen that gets the most.
    pub fn most_on_a_screen(changes: &[Self]) -> usize {
        let mut screens: Vec<usize> = changes.iter().filter_map(|it| it.region()?.screen).collect();
        screens.sort_unstable();
        changes.len() - screens.len()
            + screens.chunk_by(|a, b| a == b).map(<[_]>::len).max().unwrap_or(0)
    }

    /// What [`Self::parse_flag`] reads.
    pub fn as_flag(self) -> String {
        if let Self::TrueBlack(Some(limit)) = self {
            format!("true-black={limit}")
        } else {
            self.to_string()
        }
    }

    /// What [`Self::parse_all`] reads.
    pub fn join(changes: &[Self]) -> String {
        changes.iter().map(Self::to_string).collect::<Vec<_>>().join("+")
    }

    fn parse(text: &str, black_limit: Option<u8>) -> Result<Self, ValueError> {
        let (name, value) = text.split_once('=').unwrap_or((text, ""));
        let name = name.trim().replace('_', "-").replace("recolor", "recolour");
        let Some((name, example)) = EXAMPLES.into_iter().find(|it| it.0 == name) else {
            let names = subpixel_settings::one_of(&EXAMPLES.map(|it| it.0));
            return Err(ValueError::not_accepted("a change", &names, text));
        };
        let separator = if name == "dim" { '@' } else { ':' };
        let (first, second) = value.split_once(separator).unwrap_or((value, ""));
        let (first, second) = (first.trim(), second.trim());
        let colour = |text: &str| text.parse::<Codes>().ok();
        let change = || match name {
            "recolour" => Some(Self::Recolour(colour(first)?, colour(second)?)),
            "token" => Some(Self::Token(colour(first)?, colour(second)?)),
            "cheapest" if second.is_empty() => Some(Self::Cheapest(colour(first)?, Self::DISTANCE)),
            "cheapest" => Some(Self::Cheapest(colour(first)?, number(second, 0.0..=10.0)?)),
            "dim" => {
                let region = if second.is_empty() { None } else { Some(Region::parse(second)?) };
                Some(Self::Dim(number(first.trim_end_matches('%'), 0.0..=100.0)?, region))
            }
            _ if !second.is_empty() => None,
            "cheapest-palette" if first.is_empty() => Some(Self::CheapestPalette(Self::DISTANCE)),
            "cheapest-palette" => number(first, 0.0..=10.0).map(Self::CheapestPalette),
            "true-black" if first.is_empty() => Some(Self::TrueBlack(black_limit)),
            "true-black" if first == "auto" => Some(Self::TrueBlack(None)),
            "true-black" => {
                let limit = number(first, 0.0..=255.0).filter(|it| it.fract() == 0.0);
                limit.map(|it| Self::TrueBlack(Some(round_u8(it))))
            }
            "warm" => number(first.trim_end_matches('k'), 1000.0..=25_000.0).map(Self::Warm),
            "white" if first.is_empty() => Some(Self::White(Self::EFFICIENCY)),
            "white" => number(first.trim_end_matches(['x', '×']), 0.1..=10.0).map(Self::White),
            _ => first.is_empty().then_some(Self::Dark),
        };
        change().ok_or_else(|| match comma_advice(first.trim_end_matches('k')) {
            Some(advice) => ValueError::AmbiguousComma(format!("{name}: {advice}")),
            None => ValueError::Malformed { name, example, given: text.into() },
        })
    }

    /// The colour that it is about, if there is one.
    pub fn colour(self) -> Option<Codes> {
        let (Self::Recolour(colour, _) | Self::Cheapest(colour, _) | Self::Token(colour, _)) = self
        else {
            return None;
        };
        Some(colour)
    }

    /// Whether it changes tokens, and so leaves photographs alone.
    pub fn is_of_tokens(self) -> bool {
        matches!(self, Self::Token(..) | Self::CheapestPalette(_))
    }

    /// Where it applies, unless that is everywhere.
    pub fn region(self) -> Option<Region> {
        let Self::Dim(_, region) = self else { return None };
        region
    }

    /// Those of `changes` that apply to today's screen at this place.
    pub fn on_screen(changes: &[Self], place: usize) -> Vec<Self> {
        let applies = |it: &Self| it.region().and_then(|it| it.screen).is_none_or(|it| it == place);
        changes.iter().copied().filter(applies).collect()
    }

    /// The assumed efficiency of W, if it adds one.
    pub fn efficiency(self) -> Option<f64> {
        let Self::White(efficiency) = self else { return None };
        Some(efficiency)
    }
}

/// Each change's name, and what it takes.
const EXAMPLES: [(&str, &str); 9] = [
    ("true-black", "no value, auto, or a code from 0 to 255, as in true-black=24"),
    ("recolour", "two colours, as in recolour=2563eb:1d4ed8"),
    ("cheapest", "a colour and perhaps a distance up to 10, as in cheapest=2563eb:2"),
    ("dim", "a percentage up to 100 and perhaps a region, as in dim=70 or dim=70@0,120,400,300"),
    ("warm", "a temperature from 1000 to 25000 kelvin, as in warm=3400"),
    ("dark", "no value"),
    ("white", "no value, or an efficiency from 0.1 to 10, as in white=1.5"),
    ("token", "a token's colour and its new one, as in token=ffffff:f4f4f5"),
    ("cheapest-palette", "no value, or a distance up to 10, as in cheapest-palette=2"),
];

fn number(text: &str, range: RangeInclusive<f64>) -> Option<f64> {
    typed_number(text).filter(|number| range.contains(number)).map(f64::abs)
}

/// As a link has it. A default is left out.
impl fmt::Display for ContentChange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TrueBlack(Some(Self::BLACK_LIMIT)) => f.write_str("true-black"),
            Self::TrueBlack(Some(limit)) => write!(f, "true-black={limit}"),
            Self::TrueBlack(None) => f.write_str("true-black=auto"),
            Self::Token(from, to) => write!(f, "token={:06x}:{:06x}", from.packed(), to.packed()),
            Self::CheapestPalette(Self::DISTANCE) => f.write_str("cheapest-palette"),
            Self::CheapestPalette(distance) => write!(f, "cheapest-palette={distance}"),
            Self::Recolour(from, to) => {
                write!(f, "recolour={:06x}:{:06x}", from.packed(), to.packed())
            }
            Self::Cheapest(colour, Self::DISTANCE) => write!(f, "cheapest={:06x}", colour.packed()),
            Self::Cheapest(colour, distance) => {
                write!(f, "cheapest={:06x}:{distance}", colour.packed())
            }
            Self::Dim(percent, None) => write!(f, "dim={percent}"),
            Self::Dim(percent, Some(region)) => write!(f, "dim={percent}@{region}"),
            Self::Warm(kelvin) => write!(f, "warm={kelvin}"),
            Self::Dark => f.write_str("dark"),
            Self::White(Self::EFFICIENCY) => f.write_str("white"),
            Self::White(efficiency) => write!(f, "white={efficiency}"),
        }
    }
}

impl Region {
    /// Reads `x,y,width,height`, with `:2` for the second screen alone. `None` if that is empty or
    /// not whole pixels.
    pub fn parse(text: &str) -> Option<Self> {
        let (sides, screen) = match text.split_once(':') {
            Some((sides, number)) => {
                (sides, Some(number.trim().parse::<usize>().ok()?.checked_sub(1)?))
            }
            None => (text, None),
        };
        let numbers: Option<Vec<u16>> = sides.split(',').map(|it| it.trim().parse().ok()).collect();
        Some(Self { sides: numbers?.try_into().ok()?, screen })
            .filter(|it| !it.sides[2..].contains(&0))
    }

    /// The columns (axis 0) or the rows (axis 1) that it covers.
    pub fn span(self, axis: usize) -> std::ops::Range<usize> {
        let start = usize::from(self.sides[axis]);
        start..start + usize::from(self.sides[axis + 2])
    }
}

impl fmt::Display for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [x, y, width, height] = self.sides;
        write!(f, "{x},{y},{width},{height}")?;
        self.screen.map_or(Ok(()), |place| write!(f, ":{}", place + 1))
    }
}
