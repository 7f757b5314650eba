//! The Share menu: the link, its QR code, the answer as a picture, and the command line.

use subpixel_app::{Action, Notice, Topic};
use subpixel_scenario::LINK_LIMIT;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

use super::qr::qr_code;
use crate::browser::{save_png, whole_address};
use crate::store::Store;
use crate::tabs;
use crate::widgets::deferred::deferred;
use crate::widgets::drawn_when_open::DrawnWhenOpen;
use crate::widgets::export::copy;
use crate::widgets::memo::memo;

pub fn menu(store: &Store) -> Html {
    let content: Callback<Store, Html> = (|store| deferred!(content)(&store)).into();
    html! { <DrawnWhenOpen id="share" class="menu sharing" store={store.clone()} {content} /> }
}

fn content(store: &Store) -> Html {
    let address = whole_address(&store.link());
    let (card, node) = ((tabs::descriptor(store.screen_tab()).card)(store), NodeRef::default());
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
