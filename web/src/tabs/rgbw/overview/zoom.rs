//! Spreads a zoom over the next frames, so that a wheel's notch or a button is one smooth move.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo::render::{AnimationFrame, request_animation_frame};
use yew::prelude::*;

use crate::browser::prefers_reduced_motion;

/// The milliseconds in which all but 1/e of the way is gone.
const EASING_MS: f64 = 70.0;

/// The most that the zoom's logarithm changes in a millisecond.
const FASTEST: f64 = 0.004;

/// A factor, and the place on the stage that stays put. Without one the lens moves to the middle.
pub type Zoom = (f64, Option<[f64; 2]>);

#[derive(Default)]
struct Easing {
    /// The logarithm of the factor that is left.
    left: f64,
    about: Option<[f64; 2]>,
    step: Callback<Zoom>,
    frame: Option<AnimationFrame>,
}

/// Gives a callback for whole zooms, and calls `step` with their parts.
#[hook]
pub fn use_eased(step: Callback<Zoom>) -> Callback<Zoom> {
    let easing = use_mut_ref(Easing::default);
    easing.borrow_mut().step = step.clone();
    Callback::from(move |(factor, about): Zoom| {
        if prefers_reduced_motion() {
            return step.emit((factor, about));
        }
        let mut own = easing.borrow_mut();
        (own.left, own.about) = (factor.ln() + if about.is_some() { own.left } else { 0.0 }, about);
        if own.frame.is_none() {
            own.frame = Some(next_frame(Rc::downgrade(&easing), None));
        }
    })
}

fn next_frame(easing: Weak<RefCell<Easing>>, last_ms: Option<f64>) -> AnimationFrame {
    request_animation_frame(move |now_ms| {
        let Some(shared) = easing.upgrade() else { return };
        let mut own = shared.borrow_mut();
        let elapsed = last_ms.map_or(16.0, |last| now_ms - last);
        let eased = (own.left * (1.0 - (-elapsed / EASING_MS).exp()))
            .clamp(-FASTEST * elapsed, FASTEST * elapsed);
        let is_last = own.left.abs() < 0.01;
        let part = if is_last { own.left } else { eased };
        own.left -= part;
        own.frame = (!is_last).then(|| next_frame(easing, Some(now_ms)));
        let (step, about) = (own.step.clone(), own.about);
        drop(own);
        step.emit((part.exp(), about));
    })
}
