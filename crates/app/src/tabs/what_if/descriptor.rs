//! The What if tab's descriptor.

use std::any::Any;
use std::rc::Rc;

use subpixel_jobs::Request;
use subpixel_scenario::{Fields, LinkedQuestion, Slot};
use subpixel_settings::Named;
use subpixel_whatif::question::{Question, Screen};

use super::question::{Seen, WhatIf, keyed, screen};
use super::tokens::TOKEN_FILE;
use super::view::WhatIfView;
use crate::core::link_values::Pairs;
use crate::core::{Core, KeptImage, LinkedImage, Needs, Part, Source};
use crate::places::Tab;
use crate::tabs::descriptor::{Command, Descriptor, TabRef, Unlinked, file_name};

const ARRIVING: &str = "arriving";

/// Looking at another option or image is no edit, but Undo returns to the option and the screens that were on show.
/// The last are the images that were arriving.
#[derive(Default)]
struct Edited(LinkedQuestion, WhatIfView, Vec<Screen<String>>, Vec<Screen<Source>>);

impl PartialEq for Edited {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 && self.3 == other.3
    }
}

impl Descriptor for WhatIf {
    fn jobs(&self, core: &Core) -> Vec<Request> {
        TabRef::new(self, core).jobs()
    }

    fn needs(&self, core: &Core) -> Needs {
        let (image, screens) = (self.linked.question.screens.is_empty(), self.needed(core));
        Needs { image, screens, slot: Some(Slot::WhatIf), ..Needs::default() }
    }

    fn own_images(&self, core: &Core) -> Vec<Source> {
        self.needed(core).into_iter().filter(|it| it.own().is_some()).collect()
    }

    fn take_view(&mut self, fields: &mut Fields) {
        self.view = WhatIfView::take_from(fields);
    }

    fn view_pairs(&self) -> Pairs {
        self.view.pairs().into()
    }

    fn take_work(&mut self, _: &mut Core, fields: &mut Fields) {
        self.start_over(LinkedQuestion::take_from(fields));
    }

    fn work_parts(&self, core: &Core) -> Pairs {
        let device = core.scenario.what_if_link_pair().filter(|_| core.view.tab == Tab::WhatIf);
        // The serializer writes its `&` only after something.
        let mut part = "v".to_owned();
        self.linked.write_to(&mut part);
        vec![
            ("sample", device.map(|(key, value)| format!("&{key}={value}")).unwrap_or_default()),
            ("question", part.split_off(1)),
        ]
    }

    fn remark_on_link(&self, core: &Core, linked: LinkedImage) -> Option<String> {
        let find = core.images.finder();
        if self.linked.question.images().any(|it| find(it.1).is_none()) {
            let text = "This question is about images that are not open here, so they are left out. \
                        A link cannot carry an image; a saved question does.";
            return Some(text.into());
        }
        let name = core.own_image_on_show().filter(|_| !linked.is_own && !linked.is_found)?.name();
        Some(format!(
            "This link was made on a sample, but you see its settings on your image “{name}”. For the \
             link’s own figures, choose the sample {}.",
            self.sample_app().choice().label
        ))
    }

    fn awaits(&self, _: &Core, image: &KeptImage) -> bool {
        let key = image.source.key();
        self.linked.question.images().any(|it| *it.1 == key)
    }

    fn own_words(&self) -> Option<String> {
        let Question { wording, today, options, .. } = &self.linked.question;
        let names = options.iter().map(|it| &it.label).chain([today]).filter(|it| !it.is_empty());
        let names = names.map(|it| format!("the name “{it}”"));
        let all: Vec<String> = (!wording.is_empty())
            .then(|| format!("your question “{wording}”"))
            .into_iter()
            .chain(names)
            .collect();
        (!all.is_empty()).then(|| all.join(", "))
    }

    fn unlinked(&self) -> Unlinked {
        let arriving = self.arriving.iter().map(|it| format!("{}:{}", it.image.key(), it.share));
        let files = self.packed_token_files().map(|it| (TOKEN_FILE.into(), it.clone()));
        arriving.map(|it| (ARRIVING.into(), it.into())).chain(files).collect()
    }

    fn take_unlinked(&mut self, core: &Core, key: &str, value: &str) {
        match (key, value.split_once(':')) {
            (TOKEN_FILE, _) => self.take_packed(value),
            (ARRIVING, Some((key, share))) => {
                let own = core.images.find(key).zip(share.parse().ok());
                self.arriving.extend(own.map(|(image, share)| Screen { share, ..screen(image) }));
            }
            _ => {}
        }
    }

    fn part(&self, core: &Core) -> Option<Rc<dyn Part>> {
        let screens = keyed(&self.question(core)).screens;
        Some(Rc::new(Edited(self.linked.clone(), self.view, screens, self.arriving.clone())))
    }

    fn return_to(&mut self, core: &Core, part: Option<&dyn Any>) {
        let default = Edited::default();
        let Edited(linked, view, screens, arriving) =
            part.and_then(|it| it.downcast_ref()).unwrap_or(&default);
        // Undo puts back the item too, if the step changed it.
        (self.seen, self.arriving) = (Seen::Not, arriving.clone());
        if self.linked != *linked {
            (self.linked, self.view) = (linked.clone(), *view);
            if linked.question.screens.is_empty() && keyed(&self.question(core)).screens != *screens
            {
                self.linked.question.screens.clone_from(screens);
            }
        }
    }

    /// A question that has no screens yet takes all the images that came with the one on show.
    fn enter(&mut self, core: &mut Core) {
        let mut together = core.images.last_drop.clone();
        together.retain(|it| core.images.find(&it.key()).is_some());
        let is_on_show = core.images.chosen().is_some_and(|it| together.contains(it));
        if self.linked.question.screens.is_empty() && is_on_show && together.len() > 1 {
            self.arriving = together.into_iter().map(screen).collect();
        }
    }

    /// A question that was begun stays on its screens, whatever is opened elsewhere.
    fn leave(&mut self, core: &mut Core) {
        let is_own = |it: &Screen<Source>| it.image.own().is_some();
        if self.linked != LinkedQuestion::default()
            || self.question(core).screens.iter().any(is_own)
        {
            self.fix_todays_screens(core);
        }
        (self.seen, self.saves_as) = (Seen::Not, None);
    }

    fn catch_up(&mut self, core: &mut Core, refused: &[Source]) {
        let is_on_show = core.view.tab == Tab::WhatIf;
        for source in refused {
            if is_on_show
                || !self.arriving.is_empty()
                || self.linked.question.images().any(|it| *it.1 == source.key())
            {
                self.leave_out(core, source);
                self.spare_kept(core, source);
            }
        }
        if is_on_show {
            self.check_memory(core);
            self.place_arrivals(core);
            self.pair(core);
            self.save_when_open(core);
            // A file that is still opening may be refused.
            let is_opening = !self.arriving.is_empty()
                || core.images.opening().is_some_and(|it| core.images.is_new(&it.source));
            if core.place.is_none() && (!is_opening || matches!(self.seen, Seen::Not)) {
                self.keep(core);
            }
        }
    }

    fn take_images(&mut self, core: &mut Core, sources: Vec<Source>) -> Vec<Source> {
        self.add_screens(core, sources.into_iter().map(screen).collect());
        Vec::new()
    }

    fn subjects(&self) -> &'static [(&'static str, &'static str)] {
        &[(
            "phone-model",
            "A phone's measured display power against our model, for groups of readings",
        )]
    }

    fn basis(&self, _: &Core, _: &str) -> Vec<String> {
        vec!["Readings by Guégain, Raes, Chachignot, Quinton and Rouvoy (AndroWatts, 2025)".into()]
    }

    /// Only a question file can give each image its own crop, or a version its own rows.
    fn command(&self, core: &Core) -> Option<Command> {
        let (question, link) =
            (self.question(core), core.scenario.what_if_only().to_link_within_limit()?);
        let file = |it: &Source| file_name(it).filter(|_| core.images.crop(it).is_none());
        let mut words: Vec<String> = ["whatif", "--scenario", &link].map(String::from).into();
        words.extend(question.tokens.iter().flat_map(|it| ["--tokens".into(), it.title()]));
        for option in &question.options {
            let theme = option.theme.iter().map(|it| format!("theme={}", it.title()));
            words.extend(match &option.cells[..] {
                _ if option.theme.as_ref().is_some_and(|it| !it.choices.is_empty()) => return None,
                [] => [
                    "--try".into(),
                    theme
                        .chain(option.changes.iter().map(|it| it.as_flag()))
                        .collect::<Vec<_>>()
                        .join("+"),
                ],
                [only] if question.screens.len() == 1 && only.row.place().is_some() => {
                    ["--against".into(), file(&only.image)?]
                }
                _ => return None,
            });
            words.extend((!option.label.is_empty()).then(|| format!("--name={}", option.label)));
        }
        for Screen { image, share, .. } in &question.screens {
            if share.total_cmp(&1.0).is_ne() {
                words.extend(["--share".into(), format!("{}={share}", file(image)?)]);
            }
            words.push(file(image)?);
        }
        Some(Command::Words(words))
    }
}
