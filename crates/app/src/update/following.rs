//! How a link is opened.

use subpixel_formats::Sample;
use subpixel_formats::intake::Crop;
use subpixel_formats::set::parse_checksum;
use subpixel_scenario::{Fields, LinkedQuestion, Scenario};
use subpixel_settings::Named;

use crate::address::ImageNumber;
use crate::awaited_image::AwaitedImage;
use crate::notice::{Notice, Topic};
use crate::source::Source;
use crate::state::State;
use crate::view::{Framing, Tab, View, take_choice};

/// What the page opens on without a link: with tuned weights, the CIL control visibly matters.
pub const FIRST_LINK: &str = "v=1&weights=tuned";

impl State {
    /// An entry of this visit's history also knows its `image`, even if that is someone's own.
    pub(super) fn follow(&mut self, fragment: &str, image: Option<ImageNumber>) {
        let mut fields = Fields::read(if fragment.is_empty() { FIRST_LINK } else { fragment });
        self.take_place(&mut fields);
        self.follow_fields(fields, image);
    }

    /// The same for all but a lesson.
    pub(crate) fn follow_fields(&mut self, mut fields: Fields, image: Option<ImageNumber>) {
        self.adopt((Scenario::take_from(&mut fields), Vec::new()));
        self.view = View::take_from(&mut fields);
        self.follow_tab_s_sample();
        self.set.follow(&mut fields, &self.images.files());
        self.what_if.linked = LinkedQuestion::take_from(&mut fields);
        self.what_if.arrived.clear();
        let sample = take_choice(&mut fields, "sample").map(Source::Sample);
        let checksum = fields.take("image-checksum", parse_checksum);
        let named = (image.and_then(|number| self.address.image(number)).cloned().or(sample))
            .or_else(|| self.file_with(checksum?));
        self.take_crops_from_set();
        let (source, crop) = (
            named.clone().unwrap_or_else(|| self.images.implied()),
            fields.take("crop", str::parse),
        );
        // Otherwise a crop was made on someone's own image, and there is no telling which.
        if named.is_some() || source.own().is_none() {
            self.images.set_crop(&source, crop.filter(|_| named.is_some()));
        }
        let needs_own = fields.take("images", |value| Ok(value == "own")) == Some(true);
        self.choose(source, true);
        self.awaited_image = None;
        // A lesson's step brings its own image, and may zoom in on it.
        let is_lesson = self.learning.place.is_some() || !self.learning.arrivals.is_empty();
        let lacks_screen = self
            .what_if
            .linked
            .question
            .all_screens()
            .any(|it| self.images.find(&it.image).is_none());
        let remark = if lacks_screen && self.view.tab == Tab::WhatIf {
            let text = "This question is about images that are not open here, so they are left out. \
                        A link cannot carry an image; a saved question does.";
            Some(text.into())
        } else if is_lesson || image.is_some() {
            (needs_own && self.images.own_ids().is_empty()).then(|| lacks_image("a sample", None))
        } else if self.view.tab == Tab::Compare {
            self.remark_on_set(needs_own)
        } else if named.is_some() {
            None
        } else if needs_own {
            self.await_linked_image(checksum, crop)
        } else {
            self.remark_on_own_image()
        };
        if let Some(text) = remark {
            self.notify(Notice::remark(Topic::Images, text));
        }
        if let Some(text) = self.ask_for_awaited() {
            self.notify(Notice::remark(Topic::Settings, text));
        }
        let problems = fields.problems().join("; ");
        if !problems.is_empty() {
            let text =
                format!("Part of the link was not understood, so defaults are used: {problems}.");
            self.notify(Notice::error(Topic::Link, text));
        }
    }

    /// The open file that has this checksum. Of copies, the one that was on show comes first.
    fn file_with(&self, checksum: u32) -> Option<Source> {
        let mut files = [self.images.implied()].into_iter().chain(self.images.files());
        files.find(|it| self.checksum(it) == Some(checksum))
    }

    /// For a link to Compare, if the set here is not the one that it was made on.
    fn remark_on_set(&self, needs_own: bool) -> Option<String> {
        let text = match (needs_own, self.set.has_own()) {
            (true, false) => {
                "These settings were for images that are not open here, so you see them on samples. A \
                 link carries no images, nor their screen times and crops; a scenario file has those two."
            }
            (false, true) if self.set.loaded.is_none() => {
                "This link was made on samples, but your own images are in the set, so its figures differ."
            }
            _ => return None,
        };
        Some(text.into())
    }

    /// For a link that was made on the tab's first sample, if an image of one's own stays on show.
    fn remark_on_own_image(&mut self) -> Option<String> {
        let name = self.own_image_on_show()?.name();
        self.view.forget_image();
        let sample = match self.view.tab {
            Tab::WhatIf => Sample::LightApp,
            _ => self.images.first_sample,
        };
        Some(format!(
            "This link was made on a sample, but you see its settings on your image “{name}”. For the \
             link’s own figures, choose the sample {}.",
            sample.choice().label
        ))
    }

    /// For a link that was made on someone's own image, which was not found among the open ones.
    fn await_linked_image(&mut self, checksum: Option<u32>, crop: Option<Crop>) -> Option<String> {
        let chosen = self.images.chosen()?;
        // A visit that is brought back opens its own image. Without a checksum, the link may well be this
        // page's address after an edit.
        let may_be_it = chosen.own().is_some()
            && (self.images.is_new(chosen)
                || checksum.is_none() && (crop.is_none() || crop == self.images.crop(chosen)));
        if may_be_it {
            return None;
        }
        let shown = chosen.own().map_or("a sample".into(), |own| format!("“{}”", own.name));
        let framing = self.view.replace_framing(Framing::default());
        self.awaited_image = Some(AwaitedImage { checksum, crop, framing }.into());
        Some(lacks_image(&shown, crop))
    }

    /// Once new files have opened: the one that the link was made on gets its crop and its view.
    pub(super) fn meet_awaited_image(&mut self) {
        let awaited = self.awaited_image.as_deref().filter(|_| self.images.opening().is_none());
        let Some(&AwaitedImage { checksum, crop, framing }) = awaited else { return };
        let found = checksum.map_or_else(|| self.images.chosen().cloned(), |it| self.file_with(it));
        if let Some(source) = found {
            self.awaited_image = None;
            self.images.set_crop(&source, crop);
            self.view.replace_framing(framing);
            self.choose(source, true);
        } else if crop.is_some() {
            let text =
                "This is not the file that the link was made on, so the link’s crop is left out.";
            self.notify(Notice::remark(Topic::Images, text.into()));
        }
    }
}

fn lacks_image(shown: &str, crop: Option<Crop>) -> String {
    format!(
        "These settings were for an image that is not open here, so you see them on {shown}. A link \
         cannot carry an image; open it to get the same figures{}.",
        if crop.is_some() { ", with the link’s crop" } else { "" }
    )
}
