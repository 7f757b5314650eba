//! The component that holds the state, and joins it to the browser and the page.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::Once;
use subpixel_app::Effect;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use subpixel_app::{Action, App, Embed, FIRST_LINK, Presentation, State};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::{
    Adapters, address_fragment, ask_before_leaving, first_screen, listen_for_files,
    listen_for_release, listen_for_undo, reload, scroll_to,
};
use crate::frame::page;
use crate::store::Store;

static UNCOVER: Once = Once::new();

/// Replies that come in a burst are drawn together, after at most this long. Drawing each would take a core from the worker.
const GATHER_MS: u32 = 50;

pub struct Root {
    app: App,
    send: Callback<Action>,
    undrawn: Rc<Cell<u32>>,
    redraw: Callback<()>,
    adapters: Adapters,
    guard: Option<EventListener>,
    later_drawing: Option<Timeout>,
    /// The download of the rest of the code, until the opening screen is drawn.
    held: Option<Effect>,
    /// Until then a link's closer look cannot be scrolled to, since the page lacks its full height.
    has_been_ready: bool,
    _listeners: Vec<EventListener>,
}

impl Root {
    fn store(&self) -> Store {
        Store {
            state: self.app.state.clone(),
            send: self.send.clone(),
            undrawn: self.undrawn.clone(),
            redraw: self.redraw.clone(),
        }
    }
}

impl Component for Root {
    /// Without an action, the page is only drawn again.
    type Message = Option<Action>;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        // Yew may put off drawing, but the page is busy from the moment of an input.
        let send = context.link().callback(|action: Action| {
            if !action.is_news() {
                announce("busy");
            }
            Some(action)
        });
        let redraw = context.link().callback(|()| None);
        let (app, effects) = App::start(&address_fragment(), reload());
        let mut adapters = Adapters::new(&send);
        for effect in effects {
            adapters.carry_out(effect);
        }
        present(app.state.view.presentation);
        first_screen::story();
        let mut listeners = listen_for_files(&send);
        listeners.push(listen_for_undo(&send));
        listeners.extend(listen_for_release(&send).into_iter().chain(first_screen::hand_over()));
        Self {
            app,
            send,
            undrawn: Rc::default(),
            redraw,
            has_been_ready: false,
            adapters,
            guard: None,
            later_drawing: None,
            held: None,
            _listeners: listeners,
        }
    }

    fn update(&mut self, context: &Context<Self>, action: Option<Action>) -> bool {
        let Some(action) = action else {
            // Components tell a change by the state's address.
            self.app.state = Rc::new(State::clone(&self.app.state));
            return true;
        };
        let (is_reply, shows_nothing) = (
            matches!(action, Action::Worker(_)),
            matches!(action, Action::Release | Action::EndDrag),
        );
        let lacked_answer = is_reply && !has_first_answer(&self.app.state);
        for effect in self.held.take().into_iter().chain(self.app.apply(action)) {
            if matches!(effect, Effect::LoadCode { .. })
                && self.app.state.is_ready()
                && !self.has_been_ready
            {
                self.held = Some(effect);
            } else {
                self.adapters.carry_out(effect);
            }
        }
        let state = &self.app.state;
        present(state.view.presentation);
        let is_unstored = state.work.unstored().next().is_some();
        self.guard = is_unstored.then(|| self.guard.take().unwrap_or_else(ask_before_leaving));
        let is_awaited =
            state.rgbw().estimate().is_some() || lacked_answer && has_first_answer(state);
        let may_wait = is_reply && !state.is_ready() && !is_awaited;
        if may_wait && self.later_drawing.is_none() {
            let link = context.link().clone();
            self.later_drawing = Some(Timeout::new(GATHER_MS, move || link.send_message(None)));
        }
        !may_wait && !shows_nothing
    }

    fn view(&self, _: &Context<Self>) -> Html {
        page::view(&self.store())
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.later_drawing = None;
        let store = self.store();
        let has_news = || store.link() != FIRST_LINK || store.hovering || !store.notices.is_empty();
        if !UNCOVER.is_completed() && (store.is_ready() || has_news()) {
            UNCOVER.call_once(first_screen::remove);
        }
        if !store.is_ready() {
            return announce("busy");
        }
        announce("ready");
        if let Some(effect) = self.held.take() {
            self.adapters.carry_out(effect);
        }
        let names_details = [Embed::Details, Embed::Section].contains(&store.likeliest_figure())
            && store.alone() == Embed::Off;
        if !std::mem::replace(&mut self.has_been_ready, true) && names_details {
            scroll_to("details");
        }
        // Its downloads would compete with those of the first figures.
        if !store.is_embedded() {
            self.adapters.installer.start(&self.send);
        }
    }
}

/// The first screen's sentence comes long before its cards, and is what the user waits for.
fn has_first_answer(state: &State) -> bool {
    state.is_overview() && state.rgbw().figures().is_some()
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
