//! The one way in: an action is applied, and all that follows from it is brought up to date.

use subpixel_jobs::WorkerKind;
use subpixel_jobs::{Request, WriteFile};
use subpixel_scenario::Saved;

use crate::action::Action;
use crate::effect::Effect;
use crate::history::History;
use crate::notice::{Notice, Topic};
use crate::state::{Offline, State};
use crate::view::Tab;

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
        (state.history, state.default_link) =
            (History::default(), fragment.is_empty().then(|| state.link()));
        (state, effects)
    }

    #[must_use = "the browser has to carry these out"]
    pub fn apply(&mut self, action: Action) -> Vec<Effect> {
        let (motion, dragged, tab) = (action.motion(), action.dragged(), self.view.tab);
        // Of the worker's replies, only those that end an opening change what a link holds.
        let may_change_link = !action.is_report()
            || matches!(action, Action::Worker(_)) && self.images.opening().is_some();
        self.paused &= !action.asks_anew();
        if !action.is_report() {
            self.dragged = dragged;
        }
        let before = action.is_edit().then(|| self.snapshot());
        self.change(action);
        // Coming back must not switch the camera on.
        self.playing.take_if(|_| self.view.tab != Tab::Video);
        self.catch_up();
        if let Some(before) = before {
            self.record(before, dragged);
        }
        self.ask_worker();
        if self.is_ready() {
            (self.settled, self.progress) = (Some(self.scenario.clone()), None);
        }
        if may_change_link {
            let link = self.link();
            self.keep_visit(link.clone());
            self.effects
                .extend(self.address.show(link, self.images.chosen(), motion).map(Effect::Address));
        }
        self.effects.extend((self.view.tab != tab).then_some(Effect::ScrollToTop));
        std::mem::take(&mut self.effects)
    }

    fn change(&mut self, action: Action) {
        match action {
            Action::Follow(fragment, image) => self.follow(&fragment, image),
            Action::Set(setting, text, _) => self.set_setting(setting, &text),
            Action::Change(changes) => {
                self.adopt((self.scenario.with(&changes), Vec::new()));
            }
            Action::Drag(change) => self.adopt((self.scenario.with(&[change]), Vec::new())),
            Action::Inspect(settings, source) => self.inspect(&settings, source),
            Action::Look(change, _) => {
                let mut view = self.view.clone();
                change(self, &mut view);
                self.view = view;
                self.notices.retain(|notice| notice.is_error && notice.topic != Topic::Colour);
            }
            Action::EditPanel(description, _) => {
                if let Err(cause) = self.edit_panel(*description) {
                    self.notify(Notice::error(Topic::Panel, format!("Not changed: {cause}.")));
                }
            }
            Action::EditNumber(key, value) => self.edit_number(key, value),
            Action::EditWeights(table) => {
                self.adopt((self.scenario.with_weights(table), Vec::new()));
            }
            Action::UseTables(measured) => {
                if let Ok(scenario) = self.scenario.with_tables(measured) {
                    self.adopt((scenario, Vec::new()));
                }
            }
            Action::ShowEditor(shown) => (self.editing_panel, self.half_colour) = (shown, None),
            Action::Choose(source) => self.pick(source),
            Action::AddImages(sources) => {
                self.chose_since_search = true;
                self.add_images(sources);
            }
            Action::FoundImages(sources) => self.add_found_images(sources),
            Action::ToggleMember(source) => self.set.toggle(source),
            Action::EditMember(source, entry) => {
                self.clear(Topic::Settings);
                self.set.edit(&source, |member| member.entry = entry);
            }
            Action::Pin(name, taken) => self.pin(&name, &taken),
            Action::Unpin(name) => self.unpin(name),
            Action::PinRefused => self.pin_refused(),
            Action::Restore(saved) => self.restore(*saved),
            Action::Export(name, file) => self.export = Some((name, self.request(WriteFile(file)))),
            Action::Crop(crop) => self.crop(crop),
            Action::Play(source) => self.play(source),
            Action::Unplay => self.playing = None,
            Action::Learn(action) => self.learn(action),
            Action::Offline(Offline::Ready) if self.offline != Offline::Unknown => {}
            Action::Offline(offline) => self.offline = offline,
            Action::Undo => self.undo(),
            Action::Redo => self.redo(),
            Action::Earlier(earlier) => self.offer_earlier(earlier),
            Action::StoredImages(count) => self.stored_images = count,
            Action::BringBack(index) => self.bring_back(index),
            Action::Forget => self.clear_visits(),
            Action::StorageRefused => self.storage_refused(),
            Action::Reading => {
                self.files_being_read += 1;
                self.chose_since_search = false;
            }
            Action::Read(notice) => {
                self.files_being_read = self.files_being_read.saturating_sub(1);
                if let Some(notice) = notice {
                    self.notify(notice);
                }
            }
            Action::Load(kind, name, bytes) => {
                self.files_being_read = self.files_being_read.saturating_sub(1);
                self.load_named(kind, &name, bytes);
            }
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
            Action::Hover(hovering) => self.hovering = hovering,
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

    pub(super) fn clear(&mut self, topic: Topic) {
        self.notices.retain(|notice| notice.topic != topic);
    }

    pub(super) fn notify(&mut self, notice: Notice) {
        self.clear(notice.topic);
        self.notices.push(notice);
    }
}
