//! The Learn tab.

mod credits;
mod experiment;
mod glossary;
mod handouts;
mod lessons;
mod spectra;

use subpixel_app::view::LearnPage;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "Lessons for a class, or for yourself",
    view: deferred!(view),
    embedded: deferred!(|store| html! { <div class="learn">{ spectra::view(store) }</div> }),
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
                LearnPage::Glossary => glossary::view(),
                LearnPage::Credits => credits::view(),
            } }
        </main>
    }
}
