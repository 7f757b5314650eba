//! How a link is opened.

use subpixel_scenario::{Fields, LinkedQuestion, Scenario};

use crate::address::ImageNumber;
use crate::notice::{Notice, Topic};
use crate::source::Source;
use crate::state::State;
use crate::view::{Tab, View, take_choice};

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
        let named = image.and_then(|number| self.address.image(number)).cloned().or(sample);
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
        let lacks_screen = self
            .what_if
            .linked
            .question
            .all_screens()
            .any(|it| self.images.find(&it.image).is_none());
        if lacks_screen && self.view.tab == Tab::WhatIf {
            let text = "This question is about images that are not open here, so they are left out. \
                        A link cannot carry an image; a saved question does.";
            self.notify(Notice::remark(Topic::Images, text.into()));
        } else if needs_own && self.images.own_ids().is_empty() {
            let text = "These settings were for an image that is not open here, so you see them on \
                        a sample. A link cannot carry an image; open it to get the same figures.";
            self.notify(Notice::remark(Topic::Images, text.into()));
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
}
