//! The descriptor of the tab Televisions.

use subpixel_formats::Sample;
use subpixel_formats::review::Review;
use subpixel_jobs::Request;
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::settings::versus::{TEXT_SOURCE, TextSource};
use subpixel_scenario::{Fields, Slot};

use super::view::{Aspect, Versus};
use crate::core::link_values::Pairs;
use crate::core::{Core, Needs, Source, unstopped};
use crate::places::Tab;
use crate::tabs::descriptor::{Command, Descriptor, TabRef, Unlinked};

const REVIEWS: [&str; 2] = ["first-review", "second-review"];

impl Descriptor for Versus {
    fn jobs(&self, core: &Core) -> Vec<Request> {
        let tab = TabRef::new(self, core);
        (0..2).filter_map(|side| tab.review_request(side)).chain(tab.jobs()).collect()
    }

    /// Its own tab opens on the HDR sample, unless an image was chosen.
    fn needs(&self, core: &Core) -> Needs {
        let needs = Needs { digests: TabRef::new(self, core).wears_set(), ..Needs::of_image() };
        if core.view.tab == Tab::Versus {
            Needs { first_sample: Sample::Hdr, slot: Some(Slot::First), ..needs }
        } else {
            needs
        }
    }

    fn take_view(&mut self, fields: &mut Fields) {
        *self = Self { reviews: std::mem::take(&mut self.reviews), ..Self::take_from(fields) };
    }

    fn unlinked(&self) -> Unlinked {
        let typed =
            REVIEWS.into_iter().zip(&self.reviews).filter(|it| it.1.fields != Review::default());
        typed.map(|(key, form)| (key.into(), form.fields.write().into())).collect()
    }

    fn take_unlinked(&mut self, _: &Core, key: &str, value: &str) {
        if let Some(side) = REVIEWS.iter().position(|&it| it == key) {
            self.reviews[side].fields = Review::read(value).unwrap_or_default();
        }
    }

    fn catch_up(&mut self, core: &mut Core, _: &[Source]) {
        (0..2).for_each(|side| self.use_review(core, side));
    }

    fn view_pairs(&self) -> Pairs {
        self.pairs().collect()
    }

    fn own_words(&self) -> Option<String> {
        (self.text != Self::default().text).then(|| format!("your text “{}”", self.text))
    }

    fn take_images(&mut self, core: &mut Core, sources: Vec<Source>) -> Vec<Source> {
        if TabRef::new(self, core).aspect() == Aspect::Text {
            core.scenario = core.scenario.with(&[TEXT_SOURCE.to(TextSource::Image)]);
        }
        sources
    }

    fn slot_for(&self, core: &Core, panel: &Panel) -> Slot {
        if core.view.tab == Tab::Versus && core.view.editor.is_none() {
            core.scenario.side_for(panel)
        } else {
            core.slot()
        }
    }

    fn basis(&self, core: &Core, plot: &str) -> Vec<String> {
        let Some(shown) =
            core.images.shown().filter(|_| !["text", "peaks", "windows"].contains(&plot))
        else {
            return Vec::new();
        };
        [
            vec![format!("Image: {}", shown.source.name())],
            unstopped(&shown.info.source_notes.join(" ")),
        ]
        .concat()
    }

    fn command(&self, core: &Core) -> Option<Command> {
        let tab = TabRef::new(self, core);
        (![Aspect::Text, Aspect::Dilute].contains(&tab.aspect()) && !tab.wears_set())
            .then_some(Command::OnImage("versus"))
    }
}
