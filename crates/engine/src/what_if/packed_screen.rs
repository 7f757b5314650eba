//! What a question keeps of an image.

use subpixel_color::Codes;
use subpixel_rgbw::histogram::Histogram;
use subpixel_whatif::letters::Letters;
use subpixel_whatif::runs::Runs;
use subpixel_whatif::text::{TextColours, commonest};
use subpixel_whatif::{Look, Packed, flat_colours};

use crate::image::Image;

/// What is kept of an image. Any thread can make it.
pub struct PackedScreen {
    pub(super) pixels: Packed,
    pub(super) histogram: Histogram,
    pub(super) flats: Vec<Codes>,
    pub(super) letters: Letters,
    pub(super) text: TextColours,
    pub(super) look: Look,
    pub(super) notes: Vec<String>,
    pub(super) is_transparent: bool,
}

impl PackedScreen {
    /// It needs no more of the image afterwards.
    pub fn of(image: &Image) -> Self {
        let runs = Runs::of(image.size()[0] as usize, image.rgb().as_chunks().0);
        let (counted, histogram) = (image.histogram().colours(), image.histogram().clone());
        let flats = flat_colours(&runs);
        let letters = Letters::find(&runs, commonest(counted).0, &flats);
        let text = TextColours::find(counted, &letters, letters.pixels.counts());
        Self {
            pixels: Packed::of_colours(&runs, counted),
            histogram,
            flats,
            look: Look::of(&runs, text.background),
            letters,
            text,
            notes: image.notes().to_vec(),
            is_transparent: image.is_transparent(),
        }
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> u64 {
        (self.pixels.bytes() + self.letters.bytes() + size_of_val(self.histogram.colours())) as u64
    }

    /// The colours with the largest `weight` × count, the largest first.
    pub(super) fn leading(&self, most: usize, weight: impl Fn(Codes) -> f64) -> Vec<Codes> {
        let mut leaders: Vec<(f64, Codes)> = Vec::new();
        for &(colour, count) in self.histogram.colours() {
            let own = weight(colour) * f64::from(count);
            if own > leaders.get(most - 1).map_or(0.0, |last| last.0) {
                leaders.insert(leaders.partition_point(|it| it.0 >= own), (own, colour));
                leaders.truncate(most);
            }
        }
        leaders.into_iter().map(|it| it.1).collect()
    }

    pub(super) fn runs(&self) -> Runs {
        self.pixels.colours(self.histogram.colours())
    }
}
