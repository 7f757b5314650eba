//! Joins the state to the worker, the address bar, the storage and the page.

use std::rc::Rc;

use gloo::events::EventListener;
use subpixel_app::view::{Embed, Presentation, Section};
use subpixel_jobs::Answer;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::{
    Address, Bridge, Installer, Keeper, ask_before_leaving, listen_for_files, listen_for_undo,
    pins, save, scroll_to,
};
use crate::frame::page;
use crate::state::{Action, Detail, Motion, State, Tab};
use crate::store::Store;

pub struct App {
    store: Store,
    bridge: Bridge,
    address: Address,
    /// An embedded view has none.
    keeper: Option<Keeper>,
    guard: Option<EventListener>,
    installer: Installer,
    /// The element to scroll to, once the page has its full height.
    destination: Option<&'static str>,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        // Yew may put off drawing, but the page is busy from the moment of an input.
        let send = context.link().callback(|action: Action| {
            if !action.is_report() && !matches!(action, Action::Worker(_)) {
                announce("busy");
            }
            action
        });
        let (fragment, mut state) = (Address::fragment(), State::default());
        state.pins = pins::stored();
        state.start(&fragment);
        // A link to one of the closer looks is a link to its place on the page.
        let is_closer = match state.view.tab {
            Tab::Rgbw => state.view.detail != Detail::default(),
            Tab::Passive => state.view.passive.section != Section::default(),
            Tab::Wall | Tab::Live | Tab::Compare | Tab::Learn => false,
        };
        let mut app = Self {
            destination: (is_closer && state.learning.place.is_none()).then_some("details"),
            installer: Installer::default(),
            bridge: Bridge::start(&send),
            address: Address::watch(&send),
            keeper: (state.view.presentation.embed == Embed::Off)
                .then(|| Keeper::start(&send, &state, fragment.is_empty())),
            guard: None,
            _listeners: listen_for_files(&send)
                .into_iter()
                .chain([listen_for_undo(&send)])
                .collect(),
            store: Store { state: Rc::new(state), send },
        };
        dress(app.store.view.presentation);
        app.address.show(app.store.link(), Motion::Followed);
        app
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        let Store { state, send } = &mut self.store;
        let Some(action) = self.bridge.screen(action, state, send) else { return false };
        if let (Action::Answered(_, _, Ok(Answer::File(bytes, _))), Some((name, _))) =
            (&action, &state.export)
        {
            save(name, bytes);
        }
        match (&action, &mut self.keeper) {
            (Action::Update, _) => self.installer.update(),
            (Action::Forget, Some(keeper)) => keeper.clear(state),
            (Action::AddImages(sources) | Action::FoundImages(sources), Some(keeper)) => {
                keeper.welcome(sources);
            }
            _ => {}
        }
        let (motion, is_report, tab) = (action.motion(), action.is_report(), state.view.tab);
        Rc::make_mut(state).apply(action);
        if state.view.tab != tab {
            gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        dress(state.view.presentation);
        self.bridge.ask(state);
        if !is_report && state.view.presentation.embed == Embed::Off {
            self.keeper.get_or_insert_with(|| Keeper::start(send, state, false)).keep(state);
        }
        self.guard = state
            .learning
            .has_answers()
            .then(|| self.guard.take().unwrap_or_else(ask_before_leaving));
        self.address.show(state.link(), motion);
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        page::view(&self.store)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        announce(if self.store.is_ready() { "ready" } else { "busy" });
        if let Some(id) = self.destination.take_if(|_| self.store.is_ready()) {
            scroll_to(id);
        }
        // Its downloads would compete with those of the first figures.
        if self.store.is_ready() && self.store.view.presentation.embed == Embed::Off {
            self.installer.start(&self.store.send);
        }
    }
}

fn announce(state: &str) {
    gloo::utils::body().set_attribute("data-state", state).ok();
}

/// The style sheets do the rest.
fn dress(presentation: Presentation) {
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
