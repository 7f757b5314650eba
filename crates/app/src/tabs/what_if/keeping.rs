//! The question as an item of the user's work.

use subpixel_jobs::{Export, WhatIfFile};
use subpixel_scenario::settings::BACKDROP;
use subpixel_scenario::{Fields, LinkedQuestion, Scenario};

use super::actions::distinct;
use super::question::{Seen, WhatIf, keyed};
use super::tokens::TOKEN_FILE;
use super::view::WhatIfView;
use crate::core::work::{Content, Item};
use crate::core::{Core, KeptImage, Source};
use crate::places::Tab;
use crate::tabs::descriptor::TabRef;

/// Until the user gives it one.
pub(crate) fn name_of(wording: &str, images: &[KeptImage]) -> String {
    match images.first() {
        _ if !wording.is_empty() => wording.into(),
        Some(first) => format!("What if, on {}", first.source.name()),
        None => "What if, on the samples".into(),
    }
}

impl WhatIf {
    /// Keeps the question if it has been edited. It is a new version of the last while it has any image of that.
    pub(super) fn keep(&mut self, core: &mut Core) {
        let question = self.question(core);
        let images: Vec<_> = distinct(question.images().map(|it| it.1))
            .iter()
            .filter(|it| it.own().is_some())
            .map(|it| core.as_kept(it))
            .collect();
        let mut linked = self.linked.clone();
        linked.question.screens = keyed(&question).screens;
        let (mut link, name) =
            (core.scenario.what_if_only().to_link(), name_of(&question.wording, &images));
        linked.write_to(&mut link);
        link.extend(self.packed_token_files().flat_map(|it| ["&", TOKEN_FILE, "=", it]));
        let last = match std::mem::replace(&mut self.seen, Seen::As(link.clone(), name.clone())) {
            Seen::Not => return,
            Seen::As(last, _) if last == link => return,
            Seen::As(last, last_name) => Some((Content::Question(last), last_name)),
            Seen::InFile => None,
        };
        if images.is_empty()
            && !linked.has_options
            && question.wording.is_empty()
            && question.tokens.is_none()
        {
            return;
        }
        let shares_image = |it: &Item| {
            it.images.is_empty() && images.is_empty()
                || it.images.iter().any(|own| images.iter().any(|it| it.source == own.source))
        };
        let old = last
            .as_ref()
            .and_then(|(content, _)| {
                core.work.find(|it| it.content == *content && shares_image(it))
            })
            .cloned();
        let renamed =
            old.as_ref().zip(last).filter(|(old, last)| old.name != last.1).map(|it| &it.0.name);
        let item = Item::new(renamed.unwrap_or(&name), Content::Question(link)).with_images(images);
        if old.is_some() {
            core.work.change(old.as_ref(), Some(item));
        } else {
            core.work.keep(item);
        }
    }

    /// A kept question does not lose a screen because that could not be opened this time.
    pub(super) fn spare_kept(&mut self, core: &Core, refused: &Source) {
        let Seen::As(link, _) = &self.seen else { return };
        let has_it = |it: &Item| {
            it.content == Content::Question(link.clone())
                && it.images.iter().any(|own| own.source == *refused)
        };
        if core.work.find(has_it).is_some() {
            self.seen = Seen::Not;
        }
    }

    /// Takes only the question and its own settings from the item's link. It is then saved under a name, if there is one.
    pub(crate) fn open_kept(&mut self, core: &mut Core, link: &str, saves_as: Option<String>) {
        let mut fields = Fields::read_unlimited(link);
        let own = Scenario::take_from(&mut fields);
        let backdrop = own.has_backdrop().then(|| BACKDROP.to(own.backdrop()));
        core.adopt(core.scenario.with_what_if_of(&own).with(backdrop.as_slice()));
        core.view.open_tab(Tab::WhatIf);
        self.start_over(LinkedQuestion::take_from(&mut fields));
        self.take_token_files(&mut fields);
        (self.view, self.saves_as) = (WhatIfView::take_from(&mut fields), saves_as);
    }

    pub(super) fn save_when_open(&mut self, core: &mut Core) {
        let asked = self.saves_as.as_ref().and_then(|_| TabRef::new(self, core).asked_question());
        if let Some((question, name)) = asked.and_then(|it| Some((it, self.saves_as.take()?))) {
            core.export(name, Export::WhatIf(WhatIfFile::Question, question, self.view.option, 0));
        }
    }
}
