//! How the what-if question changes.

use std::rc::Rc;

use subpixel_formats::Sample;
use subpixel_jobs::QuestionFile;
use subpixel_scenario::LinkedQuestion;
use subpixel_whatif::question::{Question, Screen, WhatIfOption, check_pixels};
use subpixel_whatif::{ContentChange, Region};

use super::question::{Seen, WhatIf, keyed, screen};
use super::view::WhatIfView;
use crate::core::{Core, Dragged, Kind, Motion, Notice, OwnFile, Source, Topic};
use crate::places::Tab;
use crate::tabs::descriptor::TabRef;

type QuestionChange = Box<dyn FnOnce(&mut Question<Source>, &mut WhatIfView)>;

/// What dropped images are to a what-if question.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// People see them in turn, with today's other screens.
    Mix,
    /// Each is an option. If there are no other screens, the first is today's.
    Alternatives,
    /// Together they are one option.
    Version,
    /// They are today's screens, in place of the others.
    Replacement,
}

pub enum WhatIfAction {
    /// Changes the question as it is by then, and what is on show of it.
    EditQuestion(QuestionChange, Motion),
    /// Adds these images to the question, as another version of its screens.
    AddVersion(Vec<Source>),
    /// Says what the images are that were last dropped on the question.
    GiveRole(Role),
}

impl WhatIfAction {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::EditQuestion(_, motion) => Kind::edit(*motion, Dragged::Content),
            Self::AddVersion(_) | Self::GiveRole(_) => Kind::Edit(Motion::Step),
        }
    }

    pub(crate) fn apply(self, tab: &mut WhatIf, core: &mut Core) {
        match self {
            Self::EditQuestion(change, _) => _ = tab.edit(core, change),
            Self::AddVersion(sources) => tab.add_version(core, sources),
            Self::GiveRole(role) => tab.give_role(core, role),
        }
    }
}

impl WhatIf {
    pub(super) fn question(&self, core: &Core) -> Question<Source> {
        TabRef::new(self, core).question()
    }

    /// Changes the question and what is on show of it. Gives `false` if that would break a limit.
    pub(super) fn edit(
        &mut self,
        core: &mut Core,
        change: impl FnOnce(&mut Question<Source>, &mut WhatIfView),
    ) -> bool {
        let (before, mut view) = (self.question(core), self.view);
        let mut next = before.clone();
        change(&mut next, &mut view);
        if next.screens != before.screens {
            move_regions(&before.screens, &mut next);
        }
        next.pair_by_name();
        if let Err(cause) = next.check() {
            core.notify(Notice::not_changed(Topic::Settings, cause));
            return false;
        }
        core.clear(Topic::Settings);
        let is_on_phone =
            next.screens.iter().any(|it| it.image == Source::Sample(Sample::LightPhone));
        // What was filled in stays open to change, unless it was edited.
        let LinkedQuestion { question: linked, has_options } = &mut self.linked;
        let Question { wording, screens, options } = keyed(&next);
        linked.wording = wording;
        if next.screens != before.screens || next.options != before.options && is_on_phone {
            linked.screens = screens;
        }
        if next.options != before.options {
            (linked.options, *has_options) = (options, true);
        }
        self.view = view;
        self.arrived.retain(|source| next.screens.iter().any(|it| it.image == *source));
        true
    }

    /// Dropped images take the place of samples, and join the user's own screens. If that makes
    /// several, the page asks what they are.
    pub(super) fn add_screens(&mut self, core: &mut Core, sources: Vec<Source>) {
        self.fix_todays_screens(core);
        let before = self.question(core);
        // A link may wait for a file, which then takes the place that it had.
        let known = || self.linked.question.all_screens().map(|it| it.image.clone());
        let is_new = |source: &&Source| {
            before.all_screens().all(|it| it.image != **source)
                && known().all(|it| it != source.key())
        };
        let new: Vec<Source> = sources.iter().filter(is_new).cloned().collect();
        if new.is_empty() {
            core.open_own(sources, false);
            return;
        }
        let is_own = |screen: &Screen<Source>| screen.image.own().is_some();
        let had_options = self.linked.has_options;
        let fits = self.edit(core, |question, view| {
            if !question.screens.iter().any(is_own) {
                question.screens.clear();
                if had_options {
                    question.options.retain(|it| it.screens().iter().all(is_own));
                }
                *view = WhatIfView::default();
            }
            question.screens.extend(new.iter().cloned().map(screen));
        });
        if fits && core.open_own(sources, false) {
            let is_several = self.question(core).screens.len() > 1;
            self.arrived = if is_several { new } else { Vec::new() };
        }
    }

    fn give_role(&mut self, core: &mut Core, role: Role) {
        let arrived = self.arrived.clone();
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
        if role == Role::Mix || self.edit(core, moved) {
            self.arrived.clear();
        }
    }

    /// Before images open, or one of them would become the screen that was filled in.
    pub(super) fn fix_todays_screens(&mut self, core: &Core) {
        if self.linked.question.screens.is_empty() {
            self.linked.question.screens = keyed(&self.question(core)).screens;
        }
    }

    /// As one more option.
    fn add_version(&mut self, core: &mut Core, sources: Vec<Source>) {
        self.fix_todays_screens(core);
        let version = WhatIfOption::Version(sources.iter().cloned().map(screen).collect());
        let fits = self.edit(core, |question, view| {
            view.option = Some(question.options.len());
            question.options.push(version);
        });
        if fits {
            core.open_own(sources, false);
        }
    }

    /// Each of its images becomes a file of the user's, so that it is kept like any other.
    pub(crate) fn load(&mut self, core: &mut Core, file: &QuestionFile) {
        let question =
            file.question.convert(&mut |Screen { name, image: (bytes, checksum), .. }| {
                let own = OwnFile::new(
                    name.clone(),
                    bytes.len() as u64,
                    (*checksum).into(),
                    Rc::new(bytes.to_vec()),
                );
                Some((name.clone(), Source::Own(own.into())))
            });
        let sources = distinct(&question);
        if !core.open_own(sources.clone(), false) {
            return;
        }
        // They are stored as they were analysed, and a crop of an earlier copy would change them.
        for source in &sources {
            core.images.set_crop(source, None);
        }
        core.adopt(core.scenario.with_what_if_of(&file.scenario));
        core.keep_own_data(&file.scenario, None);
        core.view.open_tab(Tab::WhatIf);
        let (linked, view) = (
            LinkedQuestion { question: keyed(&question), has_options: true },
            WhatIfView { option: file.chosen, screen: 0 },
        );
        *self = Self { view, linked, seen: Seen::InFile, ..Self::default() };
    }

    /// Leaves out the screen with which they would have too many pixels together.
    pub(super) fn check_pixels(&mut self, core: &mut Core) {
        let question = self.question(core);
        let open = || question.all_screens().filter_map(|it| core.screen_of(&it.image));
        if let Some((cause, last)) =
            check_pixels(open().map(|it| it.info.size)).err().zip(open().max_by_key(|it| it.id))
        {
            let source = last.source.clone();
            core.notify_beside(Notice::error(
                Topic::Images,
                format!("“{}” is left out: with it, {cause}.", source.name()),
            ));
            self.leave_out(core, &source);
        }
    }

    /// Without any other screen, the question returns to the sample app.
    pub(super) fn leave_out(&mut self, core: &Core, source: &Source) {
        let is_only_one = self.question(core).screens.iter().all(|it| it.image == *source);
        let (key, linked) = (source.key(), &mut self.linked.question);
        *linked =
            linked.convert(&mut |it| (it.image != key).then(|| (String::new(), it.image.clone())));
        if is_only_one {
            linked.screens = vec![Screen {
                name: String::new(),
                image: Source::Sample(Sample::LightPhone).key(),
                share: 1.0,
            }];
        }
        self.arrived.retain(|it| it != source);
    }
}

/// Each of its images, once.
pub(super) fn distinct(question: &Question<Source>) -> Vec<Source> {
    let mut sources: Vec<Source> = Vec::new();
    for Screen { image, .. } in question.all_screens() {
        if !sources.contains(image) {
            sources.push(image.clone());
        }
    }
    sources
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
