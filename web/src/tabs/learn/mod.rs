//! The Learn tab, and the panel that takes a student through a lesson on any tab.

pub mod coach;
mod experiment;
mod handouts;
mod lessons;
pub mod results;
pub mod spectra;
pub mod terms;

use subpixel_app::link_with_presentation;
use subpixel_app::view::LearnPage;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::descriptor::TabDescriptor;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "Lessons for a class, or for yourself",
    view,
    shows_own_images: |_| false,
    ..TabDescriptor::PLAIN
};

fn view(store: &Store) -> Html {
    let page = store.view.learn.page;
    html! {
        <main class="learn" key="learn">
            { segmented("learn", "Learn", variants(|_| true), &page, &store.look(|view, page| view.learn.page = page)) }
            { match page {
                LearnPage::Lessons => lessons::view(store),
                LearnPage::Spectra => spectra::view(store),
                LearnPage::Experiment => experiment::view(store),
                LearnPage::Notes => handouts::notes(store),
                LearnPage::Worksheet => handouts::worksheet(),
                LearnPage::Glossary => terms::glossary(),
            } }
        </main>
    }
}

/// The address of a part of a link, in the page's present theme and size.
pub fn href(store: &Store, keys: &str) -> String {
    format!("#{}", link_with_presentation(store.view.presentation, keys))
}
