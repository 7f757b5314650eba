//! One screen under an option's changes. All of it is worked out on counted colours, and kept.

use std::rc::{Rc, Weak};

use subpixel_color::Codes;
use subpixel_jobs::what_if::Contrast;
use subpixel_rgbw::panel::Load;
use subpixel_rgbw::survey::CHUNK;
use subpixel_whatif::question::MAX_OPTIONS;
use subpixel_whatif::{Differences, Look, Recipe};

use super::contrasts;
use super::edit::Edit;
use super::packed_screen::PackedScreen;
use super::panel_costs::PanelCosts;
use super::parts::{Part, Whole};
use super::token_pixels::TokenPixels;
use super::versions::{Compared, Difference, compare};
use crate::image::Image;
use crate::progress::Progress;
use crate::recent::Recent;

pub(super) const DOING: &str = "Trying the options";

/// Each option, today, and a few that were just edited.
const KEPT: usize = MAX_OPTIONS + 4;

/// Each screen puts this many colours forward. One that leads the mix is among them.
const CANDIDATES: usize = 32;

/// An image of a question, with what is known of it.
pub struct ScreenImage {
    pub(super) own: PackedScreen,
    look: Rc<Look>,
    token_pixels: Recent<TokenPixels, 2>,
    costliest: Recent<(Rc<PanelCosts>, Vec<Codes>), 1>,
    outcomes: Recent<(Rc<PanelCosts>, Edit, Rc<ScreenOutcome>), KEPT>,
    /// From the screen of today's that this is another version of.
    differences: Recent<(Weak<Self>, Compared), 2>,
}

pub(super) struct ScreenOutcome {
    /// At full brightness. Its power is all that the panel draws above idle.
    pub load: Load,
    /// That power with an added W that is as efficient as R, G and B, if the changes add one.
    pub with_white_mw: Option<f64>,
    pub difference: Difference,
    /// Each with whether the changes name its colour.
    pub contrasts: Vec<(bool, Contrast)>,
}

impl ScreenImage {
    /// Packs the image.
    pub fn new(image: &Image) -> Rc<Self> {
        Self::of(PackedScreen::of(image))
    }

    /// One that was packed.
    pub fn of(own: PackedScreen) -> Rc<Self> {
        let (token_pixels, costliest, outcomes, differences) = Default::default();
        let look = own.look.clone().into();
        Rc::new(Self { own, look, token_pixels, costliest, outcomes, differences })
    }

    /// Whether the backdrop shows anywhere.
    pub fn is_transparent(&self) -> bool {
        self.own.is_transparent
    }

    /// What it is paired by.
    pub fn look(&self) -> Rc<Look> {
        self.look.clone()
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> u64 {
        self.own.bytes()
    }

    pub(super) fn recipe(&self, costs: &PanelCosts, edit: &Edit) -> Recipe {
        let flats: Vec<Codes> = self.own.flats.iter().map(|&it| edit.token(it)).collect();
        let screen = (edit.token(self.own.text.background), &*flats);
        Recipe::new(&edit.changes, screen, |colour, distance| costs.look_alike(colour, distance))
    }

    pub(super) fn token_pixels(&self, tokens: &Rc<[Codes]>) -> Rc<TokenPixels> {
        let screen = (&self.own.histogram, &*self.own.flats);
        let find = || TokenPixels::find(&self.own.runs(), screen, tokens);
        self.token_pixels.find_or_add(|it| it.tokens == *tokens, find)
    }

    /// The colours that draw most of its power.
    pub(super) fn costliest(&self, costs: &Rc<PanelCosts>) -> Vec<Codes> {
        let find = || (costs.clone(), self.own.leading(CANDIDATES, |it| costs.power.of(it)));
        self.costliest.find_or_add(|it| Rc::ptr_eq(&it.0, costs), find).1.clone()
    }

    /// If an edit changes tokens: their pixels, and the new colour of each blend.
    pub(super) fn moved_blends(&self, edit: &Edit) -> Option<(Rc<TokenPixels>, Vec<Codes>)> {
        let [old, new] = edit.tokens.as_ref()?;
        let pixels = self.token_pixels(old);
        let moved = pixels.interface.moved(old, new);
        Some((pixels, moved))
    }

    pub(super) async fn outcome(
        &self,
        costs: &Rc<PanelCosts>,
        edit: &Edit,
        progress: &Progress,
    ) -> Rc<ScreenOutcome> {
        if let Some(known) = self.outcomes.find(|it| Rc::ptr_eq(&it.0, costs) && it.1 == *edit) {
            return known.2.clone();
        }
        let PackedScreen { pixels, histogram, letters, .. } = &self.own;
        let (recipe, moved) = (self.recipe(costs, edit), self.moved_blends(edit));
        let moved = moved.as_ref().map(|(tokens, moved)| (&**tokens, &**moved));
        let screen = Whole { pixels, histogram, letters, tokens: moved.map(|it| it.0) };
        let (mut outside, mut parts) = (Part::whole(screen), Vec::new());
        for (regions, rectangles) in recipe.rectangles(pixels.size()) {
            parts.push(outside.split_off(screen, regions, &rectangles));
            progress.report(DOING, 0.0).await;
        }
        parts.splice(..0, outside.rest());

        let (mut sum, mut differences) = (Load::default(), Differences::new(histogram.pixels()));
        let mut with_white = edit.changes.iter().find_map(|it| it.efficiency()).map(|_| 0.0);
        for part in &parts {
            let (before, mut after) = part.recoloured(moved);
            for (index, (counted, shown)) in
                before.chunks(CHUNK).zip(after.chunks_mut(CHUNK)).enumerate()
            {
                recipe.apply_to_all(shown, part.regions);
                sum.emitters_mw += costs.power.sum(counted, shown);
                sum.of_peak += costs.power.sum_of_peak(counted, shown);
                with_white =
                    with_white.map(|it| it + costs.power.sum_with_added_white(counted, shown));
                differences.add(counted, shown);
                progress.report(DOING, (index * CHUNK) as f64 / before.len() as f64).await;
            }
        }
        let mean = |sum: f64| sum / histogram.pixels() as f64;
        let outcome = ScreenOutcome {
            load: Load { emitters_mw: mean(sum.emitters_mw), of_peak: mean(sum.of_peak) },
            with_white_mw: with_white.map(mean),
            difference: differences.finish(),
            contrasts: contrasts::of(screen, &parts, edit, &recipe),
        };
        self.outcomes.add((costs.clone(), edit.clone(), outcome.into())).2.clone()
    }

    /// Pixel by pixel; `None` from a screen of another size.
    pub(super) fn difference_from(&self, today: &Rc<Self>) -> Option<Compared> {
        (self.own.pixels.size() == today.own.pixels.size()).then(|| {
            let work_out = || (Rc::downgrade(today), compare(&today.own, &self.own));
            self.differences
                .find_or_add(|it| it.0.as_ptr() == Rc::as_ptr(today), work_out)
                .1
                .clone()
        })
    }
}
