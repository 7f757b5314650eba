//! Joins the state to the worker, the address bar and the page.

use std::rc::Rc;

use gloo::events::EventListener;
use yew::prelude::*;

use crate::browser::{Address, Bridge, listen_for_files};
use crate::page;
use crate::state::{Action, State};
use crate::store::Store;

pub struct App {
    store: Store,
    bridge: Bridge,
    address: Address,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|action| action);
        let mut app = Self {
            bridge: Bridge::start(&send),
            address: Address::watch(&send),
            _listeners: listen_for_files(&send),
            store: Store { state: Rc::new(State::default()), send },
        };
        Component::update(&mut app, context, Action::Follow(Address::fragment()));
        app
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        let Store { state, send } = &mut self.store;
        let Some(action) = self.bridge.screen(action, state, send) else { return false };
        let motion = action.motion();
        Rc::make_mut(state).apply(action);
        self.bridge.ask(state);
        self.address.show(state.link(), motion);
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        page::view(&self.store)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let state = if self.store.is_ready() { "ready" } else { "busy" };
        gloo::utils::body().set_attribute("data-state", state).ok();
    }
}
