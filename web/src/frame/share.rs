//! The Share menu: the link, its QR code, the answer as a picture, and the command line.

use std::fmt::Write;

use qrcodegen::{QrCode, QrCodeEcc};
use subpixel_app::{Action, Notice, Topic};
use subpixel_scenario::LINK_LIMIT;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{hide_popover, save_png, whole_address};
use crate::store::Store;
use crate::tabs;
use crate::widgets::deferred::deferred;
use crate::widgets::memo::memo;

const ID: &str = "share";

/// Its content is drawn only while it is open.
#[component]
pub fn Menu(store: &Store) -> Html {
    let is_open = use_state_eq(|| false);
    let set = is_open.setter();
    let ontoggle = move |event: Event| {
        set.set(event.target_unchecked_into::<Element>().matches(":popover-open") == Ok(true));
    };
    html! { <div id={ID} class="menu sharing" popover="auto" {ontoggle}>{ is_open.then(|| deferred!(content)(store)) }</div> }
}

fn content(store: &Store) -> Html {
    let address = whole_address(&store.link());
    let (card, node) = ((tabs::descriptor(store.view.tab).card)(store), NodeRef::default());
    let carried = if store.shows_own_images() {
        "It carries your settings and view, but not the images that you opened."
    } else {
        "It opens this screen, with these settings."
    };
    html! {
        <>
            <h2>{ "Link" }</h2>
            if address.len() > LINK_LIMIT {
                <p>{ "These settings are too large for a link. Save them as a scenario, under More and Export." }</p>
            } else {
                <div class="link-and-code">
                    <div>
                        <input type="text" readonly=true aria-label="The link" value={address.clone()} />
                        <button class="primary" onclick={copy(store, "Link", address.clone())}>{ "Copy link" }</button>
                        <p class="help">{ carried }</p>
                    </div>
                    { memo(address, |address| qr_code(address)) }
                </div>
            }
            if card != Html::default() {
                <h2>{ "Picture" }</h2>
                <div class="card" data-tab={subpixel_settings::Named::choice(store.view.tab).id}><div class="shared" ref={node.clone()}>{ card }</div></div>
                <button disabled={!store.state.is_ready()} onclick={save_card(store, node)}>{ "Save the picture" }</button>
            }
            if let Some(command) = store.command_line() {
                <h2>{ "The same figures on the command line" }</h2>
                <textarea readonly=true rows="2" aria-label="The command" value={command.clone()} />
                <button onclick={copy(store, "Command", command)}>{ "Copy command" }</button>
            }
        </>
    }
}

fn qr_code(address: &str) -> Html {
    /// The standard's empty margin, in modules.
    const MARGIN: i32 = 4;
    let Ok(code) = QrCode::encode_text(address, QrCodeEcc::Low) else {
        return html! { <p class="help">{ "This link is too long for a QR code." }</p> };
    };
    let mut dark = String::new();
    for (x, y) in (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y))) {
        if code.get_module(x, y) {
            write!(dark, "M{x},{y}h1v1h-1z").ok();
        }
    }
    let side = code.size() + 2 * MARGIN;
    html! { <svg class="qr" viewBox={format!("-{MARGIN} -{MARGIN} {side} {side}")} role="img" aria-label="The link as a QR code"><path d={dark} /></svg> }
}

fn copy(store: &Store, noun: &'static str, text: String) -> Callback<MouseEvent> {
    let send = store.send.clone();
    Callback::from(move |_| {
        let (text, send) = (text.clone(), send.clone());
        spawn_local(async move {
            // Only a secure page has a clipboard.
            let clipboard = gloo::utils::window().navigator().clipboard();
            let outcome = if !clipboard.is_undefined()
                && JsFuture::from(clipboard.write_text(&text)).await.is_ok()
            {
                hide_popover(ID);
                format!("{noun} copied.")
            } else {
                "The browser would not copy it. Select the text, and copy that.".into()
            };
            send.emit(Action::Notify(Notice::remark(Topic::Link, outcome)));
        });
    })
}

fn save_card(store: &Store, card: NodeRef) -> Callback<MouseEvent> {
    let store = store.clone();
    Callback::from(move |_| {
        let Some(card) = card.cast::<Element>() else { return };
        let (caption, send) = (store.caption("answer"), store.send.clone());
        spawn_local(async move {
            if save_png("subpixel-lab", &card, &caption).await.is_err() {
                let text = "The browser would not draw the picture into a file.".into();
                send.emit(Action::Notify(Notice::error(Topic::Link, text)));
            }
        });
    })
}
