//! What every part of the page is given: the state, and the way to change it.

use std::cell::Cell;
use std::ops::Deref;
use std::rc::Rc;

use subpixel_app::tabs::rgbw::{Detail, Rgbw};
use subpixel_app::{Action, Motion, State, ViewPart};
use subpixel_settings::{Setting, Switch};
use yew::prelude::*;

use crate::browser::scroll_to;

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

    pub fn on<E: 'static, A: Into<Action>>(
        &self,
        action: impl Fn(E) -> A + 'static,
    ) -> Callback<E> {
        self.send.reform(move |event| action(event).into())
    }

    pub fn act(&self, action: impl Into<Action>) {
        self.send.emit(action.into());
    }

    /// Sets a setting to the text that it gets.
    pub fn set(&self, setting: &'static Setting) -> Callback<String> {
        self.on(move |text| Action::Set(setting, text, Motion::Step))
    }

    /// Changes what the page or a tab shows.
    pub fn on_view<T: ViewPart, E: 'static>(
        &self,
        change: impl Fn(&mut T, E) + 'static,
    ) -> Callback<E> {
        let change = Rc::new(change);
        self.on(move |event| {
            let change = change.clone();
            Action::change_view(Motion::Step, move |view| change(view, event))
        })
    }

    pub fn change_view<T: ViewPart>(&self, motion: Motion, change: impl FnOnce(&mut T) + 'static) {
        self.send.emit(Action::change_view(motion, change));
    }

    /// Opens one of the RGBW tab's closer looks, and scrolls to the element with this id.
    pub fn reveal(&self, detail: Detail, id: &'static str) -> Callback<MouseEvent> {
        self.on(move |_| {
            scroll_to(id);
            Action::change_views(Motion::Step, move |tab: &mut Rgbw, view| {
                (tab.detail, view.closer) = (detail, Switch::On);
            })
        })
    }
}
