//! One part of the comparison, which arrives a part at a time.

use std::rc::Rc;

use subpixel_jobs::compare::Comparison;
use yew::prelude::*;

use crate::state::Action;
use crate::store::Store;
use crate::widgets::part::held;

pub use crate::widgets::part::{Painter, clicked};

/// Draws a part if it has arrived, and otherwise the earlier one.
pub fn part(store: &Store, draw: impl Fn(&Rc<Comparison>, Painter) -> Option<Html>) -> Html {
    let fresh = store.comparison().and_then(|it| draw(it, Painter { fresh: true }));
    held(fresh, || draw(store.earlier_comparison()?, Painter { fresh: false }))
}

/// Opens the point that was clicked, if one was.
pub fn opener(store: &Store, comparison: &Rc<Comparison>) -> Callback<MouseEvent> {
    let (comparison, send) = (comparison.clone(), store.send.clone());
    Callback::from(move |event| {
        let index = clicked(&event, "data-open").and_then(|index| index.parse::<usize>().ok());
        if let Some(point) = index.and_then(|index| comparison.points.get(index)) {
            send.emit(Action::Inspect(point.settings.clone(), None));
        }
    })
}
