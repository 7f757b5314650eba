//! The Learn tab.

mod credits;
mod experiment;
mod figures;
mod glossary;
mod handouts;
mod lessons;
mod results;
mod writing;

use subpixel_app::view::{Embed, LearnPage};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "Lessons for a class, or for yourself",
    jobs: subpixel_app::tabs::learn::jobs,
    view: deferred!(view),
    embedded: deferred!(figures::alone),
    ..TabDescriptor::PLAIN
};

fn view(store: &Store) -> Html {
    let page = if store.view.learn.page == LearnPage::Spectra {
        LearnPage::Figures
    } else {
        store.view.learn.page
    };
    let pages =
        variants(|it| it == page || ![LearnPage::Spectra, LearnPage::Credits].contains(&it));
    let pick = store.look(|view, page| (view.learn.page, view.figure) = (page, Embed::Off));
    html! {
        <main class="learn" key="learn">
            { segmented("learn", "Learn", pages, &page, &pick) }
            { match page {
                _ if store.awaits_course() => Html::default(),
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
