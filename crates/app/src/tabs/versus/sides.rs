//! Which two sides are on show, on which images, and the jobs for that.

use subpixel_formats::image::Range;
use subpixel_jobs::{AgeSides, ImageInfo, PaintSides, PlotSource, RateSides, Request, ShowText};
use subpixel_report::image_notes;
use subpixel_scenario::Pair;
use subpixel_scenario::settings::versus::{self, SDR_NITS};

use super::view::{Aspect, Versus};
use crate::core::Source;
use crate::places::Tab;
use crate::tabs::descriptor::TabRef;

impl TabRef<'_, Versus> {
    pub(super) fn jobs(&self) -> Vec<Request> {
        if self.lost_range().is_some() {
            return Vec::new();
        }
        let (pair, view) = (self.pair(), self.own);
        let sides = self.core.scenario.sides_only(pair, self.aspect() == Aspect::Wear);
        let plot = self.core.request_under(self.core.scenario.only(&[&SDR_NITS]), PlotSource);
        match self.aspect() {
            Aspect::Brightness | Aspect::Dilute => {
                let pictures = self
                    .core
                    .request_under(sides.clone(), PaintSides(pair, view.shading, view.exposure));
                let plot = (pair == Pair::WhiteOffAndOn).then_some(plot);
                [self.core.request_under(sides, RateSides(pair)), pictures]
                    .into_iter()
                    .chain(plot)
                    .collect()
            }
            Aspect::Volume | Aspect::Gamut => vec![plot],
            Aspect::Text => vec![self.core.request_under(
                self.core.scenario.only(&versus::of_page().collect::<Vec<_>>()),
                ShowText(view.text.clone(), self.core.view.framing.text_at),
            )],
            Aspect::Wear => {
                let images =
                    if self.wears_set() { self.core.set.digested() } else { Some(Vec::new()) };
                let shares = images
                    .map(|all| all.into_iter().map(|(id, entry)| (id, entry.share)).collect());
                shares
                    .map(|it| self.core.request_under(sides, AgeSides(pair, it)))
                    .into_iter()
                    .collect()
            }
        }
    }

    pub fn offers_aspect(&self, aspect: Aspect) -> bool {
        self.core.view.tab == Tab::Versus || ![Aspect::Dilute, Aspect::Text].contains(&aspect)
    }

    /// The chosen one, if it is on offer.
    pub fn aspect(&self) -> Aspect {
        Some(self.own.aspect).filter(|&it| self.offers_aspect(it)).unwrap_or_default()
    }

    pub fn pair(&self) -> Pair {
        match (self.core.view.tab, self.aspect()) {
            (Tab::Rgbw, _) => Pair::WhiteOffAndOn,
            (_, Aspect::Dilute) => Pair::DimAndDilute,
            _ => Pair::Panels,
        }
    }

    /// Whether wear is on show, and follows several of the user's images by their screen times.
    pub fn wears_set(&self) -> bool {
        let is_in_set = |it: &Source| it.own().is_some() && self.core.set.has(it);
        self.aspect() == Aspect::Wear
            && self.core.set.members.len() > 1
            && self.core.images.chosen().is_some_and(is_in_set)
    }

    /// The images that the sides are compared on, with their names.
    fn compared_images(&self) -> Vec<(String, &ImageInfo)> {
        if self.wears_set() {
            let watched = self.core.set.members.iter().filter(|it| it.entry.share > 0.0);
            return watched.filter_map(|it| Some((it.source.name(), it.info.as_ref()?))).collect();
        }
        let is_typed = self.aspect() == Aspect::Text && self.core.view.framing.text_at.is_none();
        let shown = self.core.images.shown().filter(|_| !is_typed);
        shown.map(|it| (it.source.name(), &it.info)).into_iter().collect()
    }

    /// The range of such an image's file, if the browser handed over less. Nothing is compared on it then.
    pub fn lost_range(&self) -> Option<Range> {
        let lost = self.compared_images().into_iter().find_map(|it| it.1.lost_range);
        // Fringes are those of plain sRGB text.
        lost.filter(|_| self.aspect() != Aspect::Text)
    }

    /// What was done to the images that the sides are compared on.
    pub fn compared_notes(&self) -> String {
        let images = self.compared_images();
        image_notes::of_set(images.iter().map(|it| (&*it.0, &*it.1.source_notes)))
    }
}
