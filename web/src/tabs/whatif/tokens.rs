//! Today's token file, its other themes, and what the option on show makes of its colours.

use subpixel_app::tabs::what_if::WhatIfAction;
use subpixel_jobs::what_if::{Outcome, TokenChange};
use subpixel_report::glossary::Unit;
use subpixel_report::what_if::tokens::{changed, unresolved};
use subpixel_whatif::Hex;
use subpixel_whatif::tokens::TokenSet;
use yew::prelude::*;

use super::shown::Shown;
use crate::store::Store;
use crate::widgets::controls::{Select, chip};
use crate::widgets::figure::counted;

/// What stands in a list for the theme that has no name.
const USUAL: &str = "usual";

pub fn view(Shown { store, question, answered, .. }: &Shown) -> Html {
    let missing = store.tabs.what_if.lacks_token_file().then(|| {
        html! { <p class="help" role="status"><b>{ "A token file of this question is not here, so its options are left out. Drop it on the page." }</b></p> }
    });
    let Some(set) = &question.tokens else { return missing.unwrap_or_default() };
    let covered =
        answered.as_ref().map(|it| Unit::Percent(0).show(it.answer.baseline.interface_percent));
    let unused = unresolved(question);
    html! {
        <section class="card token-file" data-testid="tokens" aria-label="Today’s tokens">
            <div class="change">
                <span>
                    <b>{ &set.name }</b>{ format!(" names {}", counted(set.palette.tokens.len(), "colour")) }
                    { covered.map(|it| format!(", which cover {it} of the screens")) }{ "." }
                </span>
                <button class="link" onclick={store.on(|_| WhatIfAction::UseTokens(None))}>{ "Remove the tokens" }</button>
            </div>
            if !set.palette.groups.is_empty() {
                <div class="change">
                    { themes(store, set, ("Today’s theme", &set.palette.group), |it| WhatIfAction::UseTokens(Some(it))) }
                    { themes(store, set, ("Try its theme", "…"), WhatIfAction::TryTheme) }
                </div>
            }
            if !unused.is_empty() {
                <details>
                    <summary>{ format!("{} cannot be used", counted(unused.len(), "token")) }</summary>
                    <ul class="scrolls" tabindex="0">{ for unused.iter().map(|it| html! { <li>{ it.1.to_string() }{ "." }</li> }) }</ul>
                </details>
            }
            { missing }
        </section>
    }
}

fn themes(
    store: &Store,
    set: &TokenSet,
    (label, shown): (&'static str, &str),
    action: fn(TokenSet) -> WhatIfAction,
) -> Html {
    let (own, groups) = (set.clone(), &set.palette.groups);
    let pick = store
        .on(move |group: String| action(own.in_group(if group == USUAL { "" } else { &group })));
    let shown = if shown.is_empty() { USUAL } else { shown };
    let has_usual = !groups.iter().any(|it| it == "light");
    let all = has_usual.then_some(USUAL).into_iter().chain(groups.iter().map(String::as_str));
    html! {
        <label>
            { label }{ " " }
            <Select {label} value={shown.to_owned()} {pick}>
                <option value={shown.to_owned()} disabled={shown == "…"}>{ shown }</option>
                { for all.filter(|it| *it != shown).map(|it| html! { <option value={it.to_owned()}>{ it }</option> }) }
            </Select>
        </label>
    }
}

/// Before and after.
pub fn table(outcome: &Outcome) -> Html {
    let colour = |own: Hex| html! { <td>{ chip(own.0) }<code>{ own.to_string() }</code></td> };
    let row = |TokenChange { name, from, to, .. }: &TokenChange| html! { <tr><th scope="row">{ name }</th>{ colour(*from) }{ colour(*to) }</tr> };
    html! {
        if changed(outcome).next().is_some() {
            <div class="scrolls token-changes" tabindex="0" role="region" aria-label="The changed tokens" data-testid="token-changes">
                <table>
                    <thead><tr><th scope="col">{ "Token" }</th><th scope="col">{ "Before" }</th><th scope="col">{ "After" }</th></tr></thead>
                    <tbody>{ for changed(outcome).map(row) }</tbody>
                </table>
            </div>
        }
    }
}
