//! The buttons that save things: in the Export menu, and in each plot's own menu.

use subpixel_app::{Action, Notice, Topic};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

use crate::browser::{hide_popover, save, save_png, save_svg};
use crate::store::Store;

/// Without an action it is disabled. Using it closes the menu.
pub fn item(label: &str, onclick: Option<Callback<MouseEvent>>) -> Html {
    html! { <button popovertarget="export" disabled={onclick.is_none()} {onclick}>{ label }</button> }
}

/// A menu that saves the element whose `data-plot` is `name` with its caption, and the numbers behind it if there is a `csv`.
pub fn plot_buttons(store: &Store, name: &str, csv: Option<Callback<(), String>>) -> Html {
    plot_buttons_with(store, name, String::new(), csv)
}

/// The same with these sentences before the caption.
pub fn plot_buttons_with(
    store: &Store,
    name: &str,
    lead: String,
    csv: Option<Callback<(), String>>,
) -> Html {
    let lead = std::rc::Rc::new(lead);
    let (sheet, menu) = (format!("{name}.csv"), format!("save-{name}"));
    let picture = |as_png: bool| {
        let (store, name, lead) = (store.clone(), name.to_owned(), lead.clone());
        move |_| {
            let (send, name, caption) =
                (store.send.clone(), name.clone(), format!("{lead}{}", store.caption(&name)));
            spawn_local(async move {
                let plot = gloo::utils::document().query_selector(&format!("[data-plot={name}]"));
                let Ok(Some(plot)) = plot else { return };
                let outcome = if as_png {
                    save_png(&name, &plot, &caption).await
                } else {
                    save_svg(&name, &plot, &caption)
                };
                if outcome.is_err() {
                    let text = "The browser would not draw the plot into a file.".into();
                    send.emit(Action::Notify(Notice::error(Topic::Worker, text)));
                }
            });
        }
    };
    let button = |format: &str, purpose: &str, onclick: Callback<MouseEvent>| {
        html! {
            <button popovertarget={menu.clone()} aria-label={format!("Save {name} as {format}")} {onclick}>
                { format }<small>{ purpose }</small>
            </button>
        }
    };
    html! {
        <div class="saves">
            <button class="link" popovertarget={menu.clone()} aria-label={format!("Save {name} as…")}>{ "Save ▾" }</button>
            <div id={menu.clone()} popover="auto">
                { button("PNG", "for a slide", picture(true).into()) }
                { button("SVG", "to edit or print", picture(false).into()) }
                { csv.map(|csv| button("CSV", "the numbers", (move |_| save(&sheet, csv.emit(()))).into())) }
            </div>
        </div>
    }
}

/// Copies a text, and closes the Share menu.
pub fn copy(store: &Store, noun: &'static str, text: String) -> Callback<MouseEvent> {
    let send = store.send.clone();
    Callback::from(move |_| {
        let (text, send) = (text.clone(), send.clone());
        spawn_local(async move {
            // Only a secure page has a clipboard.
            let clipboard = gloo::utils::window().navigator().clipboard();
            let outcome = if !clipboard.is_undefined()
                && JsFuture::from(clipboard.write_text(&text)).await.is_ok()
            {
                hide_popover("share");
                format!("{noun} copied.")
            } else {
                "The browser would not copy it. Select the text, and copy that.".into()
            };
            send.emit(Action::Notify(Notice::remark(Topic::Link, outcome)));
        });
    })
}
