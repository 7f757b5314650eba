//! Which image a link opens on, and what is said if that is not the one that it was made on.

use subpixel_formats::intake::Crop;
use subpixel_formats::set::{checksum_text, parse_checksum};
use subpixel_scenario::Fields;
use subpixel_settings::Named;

use super::awaited_image::AwaitedImage;
use super::data::Core;
use super::link_values::{Pairs, id, take_choice};
use super::notice::{Notice, Topic};
use super::source::Source;

/// What a link says of its image.
#[derive(Clone, Copy)]
pub(crate) struct LinkedImage {
    /// Whether it names one that is here.
    pub is_found: bool,
    /// Whether it was made on images of someone's own.
    pub is_own: bool,
    checksum: Option<u32>,
    crop: Option<Crop>,
}

impl Core {
    /// Opens a link's image. An entry of this visit's history knows its own, even if a link cannot name that.
    pub(crate) fn take_image(
        &mut self,
        fields: &mut Fields,
        of_entry: Option<Source>,
    ) -> LinkedImage {
        let sample = take_choice(fields, "sample").map(Source::Sample);
        let checksum = fields.take("image-checksum", parse_checksum);
        let named = of_entry.or(sample).or_else(|| self.file_with(checksum?));
        self.take_crops_from_set();
        let (is_found, crop) = (named.is_some(), fields.take("crop", str::parse));
        let source = named.unwrap_or_else(|| self.images.implied());
        // Otherwise a crop was made on someone's own image, and there is no telling which.
        if is_found || source.own().is_none() {
            self.images.set_crop(&source, crop.filter(|_| is_found));
        }
        self.choose(source, true);
        self.awaited_image = None;
        LinkedImage {
            is_found,
            is_own: fields.take_text("images").is_some_and(|it| it == "own"),
            checksum,
            crop,
        }
    }

    /// The chosen image's part of a link.
    pub(crate) fn image_pairs(&self) -> Pairs {
        let crop = self.images.chosen().and_then(|it| self.images.crop(it));
        let pairs = [
            self.images.linked_sample().map(|it| ("sample", id(it))),
            crop.map(|it| ("crop", it.to_string())),
        ];
        pairs.into_iter().flatten().collect()
    }

    /// The chosen image, if it is someone's own and the figures are of it.
    pub(crate) fn own_image_on_show(&self) -> Option<&Source> {
        self.images.chosen().filter(|it| self.needs.image && it.own().is_some())
    }

    /// What stands for that in a link, and gives no name away.
    pub(crate) fn linked_checksum(&self) -> Option<String> {
        self.checksum(self.own_image_on_show()?).map(checksum_text)
    }

    /// That of the image which the last link was made on, while that is not open.
    pub(crate) fn awaited_checksum(&self) -> Option<u32> {
        self.awaited_image.as_ref()?.checksum
    }

    fn checksum(&self, source: &Source) -> Option<u32> {
        self.set.entry_of(source).0.checksum
    }

    /// The open file that has this checksum. Of copies, the one that was on show comes first.
    fn file_with(&self, checksum: u32) -> Option<Source> {
        let mut files = [self.images.implied()].into_iter().chain(self.images.files());
        files.find(|it| self.checksum(it) == Some(checksum))
    }

    /// For a link that was typed or clicked.
    pub(crate) fn remark_on_image(&mut self, linked: LinkedImage) -> Option<String> {
        if linked.is_found || !self.needs.image {
            return None;
        }
        if linked.is_own {
            return self.await_linked_image(linked);
        }
        let name = self.own_image_on_show()?.name();
        self.view.forget_image();
        Some(format!(
            "This link was made on a sample, but you see its settings on your image “{name}”. For the \
             link’s own figures, choose the sample {}.",
            self.images.first_sample.choice().label
        ))
    }

    /// For a lesson's step or an entry of the history, which bring their own image.
    pub(crate) fn remark_on_lost_image(&self, linked: LinkedImage) -> Option<String> {
        (linked.is_own && self.images.own_ids().is_empty()).then(|| lacks_image("a sample", None))
    }

    /// For a link that was made on someone's own image, which was not found among the open ones.
    fn await_linked_image(
        &mut self,
        LinkedImage { checksum, crop, .. }: LinkedImage,
    ) -> Option<String> {
        let chosen = self.images.chosen()?;
        // A file that is still opening has no checksum yet. Without one, the link may well be this page's
        // address after an edit.
        let may_be_it = chosen.own().is_some()
            && (self.images.is_new(chosen)
                || checksum.is_none() && (crop.is_none() || crop == self.images.crop(chosen)));
        if may_be_it {
            return None;
        }
        let shown = chosen.own().map_or("a sample".into(), |own| format!("“{}”", own.name));
        let framing = std::mem::take(&mut self.view.framing);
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
            self.view.framing = framing;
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
