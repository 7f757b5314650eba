//! The buttons that save things: in the Export menu, and under each plot.

use subpixel_app::{Action, Notice, Topic};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::{save, save_png, save_svg};
use crate::store::Store;

/// Without an action it is disabled. Using it closes the menu.
pub fn item(label: &str, onclick: Option<Callback<MouseEvent>>) -> Html {
    html! { <button popovertarget="export" disabled={onclick.is_none()} {onclick}>{ label }</button> }
}

/// Saves the element whose `data-plot` is `name`, and the numbers behind it if there is a `csv`.
pub fn plot_buttons(store: &Store, name: &str, csv: Option<Callback<(), String>>) -> Html {
    let sheet = format!("{name}.csv");
    let picture = |as_png: bool| {
        let (send, name) = (store.send.clone(), name.to_owned());
        move |_| {
            let (send, name) = (send.clone(), name.clone());
            spawn_local(async move {
                let plot = gloo::utils::document().query_selector(&format!("[data-plot={name}]"));
                let Ok(Some(plot)) = plot else { return };
                let outcome =
                    if as_png { save_png(&name, &plot).await } else { save_svg(&name, &plot) };
                if outcome.is_err() {
                    let text = "The browser would not draw the plot into a file.".into();
                    send.emit(Action::Notify(Notice::error(Topic::Worker, text)));
                }
            });
        }
    };
    let button = |format: &str, onclick: Callback<MouseEvent>| {
        html! { <button class="link" aria-label={format!("Save {name} as {format}")} {onclick}>{ format }</button> }
    };
    html! {
        <p class="saves">
            { "Save" }
            { button("SVG", picture(false).into()) }
            { button("PNG", picture(true).into()) }
            { csv.map(|csv| button("CSV", (move |_| save(&sheet, csv.emit(()))).into())) }
        </p>
    }
}
