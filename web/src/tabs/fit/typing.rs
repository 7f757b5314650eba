//! From what is typed in the guide to its readings.

use crate::store::Store;
use std::ops::RangeInclusive;
use subpixel_app::tabs::fit::{FitAction, FitView};
use subpixel_app::{Action, Notice, Topic};
use subpixel_course::marking::number;
use subpixel_formats::readings::LARGEST;
use subpixel_settings::Named;
use subpixel_settings::ValueError;

/// Passes a typed number on, or `None` for an empty field. Gives whether it was one.
pub fn take_number(
    store: &Store,
    text: &str,
    (unit, range): (&str, RangeInclusive<f64>),
    put: impl FnOnce(&mut FitView, Option<f64>) + 'static,
) -> bool {
    let within = |own: f64| ValueError::check_range(own, &range);
    let typed = (!text.trim().is_empty()).then(|| number(text, unit).and_then(within)).transpose();
    let is_taken = typed.is_ok();
    match typed {
        Ok(own) => store
            .send
            .emit(Action::from(FitAction::EditReadings(Box::new(move |fit| put(fit, own))))),
        Err(cause) => store.send.emit(Action::Notify(Notice::not_changed(Topic::Colour, cause))),
    }
    is_taken
}

pub fn take_reading(store: &Store, at: usize, text: &str) -> bool {
    take_number(
        store,
        text,
        (store.tabs.fit.view.typed.meter.choice().label, 0.0..=LARGEST),
        move |fit, own| fit.typed.readings[at] = own,
    )
}
