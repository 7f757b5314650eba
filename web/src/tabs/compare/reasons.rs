//! The folds that say why the converter was chosen, what it is worth, and how that was worked out.

use subpixel_report::{decision, method};
use yew::prelude::*;

use super::part::{fold, part};
use crate::store::Store;
use crate::widgets::part::paint;

pub fn advice(store: &Store) -> Html {
    let content = part(store, |it, painter| Some(painter.paint(decision::advice(it)?)));
    fold("advice", "Why this converter?", "The reason, and the runners-up", content)
}

pub fn displays(store: &Store) -> Html {
    let scenario = &store.scenario;
    let content = part(store, |it, painter| {
        let decided = it.decision.as_ref()?;
        Some(html! {
            <>
                { decision::headline(it, scenario).map(|it| painter.paint(it)) }
                <div class="scrolls" tabindex="0">{ painter.paint(decision::grid(decided, scenario)) }</div>
                <p>{ decision::readings(decided, scenario).join(" ") }</p>
                if !scenario.shows_passive() {
                    <details>
                        <summary>{ "The same content on a passive OLED" }</summary>
                        <div class="scrolls" tabindex="0">{ painter.paint(decision::passive_grid(decided, scenario)) }</div>
                        <p class="help">{ method::passive_assumptions(scenario) }</p>
                    </details>
                }
            </>
        })
    });
    fold("decision", "In the device", "Each kind of content on each display", content)
}

pub fn method(store: &Store) -> Html {
    let content = html! {
        <div class="explanation">
            { paint(method::method(&store.scenario)) }
            { paint(method::assumptions(&store.scenario)) }
        </div>
    };
    fold("method", "Method and assumptions", "What is measured, and what is not", content)
}
