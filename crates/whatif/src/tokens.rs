//! A question's token files, and the colour that a theme gives each of today's.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_tokens::{Palette, Source, TokenError};

/// One theme of a token file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct TokenSet {
    /// What stands for the file in a link: a checksum of its text.
    pub key: String,
    /// The file's, without folders.
    pub name: String,
    /// Empty while the file is not at hand.
    pub text: Rc<str>,
    /// The theme that was asked for; empty for the default one.
    pub group: String,
    /// Where tokens share a colour today and part in this theme: that colour, and the one that the user chose for it.
    pub choices: Vec<[Codes; 2]>,
    /// Empty until it is read.
    pub palette: Rc<Palette>,
}

/// Tokens that share a colour today, and part in a theme.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tie {
    /// Today's.
    pub colour: Codes,
    /// Each new colour, with the tokens that take it.
    pub ways: Vec<(Codes, Vec<String>)>,
}

impl TokenSet {
    /// Its default theme, not yet read.
    pub fn of_file(name: &str, text: Rc<str>) -> Self {
        // FNV-1a.
        let hash = text
            .bytes()
            .fold(0x811C_9DC5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        Self {
            key: format!("{hash:08x}"),
            name: crate::names::file_name(name).into(),
            text,
            ..Self::default()
        }
    }

    /// Another theme of the same file, not yet read.
    pub fn in_group(&self, group: &str) -> Self {
        Self { group: group.into(), choices: Vec::new(), palette: Rc::default(), ..self.clone() }
    }

    /// For the reader.
    pub fn source(&self) -> Source<'_> {
        Source { text: &self.text, group: &self.group }
    }

    /// Reads it, as a theme over `today`'s tokens if there are those.
    ///
    /// # Errors
    /// Names the cause.
    pub fn read(self, today: Option<&Self>) -> Result<Self, TokenError> {
        let palette = subpixel_tokens::read(self.source(), today.map(Self::source))?.into();
        Ok(Self { palette, ..self })
    }

    /// Whether it has been.
    pub fn is_read(&self) -> bool {
        !self.palette.tokens.is_empty()
    }

    /// `FILE` or `FILE#GROUP`.
    pub fn title(&self) -> String {
        if self.group.is_empty() {
            self.name.clone()
        } else {
            format!("{}#{}", self.name, self.group)
        }
    }

    /// As a theme: the new colour for each of `today`'s [`Palette::colours`], and the ties that the user has yet to settle.
    pub fn colours_for(&self, today: &Palette) -> (Vec<Codes>, Vec<Tie>) {
        let new: rustc_hash::FxHashMap<&str, Codes> =
            self.palette.tokens.iter().map(|it| (&*it.name, it.colour)).collect();
        let mut tokens: Vec<_> = today.tokens.iter().collect();
        tokens.sort_by_key(|it| it.colour.packed());
        let (mut colours, mut ties) = (Vec::new(), Vec::new());
        for sharing in tokens.chunk_by(|a, b| a.colour == b.colour) {
            let (colour, mut ways) = (sharing[0].colour, Vec::<(Codes, Vec<String>)>::new());
            for token in sharing {
                let to = new.get(&*token.name).copied().unwrap_or(colour);
                // Such a one, like `--white`, names a colour and not a part of the screen.
                if token.is_aliased && to == colour && subpixel_tokens::words::is_shade(&token.name)
                {
                    continue;
                }
                match ways.iter_mut().find(|it| it.0 == to) {
                    Some(way) => way.1.push(token.name.clone()),
                    None => ways.push((to, vec![token.name.clone()])),
                }
            }
            let chosen = self.choices.iter().find(|it| it[0] == colour).map(|it| it[1]);
            colours.push(chosen.or(ways.first().map(|it| it.0)).unwrap_or(colour));
            ties.extend((chosen.is_none() && ways.len() > 1).then_some(Tie { colour, ways }));
        }
        (colours, ties)
    }
}
