//! How the what-if question changes.

use std::collections::HashSet;
use std::rc::Rc;

use subpixel_formats::Sample;
use subpixel_jobs::QuestionFile;
use subpixel_scenario::LinkedQuestion;
use subpixel_settings::OverLimit;
use subpixel_whatif::grid::Place;
use subpixel_whatif::question::{MAX_IMAGES, Question, Row, Screen, WhatIfOption, check_memory};
use subpixel_whatif::tokens::TokenSet;

use super::question::{Seen, WhatIf, keyed, look_of, screen};
use super::view::WhatIfView;
use crate::core::{Core, Dragged, Kind, Motion, Notice, OwnFile, Source, Topic};
use crate::places::Tab;
use crate::tabs::descriptor::TabRef;

type QuestionChange = Box<dyn FnOnce(&mut Question<Source>, &mut WhatIfView)>;

pub enum WhatIfAction {
    /// Changes the question as it is by then, and what is on show of it.
    EditQuestion(QuestionChange, Motion),
    /// Sorts these images into the grid, each with its screen time.
    AddScreens(Vec<Screen<Source>>),
    /// Adds these images to the question, as another version of its screens.
    AddVersion(Vec<Source>),
    /// Puts an image into one cell of the grid.
    Fill(Place, Source),
    /// Makes this theme of a token file today's, or takes the tokens out.
    UseTokens(Option<TokenSet>),
    /// Adds this theme of a token file as an option.
    TryTheme(TokenSet),
}

impl WhatIfAction {
    pub(crate) fn kind(&self) -> Kind {
        match self {
            Self::EditQuestion(_, motion) => Kind::edit(*motion, Dragged::Content),
            _ => Kind::Edit(Motion::Step),
        }
    }

    pub(crate) fn apply(self, tab: &mut WhatIf, core: &mut Core) {
        let done = match self {
            Self::EditQuestion(change, _) => {
                tab.edit(core, change);
                return;
            }
            Self::AddScreens(screens) => return tab.add_screens(core, screens),
            Self::AddVersion(sources) => {
                let version = WhatIfOption::of_version(sources.iter().cloned().map(screen));
                return tab
                    .edit_with(core, sources, |question, view| bring(question, view, version));
            }
            Self::Fill(place, source) => {
                return tab.edit_with(core, vec![source.clone()], |question, _| {
                    question.put(place, source.name(), source);
                });
            }
            Self::UseTokens(set) => tab.use_tokens(core, set),
            Self::TryTheme(set) => tab.try_theme(core, set),
        };
        if let Err(cause) = done {
            core.notify(Notice::not_changed(Topic::Settings, cause));
        }
    }
}

/// A theme that the user brings takes the place of what was only suggested.
pub(super) fn bring(
    question: &mut Question<Source>,
    view: &mut WhatIfView,
    option: WhatIfOption<Source>,
) {
    question.options.retain(|it| !it.is_suggested);
    view.option = Some(question.options.len());
    question.options.push(option);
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
        if let Err(cause) = next.check() {
            core.notify(Notice::not_changed(Topic::Settings, cause));
            return false;
        }
        core.clear(Topic::Settings);
        let is_on_phone =
            next.screens.iter().any(|it| it.image == Source::Sample(Sample::LightPhone));
        // What was filled in stays open to change, unless it was edited.
        let LinkedQuestion { question: linked, has_options } = &mut self.linked;
        let Question { wording, today, screens, tokens, options } = keyed(&next);
        (linked.wording, linked.today) = (wording, today);
        if next.screens != before.screens || next.options != before.options && is_on_phone {
            linked.screens = screens;
        }
        if next.tokens != before.tokens {
            linked.tokens = tokens;
        }
        let is_left_open = !*has_options
            && next.screens != before.screens
            && options.iter().all(|it| it.is_suggested);
        if next.options != before.options && !is_left_open {
            (linked.options, *has_options) = (options, true);
        }
        self.view = view;
        true
    }

    /// The same for an edit that brings these images.
    fn edit_with(
        &mut self,
        core: &mut Core,
        sources: Vec<Source>,
        change: impl FnOnce(&mut Question<Source>, &mut WhatIfView),
    ) {
        self.fix_todays_screens(core);
        if self.edit(core, change) {
            core.open_own(sources, false);
        }
    }

    /// They wait until all are open, since their edges may decide where they go.
    pub(super) fn add_screens(&mut self, core: &mut Core, mut screens: Vec<Screen<Source>>) {
        self.fix_todays_screens(core);
        let sources = screens.iter().map(|it| it.image.clone()).collect();
        // A link may wait for a file, which then takes the place that it had.
        let linked = self.linked.question.images().map(|it| it.1.clone());
        let known: HashSet<String> =
            linked.chain(self.arriving.iter().map(|it| it.image.key())).collect();
        screens.retain(|it| !known.contains(&it.image.key()));
        let count = self.arriving.len()
            + screens.len()
            + self.question(core).images().filter(|it| it.1.own().is_some()).count();
        match OverLimit::check_count("the question would be", count, MAX_IMAGES, "images") {
            Err(cause) => core.notify(Notice::not_changed(Topic::Settings, cause)),
            Ok(()) if core.open_own(sources, false) => self.arriving.extend(screens),
            Ok(()) => {}
        }
    }

    /// Once they are open. They take the place of samples, and join the user's own screens.
    pub(super) fn place_arrivals(&mut self, core: &mut Core) {
        if self.arriving.is_empty()
            || self.needed(core).iter().any(|it| core.screen_of(it).is_none())
        {
            return;
        }
        let (arrivals, mut next) = (std::mem::take(&mut self.arriving), self.question(core));
        let new: HashSet<String> = arrivals.iter().map(|it| it.image.key()).collect();
        let has_own = next
            .screens
            .iter()
            .any(|it| it.image.own().is_some() && !new.contains(&it.image.key()));
        if has_own {
            next.pin_regions();
        } else {
            let keeps_regions = next.screens.len() == arrivals.len();
            next.options.retain(|it| it.cells.iter().all(|it| it.image.own().is_some()));
            next.options.retain(|it| {
                keeps_regions
                    || it.changes.iter().all(|it| it.region().is_none_or(|it| it.screen.is_none()))
            });
            next.options.iter_mut().flat_map(|it| &mut it.cells).for_each(|it| it.row = Row::Spare);
            next.screens.clear();
        }
        let options = next.options.len();
        next.arrange(arrivals, &|it| look_of(core, it));
        let brings_theme = next.options.len() > options;
        next.options.retain(|it| !it.is_suggested || !brings_theme && has_own);
        self.edit(core, |question, view| {
            *question = next;
            if brings_theme || !has_own {
                *view = WhatIfView::default();
            }
        });
    }

    /// The images of a version that was added, or that an old link holds, find their rows once they are open.
    pub(super) fn pair(&mut self, core: &mut Core) {
        if !self.linked.question.awaits_pairing() {
            return;
        }
        let mut next = self.question(core);
        let is_whole = next.screens.len() >= self.linked.question.screens.len();
        if is_whole
            && next.awaits_pairing()
            && next.images().all(|it| core.screen_of(it.1).is_some())
        {
            next.pair(&|it| look_of(core, it));
            self.edit(core, |question, _| *question = next);
        }
    }

    /// Each image of the question once, and then those that wait to join it.
    pub(super) fn needed(&self, core: &Core) -> Vec<Source> {
        let question = self.question(core);
        distinct(question.images().map(|it| it.1).chain(self.arriving.iter().map(|it| &it.image)))
    }

    /// Before images open, or one of them would become the screen that was filled in.
    pub(super) fn fix_todays_screens(&mut self, core: &Core) {
        if self.linked.question.screens.is_empty() {
            self.linked.question.screens = keyed(&self.question(core)).screens;
        }
    }

    /// Each of its images becomes a file of the user's, so that it is kept like any other.
    pub(crate) fn load(&mut self, core: &mut Core, file: &QuestionFile) {
        let question = file.question.convert(&mut |name, (bytes, checksum)| {
            let own = OwnFile::new(
                name.into(),
                bytes.len() as u64,
                (*checksum).into(),
                Rc::new(bytes.to_vec()),
            );
            Some((name.into(), Source::Own(own.into())))
        });
        let sources = distinct(question.images().map(|it| it.1));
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
        question.token_sets().for_each(|it| self.remember(it));
        self.start_over(LinkedQuestion { question: keyed(&question), has_options: true });
        (self.view, self.seen) = (WhatIfView { option: file.chosen, screen: 0 }, Seen::InFile);
    }

    /// Leaves out the screen with which they would take too much memory together.
    pub(super) fn check_memory(&mut self, core: &mut Core) {
        let needed = self.needed(core);
        let open = || needed.iter().filter_map(|it| core.screen_of(it));
        let bytes = open().filter_map(|it| Some(it.info.screen.as_ref()?.1)).sum();
        if let Some((cause, last)) = check_memory(bytes).err().zip(open().max_by_key(|it| it.id)) {
            let source = last.source.clone();
            let text = format!("“{}” is left out: with it, {cause}.", source.name());
            core.notify_beside(Notice::error(Topic::Images, text));
            self.leave_out(core, &source);
        }
    }

    /// Without any other screen, the question returns to the sample app.
    pub(super) fn leave_out(&mut self, core: &Core, source: &Source) {
        let is_only_one = self.question(core).screens.iter().all(|it| it.image == *source);
        let (key, linked) = (source.key(), &mut self.linked.question);
        *linked = linked.convert(&mut |_, it| (*it != key).then(|| (String::new(), it.clone())));
        if is_only_one {
            let image = Source::Sample(Sample::LightPhone).key();
            linked.screens = vec![Screen { name: String::new(), image, share: 1.0 }];
        }
        self.arriving.retain(|it| it.image != *source);
    }
}

/// Each once.
pub(super) fn distinct<'a>(sources: impl Iterator<Item = &'a Source>) -> Vec<Source> {
    let mut seen = HashSet::new();
    sources.filter(|it| seen.insert(it.id())).cloned().collect()
}
