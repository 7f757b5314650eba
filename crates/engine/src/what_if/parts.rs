//! A screen's pixels by the regions that they lie in.

use std::borrow::Cow;

use subpixel_color::Codes;
use subpixel_whatif::Recipe;

use super::screen::PackedScreen;
use super::token_pixels::TokenPixels;

/// The pixels that lie in one set of regions.
pub struct Part<'a> {
    /// A bit for each of those.
    pub regions: u8,
    /// In rising order, each with its pixels.
    pub colours: Cow<'a, [(Codes, u32)]>,
    /// As [`TokenPixels::counts`]; empty without tokens.
    blends: Vec<u32>,
}

impl<'a> Part<'a> {
    /// The pixels in no region come first.
    pub fn all(
        screen: &'a PackedScreen,
        tokens: Option<&TokenPixels>,
        recipe: &Recipe,
    ) -> Vec<Self> {
        let whole = screen.histogram.colours();
        let blends = tokens.map(|it| it.counts.clone()).unwrap_or_default();
        let mut all = vec![Self { regions: 0, colours: whole.into(), blends }];
        for (regions, rectangles) in recipe.rectangles(screen.pixels.size()) {
            let (mut counts, mut blends) = (vec![0; whole.len()], vec![0; all[0].blends.len()]);
            for rectangle in &rectangles {
                screen.pixels.count(rectangle, &mut counts);
                tokens.inspect(|it| it.blends.count(rectangle, &mut blends));
            }
            all[0].colours.to_mut().iter_mut().zip(&counts).for_each(|(left, own)| left.1 -= own);
            all[0].blends.iter_mut().zip(&blends).for_each(|(left, own)| *left -= own);
            let colours = whole.iter().zip(counts).map(|(it, count)| (it.0, count));
            all.push(Self { regions, colours: colours.filter(|it| it.1 > 0).collect(), blends });
        }
        if let Cow::Owned(left) = &mut all[0].colours {
            left.retain(|it| it.1 > 0);
        }
        all.retain(|it| !it.colours.is_empty());
        all
    }

    /// Its counted colours, and what each is once the blends have `moved`. One colour may be in several blends.
    pub fn recoloured(
        &self,
        moved: Option<&(&TokenPixels, Vec<Codes>)>,
    ) -> (Cow<'_, [(Codes, u32)]>, Vec<Codes>) {
        let mut after: Vec<Codes> = self.colours.iter().map(|it| it.0).collect();
        let Some((tokens, moved)) = moved else { return (Cow::Borrowed(&self.colours), after) };
        let (mut before, mut place) = (self.colours.to_vec(), 0);
        for &blend in tokens.by_colour.iter().filter(|&&it| self.blends[it + 1] > 0) {
            let (colour, count) = (tokens.interface.blends[blend].colour, self.blends[blend + 1]);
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
