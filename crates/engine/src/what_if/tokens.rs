//! Today's tokens on today's screens, and the colours that an option gives them.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use subpixel_color::Codes;
use subpixel_jobs::what_if::{CostlyColour, Recoloured, TokenChange};
use subpixel_tokens::{Palette, Token};
use subpixel_whatif::palette::{self, InUse};
use subpixel_whatif::question::WhatIfOption;
use subpixel_whatif::tokens::{Tie, TokenSet};
use subpixel_whatif::{ContentChange, Hex};

use super::Asked;
use super::panel_costs::PanelCosts;
use super::screen::DOING;
use crate::progress::Progress;

pub struct TokensInUse<'a> {
    palette: &'a Palette,
    colours: Rc<[Codes]>,
    /// For each colour: whether any pixel has it, the share of the screens that it covers, and the others that it touches.
    uses: Vec<(bool, f64, Vec<usize>)>,
}

impl<'a> TokensInUse<'a> {
    /// `None` if the question has no tokens.
    pub async fn find(question: &'a Asked, progress: &Progress) -> Option<Self> {
        let palette = &*question.tokens.as_ref()?.palette;
        let colours: Rc<[Codes]> = palette.colours().into();
        let mut uses = vec![(false, 0.0, Vec::new()); colours.len()];
        let total: f64 = question.screens.iter().map(|it| it.share).sum();
        for (done, screen) in question.screens.iter().enumerate() {
            let own = screen.image.token_pixels(&colours);
            let weight = screen.share / total / screen.image.own.histogram.pixels() as f64;
            for (all, here) in uses.iter_mut().zip(&own.uses) {
                all.0 |= here.is_present;
                all.1 += weight * here.pixels;
            }
            for [a, b] in own.interface.touching.iter().map(|it| it.map(usize::from)) {
                if !uses[a].2.contains(&b) {
                    uses[a].2.push(b);
                    uses[b].2.push(a);
                }
            }
            progress.report(DOING, done as f64 / question.screens.len() as f64).await;
        }
        for it in &mut uses {
            it.2.sort_unstable();
        }
        Some(Self { palette, colours, uses })
    }

    /// The share of the screens that is drawn in tokens' colours.
    pub fn percent(&self) -> f64 {
        100.0 * self.uses.iter().map(|it| it.1).sum::<f64>()
    }

    /// Those that the screens have. `whole_mw` is the screens' mean power above idle.
    pub fn costliest(&self, costs: &PanelCosts, whole_mw: f64) -> Vec<CostlyColour> {
        let costly = |(&colour, (_, area, _)): (&Codes, &(bool, f64, _))| CostlyColour {
            colour: Hex(colour),
            names: self.palette.names_of(colour),
            power_percent: crate::device::ratio(100.0 * area * costs.power.of(colour), whole_mw)
                .unwrap_or(0.0),
            area_percent: 100.0 * area,
        };
        let mut all: Vec<CostlyColour> =
            self.colours.iter().zip(&self.uses).filter(|it| it.1.0).map(costly).collect();
        all.sort_by(|a, b| b.power_percent.total_cmp(&a.power_percent));
        all
    }

    /// What an option makes of them, if anything, and the ties on these screens that its theme leaves open, the largest first.
    pub async fn under<I>(
        &self,
        option: &WhatIfOption<I>,
        costs: &PanelCosts,
        progress: &Progress,
    ) -> (Option<Recoloured>, Vec<Tie>) {
        if !option.needs_tokens() {
            return (None, Vec::new());
        }
        let (mut new, mut ties) = option
            .theme
            .as_ref()
            .map_or_else(|| (self.colours.to_vec(), Vec::new()), |it| it.colours_for(self.palette));
        let place = |colour: Codes| self.colours.iter().position(|it| *it == colour);
        ties.retain(|it| place(it.colour).is_some_and(|it| self.uses[it].0));
        let area = |tie: &Tie| place(tie.colour).map_or(0.0, |it| self.uses[it].1);
        ties.sort_by(|a, b| area(b).total_cmp(&area(a)));
        for &change in &option.changes {
            match change {
                ContentChange::Token(from, to) => {
                    if let Some(it) = place(from) {
                        new[it] = to;
                    }
                }
                ContentChange::CheapestPalette(distance) => {
                    new = self.cheapest(&new, distance, costs, progress).await;
                }
                _ => {}
            }
        }
        (Some([self.colours.clone(), new.into()]), ties)
    }

    async fn cheapest(
        &self,
        start: &[Codes],
        distance: f64,
        costs: &PanelCosts,
        progress: &Progress,
    ) -> Vec<Codes> {
        let mut candidates = Vec::new();
        for (&colour, (is_used, ..)) in start.iter().zip(&self.uses) {
            candidates.push(is_used.then(|| costs.candidates(colour, distance)));
            progress
                .report("Looking for cheaper colours", candidates.len() as f64 / start.len() as f64)
                .await;
        }
        let all = start.iter().zip(&self.uses).zip(&candidates);
        let tokens: Vec<InUse> = all
            .map(|((&colour, (_, area, touches)), own)| InUse {
                colour,
                area: *area,
                touches: touches.clone(),
                candidates: own.as_deref(),
            })
            .collect();
        palette::cheapest(&tokens, &costs.power)
    }

    /// Each token by name.
    pub fn changes(&self, theme: Option<&TokenSet>, [old, new]: &Recoloured) -> Vec<TokenChange> {
        let followed = theme.map(|it| it.colours_for(self.palette).0).unwrap_or_default();
        let in_theme: FxHashMap<&str, Codes> = theme
            .iter()
            .flat_map(|it| &it.palette.tokens)
            .map(|it| (&*it.name, it.colour))
            .collect();
        let change = |Token { name, colour, .. }: &Token| {
            let place = old.partition_point(|it| it.packed() < colour.packed());
            let own = in_theme.get(&**name).copied().filter(|it| followed.get(place) != Some(it));
            TokenChange {
                name: name.clone(),
                from: Hex(*colour),
                to: Hex(own.unwrap_or(new[place])),
                shown: Hex(new[place]),
            }
        };
        self.palette.tokens.iter().map(change).collect()
    }
}
