//! How a link is opened.

use subpixel_scenario::{Fields, Scenario};

use super::data::State;
use crate::core::{Notice, Source, Topic, View};
use crate::places::Tab;

/// What the page opens on without a link. Kodak's picture is right, and with tuned weights the CIL control visibly matters.
pub const FIRST_LINK: &str = "v=1&converter=kodak&weights=tuned";

impl State {
    /// Takes what the page shows out of a link, and what each of these tabs does.
    pub(crate) fn take_views(&mut self, fields: &mut Fields, is_taken: &dyn Fn(Tab) -> bool) {
        // A link may name a part of the closer look by its default value.
        let names_closer = self.closer_keys().iter().any(|key| fields.has(key));
        self.view = View::take_from(fields, names_closer);
        self.for_each_tab(&mut |tab, descriptor, _| {
            if is_taken(tab) {
                descriptor.take_view(fields);
            }
        });
    }

    /// The view that a link opens on, if the first download is not enough to open it.
    pub(crate) fn view_beyond_first_download(mut fields: Fields) -> Option<View> {
        let mut trial = Self::default();
        trial.adopt(Scenario::take_settings_from(&mut fields));
        trial.take_views(&mut fields, &|_| true);
        let is_enough = fields.has_only(&["sample", "crop"])
            && trial.screen_tab() == Tab::Rgbw
            && trial.view.editor.is_none();
        (!is_enough).then_some(trial.view)
    }

    /// Opens all that is left of a link beside its `scenario` and its lesson. An entry of this visit's history
    /// knows its own `image`, and that or a lesson's step `brings_image`.
    pub(crate) fn follow(
        &mut self,
        scenario: Scenario,
        mut fields: Fields,
        image: Option<Source>,
        brings_image: bool,
    ) {
        self.adopt(scenario);
        self.take_views(&mut fields, &|_| true);
        (self.entered, self.offer) = (self.view.tab, None);
        self.for_each_tab(&mut |_, descriptor, core| descriptor.take_work(core, &mut fields));
        self.refresh();
        self.follow_first_sample();
        let linked = self.take_image(&mut fields, image);
        self.refresh();
        let remark = if brings_image {
            self.remark_on_lost_image(linked)
        } else {
            let own = self.descriptor(self.view.tab).and_then(|it| it.remark_on_link(self, linked));
            own.or_else(|| self.remark_on_image(linked))
        };
        if let Some(text) = remark {
            self.notify(Notice::remark(Topic::Images, text));
        }
        let problems = fields.problems().join("; ");
        if !problems.is_empty() {
            let text =
                format!("Part of the link was not understood, so defaults are used: {problems}.");
            self.notify(Notice::error(Topic::Link, text));
        }
    }
}
