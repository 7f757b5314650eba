//! Which of a screen's colours are likely to be text.

use rustc_hash::FxHashMap;
use subpixel_color::Codes;

use crate::contrast::{FAINTEST_TEXT, ratio};
use crate::interface::LONGEST_EDGE;
use crate::overlay::Overlay;
use crate::recipe::{RECOLOUR_REACH, distance};
use crate::runs::{Runs, spans};

/// The commonest colour is a background if it covers this share. A photograph has none.
const BACKGROUND_SHARE: f64 = 0.15;

/// How many colours are taken for text.
const INKS: usize = 4;

/// The pixels of letters and icons.
#[derive(Debug)]
pub struct Letters {
    /// Each once.
    pub colours: Vec<Codes>,
    /// Its items are those.
    pub pixels: Overlay,
}

impl Letters {
    /// A row's surfaces are the screen's commonest colour, and any colour with a long run in it. A letter
    /// is a short stretch between two surfaces that stands out from the first. A photograph is a long one.
    pub fn find(runs: &Runs, counted: &[(Codes, u32)]) -> Self {
        let (background, width) = (commonest(counted).0, runs.size()[0]);
        let (mut colours, mut places, mut pixels) =
            (Vec::new(), FxHashMap::default(), Runs::new(width));
        for row in runs.rows() {
            let long = spans(row).filter(|it| it.0.len() > LONGEST_EDGE).map(|it| it.1);
            let mut surfaces: Vec<Codes> = long.chain([background]).collect();
            surfaces.dedup();
            let (mut surface, mut start) = (background, 0);
            for stretch in row.split_inclusive(|it| surfaces.contains(&it.colour)) {
                let (last, before) = stretch.split_last().expect("a part is never empty");
                let inner = if surfaces.contains(&last.colour) { before } else { stretch };
                if inner.last().is_some_and(|it| usize::from(it.end) - start <= LONGEST_EDGE) {
                    for run in inner {
                        let place = (ratio(run.colour, surface) >= FAINTEST_TEXT).then(|| {
                            *places.entry(run.colour.packed()).or_insert_with(|| {
                                colours.push(run.colour);
                                u32::try_from(colours.len() - 1).expect("there are 2^24 colours")
                            })
                        });
                        pixels.extend(place, run.end.into());
                    }
                    start = usize::from(inner[inner.len() - 1].end);
                }
                if start < usize::from(last.end) {
                    pixels.extend(None, last.end.into());
                }
                (surface, start) = (last.colour, last.end.into());
            }
        }
        Self { pixels: Overlay::of(&pixels, colours.len()), colours }
    }

    /// The memory that they take.
    pub fn bytes(&self) -> usize {
        self.pixels.bytes() + size_of_val(&*self.colours)
    }
}

/// The commonest colour of a screen or of a part of it, and the letters' colours that stand out from that.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TextColours {
    /// The commonest colour.
    pub background: Codes,
    /// The commonest of those that stand out, with the strongest contrast first.
    pub inks: Vec<Codes>,
}

impl TextColours {
    /// From its counted colours, and the pixels that each of the `letters`' colours has there.
    pub fn find(counted: &[(Codes, u32)], letters: &Letters, letter_pixels: &[u32]) -> Self {
        let (background, count) = commonest(counted);
        let pixels: u64 = counted.iter().map(|it| u64::from(it.1)).sum();
        let mut inks: Vec<Codes> = Vec::new();
        if f64::from(count) >= BACKGROUND_SHARE * pixels as f64 {
            let stands_out =
                |it: &(&Codes, &u32)| *it.1 > 0 && ratio(*it.0, background) >= FAINTEST_TEXT;
            let mut others: Vec<_> =
                letters.colours.iter().zip(letter_pixels).filter(stands_out).collect();
            while let Some(&(&ink, _)) =
                others.iter().max_by_key(|it| it.1).filter(|_| inks.len() < INKS)
            {
                let is_stronger = |it: &Codes| ratio(*it, background) >= ratio(ink, background);
                inks.insert(inks.partition_point(is_stronger), ink);
                // These are the soft edges of the same letters.
                others.retain(|it| distance(*it.0, ink) >= RECOLOUR_REACH);
            }
        }
        Self { background, inks }
    }
}

fn commonest(counted: &[(Codes, u32)]) -> (Codes, u32) {
    counted.iter().copied().max_by_key(|it| it.1).unwrap_or_default()
}
