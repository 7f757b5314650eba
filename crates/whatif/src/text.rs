//! Which of a screen's texts have their contrast checked.

use subpixel_color::Codes;

use crate::letters::{Letters, Text};
use crate::recipe::{RECOLOUR_REACH, distance};

/// The commonest colour is a background if it covers this share. A photograph has none.
const BACKGROUND_SHARE: f64 = 0.15;

/// How many are checked.
const TEXTS: usize = 8;

/// A text has at least one of so many of the screen's pixels, which is about a letter on a phone. A thinner mark covers no pixel wholly.
const LEAST_SHARE: usize = 12_000;

/// The commonest colour of a screen or of a part of it, and its texts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TextColours {
    /// The commonest colour.
    pub background: Codes,
    /// The commonest, with the strongest contrast first.
    pub texts: Vec<Text>,
}

impl TextColours {
    /// From its counted colours, and the pixels that each of the `letters`' texts has there.
    pub fn find(counted: &[(Codes, u32)], letters: &Letters, letter_pixels: &[u32]) -> Self {
        let (background, count) = commonest(counted);
        let pixels: u64 = counted.iter().map(|it| u64::from(it.1)).sum();
        let mut texts: Vec<Text> = Vec::new();
        if f64::from(count) >= BACKGROUND_SHARE * pixels as f64 {
            let least = letters.pixels.size().iter().product::<usize>() / LEAST_SHARE;
            let counted = letters.texts.iter().copied().zip(letter_pixels.iter().copied());
            let mut others: Vec<(Text, u32)> = counted.filter(|it| it.1 as usize > least).collect();
            while let Some(&(common, most)) =
                others.iter().max_by_key(|it| it.1).filter(|_| texts.len() < TEXTS)
            {
                // A heavy word also has its surface between its strokes.
                others.retain(|it| it.0 != Text { ink: common.surface, surface: common.ink });
                // Thin words fall a little short of their colour.
                let is_alike = |it: &mut (Text, u32)| {
                    it.0.surface == common.surface
                        && distance(it.0.ink, common.ink) < RECOLOUR_REACH
                };
                let alike =
                    others.extract_if(.., is_alike).filter(|it| it.1 >= most / 4).map(|it| it.0);
                let text =
                    alike.max_by(|a, b| a.contrast().total_cmp(&b.contrast())).unwrap_or(common);
                texts.insert(texts.partition_point(|it| it.contrast() >= text.contrast()), text);
            }
        }
        Self { background, texts }
    }
}

/// With its pixels.
pub fn commonest(counted: &[(Codes, u32)]) -> (Codes, u32) {
    counted.iter().copied().max_by_key(|it| it.1).unwrap_or_default()
}
