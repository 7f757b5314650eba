//! What an option does to one screen.

use subpixel_color::Codes;
use subpixel_jobs::what_if::Recoloured;
use subpixel_whatif::ContentChange;

/// Its tokens change first.
#[derive(Clone, Default, PartialEq)]
pub struct Edit {
    pub tokens: Option<Recoloured>,
    pub changes: Vec<ContentChange>,
}

impl Edit {
    /// What a colour becomes where it is a token's.
    pub(super) fn token(&self, colour: Codes) -> Codes {
        let Some([old, new]) = &self.tokens else { return colour };
        old.binary_search_by_key(&colour.packed(), |it| it.packed())
            .map_or(colour, |place| new[place])
    }
}
