//! The one way in: an action is applied, and all that follows from it is brought up to date.

use std::rc::Rc;

use subpixel_jobs::WorkerKind;
use subpixel_scenario::{Fields, Scenario};

use crate::action::{Action, Code, DeferredCode, Origin, Reload};
use crate::core::{Dragged, Effect, History, Kind, Motion, Notice, Offline, Topic};
use crate::state::{CodeStatus, FIRST_LINK, State};

#[derive(Default)]
pub struct App {
    pub state: Rc<State>,
    code: Option<&'static dyn DeferredCode>,
    /// The actions that wait for that, oldest first.
    waiting: Vec<Action>,
}

impl App {
    /// Opens the page on an address's fragment.
    pub fn start(fragment: &str, reload: Option<Reload>) -> (Self, Vec<Effect>) {
        let mut app = Self::default();
        Rc::make_mut(&mut app.state).start_worker(WorkerKind::Basic);
        // The effects are taken only at the end, so a link that needs the full worker starts no other.
        let effects = app.apply(Action::Follow(fragment.into(), Origin::Start(reload)));
        (app, effects)
    }

    #[must_use = "the browser has to carry these out"]
    pub fn apply(&mut self, action: Action) -> Vec<Effect> {
        let kind = action.kind();
        if let Some(action) = self.unless_waiting(action) {
            self.take(action);
        }
        if self.code.is_some() {
            for it in std::mem::take(&mut self.waiting) {
                self.take(it);
            }
        }
        let state = Rc::make_mut(&mut self.state);
        let requests = state.requests();
        let needs_code = state.core.ask_worker(requests, self.code.is_some())
            || !state.has_screen()
            || !self.waiting.is_empty()
            || state.view.editor.is_some();
        let awaits_link = self.waiting.iter().any(|it| matches!(it, Action::Follow(..)));
        ask_for_code(state, needs_code, awaits_link, kind);
        if state.is_ready() {
            state.settle();
        }
        state.take_effects()
    }

    /// Inputs keep their order behind one that waits for the deferred code.
    fn unless_waiting(&mut self, action: Action) -> Option<Action> {
        if self.code.is_some() {
            return Some(action);
        }
        let state = Rc::make_mut(&mut self.state);
        let waits = match &action {
            Action::Follow(fragment, origin) => {
                let view = State::view_beyond_first_download(Fields::read(fragment));
                let has_record =
                    matches!(origin, Origin::Start(Some(Reload { record: Some(_), .. })));
                self.waiting
                    .retain(|it| !matches!(it, Action::Follow(_, Origin::Link | Origin::Entry(_))));
                if matches!(origin, Origin::Start(_)) && (view.is_some() || has_record) {
                    // The header and the theme need not wait, and nearly every such link needs the full worker.
                    (state.core.view, state.core.expects_files) = (view.unwrap_or_default(), true);
                }
                view.is_some() || has_record || !self.waiting.is_empty()
            }
            Action::Deferred(_) => true,
            Action::Resume => false,
            _ => {
                !self.waiting.is_empty()
                    && state.code != CodeStatus::Failed
                    && !matches!(action.kind(), Kind::News | Kind::Glance)
            }
        };
        if !waits {
            return Some(action);
        }
        self.waiting.push(action);
        None
    }

    fn take(&mut self, action: Action) {
        let state = Rc::make_mut(&mut self.state);
        let is_start = matches!(action, Action::Follow(_, Origin::Start(_)));
        let (ends_drag, kind) = (
            matches!(action, Action::EndDrag),
            match &action {
                Action::Worker(signal) if state.ends_load(signal) => Kind::Edit(Motion::Step),
                _ => action.kind(),
            },
        );
        let motion = match kind {
            Kind::News | Kind::Glance => Motion::Settle,
            Kind::Input(motion) | Kind::Edit(motion) => motion,
            Kind::Drag(_) => Motion::Glide,
        };
        let is_input = !matches!(kind, Kind::News | Kind::Glance);
        if is_input {
            state.ask_anew();
            state.dragged =
                if let Kind::Drag(Dragged::Setting(setting)) = kind { Some(setting) } else { None };
        }
        let (tab, place, scenario, was_opening) = (
            state.view.tab,
            state.place.clone(),
            state.scenario.clone(),
            state.images.opening().is_some(),
        );
        let showed_story = state.shows_story();
        let before = matches!(kind, Kind::Edit(_) | Kind::Drag(_)).then(|| state.snapshot());
        change(state, &mut self.code, action);
        if let Some(code) = self.code {
            state.follow_tab();
            code.catch_up(state);
        }
        state.catch_up();
        state.record(kind, before);
        // News changes what a link holds only by ending an opening, by a fit, or from another tab of the browser.
        let has_changed =
            is_input || was_opening || scenario != state.scenario || place != state.place;
        if has_changed && self.waiting.iter().all(|it| !matches!(it, Action::Follow(..))) {
            let link = state.link();
            state.show_address(link, motion);
        }
        if motion == Motion::Glide {
            state.ask_browser(Effect::AwaitEndOfDrag);
        }
        if is_start {
            state.history = History::default();
        } else if state.view.tab != tab || showed_story && !state.shows_story() {
            state.ask_browser(Effect::ScrollToTop);
        }
        if let Some(code) = self.code {
            code.store(state, has_changed && motion != Motion::Glide || ends_drag);
        }
    }
}

/// Loads the deferred code when it is needed, or else once the page is ready. After a failure, only an input
/// that needs it asks again.
fn ask_for_code(state: &mut State, is_needed: bool, by_link: bool, kind: Kind) {
    use CodeStatus::{Awaited, AwaitedByLink, Coming, Failed, FailedLink, Loaded, Unasked};
    let awaited = if by_link { AwaitedByLink } else { Awaited };
    let (next, loads) = match state.code {
        Coming | Awaited | AwaitedByLink => (if is_needed { awaited } else { Coming }, false),
        Unasked if is_needed => (awaited, true),
        Unasked if state.is_ready() && !state.is_embedded() => (Coming, true),
        Failed | FailedLink if is_needed && !matches!(kind, Kind::News | Kind::Glance) => {
            (awaited, true)
        }
        Failed if by_link => (FailedLink, false),
        Loaded | Unasked | Failed | FailedLink => return,
    };
    state.code = next;
    if loads {
        let is_embedded = state.is_embedded();
        state.ask_browser(Effect::LoadCode { is_embedded });
    }
}

fn change(state: &mut State, code: &mut Option<&'static dyn DeferredCode>, action: Action) {
    match action {
        Action::Follow(fragment, origin) => follow(state, *code, &fragment, origin),
        Action::Set(setting, text, _) => state.set_setting(setting, &text),
        Action::Change(changes) => state.change(&changes),
        Action::Drag(change) => state.change(&[change]),
        Action::ChangeView(change, _) => {
            change.0(state);
            state.clear_remarks();
        }
        Action::ShowCode(shown) => state.exporting_code = shown,
        Action::ShowSharedPicture(shown) => state.sharing = shown,
        Action::Choose(source) => {
            state.clear(Topic::Images);
            state.note_choice();
            state.choose(source, false);
            if let Some((tab, core)) = state.descriptor_mut(state.view.tab) {
                tab.show_image(core);
            }
        }
        Action::Crop(crop) => state.crop(crop),
        Action::Export(name, file) => state.export(name, file),
        Action::Offline(Offline::Ready | Offline::Unknown)
            if matches!(state.offline, Offline::Outdated | Offline::Postponed) => {}
        Action::Offline(offline) => state.offline = offline,
        Action::CheckOffline => state.ask_browser(Effect::CheckOffline),
        Action::Update => state.ask_browser(Effect::Update),
        Action::Undo => state.undo(),
        Action::Redo => state.redo(),
        Action::Reading => state.begin_reading(),
        Action::Read(notice) => {
            state.end_reading();
            if let Some(it) = notice {
                state.notify(it);
            }
        }
        Action::StageSize(size, ratio) => {
            (state.screen.stage, state.screen.ratio) = (Some(size), ratio);
        }
        Action::PlotSize(side, ratio) => {
            (state.screen.plot, state.screen.ratio) = (Some(side), ratio);
        }
        Action::Release => {
            state.history.dragging = None;
            state.end_drag();
        }
        Action::Hover(hovering) => {
            state.hovering = hovering;
            state.expects_files |= hovering;
        }
        Action::ExpectFiles => state.expects_files = true,
        Action::Notify(notice) => state.notify(notice),
        Action::Dismiss(index) if index < state.notices.len() => drop(state.notices.remove(index)),
        Action::DismissAll => state.notices.clear(),
        Action::Cancel => state.cancel(),
        Action::Resume => state.retry(),
        Action::Worker(signal) => {
            if let Some((file, code)) = state.take_signal(signal).zip(*code) {
                code.take_file(state, file);
            }
        }
        Action::CodeLoaded(Code(loaded, start)) => {
            (*code, state.code) = (Some(loaded), CodeStatus::Loaded);
            state.clear(Topic::Download);
            start(state);
        }
        Action::CodeFailed => {
            if std::mem::replace(&mut state.code, CodeStatus::Failed) != CodeStatus::Coming {
                let text = "This part of the page could not be loaded. Check the connection.";
                state.notify(Notice::error(Topic::Download, text.into()));
            }
        }
        Action::Deferred(action) => code.expect("it has waited").apply(state, action),
        Action::EndDrag | Action::Dismiss(_) => {}
    }
}

fn follow(state: &mut State, code: Option<&dyn DeferredCode>, fragment: &str, origin: Origin) {
    let fragment = if fragment.is_empty() { FIRST_LINK } else { fragment };
    if let Some(code) = code {
        return code.follow(state, fragment, origin);
    }
    let mut fields = Fields::read(fragment);
    let image = if let Origin::Entry(key) = origin { state.images.find(&key) } else { None };
    state.follow(Scenario::take_settings_from(&mut fields), fields, image, false);
}
