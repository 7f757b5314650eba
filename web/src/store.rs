//! What every part of the page is given: the state, and the way to change it.

use std::cell::Cell;
use std::ops::Deref;
use std::rc::Rc;

use subpixel_app::view::{Detail, View};
use subpixel_app::{Action, Motion, State};
use subpixel_settings::{Setting, Switch};
use yew::prelude::*;

#[derive(Clone, Properties)]
pub struct Store {
    pub state: Rc<State>,
    pub send: Callback<Action>,
    /// How many parts of the page are yet to be drawn.
    pub undrawn: Rc<Cell<u32>>,
    /// Draws the page again from the same state.
    pub redraw: Callback<()>,
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

/// Keeps the page busy until it is dropped.
pub struct Busy {
    undrawn: Rc<Cell<u32>>,
    redraw: Callback<()>,
}

impl Drop for Busy {
    fn drop(&mut self) {
        self.undrawn.update(|count| count - 1);
        self.redraw.emit(());
    }
}

impl Store {
    pub fn busy(&self) -> Busy {
        self.undrawn.update(|count| count + 1);
        Busy { undrawn: self.undrawn.clone(), redraw: self.redraw.clone() }
    }

    /// Whether all that is on show is drawn, and belongs to the inputs.
    pub fn is_ready(&self) -> bool {
        self.state.is_ready() && self.undrawn.get() == 0
    }

    pub fn on<E: 'static>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        self.send.reform(action)
    }

    /// Sets a setting to the text that it gets.
    pub fn set(&self, setting: &'static Setting) -> Callback<String> {
        self.on(move |text| Action::Set(setting, text, Motion::Step))
    }

    /// Changes what is shown.
    pub fn look<E: 'static>(&self, change: impl Fn(&mut View, E) + 'static) -> Callback<E> {
        let change = Rc::new(change);
        self.on(move |event| {
            let change = change.clone();
            Action::Look(Box::new(move |_, view| change(view, event)), Motion::Step)
        })
    }

    pub fn change_view(&self, motion: Motion, change: impl FnOnce(&mut View) + 'static) {
        self.send.emit(Action::Look(Box::new(|_, view| change(view)), motion));
    }

    /// Opens one of the closer looks, and scrolls to the element with this id.
    pub fn reveal(&self, detail: Detail, id: &'static str) -> Callback<MouseEvent> {
        self.look(move |view, _| {
            (view.detail, view.closer) = (detail, Switch::On);
            crate::browser::scroll_to(id);
        })
    }
}
