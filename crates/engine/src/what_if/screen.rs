//! One screen under an option's changes. All of it is worked out on counted colours, and kept.

use std::rc::{Rc, Weak};

use rustc_hash::FxHashMap;
use subpixel_color::Codes;
use subpixel_jobs::what_if::{Contrast, Recoloured};
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::panel::Load;
use subpixel_rgbw::survey::CHUNK;
use subpixel_whatif::contrast::{TextColours, ratio};
use subpixel_whatif::question::MAX_OPTIONS;
use subpixel_whatif::runs::Runs;
use subpixel_whatif::{
    ContentChange, Differences, Hex, Look, Packed, RECOLOUR_REACH, Recipe, distance, flat_colours,
};

use super::colours::{CANDIDATES, leading};
use super::panel_costs::PanelCosts;
use super::parts::Part;
use super::token_pixels::TokenPixels;
use crate::image::Image;
use crate::progress::Progress;
use crate::recent::Recent;

pub(super) const DOING: &str = "Trying the options";

/// Each option, today, and a few that were just edited.
const KEPT: usize = MAX_OPTIONS + 4;

/// So many pixels of a token on another are a letter or an icon.
const LETTER_PIXELS: usize = 16;

/// What is kept of an image. Any thread can make it.
pub struct PackedScreen {
    pub(super) pixels: Packed,
    pub(super) histogram: Histogram,
    flats: Vec<Codes>,
    pub(super) text: TextColours,
    look: Look,
    pub(super) notes: Vec<String>,
    is_transparent: bool,
}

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

/// What an option does to one screen.
#[derive(Clone, Default, PartialEq)]
pub struct Edit {
    pub tokens: Option<Recoloured>,
    pub changes: Vec<ContentChange>,
}

/// As [`Differences::finish`] gives it.
pub(super) type Difference = (f64, [f64; 2]);

/// A version's difference, and the contrast of each of today's text colours that it draws in one colour.
type Compared = (Difference, Vec<Contrast>);

pub(super) struct ScreenOutcome {
    /// At full brightness. Its power is all that the panel draws above idle.
    pub load: Load,
    /// That power with an added W that is as efficient as R, G and B, if the changes add one.
    pub with_white_mw: f64,
    pub difference: Difference,
    /// Each with whether the changes name its colour.
    pub contrasts: Vec<(bool, Contrast)>,
}

impl PackedScreen {
    /// It needs no more of the image afterwards.
    pub fn of(image: &Image) -> Self {
        let runs = Runs::of(image.size()[0] as usize, image.rgb().as_chunks().0);
        let text = TextColours::find(&runs, image.histogram().colours());
        Self {
            pixels: Packed::of_colours(&runs, image.histogram().colours()),
            histogram: image.histogram().clone(),
            flats: flat_colours(&runs),
            look: Look::of(&runs, text.background),
            text,
            notes: image.notes().to_vec(),
            is_transparent: image.is_transparent(),
        }
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> u64 {
        (self.pixels.bytes() + size_of_val(self.histogram.colours())) as u64
    }
}

impl Edit {
    /// What a colour becomes where it is a token's.
    fn token(&self, colour: Codes) -> Codes {
        let Some([old, new]) = &self.tokens else { return colour };
        old.binary_search_by_key(&colour.packed(), |it| it.packed())
            .map_or(colour, |place| new[place])
    }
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
        let find = || TokenPixels::find(&self.runs(), screen, tokens);
        self.token_pixels.find_or_add(|it| it.tokens == *tokens, find)
    }

    /// The colours that draw most of its power.
    pub(super) fn costliest(&self, costs: &Rc<PanelCosts>) -> Vec<Codes> {
        let find =
            || (costs.clone(), leading(&self.own.histogram, CANDIDATES, |it| costs.power.of(it)));
        self.costliest.find_or_add(|it| Rc::ptr_eq(&it.0, costs), find).1.clone()
    }

    pub(super) fn runs(&self) -> Runs {
        self.own.pixels.colours(self.own.histogram.colours())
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
        let (recipe, pixels) = (self.recipe(costs, edit), self.own.histogram.pixels());
        let tokens = edit.tokens.as_ref().map(|[old, _]| self.token_pixels(old));
        let moved = tokens.as_deref().zip(edit.tokens.as_ref());
        let moved = moved.map(|(it, [old, new])| (it, it.interface.moved(old, new)));
        let parts = Part::all(&self.own, tokens.as_deref(), &recipe);
        let (mut sums, mut differences) = ([0.0; 3], Differences::new(pixels));
        let adds_white = edit.changes.iter().any(|it| it.efficiency().is_some());
        for part in &parts {
            let (before, mut after) = part.recoloured(moved.as_ref());
            for (index, (counted, shown)) in
                before.chunks(CHUNK).zip(after.chunks_mut(CHUNK)).enumerate()
            {
                recipe.apply_to_all(shown, part.regions);
                sums[0] += costs.power.sum(counted, shown);
                sums[1] += costs.power.sum_of_peak(counted, shown);
                if adds_white {
                    sums[2] += costs.power.sum_with_added_white(counted, shown);
                }
                differences.add(counted, shown);
                progress.report(DOING, (index * CHUNK) as f64 / before.len() as f64).await;
            }
        }
        let [emitters_mw, of_peak, with_white_mw] = sums.map(|sum| sum / pixels as f64);
        let (load, contrasts) =
            (Load { emitters_mw, of_peak }, self.contrasts(&parts, edit, &recipe));
        let outcome =
            ScreenOutcome { load, with_white_mw, difference: differences.finish(), contrasts };
        self.outcomes.add((costs.clone(), edit.clone(), outcome.into())).2.clone()
    }

    /// Of the colours that the changes name and of those that look like text, on the background; then of each token that is drawn on another.
    fn contrasts(&self, parts: &[Part], edit: &Edit, recipe: &Recipe) -> Vec<(bool, Contrast)> {
        let between = |colours: [Codes; 2], regions: u8| {
            let [ink, paper] =
                colours.map(|before| [before, recipe.apply(edit.token(before), regions)]);
            contrast(ink, paper)
        };
        let mut contrasts = Vec::new();
        for &Part { regions, ref colours, .. } in parts {
            let text =
                if parts.len() == 1 { &self.own.text } else { &self.own.text.in_part(colours) };
            let is_here =
                |named: &Codes| colours.iter().any(|it| distance(it.0, *named) < RECOLOUR_REACH);
            let named = edit.changes.iter().filter_map(|change| change.colour()).filter(is_here);
            // With tokens, a colour that is none of them is a photograph's or a soft edge, and is not drawn on the background.
            let is_drawn =
                |ink: &&Codes| edit.tokens.as_ref().is_none_or(|[old, _]| old.contains(ink));
            let shown = named
                .map(|it| (true, it))
                .chain(text.inks.iter().filter(is_drawn).map(|&it| (false, it)));
            let shown = shown.filter(|it| it.1 != text.background);
            contrasts.extend(
                shown.map(|(is_named, ink)| (is_named, between([ink, text.background], regions))),
            );
        }
        if let Some([old, _]) = &edit.tokens {
            let tokens = self.token_pixels(old);
            let mut drawn: Vec<_> =
                tokens.interface.on_surfaces.iter().filter(|it| *it.1 >= LETTER_PIXELS).collect();
            drawn.sort_unstable_by_key(|it| (std::cmp::Reverse(it.1), it.0));
            contrasts.extend(
                drawn
                    .into_iter()
                    .map(|(pair, _)| (false, between(pair.map(|it| old[usize::from(it)]), 0))),
            );
        }
        contrasts
    }

    /// Pixel by pixel; `None` from a screen of another size.
    pub(super) fn difference_from(&self, today: &Rc<Self>) -> Option<Compared> {
        (self.own.pixels.size() == today.own.pixels.size()).then(|| {
            let work_out = || (Rc::downgrade(today), compare(today, self));
            self.differences
                .find_or_add(|it| it.0.as_ptr() == Rc::as_ptr(today), work_out)
                .1
                .clone()
        })
    }
}

fn compare(today: &ScreenImage, version: &ScreenImage) -> Compared {
    let mut pairs = FxHashMap::<[[u8; 3]; 2], u32>::default();
    today.runs().beside(&version.runs(), |span, old, new| {
        if old != new {
            *pairs.entry([old.0, new.0]).or_default() += u32::try_from(span.len()).unwrap_or(0);
        }
    });
    let (before, after): (Vec<_>, Vec<_>) =
        pairs.into_iter().map(|([old, new], count)| ((Codes(old), count), Codes(new))).unzip();
    let mut differences = Differences::new(today.own.histogram.pixels());
    differences.add(&before, &after);
    let inks = &today.own.text.inks;
    let mut commonest = vec![(0, Codes::default()); inks.len()];
    for ((old, count), new) in before.into_iter().zip(after) {
        if let Some(at) = inks.iter().position(|&it| it == old) {
            commonest[at] = std::cmp::max_by_key(commonest[at], (count, new), |it| it.0);
        }
    }
    let backgrounds = [today, version].map(|it| it.own.text.background);
    let text = inks.iter().zip(commonest).filter_map(|(&ink, (count, new))| {
        let all = today.own.histogram.colours().iter().find(|it| it.0 == ink)?.1;
        // Otherwise the text has moved, or it is a photograph's colour, which stays.
        let is_redrawn = u64::from(count) * 10 >= u64::from(all) * 9 && new != backgrounds[1];
        is_redrawn.then(|| contrast([ink, new], backgrounds))
    });
    let text = text.collect();
    (differences.finish(), text)
}

/// Each is today's, then the option's.
pub(super) fn contrast(colour: [Codes; 2], background: [Codes; 2]) -> Contrast {
    let ratio = [0, 1].map(|side| ratio(colour[side], background[side]));
    Contrast { colour: colour.map(Hex), background: background.map(Hex), ratio }
}
