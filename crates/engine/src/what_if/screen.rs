//! One screen under an option's changes. All of it is worked out on counted colours, and kept.

use std::rc::{Rc, Weak};

use subpixel_color::Codes;
use subpixel_jobs::what_if::Contrast;
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::panel::Load;
use subpixel_rgbw::survey::CHUNK;
use subpixel_whatif::contrast::{TextColours, ratio};
use subpixel_whatif::question::MAX_OPTIONS;
use subpixel_whatif::{ContentChange, Differences, Hex, RECOLOUR_REACH, Recipe, Region, distance};

use super::panel_costs::PanelCosts;
use crate::image::Image;
use crate::progress::Progress;
use crate::recent::Recent;

const DOING: &str = "Trying the options";

/// Each option, today, and a few that were just edited.
const KEPT: usize = MAX_OPTIONS + 4;

/// An image of a question, with what is known of it.
pub struct ScreenImage {
    pub(super) image: Image,
    pub(super) text: TextColours,
    parts: Recent<(Vec<Region>, Vec<Part>), 4>,
    outcomes: Recent<(Rc<PanelCosts>, Vec<ContentChange>, Rc<ScreenOutcome>), KEPT>,
    /// From the screen of today's that this is another version of.
    differences: Recent<(Weak<Self>, Difference), 1>,
}

/// The pixels that lie in the same regions, whose bits are set.
struct Part {
    regions: u8,
    colours: Histogram,
    text: TextColours,
}

/// As [`Differences::finish`] gives it.
pub(super) type Difference = (f64, [f64; 2]);

pub(super) struct ScreenOutcome {
    /// At full brightness. Its power is all that the panel draws above idle.
    pub load: Load,
    /// That power with an added W that is as efficient as R, G and B.
    pub with_white_mw: f64,
    pub difference: Difference,
    /// Each with whether the changes name its colour.
    pub contrasts: Vec<(bool, Contrast)>,
}

impl ScreenImage {
    /// Whether the backdrop shows anywhere.
    pub fn is_transparent(&self) -> bool {
        self.image.is_transparent()
    }

    /// Keeps the image.
    pub fn new(image: Image) -> Rc<Self> {
        Rc::new(Self {
            text: TextColours::find(image.histogram().colours()),
            image,
            parts: Recent::default(),
            outcomes: Recent::default(),
            differences: Recent::default(),
        })
    }

    /// Width and height.
    pub fn size(&self) -> [u32; 2] {
        self.image.size()
    }

    pub(super) async fn outcome(
        &self,
        costs: &Rc<PanelCosts>,
        changes: &[ContentChange],
        progress: &Progress,
    ) -> Rc<ScreenOutcome> {
        if let Some(known) = self.outcomes.find(|it| Rc::ptr_eq(&it.0, costs) && it.1 == changes) {
            return known.2.clone();
        }
        let (recipe, whole) = (costs.recipe(changes), self.image.histogram());
        let split = (!recipe.regions().is_empty()).then(|| {
            let count = || (recipe.regions().into(), self.count_parts(&recipe));
            self.parts.find_or_add(|it| it.0 == recipe.regions(), count)
        });
        let parts: Vec<(u8, &Histogram, &TextColours)> = match &split {
            Some(split) => split.1.iter().map(|it| (it.regions, &it.colours, &it.text)).collect(),
            None => vec![(0, whole, &self.text)],
        };
        let (pixels, mut done) = (whole.pixels() as f64, 0.0);
        let (mut sums, mut differences) = ([0.0; 3], Differences::new(whole.pixels()));
        let mut contrasts = Vec::new();
        for (regions, colours, text) in parts {
            for chunk in colours.colours().chunks(CHUNK) {
                for &(before, count) in chunk {
                    let (after, weight) = (recipe.apply(before, regions), f64::from(count));
                    sums[0] += weight * costs.power.of(after);
                    sums[1] += weight * costs.power.with_added_white(after);
                    sums[2] += weight * costs.power.load_of_peak(after);
                    differences.add(before, after, count);
                    done += weight;
                }
                progress.report(DOING, done / pixels).await;
            }
            let is_here = |named: &Codes| {
                colours.colours().iter().any(|it| distance(it.0, *named) < RECOLOUR_REACH)
            };
            let named = changes.iter().filter_map(|change| change.colour()).filter(is_here);
            let shown = named.map(|it| (true, it)).chain(text.inks.iter().map(|&it| (false, it)));
            contrasts.extend(shown.filter(|it| it.1 != text.background).map(
                |(is_named, colour)| {
                    let pair = |before: Codes| [before, recipe.apply(before, regions)];
                    (is_named, contrast(pair(colour), pair(text.background)))
                },
            ));
        }
        let [emitters_mw, with_white_mw, of_peak] = sums.map(|sum| sum / pixels);
        let load = Load { emitters_mw, of_peak };
        let outcome =
            ScreenOutcome { load, with_white_mw, difference: differences.finish(), contrasts };
        self.outcomes.add((costs.clone(), changes.into(), outcome.into())).2.clone()
    }

    fn count_parts(&self, recipe: &Recipe) -> Vec<Part> {
        let [width, height] = self.size().map(|side| side as usize);
        let mut pixels: Vec<Vec<[u8; 3]>> = vec![Vec::new(); 1 << recipe.regions().len()];
        for row in 0..height {
            for (span, regions) in recipe.spans(row, width) {
                pixels[usize::from(regions)].extend(&self.image.row(row)[span]);
            }
        }
        let part = |(regions, own): (u8, Vec<[u8; 3]>)| {
            let colours = Histogram::count(&own);
            Part { regions, text: TextColours::find(colours.colours()), colours }
        };
        (0..=u8::MAX).zip(pixels).filter(|it| !it.1.is_empty()).map(part).collect()
    }

    /// Pixel by pixel, from a screen of the same size.
    pub(super) async fn difference_from(
        &self,
        today: &Rc<Self>,
        progress: &Progress,
    ) -> Difference {
        if let Some(known) = self.differences.find(|it| it.0.as_ptr() == Rc::as_ptr(today)) {
            return known.1;
        }
        let height = self.size()[1] as usize;
        let mut differences = Differences::new(self.image.histogram().pixels());
        for row in 0..height {
            let mut pairs = today.image.row(row).iter().zip(self.image.row(row)).peekable();
            while let Some(pair) = pairs.next() {
                let repeats =
                    std::iter::from_fn(|| pairs.next_if_eq(&pair)).map(|_| 1).sum::<u32>();
                differences.add(Codes(*pair.0), Codes(*pair.1), 1 + repeats);
            }
            if row % 32 == 31 {
                progress.report(DOING, row as f64 / height as f64).await;
            }
        }
        self.differences.add((Rc::downgrade(today), differences.finish())).1
    }
}

/// Each is today's, then the option's.
pub(super) fn contrast(colour: [Codes; 2], background: [Codes; 2]) -> Contrast {
    let ratio = [0, 1].map(|side| ratio(colour[side], background[side]));
    Contrast { colour: colour.map(Hex), background: background.map(Hex), ratio }
}
