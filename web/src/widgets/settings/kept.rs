//! What this browser keeps, with the ways to bring it back and to clear it.

use js_sys::Date;
use subpixel_app::Action;
use subpixel_app::visits::Earlier;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::figure::counted;

/// The offer, or else how many images are kept.
pub fn view(store: &Store) -> Html {
    let count = html! {
        if store.stored_images > 0 {
            <p class="help" data-testid="kept">{ format!("This browser keeps {}. ", counted(store.stored_images, "image")) }{ clear(store) }</p>
        }
    };
    offer(store).unwrap_or(count)
}

fn clear(store: &Store) -> Html {
    html! { <button class="link" aria-label="Clear what this browser keeps" onclick={store.on(|_| Action::Forget)}>{ "Clear" }</button> }
}

/// It names no file and shows no picture: the page may be on a projector.
pub fn offer(store: &Store) -> Option<Html> {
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
    let ((index, _, contents), others) = offers.split_first()?;
    Some(html! {
        <div class="earlier" data-testid="kept">
            <p>{ format!("From last time: {contents}") }</p>
            <button onclick={bring_back(*index)}>{ "Bring back" }</button>
            { clear(store) }
            if !others.is_empty() {
                <details><summary>{ "Before that" }</summary>{ for others.iter().map(older) }</details>
            }
        </div>
    })
}

/// `None` if nothing of it is left to bring back.
fn contents(store: &Store, index: usize, visit: &Earlier) -> Option<String> {
    let own = [("panel-data=", "your panel"), ("weight-table=", "your weights")];
    let own = own.into_iter().filter(|it| visit.link.contains(it.0)).map(|it| it.1.to_owned());
    let settings = own.chain(["settings".into()]).filter(|_| store.brings_settings(index));
    let images = Some(store.missing(visit).len()).filter(|&count| count > 0);
    let parts: Vec<String> =
        images.map(|count| counted(count, "image")).into_iter().chain(settings).collect();
    let (last, others) = parts.split_last()?;
    Some(if others.is_empty() { last.clone() } else { format!("{} and {last}", others.join(", ")) })
}
