//! One view without the page around it, for an iframe.

use subpixel_app::view::{Embed, Presentation, View};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::whole_address;
use crate::store::Store;
use crate::tabs;

pub fn view(store: &Store) -> Html {
    let whole = View {
        presentation: Presentation { embed: Embed::Off, ..store.view.presentation },
        ..store.view.clone()
    };
    let tab = store.view.presentation.embed.tab().unwrap_or_default();
    html! {
        <div data-tab={tab.choice().id}>
            <main class="embedded">
                <h1 class="unseen">{ "Subpixel Lab" }</h1>
                { (tabs::descriptor(tab).embedded)(store) }
                <a href={whole_address(&store.link_with(&whole))} target="_blank">{ "Open in Subpixel Lab" }</a>
            </main>
        </div>
    }
}
