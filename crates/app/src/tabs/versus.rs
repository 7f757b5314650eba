//! The jobs of the tab Panel against panel, which also serves the RGBW tab under the signal `source`.

use subpixel_formats::Sample;
use subpixel_formats::image::Range;
use subpixel_jobs::{AgeSides, ImageInfo, PaintSides, PlotSource, RateSides, Request, ShowText};
use subpixel_report::image_notes;
use subpixel_scenario::Pair;
use subpixel_scenario::settings::versus::{OF_TEXT, SDR_NITS, SIGNAL, Signal};

use crate::source::Source;
use crate::state::State;
use crate::view::{Aspect, Tab};

pub fn jobs(state: &State) -> Vec<Request> {
    if state.lost_range().is_some() {
        return Vec::new();
    }
    let (pair, view) = (state.pair(), &state.view.sides);
    let sides = state.scenario.sides_only(pair, state.aspect() == Aspect::Wear);
    let plot = state.request_under(state.scenario.only(&[&SDR_NITS]), PlotSource);
    match state.aspect() {
        Aspect::Brightness | Aspect::Dilute => {
            let pictures =
                state.request_under(sides.clone(), PaintSides(pair, view.shading, view.exposure));
            let plot = (pair == Pair::WhiteOffAndOn).then_some(plot);
            [state.request_under(sides, RateSides(pair)), pictures]
                .into_iter()
                .chain(plot)
                .collect()
        }
        Aspect::Volume | Aspect::Gamut => vec![plot],
        Aspect::Text => vec![state.request_under(
            state.scenario.only(&OF_TEXT),
            ShowText(view.text.clone(), view.text_at),
        )],
        Aspect::Wear => {
            let images = if state.wears_set() { state.set.digested() } else { Some(Vec::new()) };
            let shares =
                images.map(|all| all.into_iter().map(|(id, entry)| (id, entry.share)).collect());
            shares.map(|it| state.request_under(sides, AgeSides(pair, it))).into_iter().collect()
        }
    }
}

impl State {
    /// The tab whose screen is on show.
    pub fn screen_tab(&self) -> Tab {
        let shows_source =
            self.view.tab == Tab::Rgbw && self.scenario.get(&SIGNAL) == Signal::Source;
        if shows_source { Tab::Versus } else { self.view.tab }
    }

    pub fn offers_aspect(&self, aspect: Aspect) -> bool {
        self.view.tab == Tab::Versus || ![Aspect::Dilute, Aspect::Text].contains(&aspect)
    }

    /// The chosen one, if it is on offer.
    pub fn aspect(&self) -> Aspect {
        Some(self.view.sides.aspect).filter(|&it| self.offers_aspect(it)).unwrap_or_default()
    }

    pub fn pair(&self) -> Pair {
        match (self.view.tab, self.aspect()) {
            (Tab::Rgbw, _) => Pair::WhiteOffAndOn,
            (_, Aspect::Dilute) => Pair::DimAndDilute,
            _ => Pair::Panels,
        }
    }

    /// Whether wear is on show, and follows several of the user's images by their screen times.
    pub fn wears_set(&self) -> bool {
        let is_in_set = |it: &Source| it.own().is_some() && self.set.has(it);
        self.screen_tab() == Tab::Versus
            && self.aspect() == Aspect::Wear
            && self.set.members.len() > 1
            && self.images.chosen().is_some_and(is_in_set)
    }

    /// The images that the sides are compared on, with their names.
    fn compared_images(&self) -> Vec<(String, &ImageInfo)> {
        if self.wears_set() {
            let watched = self.set.members.iter().filter(|it| it.entry.share > 0.0);
            return watched.filter_map(|it| Some((it.source.name(), it.info.as_ref()?))).collect();
        }
        let is_typed = self.aspect() == Aspect::Text && self.view.sides.text_at.is_none();
        let shown = self.images.shown().filter(|_| !is_typed);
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

    /// The tab opens on the HDR sample, unless an image was chosen. Gives whether the last tab's own was on show.
    pub(crate) fn follow_tab_s_sample(&mut self) -> bool {
        let own = if self.view.tab == Tab::Versus { Sample::Hdr } else { Sample::default() };
        let last = std::mem::replace(&mut self.images.first_sample, own);
        last != own
            && self.images.chosen() == Some(&Source::Sample(last))
            && self.images.own.is_empty()
    }
}
