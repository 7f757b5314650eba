//! The pixels of a screen that are drawn in tokens' colours.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_rgbw::histogram::Histogram;
use subpixel_whatif::Packed;
use subpixel_whatif::interface::{self, Interface};
use subpixel_whatif::runs::Runs;

pub struct TokenPixels {
    pub tokens: Rc<[Codes]>,
    pub interface: Interface,
    /// The place of each pixel's blend, from 1; 0 for a pixel that has none.
    pub blends: Packed,
    /// By those places: the pixels.
    pub counts: Vec<u32>,
    /// The places of the blends, from 0, in the rising order of their colours.
    pub by_colour: Vec<usize>,
    /// By token: whether any pixel has its own colour, and how many pixels it covers.
    pub uses: Vec<(bool, f64)>,
}

impl TokenPixels {
    pub fn find(runs: &Runs, screen: (&Histogram, &[Codes]), tokens: &Rc<[Codes]>) -> Self {
        let (mut places, mut counts) = (Runs::new(runs.size()[0]), vec![0]);
        let interface = interface::find(runs, screen, tokens, |pieces| {
            for alike in pieces.chunk_by(|a, b| a.2 == b.2) {
                let (place, end) =
                    (alike[0].2.map_or(0, |it| it + 1), alike[alike.len() - 1].0.end);
                counts.resize(counts.len().max(place as usize + 1), 0);
                counts[place as usize] += u32::try_from(end - alike[0].0.start).unwrap_or(0);
                places.push(place, end);
            }
        });
        counts.resize(interface.blends.len() + 1, 0);
        let mut uses = vec![(false, 0.0); tokens.len()];
        for (blend, &count) in interface.blends.iter().zip(&counts[1..]).filter(|it| *it.1 > 0) {
            let ([from, to], share) = (blend.ends.map(usize::from), f64::from(blend.share));
            uses[from].0 |= from == to;
            uses[from].1 += f64::from(count) * (1.0 - share);
            uses[to].1 += f64::from(count) * share;
        }
        let mut by_colour: Vec<usize> = (0..interface.blends.len()).collect();
        by_colour.sort_unstable_by_key(|&it| interface.blends[it].colour.packed());
        let blends = Packed::of(&places, |place| place);
        Self { tokens: tokens.clone(), interface, blends, counts, by_colour, uses }
    }
}
