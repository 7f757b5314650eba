//! The one way in: an action is applied, and all that follows from it is brought up to date.

use subpixel_jobs::WorkerKind;
use subpixel_jobs::{Request, WriteFile};
use subpixel_scenario::{LINK_LIMIT, Saved};

use super::following::FIRST_LINK;
use crate::action::Action;
use crate::address::{AddressChange, Motion};
use crate::effect::Effect;
use crate::history::{History, Step};
use crate::learning::Arrival;
use crate::notice::{Notice, Topic};
use crate::state::{Offline, State};
use crate::view::{Embed, Tab, View};

const CLEARED: &str = "Cleared. Images that are open stay until you leave the page.";

impl State {
    /// Opens the page on an address's fragment. `tab_jobs` gives the requests of the tab on show.
    pub fn start(
        fragment: &str,
        pins: Vec<Saved>,
        tab_jobs: fn(&Self) -> Vec<Request>,
    ) -> (Self, Vec<Effect>) {
        let (pins, effects) = (pins.into(), vec![Effect::StartWorker(WorkerKind::Basic)]);
        let mut state = Self { pins, effects, tab_jobs: Some(tab_jobs), ..Self::default() };
        let mut effects = state.apply(Action::Follow(fragment.into(), None));
        effects.retain(|effect| !matches!(effect, Effect::ScrollToTop));
        state.history = History::default();
        state.opened_on = if fragment.is_empty() { FIRST_LINK } else { fragment }.into();
        (state, effects)
    }

    #[must_use = "the browser has to carry these out"]
    pub fn apply(&mut self, action: Action) -> Vec<Effect> {
        let (ends_load, dragged, tab) = (self.ends_load(&action), action.dragged(), self.view.tab);
        let motion = if ends_load { Motion::Step } else { action.motion() };
        // Of the worker's other replies, only those that end an opening change what a link holds.
        let may_change_link = ends_load
            || !action.is_report()
            || matches!(action, Action::Worker(_)) && self.images.opening().is_some();
        self.paused &= !action.asks_anew();
        if !action.is_report() {
            self.dragged = dragged;
        }
        let adds_screens =
            tab == Tab::WhatIf && matches!(action, Action::AddImages(_) | Action::FoundImages(_));
        if adds_screens {
            self.fix_todays_screens();
        }
        if ends_load || adds_screens || action.is_edit() {
            self.edit(action);
        } else {
            self.change_and_catch_up(action);
        }
        // Coming back must not switch the camera on.
        if self.view.tab != Tab::Video {
            self.video.stop();
        }
        self.ask_worker();
        let uses_fit = self.has_fit_to_use();
        if uses_fit {
            self.use_due_fit();
            self.ask_worker();
        }
        if self.is_ready() {
            (self.settled, self.progress, self.has_retried) =
                (Some(self.scenario.clone()), None, false);
        }
        if (may_change_link || uses_fit) && !self.awaits_step() {
            self.show_link(motion);
        }
        self.effects.extend((self.view.tab != tab).then_some(Effect::ScrollToTop));
        std::mem::take(&mut self.effects)
    }

    /// Applies an action that Undo takes back.
    fn edit(&mut self, action: Action) {
        let (before, dragged, in_place) =
            (self.snapshot(), action.dragged(), action.edits_in_place());
        // What if may have the user's panel while the other tabs have a preset.
        let refits = matches!(action, Action::UseFit)
            && self.fitting.used.as_deref() == self.scenario.own_panel()
            || matches!(action, Action::DescribePanel(_)) && self.view.tab == Tab::WhatIf;
        let is_bookmark = matches!(action, Action::Follow(_, None));
        let is_return = matches!(action, Action::Follow(_, Some(_)));
        let scenario = before.scenario.clone();
        self.change_and_catch_up(action);
        self.record(before, dragged);
        self.hold_visit(is_return);
        if !is_return && !refits {
            self.tell_of_replaced(&scenario, in_place);
        }
        if is_bookmark {
            self.keep_visit_before_link();
        }
    }

    /// It is no step of its own: Undo takes it back with the change of readings that led to it.
    fn use_due_fit(&mut self) {
        let before = self.scenario.clone();
        let refits = self.fitting.used.as_deref() == before.own_panel();
        self.change_and_catch_up(Action::UseFit);
        self.hold_visit(false);
        if !refits {
            self.tell_of_replaced(&before, false);
        }
    }

    /// Brings the address and the stored visit up to date. The visit waits for a drag to pause.
    fn show_link(&mut self, motion: Motion) {
        let link = self.link();
        if motion == Motion::Glide {
            self.effects.push(Effect::AwaitRest);
        } else {
            self.keep_visit(link.clone());
        }
        if link.len() <= LINK_LIMIT {
            // An iframe's entries would be those of its host's history.
            let is_embedded = self.view.presentation.embed != Embed::Off;
            let change = self.address.show(link, self.images.chosen(), motion);
            let change = change
                .map(|it| AddressChange { is_new_entry: it.is_new_entry && !is_embedded, ..it });
            self.effects.extend(change.map(Effect::Address));
        }
    }

    fn change_and_catch_up(&mut self, action: Action) {
        let is_input = !action.is_report() && !matches!(action, Action::CourseFailed);
        self.change(action);
        self.catch_up_course(is_input);
        if self.follow_tab_s_sample() {
            self.choose(self.images.implied(), false);
        }
        self.catch_up();
    }

    fn change(&mut self, action: Action) {
        match action {
            Action::Follow(fragment, image) => self.follow(&fragment, image),
            Action::Set(setting, text, _) => self.set_setting(setting, &text),
            Action::Change(changes) => self.adopt((self.scenario.with(&changes), Vec::new())),
            Action::OpenTabWith(tab, changes) => {
                self.look(|_, view| view.open_tab(tab));
                self.adopt((self.scenario.with(&changes), Vec::new()));
            }
            Action::Drag(change) => self.adopt((self.scenario.with(&[change]), Vec::new())),
            Action::Inspect(settings, source) => self.inspect(&settings, source),
            Action::Look(change, _) => self.look(change),
            Action::EditPanel(description, _) => self.try_panel(*description),
            Action::EditNumber(key, value) => self.edit_number(key, value),
            Action::EditWeights(table) => {
                self.adopt((self.scenario.with_weights(table), Vec::new()));
            }
            Action::UseTables(measured) => {
                if let Ok(scenario) = self.scenario.with_tables(measured) {
                    self.adopt((scenario, Vec::new()));
                }
            }
            Action::EditSide(side) => self.edit_side(side),
            Action::ShowEditor(shown) => (self.editing_panel, self.half_colour) = (shown, None),
            Action::ShowSharedPicture(shown) => self.sharing = shown,
            Action::ShowCode(shown) => self.exporting_code = shown,
            Action::UseFit => self.use_fit(),
            Action::EditReadings(change) => self.edit_readings(change),
            Action::DescribeReadings(scale) => self.describe_readings(scale),
            Action::DescribePanel(scale) => self.describe_panel(scale),
            Action::RemoveReadings(place) => self.fitting.remove(place),
            Action::Choose(source) => self.pick(source),
            Action::AddImages(sources) => {
                self.chose_since_search = true;
                self.add_images(sources);
            }
            Action::FoundImages(sources) => self.add_found_images(sources),
            Action::ToggleMember(source) => self.set.toggle(source),
            Action::EditMember(source, entry) => {
                self.clear(Topic::Settings);
                self.set.edit(&source, |member| member.entry.count_as(&entry));
            }
            Action::Ask(change, _) => _ = self.ask(change),
            Action::AddVersion(sources) => self.add_version(sources),
            Action::GiveRole(role) => self.give_role(role),
            Action::Pin(name, taken) => self.pin(&name, &taken),
            Action::Unpin(name) => {
                self.delete(Step::Unpin(name.clone()), format!("Unpinned “{name}”."));
            }
            Action::PinRefused => self.pin_refused(),
            Action::Restore(saved) => self.restore(*saved),
            Action::Export(name, file) => {
                self.exports.push_back((name, self.request(WriteFile(file))));
            }
            Action::Crop(crop) => self.crop(crop),
            Action::Video(action) => self.control_video(action),
            Action::Lesson(place) => self.learning.arrivals.push(Arrival::Step(place)),
            Action::AddStep => self.learning.arrivals.push(Arrival::NewStep),
            Action::Course(change, _) => change(self),
            Action::CourseFailed => self.fail_course(),
            Action::Offline(Offline::Ready | Offline::Unknown)
                if matches!(self.offline, Offline::Outdated | Offline::Postponed) => {}
            Action::CheckOffline => self.effects.push(Effect::CheckOffline),
            Action::Offline(offline) => self.offline = offline,
            Action::Undo => self.undo(),
            Action::Redo => self.redo(),
            Action::Earlier(earlier) => self.earlier = earlier.into(),
            Action::StoredImages(count) => self.stored_images = count,
            Action::BringBack(index) => self.bring_back(index),
            Action::Forget => self.delete(Step::ClearVisits, CLEARED.into()),
            Action::Rest => self.keep_visit(self.link()),
            Action::StorageRefused => self.storage_refused(),
            Action::Reading => self.begin_reading(),
            Action::Read(notice) => {
                self.files_being_read = self.files_being_read.saturating_sub(1);
                if let Some(notice) = notice {
                    self.notify(notice);
                }
            }
            Action::Load(files) => self.load(files),
            Action::StageSize(size, ratio) => {
                (self.screen.stage, self.screen.ratio) = (Some(size), ratio);
            }
            Action::PlotSize(side, ratio) => {
                (self.screen.plot, self.screen.ratio) = (Some(side), ratio);
            }
            Action::Release => {
                self.history.dragging = None;
                self.address.end_drag();
            }
            Action::Hover(hovering) => {
                self.hovering = hovering;
                self.expects_files |= hovering;
            }
            Action::ExpectFiles => self.expects_files = true,
            Action::Notify(notice) => self.notify(notice),
            Action::Dismiss(index) if index < self.notices.len() => {
                drop(self.notices.remove(index));
                self.half_colour = None;
            }
            Action::DismissAll => self.notices.clear(),
            Action::Cancel => self.cancel(),
            Action::Worker(signal) => self.take_signal(signal),
            Action::Update => self.effects.push(Effect::Update),
            Action::Resume | Action::Dismiss(_) => {}
        }
    }

    fn look(&mut self, change: impl FnOnce(&Self, &mut View)) {
        let mut view = self.view.clone();
        change(self, &mut view);
        let left = std::mem::replace(&mut self.view, view);
        self.set_up_wall(left.tab);
        self.notices.retain(|notice| notice.is_error && notice.topic != Topic::Colour);
    }

    pub(crate) fn clear(&mut self, topic: Topic) {
        self.notices.retain(|notice| notice.topic != topic);
    }

    pub(crate) fn notify(&mut self, notice: Notice) {
        self.clear(notice.topic);
        self.notices.push(notice);
    }

    /// The same beside the others of its topic, since each file that fails has to be named.
    pub(crate) fn notify_beside(&mut self, notice: Notice) {
        self.notices.retain(|earlier| *earlier != notice);
        self.notices.push(notice);
    }
}
