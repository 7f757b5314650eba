//! The Learn tab.

mod credits;
mod experiment;
mod figures;
mod glossary;
mod handouts;
mod lessons;
mod results;
mod vision;
mod writing;

use subpixel_app::Embed;
use subpixel_app::tabs::learn::{LearnAction, LearnPage};
use subpixel_settings::Choice;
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

const TEACHERS: [LearnPage; 4] =
    [LearnPage::Write, LearnPage::Results, LearnPage::Notes, LearnPage::Worksheet];

fn view(store: &Store) -> Html {
    let page = if store.tabs.learn.page == LearnPage::Spectra {
        LearnPage::Figures
    } else {
        store.tabs.learn.page
    };
    let is_teachers = TEACHERS.contains(&page);
    let mut pages = variants(|it| {
        !TEACHERS.contains(&it)
            && (it == page || ![LearnPage::Spectra, LearnPage::Credits].contains(&it))
    });
    pages.push((
        if is_teachers { page } else { LearnPage::Write },
        Choice { id: "teachers", label: "For teachers" },
    ));
    let pick = store.on(|page| LearnAction::Open(page, Embed::Off));
    html! {
        <main class="learn" key="learn">
            { segmented("learn", "Learn", pages, &page, &pick) }
            if is_teachers {
                { segmented("teachers", "For teachers", variants(|it| TEACHERS.contains(&it)), &page, &pick) }
            }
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
