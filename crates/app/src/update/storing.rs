//! Keeps this visit. Work from earlier ones comes back only when someone asks for it.

use std::rc::Rc;

use subpixel_formats::set::Entry;
use subpixel_formats::visit::{self, Visit};

use crate::effect::Effect;
use crate::notice::{Notice, Topic};
use crate::source::Source;
use crate::state::State;
use crate::view::Embed;
use crate::visits::{Earlier, KeptImage, StoredVisit};

impl State {
    /// A visit's images that are not open again, nor on their way.
    pub fn missing<'a>(&self, visit: &'a Earlier) -> Vec<&'a KeptImage> {
        let present = self.images.own_ids();
        let is_missing =
            |it: &&KeptImage| it.source.own().is_some_and(|own| !present.contains(&*own.id));
        visit.images.iter().filter(is_missing).collect()
    }

    pub(super) fn bring_back(&mut self, index: usize) {
        let Some(visit) = self.earlier.get(index).cloned() else { return };
        if let Some(link) = &visit.link {
            self.follow(link, None);
            Rc::make_mut(&mut self.earlier)[index].link = None;
        }
        let images: Vec<KeptImage> = self.missing(&visit).into_iter().cloned().collect();
        if !images.is_empty() {
            self.add_images(images.iter().map(|image| image.source.clone()).collect());
            for image in images {
                self.await_image(image);
            }
        }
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
            StoredVisit { untouched: Some(self.scenario.clone()), ..StoredVisit::default() }
        });
        visit.images.retain(|image| !stored_visit.cleared.contains(&image.id));
        stored_visit.untouched.take_if(|first| *first != self.scenario || !visit.images.is_empty());
        if stored_visit.untouched.is_none() && visit != *stored_visit.written {
            let own = self.images.own.iter().filter_map(|(source, _)| source.own());
            let files =
                own.filter(|own| !stored_visit.cleared.contains(&own.id)).cloned().collect();
            self.effects.push(Effect::StoreVisit(visit::write(&visit), files));
            stored_visit.written = visit.into();
        }
    }

    /// A link wins over stored settings, and those that are in use already are not worth offering.
    pub(super) fn offer_earlier(&mut self, mut earlier: Vec<Earlier>) {
        for visit in &mut earlier {
            visit.link.take_if(|link| self.default_link.as_ref().is_none_or(|first| link == first));
        }
        self.earlier = earlier.into();
    }

    /// What is open now is not stored again.
    pub(super) fn clear_visits(&mut self) {
        if let Some(stored_visit) = &mut self.stored_visit {
            (stored_visit.untouched, stored_visit.was_refused) =
                (Some(self.scenario.clone()), false);
            stored_visit.cleared = self.images.own_ids().into_iter().map(str::to_owned).collect();
        }
        self.earlier = Rc::default();
        self.effects.push(Effect::ClearVisits);
        let text = "Cleared. Images that are open stay until you leave the page.";
        self.notify(Notice::remark(Topic::Storage, text.into()));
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
