//! Asks what the images are that were just dropped.

use subpixel_app::tabs::what_if::{Role, WhatIfAction};
use yew::prelude::*;

use super::shown::Shown;

pub fn view(Shown { store, question, .. }: &Shown) -> Html {
    let arrived = &store.tabs.what_if.arrived;
    let (count, had_others) = (arrived.len(), question.screens.len() > arrived.len());
    let Some(first) = arrived.first().filter(|_| question.screens.len() > 1) else {
        return Html::default();
    };
    let (asked, mut roles) = if had_others {
        let asked = if count > 1 {
            format!("What are these {count} images?")
        } else {
            format!("What is “{}”?", first.name())
        };
        (
            asked,
            vec![
                (Role::Mix, "More of the app", "People see it as well"),
                (Role::Version, "Another version", "One option to hold against today"),
                (Role::Replacement, "Today’s app", "Take the other screens out"),
            ],
        )
    } else {
        (
            format!("Are these {count} images a mix, or alternatives?"),
            vec![(Role::Mix, "A mix", "People see all of them, in turn")],
        )
    };
    if count > 1 {
        let about = if had_others {
            "Each is an option of its own"
        } else {
            "Hold the others against the first"
        };
        roles.insert(roles.len().min(2), (Role::Alternatives, "Alternatives", about));
    }
    html! {
        <section class="arrivals" data-testid="arrivals" aria-label="The dropped images">
            <p><b>{ asked }</b>{ " Until you say, they count as a mix with equal screen time." }</p>
            for (role, name, about) in roles {
                <button aria-label={name} onclick={store.on(move |_| WhatIfAction::GiveRole(role))}>{ name }<small>{ about }</small></button>
            }
        </section>
    }
}
