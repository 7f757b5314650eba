//! One part of the comparison, which arrives a part at a time.

use subpixel_app::Action;
use subpixel_app::tabs::compare::CompareAction;
use subpixel_jobs::compare::Comparison;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::part::held;

pub use crate::widgets::part::{Painter, clicked};

/// Draws a part if it has arrived, and otherwise the earlier one.
pub fn part(store: &Store, draw: impl Fn(&Comparison, Painter) -> Option<Html>) -> Html {
    let fresh = store.compare().comparison().and_then(|it| draw(it, Painter { fresh: true }));
    held(fresh, || draw(store.compare().earlier_comparison()?, Painter { fresh: false }))
}

/// Opens the point that was clicked, if one was.
pub fn opener(store: &Store, comparison: &Comparison) -> Callback<MouseEvent> {
    let choices: Vec<_> = comparison.points.iter().map(|point| point.settings.clone()).collect();
    let send = store.send.clone();
    Callback::from(move |event| {
        let index = clicked(&event, "data-open").and_then(|index| index.parse::<usize>().ok());
        if let Some(choice) = index.and_then(|index| choices.get(index)) {
            send.emit(Action::from(CompareAction::Inspect(choice.clone(), None)));
        }
    })
}

/// A part that is closed until someone asks for it. The `hint` says what it holds.
pub fn fold(id: &'static str, title: &str, hint: &str, content: Html) -> Html {
    html! {
        <details class="fold" data-testid={id}>
            <summary><b>{ title }</b>{ " " }<small>{ hint }</small></summary>
            <div>{ content }</div>
        </details>
    }
}

/// The way to go on, if the comparison was cancelled.
pub fn stopped(store: &Store) -> Html {
    html! {
        if store.paused {
            <p class="notice" role="status">
                <span>{ "The comparison was stopped." }</span>
                <button class="link" onclick={store.on(|_| Action::Resume)}>{ "Resume" }</button>
            </p>
        }
    }
}
