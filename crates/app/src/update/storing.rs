//! Keeps this visit. Work from earlier ones comes back only when someone asks for it.

use std::rc::Rc;

use subpixel_formats::set::{Entry, are_alike};
use subpixel_formats::visit::{self, Visit};

use super::following::FIRST_LINK;
use crate::effect::Effect;
use crate::history::Step;
use crate::notice::{Notice, Topic};
use crate::source::Source;
use crate::state::State;
use crate::view::Embed;
use crate::visits::{Cleared, Earlier, KeptImage, StoredVisit, work_in};

impl State {
    /// A visit's images that are not open again, nor on their way.
    pub fn missing<'a>(&self, visit: &'a Earlier) -> Vec<&'a KeptImage> {
        let present = self.images.own_ids();
        let is_missing =
            |it: &&KeptImage| it.source.own().is_some_and(|own| !present.contains(&*own.id));
        visit.images.iter().filter(is_missing).collect()
    }

    /// Whether bringing a visit back would change the settings, or a set that was loaded.
    pub fn brings_settings(&self, index: usize) -> bool {
        let differs = |link| self.set.loaded.is_some() || work_in(link) != work_in(&self.opened_on);
        self.link_to_bring(index).is_some_and(differs)
    }

    /// The images come first, under the present settings, if a loaded scenario waits for some of
    /// them or the page was opened by a link with other settings. The visit's own then stay on offer.
    fn link_to_bring(&self, index: usize) -> Option<&str> {
        let visit = self.earlier.get(index).filter(|_| !self.brought_back.contains(&index))?;
        let missing = self.missing(visit);
        let is_free = if self.set.loaded.is_some() {
            let awaited = self.set.awaited(&self.images.files());
            !missing
                .iter()
                .any(|kept| awaited.iter().any(|it| are_alike(&it.name, &kept.entry.name)))
        } else {
            [FIRST_LINK, &visit.link].map(work_in).contains(&work_in(&self.opened_on))
                || missing.is_empty()
        };
        is_free.then_some(&*visit.link)
    }

    /// After a scenario was loaded, the set becomes either the scenario's or the visit's.
    pub(super) fn bring_back(&mut self, index: usize) {
        let Some(visit) = self.earlier.get(index).cloned() else { return };
        let link = self.link_to_bring(index).map(str::to_owned);
        let images: Vec<KeptImage> = self.missing(&visit).into_iter().cloned().collect();
        let sources = images.iter().map(|image| image.source.clone()).collect();
        if !images.is_empty() && !self.open_own(sources, link.is_some()) {
            return;
        }
        let is_loaded = self.set.loaded.is_some();
        for image in images {
            let in_set = image.in_set && (link.is_some() || !is_loaded);
            self.await_image(KeptImage { in_set, ..image });
        }
        let Some(link) = link else { return };
        if is_loaded && !visit.images.is_empty() {
            for source in self.images.files() {
                let kept = visit.images.iter().find(|it| it.source == source && it.in_set);
                self.set.place(&source, kept.map(|it| &it.entry));
            }
        }
        self.follow(&link, None);
        self.brought_back.push(index);
    }

    /// A file that is dropped again gets the screen time, group and crop that it last had.
    pub(super) fn recall(&mut self, source: &Source) {
        let mut kept = self.earlier.iter().flat_map(|visit| &visit.images);
        if let Some(image) = kept.find(|image| image.source == *source).cloned() {
            self.await_image(KeptImage { in_set: true, ..image });
        }
    }

    fn await_image(&mut self, image: KeptImage) {
        self.images.set_crop(&image.source, image.entry.crop);
        self.set.set_aside(image);
    }

    /// Stores whatever has changed. An embedded view stores nothing.
    pub(super) fn keep_visit(&mut self, link: String) {
        if self.view.presentation.embed != Embed::Off {
            return;
        }
        let mut visit = self.visit(link);
        let stored_visit = self.stored_visit.get_or_insert_with(|| {
            self.effects.push(Effect::ReadVisits);
            StoredVisit::starting_from(&self.scenario, &self.what_if.linked)
        });
        visit.images.retain(|image| !stored_visit.cleared.contains(&image.id));
        let has_question = self.what_if.linked != stored_visit.first_question;
        (stored_visit.untouched)
            .take_if(|first| *first != self.scenario || !visit.images.is_empty() || has_question);
        stored_visit.is_held &= visit.images.len() == stored_visit.written.images.len();
        if stored_visit.untouched.is_none()
            && !stored_visit.is_held
            && visit != *stored_visit.written
        {
            let own = self.images.own.iter().filter_map(|(source, _)| source.own());
            let files =
                own.filter(|own| !stored_visit.cleared.contains(&own.id)).cloned().collect();
            self.effects.push(Effect::StoreVisit(visit::write(&visit), files));
            stored_visit.written = visit.into();
        }
    }

    /// What is open now is not stored again.
    pub(super) fn clear_visits(&mut self) -> Option<Step> {
        let next = StoredVisit {
            cleared: self.images.own_ids().into_iter().map(str::to_owned).collect(),
            ..StoredVisit::starting_from(&self.scenario, &self.what_if.linked)
        };
        let stored_visit = std::mem::replace(self.stored_visit.as_mut()?, next);
        self.effects.push(Effect::ClearVisits);
        Some(Step::RestoreVisits(
            Cleared { earlier: std::mem::take(&mut self.earlier), stored_visit }.into(),
        ))
    }

    pub(super) fn restore_visits(&mut self, cleared: &Cleared) -> Step {
        self.earlier = cleared.earlier.clone();
        self.stored_visit =
            Some(StoredVisit { written: Rc::default(), ..cleared.stored_visit.clone() });
        self.effects.push(Effect::RestoreVisits);
        Step::ClearVisits
    }

    pub(super) fn hold_visit(&mut self, is_held: bool) {
        self.stored_visit.iter_mut().for_each(|stored_visit| stored_visit.is_held = is_held);
    }

    /// After a bookmark within a visit: if it lacks a setting that is stored, that record stays.
    pub(super) fn keep_visit_before_link(&mut self) {
        let link = self.link();
        let key = |pair: &'_ str| pair.split('=').next().unwrap_or_default().to_owned();
        let kept: Vec<String> = work_in(&link).into_iter().map(key).collect();
        let would_lose = |it: &&mut StoredVisit| {
            work_in(&it.written.link).into_iter().any(|pair| !kept.contains(&key(pair)))
        };
        if let Some(stored_visit) = self.stored_visit.as_mut().filter(would_lose) {
            (stored_visit.untouched, stored_visit.written) =
                (Some(self.scenario.clone()), Rc::default());
            stored_visit.first_question = self.what_if.linked.clone();
            self.effects.push(Effect::BeginVisit);
        }
    }

    /// Files that are brought again after that are stored again.
    pub(super) fn keep_again(&mut self, sources: &[Source]) {
        if let Some(stored_visit) = &mut self.stored_visit {
            stored_visit
                .cleared
                .retain(|id| sources.iter().filter_map(Source::own).all(|it| it.id != *id));
        }
    }

    /// It is said once.
    pub(super) fn storage_refused(&mut self) {
        if self
            .stored_visit
            .as_mut()
            .is_some_and(|it| !std::mem::replace(&mut it.was_refused, true))
        {
            let text = "This browser's storage is full or switched off, so your latest images will not \
                        come back after a reload. Everything else works, and the link keeps your settings.";
            self.notify(Notice::error(Topic::Storage, text.into()));
        }
    }

    /// What to keep of this visit.
    fn visit(&self, link: String) -> Visit {
        let image = |(source, _): &(Source, _)| {
            let (entry, in_set) = self.set.entry_of(source);
            let (own, entry) = (source.own()?, Entry { crop: self.images.crop(source), ..entry });
            Some(visit::Image {
                id: own.id.clone(),
                name: own.name.clone(),
                entry: entry.text(),
                in_set,
            })
        };
        let mut images: Vec<visit::Image> = self.images.own.iter().filter_map(image).collect();
        let shown = self.images.shown().and_then(|shown| shown.source.own());
        images.sort_by_key(|image| shown.is_none_or(|shown| shown.id != image.id));
        Visit { link, images }
    }
}
