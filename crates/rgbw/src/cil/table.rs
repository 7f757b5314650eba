//! The groups that colours fall into, and a weight for each.

use std::fmt;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_settings::choices;

choices! {
    /// How three bands address the table.
    Grouping {
        Adder = "adder", "Ignore order";
        Concat = "concat", "Keep order";
    }
}

/// The bands of r, g and b, from 0.
pub type Bands = [u8; 3];

/// The colours that share one weight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Group {
    /// Colours that are not exactly grey. Under [`Grouping::Adder`] the bands are sorted.
    Colours(Bands),
    /// Exact greys of one band.
    Greys(u8),
}

/// Prints `BBC`, or `grey B`.
impl fmt::Display for Group {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let letter = |band: u8| char::from(b'A' + band);
        match *self {
            Self::Colours(bands) => f.write_str(&String::from_iter(bands.map(letter))),
            Self::Greys(band) => write!(f, "grey {}", letter(band)),
        }
    }
}

/// A CIL resolution with a grouping that suits it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Shape {
    levels: u8,
    grouping: Grouping,
}

/// Why a resolution is refused. It prints as a clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ShapeError {
    /// No table has so many levels.
    #[error("levels must be from 2 to 16, not {0}")]
    Levels(u8),
    /// [`Grouping::Concat`] does not allow them.
    #[error("grouping concat joins each code's top bits, so levels must be 2, 4, 8 or 16, not {0}")]
    NotAPowerOfTwo(u8),
}

impl Shape {
    /// The resolutions that there are.
    pub const LEVELS: RangeInclusive<u8> = 2..=16;

    /// # Errors
    /// Says which resolutions the grouping allows.
    pub fn new(levels: u8, grouping: Grouping) -> Result<Self, ShapeError> {
        if !Self::LEVELS.contains(&levels) {
            return Err(ShapeError::Levels(levels));
        }
        if grouping == Grouping::Concat && !levels.is_power_of_two() {
            return Err(ShapeError::NotAPowerOfTwo(levels));
        }
        Ok(Self { levels, grouping })
    }

    /// Every shape of a grouping, by rising resolution.
    pub fn all(grouping: Grouping) -> impl Iterator<Item = Self> {
        Self::LEVELS.filter_map(move |levels| Self::new(levels, grouping).ok())
    }

    /// The CIL resolution: bands a channel.
    pub fn levels(self) -> u8 {
        self.levels
    }

    /// How bands address the table.
    pub fn grouping(self) -> Grouping {
        self.grouping
    }

    /// The band of a code.
    #[inline]
    pub fn band(self, code: u8) -> u8 {
        (u16::from(code) * u16::from(self.levels)).to_be_bytes()[0]
    }

    /// The codes of a band.
    pub fn codes(self, band: u8) -> RangeInclusive<u8> {
        let first = |band: u8| (256 * u16::from(band)).div_ceil(u16::from(self.levels));
        first(band).to_le_bytes()[0]..=(first(band + 1) - 1).to_le_bytes()[0]
    }

    /// The box of the colour cube that a colour lies in.
    #[inline]
    pub fn bands(self, codes: Codes) -> Bands {
        codes.0.map(|code| self.band(code))
    }

    /// A colour in that box which stands for it. Those of the corner boxes are the pure colours.
    #[inline]
    pub fn box_colour(self, bands: Bands) -> Codes {
        Codes(bands.map(|it| (255 * u16::from(it) / u16::from(self.levels - 1)).to_le_bytes()[0]))
    }

    /// The group of the colours in these bands.
    #[inline]
    pub fn group_of_bands(self, [r, g, b]: Bands) -> Group {
        let (low, high) = (r.min(g).min(b), r.max(g).max(b));
        Group::Colours(match self.grouping {
            Grouping::Adder => [low, r + g + b - low - high, high],
            Grouping::Concat => [r, g, b],
        })
    }

    /// The group of a colour.
    #[inline]
    pub fn group(self, codes: Codes) -> Group {
        let bands = self.bands(codes);
        if codes.is_grey() { Group::Greys(bands[0]) } else { self.group_of_bands(bands) }
    }

    /// Every combination of three bands.
    pub fn combinations(self) -> impl Iterator<Item = Bands> {
        let bands = move || 0..self.levels;
        bands().flat_map(move |r| bands().flat_map(move |g| bands().map(move |b| [r, g, b])))
    }

    /// The entries of the main table, in order.
    pub fn colour_groups(self) -> impl Iterator<Item = Group> {
        let own =
            move |bands| Some(Group::Colours(bands)).filter(|&it| it == self.group_of_bands(bands));
        self.combinations().filter_map(own)
    }

    /// The entries of the main table, then those of the grey table.
    pub fn groups(self) -> impl Iterator<Item = Group> {
        self.colour_groups().chain((0..self.levels).map(Group::Greys))
    }

    /// A group's place in a list of [`Self::slots`] entries.
    #[inline]
    pub fn slot(self, group: Group) -> usize {
        let n = usize::from(self.levels);
        match group {
            Group::Colours(bands) => {
                bands.iter().fold(0, |slot, &band| slot * n + usize::from(band))
            }
            Group::Greys(band) => n.pow(3) + usize::from(band),
        }
    }

    /// One more than the highest slot.
    pub fn slots(self) -> usize {
        self.slot(Group::Greys(self.levels))
    }
}

/// For each group, k: the share of a colour's grey part that moves to W, on 0..255.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WeightTable {
    shape: Shape,
    by_slot: Vec<u8>,
}

impl WeightTable {
    /// Asks for the weight of each of the shape's groups, in order.
    pub fn from_fn(shape: Shape, mut weight: impl FnMut(Group) -> u8) -> Self {
        let mut table = Self { shape, by_slot: vec![0; shape.slots()] };
        for group in shape.groups() {
            table.set(group, weight(group));
        }
        table
    }

    /// Its resolution and grouping.
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The weight of one of its shape's groups.
    #[inline]
    pub fn get(&self, group: Group) -> u8 {
        self.by_slot[self.shape.slot(group)]
    }

    /// Changes the weight of one of its shape's groups.
    pub fn set(&mut self, group: Group, weight: u8) {
        self.by_slot[self.shape.slot(group)] = weight;
    }

    /// The same weights, for looking up many colours.
    pub fn by_colour(&self) -> WeightsByColour {
        let (shape, mut by_bands) = (self.shape, Box::new([0; 1 << 12]));
        for bands in shape.combinations() {
            by_bands[WeightsByColour::place(bands)] = self.get(shape.group_of_bands(bands));
        }
        let bands: [u8; 256] = std::array::from_fn(|code| shape.band(code.to_le_bytes()[0]));
        WeightsByColour {
            shape,
            bands,
            by_bands,
            greys: bands.map(|band| self.get(Group::Greys(band))),
        }
    }
}

/// A [`WeightTable`] with an entry for every order of three bands, so that none are sorted.
#[derive(Debug)]
pub struct WeightsByColour {
    shape: Shape,
    /// By code.
    bands: [u8; 256],
    by_bands: Box<[u8; 1 << 12]>,
    /// By code.
    greys: [u8; 256],
}

impl WeightsByColour {
    /// Its resolution and grouping.
    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The weight of a colour's group.
    #[inline(always)]
    pub fn get(&self, Codes([r, g, b]): Codes) -> u8 {
        let (r, g, b) = (usize::from(r), usize::from(g), usize::from(b));
        if (r ^ g) | (g ^ b) == 0 {
            return self.greys[r];
        }
        self.by_bands[Self::place([self.bands[r], self.bands[g], self.bands[b]])]
    }

    #[inline(always)]
    fn place([r, g, b]: Bands) -> usize {
        (usize::from(r) << 8 | usize::from(g) << 4 | usize::from(b)) & 0xFFF
    }
}
