//! WCAG 2 contrast, and which of a screen's colours are likely to be text.

use subpixel_color::{Codes, srgb_light};

use crate::recipe::{RECOLOUR_REACH, distance};

/// What WCAG 2 asks of ordinary text at level AA (success criterion 1.4.3).
pub const READABLE: f64 = 4.5;

/// What it asks of large text. Fainter colours are taken for surfaces and lines.
pub(crate) const FAINTEST_TEXT: f64 = 3.0;

/// The commonest colour is a background if it covers this share. A photograph has none.
const BACKGROUND_SHARE: f64 = 0.15;

/// How many colours are taken for text.
const INKS: usize = 4;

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
    /// The commonest of those that stand out, with the strongest contrast first.
    pub inks: Vec<Codes>,
}

impl TextColours {
    /// From counted colours.
    pub fn find(colours: &[(Codes, u32)]) -> Self {
        let Some(&(background, count)) = colours.iter().max_by_key(|it| it.1) else {
            return Self::default();
        };
        let pixels: f64 = colours.iter().map(|it| f64::from(it.1)).sum();
        let mut inks: Vec<Codes> = Vec::new();
        if f64::from(count) >= BACKGROUND_SHARE * pixels {
            let stands_out = |it: &&(Codes, u32)| ratio(it.0, background) >= FAINTEST_TEXT;
            let mut others: Vec<_> = colours.iter().filter(stands_out).collect();
            while let Some(&&(ink, _)) =
                others.iter().max_by_key(|it| it.1).filter(|_| inks.len() < INKS)
            {
                let is_stronger = |it: &Codes| ratio(*it, background) >= ratio(ink, background);
                inks.insert(inks.partition_point(is_stronger), ink);
                // These are the soft edges of the same letters.
                others.retain(|it| distance(it.0, ink) >= RECOLOUR_REACH);
            }
        }
        Self { background, inks }
    }
}
