//! Your work: the list of all that this browser keeps, and the offer of the images that a link names.

mod row;
mod words;

use std::cmp::Reverse;
use std::rc::Rc;

use subpixel_app::work::Item;
use subpixel_app::your_work::WorkAction;
use yew::prelude::*;

use crate::browser::{chosen_files, take_files};
use crate::store::Store;
use crate::widgets::drawer::Drawer;
use crate::widgets::figure::counted;
use crate::widgets::notices;
use crate::widgets::overview::answer;

pub fn view(store: &Store) -> Html {
    let (work, send) = (&store.work, store.send.clone());
    let mut items: Vec<_> = work.items().iter().collect();
    let is_short = work.unstored().next().is_some();
    // A row stays where it is while it is renamed.
    items.sort_by_key(|it| Reverse(if is_short { it.bytes() } else { it.made }));
    let onchange = move |event| take_files(chosen_files(&event), &send);
    html! {
        <Drawer title="Your work" id="work" close={store.on(|()| WorkAction::ShowList(false))}>
            <div class="drawer-notices">{ notices::list(store, |_| true) }</div>
            <p class="help">
                if items.is_empty() {
                    { "Images, panels, questions, comparisons, lessons and results appear here as you open or make them. They stay in this browser until you delete them." }
                } else {
                    { format!("This browser keeps {}, in {}, until you delete them. Nothing leaves this device.", counted(items.len(), "item"), words::size(work.bytes())) }
                }
            </p>
            <div class="options">
                <button disabled={items.is_empty()} onclick={store.on(|_| WorkAction::SaveAll)}>{ "Save everything" }</button>
                <label class="button file">{ "Add from a file" }<input type="file" multiple=true {onchange} /></label>
            </div>
            if is_short {
                <section aria-label="Largest first"><h3>{ "Largest first" }</h3><ul>{ for items.iter().map(|it| row::view(store, it)) }</ul></section>
            } else {
                for heading in words::HEADINGS {
                    { section(store, heading, items.iter().copied().filter(|it| words::of(it).0 == heading).collect()) }
                }
            }
        </Drawer>
    }
}

fn section(store: &Store, heading: &'static str, items: Vec<&Rc<Item>>) -> Html {
    html! {
        if !items.is_empty() {
            <section aria-label={heading}><h3>{ heading }</h3><ul>{ for items.into_iter().map(|it| row::view(store, it)) }</ul></section>
        }
    }
}

/// Stands in the place of a tab's answer. It names no image, since the page may be on a projector.
pub fn offer(store: &Store) -> Html {
    let (count, reply) =
        (store.offered_images(), |opens| store.on(move |_| WorkAction::AnswerOffer(opens)));
    let (noun, them) =
        if count == 1 { ("an image".into(), "it") } else { (counted(count, "image"), "them") };
    html! {
        <main class="overview"><div class="screen" data-testid="offer">
            { answer(format!("This link is about {noun} that this browser keeps").into(), format!("Open {them} to get the figures that the link was made on.").into()) }
            <div class="options">
                <button class="primary" onclick={reply(true)}>{ format!("Open {them}") }</button>
                <button onclick={reply(false)}>{ format!("Go on without {them}") }</button>
            </div>
        </div></main>
    }
}
