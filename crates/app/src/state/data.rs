//! All that the page knows. An action changes it, and components only read it.

use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use subpixel_formats::work::BrowserTab;
use subpixel_jobs::{ComputeFigures, Request};
use subpixel_scenario::settings::versus::{SIGNAL, Signal};
use subpixel_settings::Named;

use super::course::Course;
use crate::core::{Core, History, KeptImage, Notice, Source};
use crate::places::{Embed, Tab};
use crate::tabs::{self, Descriptor, Registry, TabRef, Tabs, with_tabs};

#[derive(Clone, Default)]
pub struct State {
    pub core: Core,
    pub tabs: Tabs,
    pub history: History,
    pub course: Course,
    pub code: CodeStatus,
    /// Whether the list of work is open.
    pub showing_work: bool,
    pub(crate) offer: Option<Rc<Offer>>,
    /// It comes with the deferred code.
    pub(crate) registry: Option<&'static dyn Registry>,
    /// The last tab that was told that it is on show.
    pub(crate) entered: Tab,
    /// What a reload would find.
    pub(crate) browser_tab: Rc<BrowserTab>,
    /// The open images that have been given an item, as each then counted here. One that is deleted gets none again.
    pub(crate) kept_images: Vec<KeptImage>,
    /// The keys of the earlier storage that can go once all work is stored.
    pub(crate) migrated: Option<Rc<[String]>>,
}

/// How far the deferred code is: that of every tab but the first, of the course, and of the user's work.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum CodeStatus {
    #[default]
    Unasked,
    /// It is on its way, and nothing needs it yet.
    Coming,
    /// The page waits for it.
    Awaited,
    /// The same, and what is on show is only a stand-in for a link.
    AwaitedByLink,
    Failed,
    /// It did not come, and a link still waits for it.
    FailedLink,
    Loaded,
}

/// Images that the last link names, and that this browser keeps.
pub(crate) struct Offer {
    pub images: Vec<KeptImage>,
    /// What is said if the user goes on without them.
    pub notices: Vec<Notice>,
}

impl Deref for State {
    type Target = Core;

    fn deref(&self) -> &Core {
        &self.core
    }
}

impl DerefMut for State {
    fn deref_mut(&mut self) -> &mut Core {
        &mut self.core
    }
}

macro_rules! readers {
    ($($field:ident: $state:ident $(($action:ident))?,)+) => {
        impl State {
            $(pub fn $field(&self) -> TabRef<'_, tabs::$field::$state> {
                TabRef::new(&self.tabs.$field, &self.core)
            })+
        }
    };
}

with_tabs!(readers);

impl State {
    /// The tab whose screen is on show.
    pub fn screen_tab(&self) -> Tab {
        let shows_source =
            self.view.tab == Tab::Rgbw && self.scenario.get(&SIGNAL) == Signal::Source;
        if shows_source { Tab::Versus } else { self.view.tab }
    }

    /// `None` until its code has come.
    pub(crate) fn descriptor(&self, tab: Tab) -> Option<&dyn Descriptor> {
        match self.registry {
            Some(registry) => Some(registry.get(&self.tabs, tab)),
            None => (tab == Tab::Rgbw).then_some(&self.tabs.rgbw),
        }
    }

    pub(crate) fn descriptor_mut(&mut self, tab: Tab) -> Option<(&mut dyn Descriptor, &mut Core)> {
        match self.registry {
            Some(registry) => Some((registry.get_mut(&mut self.tabs, tab), &mut self.core)),
            None => (tab == Tab::Rgbw).then_some((&mut self.tabs.rgbw, &mut self.core)),
        }
    }

    pub(crate) fn descriptors(&self) -> impl Iterator<Item = &dyn Descriptor> {
        Tab::ALL.iter().filter_map(|&it| self.descriptor(it))
    }

    pub(crate) fn for_each_tab(
        &mut self,
        visit: &mut dyn FnMut(Tab, &mut dyn Descriptor, &mut Core),
    ) {
        for &tab in Tab::ALL {
            if let Some((descriptor, core)) = self.descriptor_mut(tab) {
                visit(tab, descriptor, core);
            }
        }
    }

    /// Whether there is a screen to draw: its code has come, and no link is still to be opened.
    pub fn has_screen(&self) -> bool {
        self.descriptor(self.screen_tab()).is_some()
            && !matches!(self.code, CodeStatus::AwaitedByLink | CodeStatus::FailedLink)
    }

    /// How many images the page offers to open, in place of the tab's screen.
    pub fn offered_images(&self) -> usize {
        self.offer.as_ref().map_or(0, |it| it.images.len())
    }

    fn on_show(&self) -> Option<&dyn Descriptor> {
        self.descriptor(self.screen_tab()).filter(|_| self.has_screen() && self.offer.is_none())
    }

    /// Whether everything shown belongs to the inputs, and what was made is stored. A picture may still be sharpening.
    pub fn is_ready(&self) -> bool {
        let is_measured = self.is_stopped() || self.on_show().is_none_or(|it| it.is_measured(self));
        self.is_answered()
            && is_measured
            && !self.work.is_writing()
            && !matches!(self.code, CodeStatus::Awaited | CodeStatus::AwaitedByLink)
    }

    /// The user's own images that the figures are of. A link cannot carry them.
    pub fn own_images(&self) -> Vec<Source> {
        self.descriptor(self.screen_tab()).map(|it| it.own_images(self)).unwrap_or_default()
    }

    /// Most urgent first.
    pub(crate) fn requests(&self) -> Vec<Request> {
        let has_image = self.images.shown().is_some() || !self.needs.image;
        let mut requests =
            self.on_show().filter(|_| has_image).map(|it| it.jobs(self)).unwrap_or_default();
        if let Some(editor) = self.descriptor(Tab::Fit).filter(|_| self.view.editor.is_some()) {
            requests.extend(editor.jobs(self));
        }
        if let Some(learn) = self.descriptor(Tab::Learn).filter(|_| has_image && self.shows_story())
        {
            requests.extend(learn.jobs(self));
        }
        // The menu holds CE-RRC's result against that of its circuit.
        if self.exporting_code && self.scenario.shape().is_some() {
            requests.extend(
                [self.scenario.clone(), self.scenario.as_circuit()]
                    .map(|it| self.request_under(it, ComputeFigures)),
            );
        }
        requests.extend(self.course.requests.iter().cloned());
        requests
    }

    /// Tells the core what the tab on show needs now.
    pub(crate) fn refresh(&mut self) {
        let (tab, figure) = (self.view.tab, self.view.figure);
        let likeliest = self.descriptor(tab).map_or(Embed::Screen, |it| it.likeliest_figure(self));
        self.core.likeliest_figure =
            if Embed::all_of(tab).any(|it| it == figure) { figure } else { likeliest };
        if let Some(needs) = self.descriptor(self.screen_tab()).map(|it| it.needs(self)) {
            self.core.needs = needs;
        }
    }

    /// Tells the tabs if someone has gone from one to another.
    pub(crate) fn follow_tab(&mut self) {
        let (left, tab) = (self.entered, self.view.tab);
        if left != tab && self.descriptor(tab).is_some() {
            (self.entered, self.offer) = (tab, None);
            if let Some((descriptor, core)) = self.descriptor_mut(left) {
                descriptor.leave(core);
            }
            if let Some((descriptor, core)) = self.descriptor_mut(tab) {
                descriptor.enter(core);
            }
        }
        self.finish_entering();
        if self.view.figure.tab().is_some_and(|it| it != tab) {
            self.view.figure = Embed::Off;
        }
        self.refresh();
    }

    /// Brings all that follows from an action up to date.
    pub(crate) fn catch_up(&mut self) {
        self.follow_tab();
        if self.follow_first_sample() {
            let implied = self.images.implied();
            self.choose(implied, false);
        }
        let refused = self.take_refused();
        self.for_each_tab(&mut |_, descriptor, core| descriptor.catch_up(core, &refused));
        self.refresh();
        self.core.catch_up();
    }
}
