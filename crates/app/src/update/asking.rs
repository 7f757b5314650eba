//! How the what-if question changes, and how its screens are opened.

use std::rc::Rc;

use subpixel_jobs::QuestionFile;
use subpixel_scenario::LinkedQuestion;
use subpixel_whatif::question::{Question, Screen, WhatIfOption, check_pixels};
use subpixel_whatif::{ContentChange, Region};

use crate::action::Role;
use crate::images::Shown;
use crate::notice::{Notice, Topic};
use crate::source::{OwnFile, Source};
use crate::state::State;
use crate::view::{Tab, WhatIfView};
use crate::what_if::screen;

impl State {
    /// Changes the question and what is on show of it. Gives `false` if that would break a limit.
    pub(super) fn ask(
        &mut self,
        change: impl FnOnce(&mut Question<Source>, &mut WhatIfView),
    ) -> bool {
        let (before, mut view) = (self.question(), self.view.what_if);
        let mut question = before.clone();
        change(&mut question, &mut view);
        if question.screens != before.screens {
            move_regions(&before.screens, &mut question);
        }
        question.pair_by_name();
        self.adopt_question(&before, &question, view)
    }

    /// What was filled in stays open to change, unless it was edited.
    fn adopt_question(
        &mut self,
        before: &Question<Source>,
        next: &Question<Source>,
        view: WhatIfView,
    ) -> bool {
        if let Err(cause) = next.check() {
            self.notify(Notice::error(Topic::Settings, format!("Not changed: {cause}.")));
            return false;
        }
        self.clear(Topic::Settings);
        let LinkedQuestion { question: linked, has_options } = &mut self.what_if.linked;
        let Question { wording, screens, options } = keyed(next);
        linked.wording = wording;
        if next.screens != before.screens {
            linked.screens = screens;
        }
        if next.options != before.options {
            (linked.options, *has_options) = (options, true);
        }
        self.view.what_if = view;
        self.what_if.arrived.retain(|source| next.screens.iter().any(|it| it.image == *source));
        true
    }

    /// Dropped images take the place of samples, and join the user's own screens. If that makes
    /// several, the page asks what they are.
    pub(super) fn add_screens(&mut self, sources: Vec<Source>) {
        let before = self.question();
        // A link may wait for a file, which then takes the place that it had.
        let known = || self.what_if.linked.question.all_screens().map(|it| it.image.clone());
        let is_new = |source: &&Source| {
            before.all_screens().all(|it| it.image != **source)
                && known().all(|it| it != source.key())
        };
        let new: Vec<Source> = sources.iter().filter(is_new).cloned().collect();
        if new.is_empty() {
            self.open_own(sources, false);
            return;
        }
        let is_own = |screen: &Screen<Source>| screen.image.own().is_some();
        let had_options = self.what_if.linked.has_options;
        let fits = self.ask(|question, view| {
            if !question.screens.iter().any(is_own) {
                question.screens.clear();
                if had_options {
                    question.options.retain(|it| it.screens().iter().all(is_own));
                }
                *view = WhatIfView::default();
            }
            question.screens.extend(new.iter().cloned().map(screen));
        });
        if fits && self.open_own(sources, false) {
            let is_several = self.question().screens.len() > 1;
            self.what_if.arrived = if is_several { new } else { Vec::new() };
        }
    }

    pub(super) fn give_role(&mut self, role: Role) {
        let arrived = self.what_if.arrived.clone();
        let moved = |question: &mut Question<Source>, view: &mut WhatIfView| {
            let mut new: Vec<_> =
                question.screens.extract_if(.., |it| arrived.contains(&it.image)).collect();
            *view = WhatIfView::default();
            if role == Role::Replacement {
                return question.screens = new;
            }
            if question.screens.is_empty() && !new.is_empty() {
                question.screens.push(new.remove(0));
            }
            if !new.is_empty() {
                view.option = Some(question.options.len());
            }
            let size = if role == Role::Version { new.len().max(1) } else { 1 };
            question.options.extend(new.chunks(size).map(|it| WhatIfOption::Version(it.into())));
        };
        if role == Role::Mix || self.ask(moved) {
            self.what_if.arrived.clear();
        }
    }

    /// Before images open, or one of them would become the screen that was filled in.
    pub(super) fn fix_todays_screens(&mut self) {
        if self.what_if.linked.question.screens.is_empty() {
            self.what_if.linked.question.screens = keyed(&self.question()).screens;
        }
    }

    /// As one more option.
    pub(super) fn add_version(&mut self, sources: Vec<Source>) {
        self.fix_todays_screens();
        let version = WhatIfOption::Version(sources.iter().cloned().map(screen).collect());
        let fits = self.ask(|question, view| {
            view.option = Some(question.options.len());
            question.options.push(version);
        });
        if fits {
            self.open_own(sources, false);
        }
    }

    /// Each of its images becomes a file of the user's, so that it is kept like any other.
    pub(super) fn load_question(&mut self, file: &QuestionFile) -> Result<(), String> {
        let question =
            file.question.convert(&mut |Screen { name, image: (bytes, checksum), .. }| {
                let handle = Rc::new(bytes.to_vec());
                let own =
                    OwnFile::new(name.clone(), bytes.len() as f64, (*checksum).into(), handle);
                Some((name.clone(), Source::Own(own.into())))
            });
        let mut sources: Vec<Source> = Vec::new();
        for Screen { image, .. } in question.all_screens() {
            if !sources.contains(image) {
                sources.push(image.clone());
            }
        }
        if !self.open_own(sources.clone(), false) {
            return Err("too many other images are open".into());
        }
        // They are stored as they were analysed, and a crop of an earlier copy would change them.
        for source in &sources {
            self.images.set_crop(source, None);
        }
        self.adopt((self.scenario.with_what_if_of(&file.scenario), Vec::new()));
        self.what_if.linked = LinkedQuestion { question: keyed(&question), has_options: true };
        self.what_if.arrived.clear();
        self.view.open_tab(Tab::WhatIf);
        self.view.what_if = WhatIfView { option: file.chosen, screen: 0 };
        Ok(())
    }

    /// Whether an image is opened as one of the question's screens.
    pub(super) fn is_wanted_as_screen(&self, source: &Source) -> bool {
        self.view.tab == Tab::WhatIf
            && self.what_if.opened(source).is_none()
            && self.question().all_screens().any(|it| it.image == *source)
    }

    /// Forgets the screens that are outdated or not asked about, and gives one that is still to open.
    pub(super) fn next_screen(&mut self) -> Option<Source> {
        if self.view.tab != Tab::WhatIf {
            return None;
        }
        let (question, mut open) = (self.question(), std::mem::take(&mut self.what_if.open));
        open.retain(|it| {
            let now = self.intake(&it.source);
            now.crop == it.intake.crop
                && (now.backdrop == it.intake.backdrop || !it.info.transparent)
                && question.all_screens().any(|screen| screen.image == it.source)
        });
        self.what_if.open = open;
        let mut sources = question.all_screens().map(|it| &it.image);
        sources.find(|it| self.what_if.opened(it).is_none()).cloned()
    }

    pub(super) fn screen_opened(&mut self, opened: Shown) {
        let source = opened.source.clone();
        self.what_if.open.push(opened);
        let question = self.question();
        let sizes = question.all_screens().filter_map(|it| self.what_if.opened(&it.image));
        if let Err(cause) = check_pixels(sizes.map(|it| it.info.size)) {
            let text = format!("“{}” is left out: with it, {cause}.", source.name());
            self.notify_beside(Notice::error(Topic::Images, text));
            self.leave_out_screen(&source);
        }
    }

    /// After Cancel, which would otherwise begin to open them again.
    pub(super) fn leave_out_unopened_screens(&mut self) {
        let question = self.question();
        let own = question.all_screens().map(|it| &it.image).filter(|it| it.own().is_some());
        for source in own {
            if self.is_wanted_as_screen(source) {
                self.leave_out_screen(source);
            }
        }
    }

    /// Without any other screen, the question returns to the sample app.
    pub(super) fn leave_out_screen(&mut self, source: &Source) {
        let is_only_one = self.question().screens.iter().all(|it| it.image == *source);
        let (key, linked) = (source.key(), &mut self.what_if.linked.question);
        *linked =
            linked.convert(&mut |it| (it.image != key).then(|| (String::new(), it.image.clone())));
        if is_only_one {
            let app = Source::Sample(subpixel_formats::Sample::LightApp).key();
            linked.screens = vec![Screen { name: String::new(), image: app, share: 1.0 }];
        }
        self.what_if.arrived.retain(|it| it != source);
    }
}

fn keyed(question: &Question<Source>) -> Question<String> {
    question.convert(&mut |it| Some((String::new(), it.image.key())))
}

/// A region stays on its image when today's screens change, and goes with it. If all were replaced
/// by as many, it keeps its place.
fn move_regions(before: &[Screen<Source>], question: &mut Question<Source>) {
    let Question { screens, options, .. } = question;
    let moved = |place: usize| {
        let found =
            screens.iter().position(|it| Some(&it.image) == before.get(place).map(|it| &it.image));
        found.or((screens.len() == before.len()).then_some(place))
    };
    options.retain_mut(|option| {
        let WhatIfOption::Changes(changes) = option else { return true };
        changes.retain_mut(|change| {
            let ContentChange::Dim(_, Some(Region { screen: Some(place), .. })) = change else {
                return true;
            };
            moved(*place).map(|to| *place = to).is_some()
        });
        !changes.is_empty()
    });
}
