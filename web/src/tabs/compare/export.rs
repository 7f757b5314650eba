//! The Compare tab's part of the Export menu.

use subpixel_app::Action;
use subpixel_jobs::{Compare, Export, ImageSet, Recommend};
use subpixel_report::sheets;
use yew::prelude::*;

use crate::browser::save;
use crate::store::Store;
use crate::widgets::export::item;
use crate::widgets::overview::look_closer;

pub fn view(store: &Store) -> Html {
    let done = store.answers.current::<Compare>();
    let file = |(label, name, write): sheets::Sheet| {
        let store = store.clone();
        let saving = move |_| {
            let text = store.compare().comparison().and_then(|it| write(it, &store.scenario));
            if let Some(text) = text {
                save(name, text);
            }
        };
        item(label, done.map(|_| saving.into()))
    };
    let is_decided = done.is_some() || store.answers.current::<Recommend>().is_some();
    let report = store.set.digested().filter(|_| is_decided).map(|images| {
        let file = Export::Report(ImageSet { images, pins: Vec::new() });
        store.on(move |_| Action::Export("report.html".into(), file.clone()))
    });
    html! {
        <>
            <h2>{ "This comparison" }</h2>
            <div class="options">{ item("One-page report", report) }</div>
            <p class="help">{ "An HTML file to forward or print. It names all your images, and shows small pictures of up to three." }</p>
            if store.is_overview() {
                <p class="help">
                    { "To save the tables as CSV or JSON, " }
                    <button class="link" onclick={look_closer(store)}>{ "work out the whole comparison" }</button>{ "." }
                </p>
            } else {
                <div class="options">{ for sheets::ALL.map(file) }</div>
            }
            <p class="help">{ "Planes and virtual pixels are in the RGBW tab's Export." }</p>
        </>
    }
}
