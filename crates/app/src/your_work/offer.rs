//! A link cannot carry an image, but this browser may keep those that it names.

use crate::core::{KeptImage, Topic};
use crate::state::{Offer, State};

impl State {
    /// After a link was opened.
    pub(crate) fn offer_linked_images(&mut self) {
        let Some(tab) = self.descriptor(self.view.tab).filter(|_| self.place.is_none()) else {
            return;
        };
        let (open, mut checksum) = (self.images.files_and_waiting(), self.awaited_checksum());
        let mut images: Vec<KeptImage> = Vec::new();
        for image in self.work.items().iter().rev().flat_map(|it| &it.images) {
            let is_known =
                open.contains(&image.source) || images.iter().any(|it| it.source == image.source);
            // Of copies of one file, the first will do.
            if !is_known
                && (checksum.take_if(|it| Some(*it) == image.entry.checksum).is_some()
                    || tab.awaits(self, image))
            {
                images.push(image.clone());
            }
        }
        if !images.is_empty() {
            let notices = self
                .notices
                .extract_if(.., |it| [Topic::Images, Topic::Settings].contains(&it.topic))
                .collect();
            self.offer = Some(Offer { images, notices }.into());
        }
    }

    pub(super) fn answer_offer(&mut self, opens: bool) {
        let Some(offer) = self.offer.take() else { return };
        if !opens
            || !self.open_own(offer.images.iter().map(|it| it.source.clone()).collect(), false)
        {
            self.notices.extend(offer.notices.iter().cloned());
        }
    }

    /// Whoever drops an image of their own has answered it.
    pub(crate) fn end_met_offer(&mut self) {
        let is_met = self.images.opening().is_some_and(|it| self.images.is_new(&it.source));
        self.offer.take_if(|_| is_met && !self.core.images.last_drop.is_empty());
    }
}
