//! The pixels of a screen that are drawn in tokens' colours.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_rgbw::histogram::Histogram;
use subpixel_whatif::Overlay;
use subpixel_whatif::interface::{self, Interface};
use subpixel_whatif::runs::Runs;

pub struct TokenPixels {
    pub tokens: Rc<[Codes]>,
    pub interface: Interface,
    /// Its items are the interface's blends.
    pub blends: Overlay,
    /// Their places, in the rising order of their colours.
    pub by_colour: Vec<usize>,
    /// By token.
    pub uses: Vec<TokenUse>,
}

#[derive(Clone, Copy, Default)]
pub struct TokenUse {
    /// Whether any pixel has its own colour.
    pub is_present: bool,
    /// With its share of each blended one.
    pub pixels: f64,
}

impl TokenPixels {
    pub fn find(runs: &Runs, screen: (&Histogram, &[Codes]), tokens: &Rc<[Codes]>) -> Self {
        let mut places = Runs::new(runs.size()[0]);
        let interface = interface::find(runs, screen, tokens, |pieces| {
            for (span, _, blend) in pieces {
                places.extend(*blend, span.end);
            }
        });
        let blends = Overlay::of(&places, interface.blends.len());
        let mut uses = vec![TokenUse::default(); tokens.len()];
        for (blend, &count) in interface.blends.iter().zip(blends.counts()).filter(|it| *it.1 > 0) {
            let ([from, to], share) = (blend.ends.map(usize::from), f64::from(blend.share));
            uses[from].is_present |= from == to;
            uses[from].pixels += f64::from(count) * (1.0 - share);
            uses[to].pixels += f64::from(count) * share;
        }
        let mut by_colour: Vec<usize> = (0..interface.blends.len()).collect();
        by_colour.sort_unstable_by_key(|&it| interface.blends[it].colour.packed());
        Self { tokens: tokens.clone(), interface, blends, by_colour, uses }
    }
}
