//! One view without the page around it, for an iframe.

use subpixel_app::view::{Embed, Presentation, View};
use yew::prelude::*;

use crate::browser::whole_address;
use crate::store::Store;
use crate::tabs::rgbw::diagram::Diagram;
use crate::tabs::rgbw::{details, headline, power, stage};
use crate::tabs::{learn, passive};
use crate::widgets::settings;

pub fn view(store: &Store) -> Html {
    let whole = View {
        presentation: Presentation { embed: Embed::Off, ..store.view.presentation },
        ..store.view.clone()
    };
    let lab = |content: Html| html! { <div class="column lab">{ content }</div> };
    let content = match store.view.presentation.embed {
        Embed::Off | Embed::Picture => stage::view(store),
        Embed::Results => headline::view(store),
        Embed::Diagram => html! { <Diagram ..store.clone() /> },
        Embed::Resolution if store.scenario.shape().is_none() => {
            html! { <p>{ "Only the converter CE-RRC has a CIL resolution." }</p> }
        }
        Embed::Resolution => settings::resolution::view(store),
        Embed::Power => power::view(store),
        Embed::Details => details::view(store),
        Embed::Bitmaps => lab(passive::bitmaps::view(store)),
        Embed::Scope => lab(passive::probe(store)),
        Embed::Schemes => lab(passive::all_schemes(store)),
        Embed::Section => lab(passive::closer_look(store)),
        Embed::Walls | Embed::Timing => html! { <crate::tabs::wall::Wall ..store.clone() /> },
        Embed::Spectra => html! { <div class="learn">{ learn::spectra::view(store) }</div> },
    };
    html! {
        <main class="embedded" key="embedded">
            <h1 class="unseen">{ "Subpixel Lab" }</h1>
            { content }
            <a href={whole_address(&store.link_with(&whole))} target="_blank">{ "Open in Subpixel Lab" }</a>
        </main>
    }
}
