//! What an option's changes do to each colour.

use std::ops::Range;

use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, Primaries, planckian, srgb_code, srgb_light};

use crate::change::{ContentChange, Region};
use crate::packed::Rectangle;

/// In codes. Colours this far from the one that is recoloured stay as they are.
pub const RECOLOUR_REACH: u8 = 24;

/// The largest code of a background that true black takes. A lighter one is no shade of black.
const DARKEST_GREY: u8 = 64;

/// An option's changes, ready to apply in their order. Each rounds to 8-bit codes.
#[derive(Debug)]
pub struct Recipe {
    /// Each with the bit of its region, or 0 if it applies everywhere.
    steps: Vec<(Step, u8)>,
    regions: Vec<Region>,
}

#[derive(Debug)]
enum Step {
    TrueBlack(u8),
    /// With the screen's other flat colours within reach, which stay.
    Recolour(Codes, Codes, Vec<Codes>),
    /// For each channel, by code.
    Tables(Box<[[u8; 256]; 3]>),
    Dark,
}

impl Recipe {
    /// For a screen with this background and these flat colours, after any change of its tokens. `look_alike`
    /// gives the cheapest colour within a distance of another.
    pub fn new(
        changes: &[ContentChange],
        (background, flats): (Codes, &[Codes]),
        look_alike: impl Fn(Codes, f64) -> Codes,
    ) -> Self {
        let mut recipe = Self { steps: Vec::new(), regions: Vec::new() };
        for &change in changes.iter().take(crate::change::MAX_CHANGES) {
            let recolour = |from: Codes, to| {
                let now = flats
                    .iter()
                    .flat_map(|&it| [0, u8::MAX].map(|regions| recipe.apply(it, regions)));
                let mut others: Vec<Codes> =
                    now.filter(|&it| (2..RECOLOUR_REACH).contains(&distance(it, from))).collect();
                others.dedup();
                Step::Recolour(from, to, others)
            };
            let step = match change {
                ContentChange::TrueBlack(Some(limit)) => Step::TrueBlack(limit),
                ContentChange::TrueBlack(None) => {
                    Step::TrueBlack(Self::black_limit(recipe.apply(background, 0)))
                }
                ContentChange::Recolour(from, to) => recolour(from, to),
                ContentChange::Cheapest(from, within) => recolour(from, look_alike(from, within)),
                ContentChange::Dim(percent, _) => scaling([percent / 100.0; 3]),
                ContentChange::Warm(kelvin) => scaling(night_light(kelvin)),
                ContentChange::Dark => Step::Dark,
                ContentChange::White(_)
                | ContentChange::Token(..)
                | ContentChange::CheapestPalette(_) => continue,
            };
            let bit = change.region().map_or(0, |_| 1 << recipe.regions.len());
            recipe.regions.extend(change.region());
            recipe.steps.push((step, bit));
        }
        recipe
    }

    /// The limit of true black that a background sets.
    pub fn black_limit(background: Codes) -> u8 {
        Some(background.max())
            .filter(|&it| it <= DARKEST_GREY)
            .unwrap_or(0)
            .max(ContentChange::BLACK_LIMIT)
    }

    /// Cuts a row at the regions' edges. Each span comes with a bit for each region that it is in.
    pub fn spans(&self, row: usize, width: usize) -> Vec<(Range<usize>, u8)> {
        let crossed = || (0..).zip(&self.regions).filter(|it| it.1.span(1).contains(&row));
        let within = |column: usize| {
            crossed().filter(|it| it.1.span(0).contains(&column)).map(|(bit, _)| 1_u8 << bit).sum()
        };
        let spans = cut(width, crossed().map(|it| it.1.span(0)));
        spans.into_iter().map(|it| (it.clone(), within(it.start))).collect()
    }

    /// For each set of regions that any pixel of a screen lies in, as bits: its rectangles.
    pub fn rectangles(&self, [width, height]: [usize; 2]) -> Vec<(u8, Vec<Rectangle>)> {
        let mut all: Vec<(u8, Vec<_>)> = Vec::new();
        for rows in cut(height, self.regions.iter().map(|it| it.span(1))) {
            for (columns, bits) in self.spans(rows.start, width).into_iter().filter(|it| it.1 != 0)
            {
                let place = all.partition_point(|it| it.0 < bits);
                if all.get(place).is_none_or(|it| it.0 != bits) {
                    all.insert(place, (bits, Vec::new()));
                }
                all[place].1.push([columns, rows.clone()]);
            }
        }
        all
    }

    /// As [`Self::apply`], to many colours.
    pub fn apply_to_all(&self, colours: &mut [Codes], regions: u8) {
        for (step, _) in self.steps.iter().filter(|(_, bit)| bit & regions == *bit) {
            for colour in &mut *colours {
                *colour = step.apply(*colour);
            }
        }
    }

    /// The changed colour of a pixel that lies in the `regions` whose bits are set.
    #[inline]
    pub fn apply(&self, colour: Codes, regions: u8) -> Codes {
        let applies = |(_, bit): &&(Step, u8)| bit & regions == *bit;
        self.steps.iter().filter(applies).fold(colour, |colour, (step, _)| step.apply(colour))
    }
}

/// Cuts `0..length` at both ends of each span.
fn cut(length: usize, spans: impl Iterator<Item = Range<usize>>) -> Vec<Range<usize>> {
    let mut edges = vec![0, length];
    for edge in spans.flat_map(|it| [it.start, it.end]) {
        if let Err(place) = edges.binary_search(&edge.min(length)) {
            edges.insert(place, edge);
        }
    }
    edges.array_windows().map(|&[from, to]| from..to).collect()
}

impl Step {
    #[inline(always)]
    #[expect(
        clippy::inline_always,
        reason = "a loop over colours then asks only once which step it is"
    )]
    fn apply(&self, colour: Codes) -> Codes {
        let Codes([r, g, b]) = colour;
        match *self {
            Self::TrueBlack(limit) if colour.max() <= limit => Codes([0; 3]),
            // A colour that is nearer to another flat one is that one's soft edge.
            Self::Recolour(from, to, ref others)
                if distance(colour, from) < RECOLOUR_REACH
                    && others.iter().all(|&it| distance(colour, it) >= distance(colour, from)) =>
            {
                let nearness = f64::from(RECOLOUR_REACH - distance(colour, from));
                let moved = |c: usize| {
                    let whole_way = f64::from(to.0[c]) - f64::from(from.0[c]);
                    f64::from(colour.0[c]) + whole_way * nearness / f64::from(RECOLOUR_REACH)
                };
                Codes([0, 1, 2].map(|c| round_u8(moved(c))))
            }
            Self::TrueBlack(_) | Self::Recolour(..) => colour,
            Self::Tables(ref tables) => {
                let [red, green, blue] = &**tables;
                Codes([red[usize::from(r)], green[usize::from(g)], blue[usize::from(b)]])
            }
            // HSL's lightness is the middle of the least and the largest code.
            Self::Dark => {
                let (least, room) = (colour.min(), 255 - colour.max());
                Codes([r - least + room, g - least + room, b - least + room])
            }
        }
    }
}

/// The largest difference between two colours' codes.
#[inline]
pub fn distance(Codes(a): Codes, Codes(b): Codes) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}

/// Multiplies each channel's linear sRGB light by its gain.
fn scaling(gains: [f64; 3]) -> Step {
    let table =
        |gain: f64| std::array::from_fn(|code| srgb_code(gain * srgb_light(code.to_le_bytes()[0])));
    Step::Tables(Box::new(gains.map(table)))
}

/// A Planckian white as linear sRGB, with its largest channel at 1. Below 1,900 K it has no blue.
fn night_light(kelvin: f64) -> [f64; 3] {
    planckian(kelvin).map_or([1.0; 3], |white| {
        let rgb = Primaries::srgb().rgb(white.with_luminance(1.0));
        (rgb / rgb.max_element()).to_array().map(|gain| gain.max(0.0))
    })
}
