//! The Learn tab.

mod credits;
mod experiment;
mod figures;
mod glossary;
mod handouts;
mod lessons;
mod results;
mod writing;

use subpixel_app::Embed;
use subpixel_app::tabs::learn::{LearnAction, LearnPage};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "Lessons for a class, or for yourself",
    view: deferred!(view),
    embedded: deferred!(figures::alone),
    ..TabDescriptor::PLAIN
};

fn view(store: &Store) -> Html {
    let page = if store.tabs.learn.page == LearnPage::Spectra {
        LearnPage::Figures
    } else {
        store.tabs.learn.page
    };
    let pages =
        variants(|it| it == page || ![LearnPage::Spectra, LearnPage::Credits].contains(&it));
    let pick = store.on(|page| LearnAction::Open(page, Embed::Off));
    html! {
        <main class="learn" key="learn">
            { segmented("learn", "Learn", pages, &page, &pick) }
            { match page {
                LearnPage::Lessons => lessons::view(store),
                LearnPage::Figures | LearnPage::Spectra => figures::view(store),
                LearnPage::Write => writing::view(store),
                LearnPage::Results => results::view(store),
                LearnPage::Experiment => experiment::view(store),
                LearnPage::Notes => handouts::notes(store),
                LearnPage::Worksheet => html! { <handouts::Worksheet ..store.clone() /> },
                LearnPage::Glossary => glossary::view(),
                LearnPage::Credits => credits::view(),
            } }
        </main>
    }
}
