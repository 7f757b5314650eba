//! What this browser keeps, with the ways to bring it back and to clear it.

use js_sys::Date;
use subpixel_app::Action;
use subpixel_app::visits::Earlier;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::figure::counted;

/// It names no file and shows no picture: the page may be on a projector.
pub fn view(store: &Store) -> Html {
    let clear = html! {
        <button class="link" aria-label="Clear what this browser keeps" onclick={store.on(|_| Action::Forget)}>{ "Clear" }</button>
    };
    let offers = store
        .earlier
        .iter()
        .enumerate()
        .filter_map(|(index, it)| Some((index, it, contents(store, index, it)?)));
    let offers: Vec<(usize, &Earlier, String)> = offers.collect();
    let bring_back = |index| store.on(move |_| Action::BringBack(index));
    let older = |(index, visit, contents): &(usize, &Earlier, String)| {
        let day =
            Date::new(&visit.began.into()).to_locale_date_string("default", &JsValue::UNDEFINED);
        html! { <button class="link" onclick={bring_back(*index)}>{ format!("{day}: {contents}") }</button> }
    };
    html! {
        if let [(index, _, contents), others @ ..] = &offers[..] {
            <div class="earlier" data-testid="kept">
                <p>{ format!("From last time: {contents}") }</p>
                <button onclick={bring_back(*index)}>{ "Bring back" }</button>
                { clear }
                if !others.is_empty() {
                    <details><summary>{ "Before that" }</summary>{ for others.iter().map(older) }</details>
                }
            </div>
        } else if store.stored_images > 0 {
            <p class="help" data-testid="kept">{ format!("This browser keeps {}. ", counted(store.stored_images, "image")) }{ clear }</p>
        }
    }
}

/// `None` if nothing of it is left to bring back.
fn contents(store: &Store, index: usize, visit: &Earlier) -> Option<String> {
    match (store.missing(visit).len(), store.brings_settings(index)) {
        (0, has_settings) => has_settings.then(|| "settings".into()),
        (count, true) => Some(counted(count, "image") + " and settings"),
        (count, false) => Some(counted(count, "image")),
    }
}
