//! Joins the state to the worker, the address bar and the page.

use std::rc::Rc;

use gloo::events::EventListener;
use subpixel_scenario::protocol::Answer;
use yew::prelude::*;

use crate::browser::{Address, Bridge, listen_for_files, pins, save, scroll_to};
use crate::page;
use crate::state::{Action, Detail, State};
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
        Component::update(&mut app, context, Action::Pins(pins::stored()));
        // A link to one of the closer looks is a link to its place on the page.
        if app.store.view.detail != Detail::default() {
            scroll_to("details");
        }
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
        let (motion, tab) = (action.motion(), state.view.tab);
        Rc::make_mut(state).apply(action);
        if state.view.tab != tab {
            gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0);
        }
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
