//! The cards at the top of a tab.

use yew::prelude::*;

use crate::widgets::figure::Figure;
use crate::widgets::terms;

/// One answer, with a button that leads to the method of the figure that it is `about`.
pub fn card(
    class: Classes,
    lead: &str,
    value: Html,
    tail: Html,
    about: (Figure, Callback<MouseEvent>),
) -> Html {
    let (Figure { label, method, .. }, onclick) = about;
    html! {
        <div class={classes!("card", class)}>
            <p>{ terms::explained(lead) }</p>
            <strong>{ value }</strong>
            <button class="how" aria-label={format!("Method: {label}")} title={method} {onclick}>{ "?" }</button>
            <p>{ tail }</p>
        </div>
    }
}
