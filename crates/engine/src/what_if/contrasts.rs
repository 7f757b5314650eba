//! The contrast of a screen's text, before and after an option's changes.

use subpixel_color::Codes;
use subpixel_jobs::what_if::Contrast;
use subpixel_whatif::contrast::ratio;
use subpixel_whatif::letters::Text;
use subpixel_whatif::text::TextColours;
use subpixel_whatif::{Hex, RECOLOUR_REACH, Recipe, distance};

use super::edit::Edit;
use super::parts::{Part, Whole};

/// So many pixels of a token on another are a letter or an icon.
const LETTER_PIXELS: usize = 16;

/// Of each text on its surface, and of any other colour that the changes name on the background; then of each token that is
/// drawn on another. Each comes with whether it is named.
pub fn of(screen: Whole, parts: &[Part], edit: &Edit, recipe: &Recipe) -> Vec<(bool, Contrast)> {
    let between = |colours: [Codes; 2], regions: u8| {
        let [ink, paper] =
            colours.map(|before| [before, recipe.apply(edit.token(before), regions)]);
        contrast(ink, paper)
    };
    let mut contrasts = Vec::new();
    for part @ &Part { regions, ref colours, .. } in parts {
        let TextColours { background, texts } = part.text(screen.letters);
        let is_here =
            |named: &Codes| colours.iter().any(|it| distance(it.0, *named) < RECOLOUR_REACH);
        let named: Vec<Codes> =
            edit.changes.iter().filter_map(|it| it.colour()).filter(is_here).collect();
        let has = |text: &Text, colour: Codes| [text.ink, text.surface].contains(&colour);
        // With tokens, only those move that are a token's own colours.
        let follows = |text: &&Text| {
            edit.tokens
                .as_ref()
                .is_none_or(|[old, _]| old.contains(&text.ink) && old.contains(&text.surface))
        };
        for text in texts.iter().filter(follows) {
            let is_named = named.iter().any(|&it| has(text, it));
            contrasts.push((is_named, between([text.ink, text.surface], regions)));
        }
        let is_apart = |own: &Codes| *own != background && texts.iter().all(|it| !has(it, *own));
        contrasts.extend(
            named.into_iter().filter(is_apart).map(|it| (true, between([it, background], regions))),
        );
    }
    if let Some(tokens) = screen.tokens {
        let mut drawn: Vec<_> =
            tokens.interface.on_surfaces.iter().filter(|it| *it.1 >= LETTER_PIXELS).collect();
        drawn.sort_unstable_by_key(|it| (std::cmp::Reverse(it.1), it.0));
        contrasts.extend(
            drawn.into_iter().map(|(pair, _)| {
                (false, between(pair.map(|it| tokens.tokens[usize::from(it)]), 0))
            }),
        );
    }
    contrasts
}

/// Each is today's, then the option's.
pub fn contrast(colour: [Codes; 2], background: [Codes; 2]) -> Contrast {
    let ratio = [0, 1].map(|side| ratio(colour[side], background[side]));
    Contrast { colour: colour.map(Hex), background: background.map(Hex), ratio }
}
