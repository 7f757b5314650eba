//! WCAG 2 contrast, and which of a screen's colours are likely to be text.

use rustc_hash::FxHashMap;
use subpixel_color::{Codes, srgb_light};

use crate::interface::LONGEST_EDGE;
use crate::recipe::{RECOLOUR_REACH, distance};
use crate::runs::{Run, Runs};

/// What WCAG 2 asks of ordinary text at level AA (success criterion 1.4.3).
pub const READABLE: f64 = 4.5;

/// What it asks of large text. Fainter colours are taken for surfaces and lines.
pub(crate) const FAINTEST_TEXT: f64 = 3.0;

/// The commonest colour is a background if it covers this share. A photograph has none.
const BACKGROUND_SHARE: f64 = 0.15;

/// How many colours are taken for text.
const INKS: usize = 4;

/// A colour with less contrast than this to the background is a surface like it, such as a card.
const LIKE_BACKGROUND: f64 = 1.5;

/// In pixels, a run that is a surface; and in runs, the most across a solid shape with soft edges.
const SOLID: usize = 8;

/// WCAG's relative luminance.
pub(crate) fn luminance(Codes([r, g, b]): Codes) -> f64 {
    0.2126 * srgb_light(r) + 0.7152 * srgb_light(g) + 0.0722 * srgb_light(b)
}

/// From 1 to 21.
pub fn ratio(a: Codes, b: Codes) -> f64 {
    let [a, b] = [a, b].map(|it| luminance(it) + 0.05);
    a.max(b) / a.min(b)
}

/// A screen's commonest colour, and the colours that stand out from it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TextColours {
    /// The commonest colour.
    pub background: Codes,
    /// The commonest of the drawn ones that stand out, with the strongest contrast first.
    pub inks: Vec<Codes>,
    /// The colours of letters and solid shapes, each with its pixels there. A photograph's are not among them.
    drawn: Vec<(Codes, u32)>,
}

impl TextColours {
    /// From a screen's pixels and its counted colours.
    pub fn find(runs: &Runs, colours: &[(Codes, u32)]) -> Self {
        let (background, is_flat) = commonest(colours);
        let drawn = if is_flat { drawn_on(background, runs) } else { Vec::new() };
        Self { background, inks: inks(background, &drawn), drawn }
    }

    /// Those of a part of the screen, from its counted colours in rising order.
    pub fn in_part(&self, colours: &[(Codes, u32)]) -> Self {
        let (background, is_flat) = commonest(colours);
        let here = |&(colour, drawn): &(Codes, u32)| {
            let place = colours.binary_search_by_key(&colour.packed(), |it| it.0.packed()).ok()?;
            Some((colour, drawn.min(colours[place].1)))
        };
        let drawn = match is_flat {
            false => Vec::new(),
            true if ratio(background, self.background) >= LIKE_BACKGROUND => colours.to_vec(),
            true => self.drawn.iter().filter_map(here).collect(),
        };
        Self { background, inks: inks(background, &drawn), drawn }
    }
}

/// With whether it covers enough to be a background.
fn commonest(colours: &[(Codes, u32)]) -> (Codes, bool) {
    let (colour, count) = colours.iter().copied().max_by_key(|it| it.1).unwrap_or_default();
    let pixels: u64 = colours.iter().map(|it| u64::from(it.1)).sum();
    (colour, f64::from(count) >= BACKGROUND_SHARE * pixels as f64)
}

/// Between two surfaces in a row, a letter is narrow and a shape has few runs. A photograph is neither.
fn drawn_on(background: Codes, runs: &Runs) -> Vec<(Codes, u32)> {
    let mut counts: FxHashMap<u32, u32> = FxHashMap::default();
    for row in runs.rows() {
        let start = |place: usize| place.checked_sub(1).map_or(0, |it| row[it].end);
        let is_surface = |place: usize, &Run { colour, end }: &Run| {
            colour == background
                || (end - start(place)) as usize >= SOLID
                    && ratio(colour, background) < LIKE_BACKGROUND
        };
        let mut first = 0;
        for last in (0..=row.len()).filter(|&it| row.get(it).is_none_or(|run| is_surface(it, run)))
        {
            if last - first <= SOLID || (start(last) - start(first)) as usize <= LONGEST_EDGE {
                for (place, run) in (first..).zip(&row[first..last]) {
                    *counts.entry(run.colour.packed()).or_default() += run.end - start(place);
                }
            }
            first = last + 1;
        }
    }
    let mut drawn: Vec<(u32, u32)> = counts.into_iter().collect();
    drawn.sort_unstable();
    drawn.into_iter().map(|(colour, count)| (Codes::from_packed(colour), count)).collect()
}

fn inks(background: Codes, drawn: &[(Codes, u32)]) -> Vec<Codes> {
    let mut inks: Vec<Codes> = Vec::new();
    let stands_out = |it: &&(Codes, u32)| ratio(it.0, background) >= FAINTEST_TEXT;
    let mut others: Vec<_> = drawn.iter().filter(stands_out).collect();
    while let Some(&&(ink, _)) = others.iter().max_by_key(|it| it.1).filter(|_| inks.len() < INKS) {
        let is_stronger = |it: &Codes| ratio(*it, background) >= ratio(ink, background);
        inks.insert(inks.partition_point(is_stronger), ink);
        // These are the soft edges of the same letters.
        others.retain(|it| distance(it.0, ink) >= RECOLOUR_REACH);
    }
    inks
}
