//! The pixels of a screen that do not go by their colour alone: those in a region, and those in tokens' colours.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use subpixel_color::Codes;
use subpixel_rgbw::histogram::Histogram;
use subpixel_whatif::contrast::TextColours;
use subpixel_whatif::interface::{self, Interface, Piece};
use subpixel_whatif::runs::{Packed, spans};
use subpixel_whatif::{Recipe, Region};

/// Pixels that every option treats alike.
#[derive(Clone, Copy)]
pub struct Part {
    pub colour: Codes,
    /// A bit for each region that they lie in.
    pub regions: u8,
    /// Its place in [`Interface::blends`].
    pub blend: Option<u32>,
    pub count: u32,
}

/// Colours, each with its pixels.
type Counted = Vec<(Codes, u32)>;

pub struct Parts {
    pub tokens: Option<Rc<[Codes]>>,
    pub regions: Vec<Region>,
    pub interface: Interface,
    pub special: Vec<Part>,
    /// How many of the pixels of a colour those hold, by the colour's rising place in the histogram.
    taken: Vec<(usize, u32)>,
}

impl Parts {
    pub fn count(
        packed: &Packed,
        screen: (&Histogram, &[Codes]),
        tokens: Option<Rc<[Codes]>>,
        recipe: &Recipe,
    ) -> Self {
        let (regions, width) = (recipe.regions().to_vec(), packed.size()[0]);
        let mut counts: FxHashMap<(u32, u8, Option<u32>), u32> = FxHashMap::default();
        let mut count = |row: usize, pieces: &mut dyn Iterator<Item = Piece>| {
            let cuts = recipe.spans(row, width);
            for (span, colour, blend) in pieces {
                for (within, bits) in cuts.iter().filter(|it| it.1 != 0 || blend.is_some()) {
                    let pixels =
                        span.end.min(within.end).saturating_sub(span.start.max(within.start));
                    if let Ok(pixels @ 1..) = u32::try_from(pixels) {
                        *counts.entry((colour.packed(), *bits, blend)).or_default() += pixels;
                    }
                }
            }
        };
        let mut interface = Interface::default();
        if let Some(tokens) = &tokens {
            interface = interface::find(&packed.unpack(), screen, tokens, |row, pieces, _| {
                count(row, &mut pieces.iter().cloned());
            });
        } else if !regions.is_empty() {
            let runs = packed.unpack_where(|rows| {
                regions.iter().any(|it| it.span(1).start < rows.end && rows.start < it.span(1).end)
            });
            for (row, own) in runs.rows().enumerate() {
                count(row, &mut spans(own).map(|(span, colour)| (span, colour, None)));
            }
        }
        let mut counts: Vec<_> = counts.into_iter().collect();
        counts.sort_unstable_by_key(|it| it.0);
        let (colours, mut place, mut taken) = (screen.0.colours(), 0, Vec::<(usize, u32)>::new());
        let mut special = Vec::with_capacity(counts.len());
        for ((packed, regions, blend), count) in counts {
            while colours[place].0.packed() < packed {
                place += 1;
            }
            match taken.last_mut().filter(|it| it.0 == place) {
                Some(last) => last.1 += count,
                None => taken.push((place, count)),
            }
            special.push(Part { colour: colours[place].0, regions, blend, count });
        }
        Self { tokens, regions, interface, special, taken }
    }

    /// All the screen's pixels.
    pub fn all<'a>(&'a self, histogram: &'a Histogram) -> impl Iterator<Item = Part> + 'a {
        let mut taken = self.taken.iter().peekable();
        let plain = histogram.colours().iter().enumerate().map(move |(place, &(colour, count))| {
            let count = count - taken.next_if(|it| it.0 == place).map_or(0, |it| it.1);
            Part { colour, regions: 0, blend: None, count }
        });
        plain.filter(|it| it.count > 0).chain(self.special.iter().copied())
    }

    /// Each set of regions that any pixel lies in, with those pixels' colours and what looks like text among them.
    pub fn by_regions(&self, histogram: &Histogram) -> Vec<(u8, Counted, TextColours)> {
        let mut all: Vec<Counted> = vec![Vec::new(); 1 << self.regions.len()];
        for part in self.all(histogram) {
            all[usize::from(part.regions)].push((part.colour, part.count));
        }
        let with_text = |(bits, colours): (u8, Vec<_>)| {
            let text = TextColours::find(&colours);
            (bits, colours, text)
        };
        (0..=u8::MAX).zip(all).filter(|it| !it.1.is_empty()).map(with_text).collect()
    }
}
