//! Keeps the images that are open, what a reload needs, and the list of work.

use crate::tabs::Descriptor;
use std::rc::Rc;

use subpixel_formats::work::BrowserTab;
use subpixel_scenario::LINK_LIMIT;

use crate::core::work::{Content, Item, Picture, kept_image, stored_image};
use crate::core::{Effect, InStore, Notice, Topic, WorkEffect};
use crate::course::is_lesson_image;
use crate::state::State;

const IS_WRITING: &str = "writing";
const FINISHED: &str = "finished";
/// A link holds only the crops of the samples that are in use.
const SAMPLE_CROP: &str = "sample-crop";

impl State {
    /// An embedded view stores nothing.
    pub(crate) fn store(&mut self, has_changed: bool) {
        if self.is_embedded() {
            return self.work.forget_writes();
        }
        if has_changed {
            self.keep_images();
        }
        let is_outdated = self.browser_tab.opened != self.work.opened
            || self.browser_tab.is_listed != self.work.is_listed;
        if has_changed || is_outdated {
            self.keep_browser_tab();
        }
        if let Some(write) = self.work.next_write() {
            self.ask_browser(Effect::Work(WorkEffect::Write(write)));
        }
        if let Some(keys) = self.migrated.take_if(|_| self.core.work.is_all_stored()) {
            self.ask_browser(Effect::Work(WorkEffect::DeleteMigrated(keys.to_vec())));
        }
    }

    pub(super) fn finish_write(&mut self, is_stored: bool) {
        let was_short = self.work.unstored().next().is_some();
        self.work.finish_write(is_stored);
        if !is_stored && !was_short {
            let text = "This browser’s storage is full or switched off, so your latest work lasts only until you \
                        leave or reload. Nothing was deleted to make room. Save it as a file, or delete what is large.";
            self.notify(Notice::error(Topic::Storage, text.into()));
        } else if self.work.is_all_stored() {
            self.clear(Topic::Storage);
        }
    }

    /// Each open image has an item, with its screen time, its crop, and the link that it was last seen under.
    fn keep_images(&mut self) {
        let link = self.link_outside_lesson();
        let is_settled =
            self.images.opening().is_none() && !self.is_staged() && self.offer.is_none();
        let on_show = self.own_image_on_show().filter(|_| is_settled).cloned();
        for (source, thumbnail) in self.images.own.clone().into_iter().rev() {
            let Some(own) = source.own().filter(|it| !is_lesson_image(&it.id)) else { continue };
            let (old, here) = (self.work.image_item(&own.id).cloned(), self.as_kept(&source));
            let last = self.kept_images.extract_if(.., |it| it.source == source).next();
            self.kept_images.push(here.clone());
            let is_first = last.is_none();
            // Only a change that was made here is stored, since another tab of the browser may have made its own.
            let is_unchanged = last
                .is_some_and(|it| (it.entry.text(), it.in_set) == (here.entry.text(), here.in_set));
            let mut images = old
                .as_ref()
                .filter(|_| is_unchanged)
                .map_or_else(|| vec![here.clone()], |it| it.images.clone());
            images[0].entry.checksum = here.entry.checksum;
            let content = match &old {
                Some(old) if on_show.as_ref() != Some(&source) => old.content.clone(),
                None if !is_first => continue,
                _ => Content::Image(link.clone()),
            };

            if old.as_ref().is_none_or(|it| {
                it.content != content || it.images != images || it.picture.is_none()
            }) {
                let mut item = Item::new(old.as_ref().map_or(&own.name, |it| &it.name), content)
                    .with_images(images);
                let kept = old
                    .as_ref()
                    .filter(|it| it.images[0].entry.crop == item.images[0].entry.crop)
                    .and_then(|it| it.picture.clone());
                item.picture = kept.or_else(|| Some(Picture::of(&thumbnail)));
                self.work.put(old.as_ref(), item);
            }
        }
    }

    /// Opens an item's images as it has them, and leaves their own items as they are. Gives `false` if they are too many.
    pub(super) fn open_images_of(&mut self, item: &Item) -> bool {
        let has_room = item.images.is_empty() || self.open_kept(&item.images, true);
        if has_room {
            self.kept_images.retain(|it| item.images.iter().all(|own| own.source != it.source));
            self.kept_images.extend_from_slice(&item.images);
        }
        has_room
    }

    fn keep_browser_tab(&mut self) {
        let mut unlinked: Vec<_> = self.descriptors().flat_map(Descriptor::unlinked).collect();
        unlinked.extend(self.course.is_writing.then(|| (IS_WRITING.into(), "".into())));
        unlinked.extend(self.course.finished.as_deref().map(|id| (FINISHED.into(), id.into())));
        let of_samples = self.images.crops.iter().filter(|it| it.0.own().is_none());
        unlinked.extend(
            of_samples.map(|(sample, crop)| {
                (SAMPLE_CROP.into(), format!("{}:{crop}", sample.key()).into())
            }),
        );
        let record = BrowserTab {
            link: Some(self.link()).filter(|it| it.len() > LINK_LIMIT),
            images: self
                .images
                .files_and_waiting()
                .iter()
                .filter_map(|it| stored_image(&self.as_kept(it)))
                .collect(),
            opened: self.work.opened.clone(),
            is_listed: self.work.is_listed,
            unlinked,
        };
        if record != *self.browser_tab {
            self.ask_browser(Effect::Work(WorkEffect::KeepTab(record.write())));
            self.browser_tab = record.into();
        }
    }

    /// After a reload, and before its link is opened: opens the images that this tab of the browser had.
    pub(crate) fn reopen_browser_tab(&mut self, record: &str) -> Option<BrowserTab> {
        let record = BrowserTab::read(record).ok()?;
        self.work.opened =
            record.opened.iter().filter(|id| self.work.get(id).is_some()).cloned().collect();
        self.work.is_listed = record.is_listed;
        let (held, lost): (Vec<_>, Vec<_>) =
            record.images.iter().rev().partition(|it| self.work.image(&it.id).is_some());
        let images: Vec<_> =
            held.into_iter().map(|it| kept_image(Rc::new(InStore), it.clone())).collect();
        self.open_kept(&images, true);
        self.kept_images = images;
        if let Some(first) = lost.first() {
            let others = if lost.len() > 1 {
                format!(" and {} more", lost.len() - 1)
            } else {
                String::new()
            };
            let text = format!(
                "This browser no longer keeps “{}”{others}, so the figures are without that.",
                first.name
            );
            self.notify(Notice::error(Topic::Files, text));
        }
        Some(record)
    }

    /// After that link is open.
    pub(crate) fn take_unlinked(&mut self, record: &BrowserTab) {
        for (key, value) in &record.unlinked {
            match &**key {
                IS_WRITING => self.course.is_writing = true,
                FINISHED => self.course.finished = Some(value.to_string()),
                SAMPLE_CROP => {
                    let (key, crop) = value.split_once(':').unwrap_or_default();
                    if let Some(sample) = self.images.find(key) {
                        self.images.set_crop(&sample, crop.parse().ok());
                    }
                }
                _ => self.for_each_tab(&mut |_, tab, core| tab.take_unlinked(core, key, value)),
            }
        }
    }
}
