//! A screen's pixels by the regions that they lie in.

use std::borrow::Cow;

use subpixel_color::Codes;
use subpixel_rgbw::histogram::Histogram;
use subpixel_whatif::letters::Letters;
use subpixel_whatif::text::TextColours;
use subpixel_whatif::{Packed, Rectangle};

use super::token_pixels::TokenPixels;

/// The pixels that lie in one set of regions.
pub struct Part<'a> {
    /// A bit for each of those.
    pub regions: u8,
    /// In rising order, each with its pixels, which may be none.
    pub colours: Cow<'a, [(Codes, u32)]>,
    /// The pixels of each of the tokens' blends, and of each of the letters' texts.
    blends: Vec<u32>,
    letters: Vec<u32>,
}

/// What a part is counted from.
#[derive(Clone, Copy)]
pub struct Whole<'a> {
    pub pixels: &'a Packed,
    pub histogram: &'a Histogram,
    pub letters: &'a Letters,
    pub tokens: Option<&'a TokenPixels>,
}

impl<'a> Part<'a> {
    /// All of a screen, in no region.
    pub fn whole(screen: Whole<'a>) -> Self {
        let blends = screen.tokens.map(|it| it.blends.counts().to_vec()).unwrap_or_default();
        let letters = screen.letters.pixels.counts().to_vec();
        Self { regions: 0, colours: screen.histogram.colours().into(), blends, letters }
    }

    /// Takes the pixels of some rectangles out of what is left of [`Self::whole`].
    pub fn split_off(&mut self, screen: Whole, regions: u8, rectangles: &[Rectangle]) -> Self {
        let counts = screen.pixels.count(rectangles, self.colours.len());
        let blends = screen.tokens.map(|it| it.blends.count(rectangles)).unwrap_or_default();
        let letters = screen.letters.pixels.count(rectangles);
        let mut colours = Vec::new();
        for (left, own) in self.colours.to_mut().iter_mut().zip(counts).filter(|it| it.1 > 0) {
            left.1 -= own;
            colours.push((left.0, own));
        }
        for (left, own) in
            self.blends.iter_mut().zip(&blends).chain(self.letters.iter_mut().zip(&letters))
        {
            *left -= own;
        }
        Self { regions, colours: colours.into(), blends, letters }
    }

    /// Once all is split off; `None` if no pixel is left.
    pub fn rest(mut self) -> Option<Self> {
        if let Cow::Owned(colours) = &mut self.colours {
            colours.retain(|it| it.1 > 0);
        }
        Some(self).filter(|it| !it.colours.is_empty())
    }

    pub fn text(&self, letters: &Letters) -> TextColours {
        TextColours::find(&self.colours, letters, &self.letters)
    }

    /// Its counted colours, and what each is once the blends have `moved`. One colour may be in several blends.
    pub fn recoloured(
        &self,
        moved: Option<(&TokenPixels, &[Codes])>,
    ) -> (Cow<'_, [(Codes, u32)]>, Vec<Codes>) {
        let mut after: Vec<Codes> = self.colours.iter().map(|it| it.0).collect();
        let Some((tokens, moved)) = moved else { return (Cow::Borrowed(&self.colours), after) };
        let (mut before, mut place) = (self.colours.to_vec(), 0);
        for &blend in tokens.by_colour.iter().filter(|&&it| self.blends[it] > 0) {
            let (colour, count) = (tokens.interface.blends[blend].colour, self.blends[blend]);
            while before[place].0.packed() < colour.packed() {
                place += 1;
            }
            before[place].1 -= count;
            before.push((colour, count));
            after.push(moved[blend]);
        }
        (before.into(), after)
    }
}
