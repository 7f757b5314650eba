//! Turns pointer, wheel and key events into drags, zooms and taps.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// A press that moves less than this, in CSS pixels, is a tap.
const TAP_SLACK: f64 = 4.0;

type Place = [f64; 2];

/// Places are in CSS pixels from the frame's top left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// `from` is where it began, and `by` is the last move.
    Drag {
        from: Place,
        to: Place,
        by: Place,
        shift: bool,
    },
    /// By a `factor` about a place, after a pinch has slid `by` some way.
    Zoom {
        factor: f64,
        about: Place,
        by: Place,
    },
    Tap(Place),
    /// An arrow key: −1, 0 or 1 to the right, and down.
    Nudge(Place),
}

impl Gesture {
    pub fn zoom(factor: f64, about: Place) -> Self {
        Self::Zoom { factor, about, by: [0.0; 2] }
    }
}

/// What the wheel does when Ctrl is not held.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wheel {
    Zooms,
    /// It is left to the page.
    Scrolls,
}

/// Listens on `surface`, and measures from `frame`.
#[hook]
pub fn use_gestures(surface: &NodeRef, frame: &NodeRef, wheel: Wheel, handle: Callback<Gesture>) {
    let newest = use_mut_ref(Callback::noop);
    *newest.borrow_mut() = handle;
    use_effect_with((surface.clone(), frame.clone()), move |(surface, frame)| {
        let mut listeners = Vec::new();
        if let Some(surface) = surface.cast::<Element>() {
            let tracker = Rc::new(RefCell::new(Tracker::default()));
            let names =
                ["pointerdown", "pointermove", "pointerup", "pointercancel", "wheel", "keydown"];
            for name in names {
                let (tracker, newest) = (tracker.clone(), newest.clone());
                let (target, frame) = (surface.clone(), frame.clone());
                let listen = move |event: &Event| {
                    if name == "wheel"
                        && wheel == Wheel::Scrolls
                        && !event.unchecked_ref::<MouseEvent>().ctrl_key()
                    {
                        return;
                    }
                    let Some(frame) = frame.cast::<Element>() else { return };
                    let gesture = tracker.borrow_mut().read(name, event, &target, &frame);
                    let handle = newest.borrow().clone();
                    if let Some(gesture) = gesture {
                        handle.emit(gesture);
                    }
                };
                let options = EventListenerOptions::enable_prevent_default();
                listeners.push(EventListener::new_with_options(&surface, name, options, listen));
            }
        }
        move || drop(listeners)
    });
}

#[derive(Default)]
struct Tracker {
    pointers: BTreeMap<i32, Place>,
    /// Where the first pointer went down; `None` once a second has joined it.
    began: Option<Place>,
    moved: bool,
}

impl Tracker {
    fn read(
        &mut self,
        name: &str,
        event: &Event,
        surface: &Element,
        frame: &Element,
    ) -> Option<Gesture> {
        let bounds = frame.get_bounding_client_rect();
        if name == "keydown" {
            let gesture =
                key(event.unchecked_ref(), [bounds.width() / 2.0, bounds.height() / 2.0])?;
            event.prevent_default();
            return Some(gesture);
        }
        let mouse: &MouseEvent = event.unchecked_ref();
        let at = [
            f64::from(mouse.client_x()) - bounds.left(),
            f64::from(mouse.client_y()) - bounds.top(),
        ];
        if name == "wheel" {
            event.prevent_default();
            return Some(Gesture::zoom(wheel_factor(event.unchecked_ref()), at));
        }
        let id = event.unchecked_ref::<PointerEvent>().pointer_id();
        match name {
            "pointerdown" if mouse.button() == 0 => {
                surface.set_pointer_capture(id).ok();
                self.pointers.insert(id, at);
                (self.began, self.moved) = ((self.pointers.len() == 1).then_some(at), false);
                None
            }
            "pointermove" => self.follow(id, at, mouse.shift_key()),
            _ => {
                self.pointers.remove(&id)?;
                self.began.filter(|_| name == "pointerup" && !self.moved).map(Gesture::Tap)
            }
        }
    }

    fn follow(&mut self, id: i32, to: Place, shift: bool) -> Option<Gesture> {
        let last = *self.pointers.get(&id)?;
        self.moved |= distance(last, to) >= TAP_SLACK || self.began.is_none();
        if !self.moved {
            return None;
        }
        let pinch = self.spread();
        self.pointers.insert(id, to);
        let offset = |from: Place, to: Place| [to[0] - from[0], to[1] - from[1]];
        match pinch.zip(self.spread()) {
            Some(((before, narrow), (about, wide))) => {
                Some(Gesture::Zoom { factor: wide / narrow, about, by: offset(before, about) })
            }
            None => self.began.map(|from| Gesture::Drag { from, to, by: offset(last, to), shift }),
        }
    }

    /// The middle of the first two pointers, and how far apart they are.
    fn spread(&self) -> Option<(Place, f64)> {
        let mut places = self.pointers.values();
        let (a, b) = (*places.next()?, *places.next()?);
        Some(([a[0].midpoint(b[0]), a[1].midpoint(b[1])], distance(a, b).max(1.0)))
    }
}

fn distance(a: Place, b: Place) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn wheel_factor(wheel: &WheelEvent) -> f64 {
    let pixels = wheel.delta_y()
        * if wheel.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 33.0 };
    // A trackpad's pinch arrives as a slow wheel with Ctrl held.
    (-pixels * if wheel.ctrl_key() { 0.01 } else { 0.003 }).clamp(-1.5, 1.5).exp()
}

fn key(event: &KeyboardEvent, middle: Place) -> Option<Gesture> {
    if event.ctrl_key() || event.meta_key() || event.alt_key() {
        return None;
    }
    Some(match event.key().as_str() {
        "ArrowLeft" => Gesture::Nudge([-1.0, 0.0]),
        "ArrowRight" => Gesture::Nudge([1.0, 0.0]),
        "ArrowUp" => Gesture::Nudge([0.0, -1.0]),
        "ArrowDown" => Gesture::Nudge([0.0, 1.0]),
        "+" | "=" => Gesture::zoom(2.0, middle),
        "-" => Gesture::zoom(0.5, middle),
        "Enter" if event.shift_key() => {
            let [from, to] = [0.5, 1.5].map(|share| middle.map(|half| share * half));
            Gesture::Drag { from, to, by: [0.0; 2], shift: true }
        }
        "Enter" => Gesture::Tap(middle),
        _ => return None,
    })
}
