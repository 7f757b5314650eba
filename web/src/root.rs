//! The component that holds the state, and joins it to the browser and the page.

use std::rc::Rc;
use std::sync::Once;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use subpixel_app::view::{Embed, Presentation};
use subpixel_app::{Action, FIRST_LINK, State};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::{
    Adapters, address_fragment, ask_before_leaving, first_screen, listen_for_files,
    listen_for_release, listen_for_undo, pins, scroll_to,
};
use crate::frame::page;
use crate::store::Store;
use crate::tabs;
use crate::widgets::deferred;

static PRELOAD: Once = Once::new();
static UNCOVER: Once = Once::new();

/// Replies that come in a burst are drawn together, after at most this long.
const FRAME_MS: u32 = 16;

pub struct Root {
    store: Store,
    adapters: Adapters,
    guard: Option<EventListener>,
    later_drawing: Option<Timeout>,
    /// Whether to scroll to the closer look, once the page has its full height.
    seeks_details: bool,
    _listeners: Vec<EventListener>,
}

impl Component for Root {
    /// Without an action, the page is only drawn again.
    type Message = Option<Action>;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        // Yew may put off drawing, but the page is busy from the moment of an input.
        let send = context.link().callback(|action: Action| {
            if !action.is_report() {
                announce("busy");
            }
            Some(action)
        });
        let redraw = context.link().callback(|()| None);
        let (state, effects) = State::start(&address_fragment(), pins::stored(), tabs::jobs);
        let mut adapters = Adapters::new(&send);
        for effect in effects {
            adapters.carry_out(effect);
        }
        present(state.view.presentation);
        let mut listeners = listen_for_files(&send);
        listeners.push(listen_for_undo(&send));
        listeners.extend(listen_for_release(&send).into_iter().chain(first_screen::hand_over()));
        Self {
            seeks_details: state.view.names_closer_look()
                && state.alone() == Embed::Off
                && !state.awaits_step(),
            store: Store { state: Rc::new(state), send, undrawn: Rc::default(), redraw },
            adapters,
            guard: None,
            later_drawing: None,
            _listeners: listeners,
        }
    }

    fn update(&mut self, context: &Context<Self>, action: Option<Action>) -> bool {
        let Some(action) = action else {
            // Components tell a change by the state's address.
            self.store.state = Rc::new(State::clone(&self.store));
            return true;
        };
        let (is_reply, shows_nothing) =
            (matches!(action, Action::Worker(_)), matches!(action, Action::Release | Action::Rest));
        let state = Rc::make_mut(&mut self.store.state);
        for effect in state.apply(action) {
            self.adapters.carry_out(effect);
        }
        present(state.view.presentation);
        let is_unstored = state.learning.course.is_unstored;
        self.guard = is_unstored.then(|| self.guard.take().unwrap_or_else(ask_before_leaving));
        let may_wait = is_reply && !state.is_ready() && state.estimate().is_none();
        if may_wait && self.later_drawing.is_none() {
            let link = context.link().clone();
            self.later_drawing = Some(Timeout::new(FRAME_MS, move || link.send_message(None)));
        }
        !may_wait && !shows_nothing
    }

    fn view(&self, _: &Context<Self>) -> Html {
        page::view(&self.store)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.later_drawing = None;
        let store = &self.store;
        let has_news = || store.link() != FIRST_LINK || store.hovering || !store.notices.is_empty();
        if !UNCOVER.is_completed() && (store.is_ready() || has_news()) {
            UNCOVER.call_once(first_screen::remove);
        }
        if !self.store.is_ready() {
            return announce("busy");
        }
        announce("ready");
        if std::mem::take(&mut self.seeks_details) {
            scroll_to("details");
        }
        // These downloads would compete with those of the first figures.
        if self.store.view.presentation.embed == Embed::Off {
            self.adapters.installer.start(&self.store.send);
            PRELOAD.call_once(deferred::preload);
        }
    }
}

fn announce(state: &str) {
    gloo::utils::body().set_attribute("data-state", state).ok();
}

/// The style sheets do the rest.
fn present(presentation: Presentation) {
    let root = gloo::utils::document_element();
    for (name, choice) in [
        ("data-theme", presentation.theme.choice()),
        ("data-projector", presentation.projector.choice()),
    ] {
        if root.get_attribute(name).as_deref() != Some(choice.id) {
            root.set_attribute(name, choice.id).ok();
        }
    }
}
