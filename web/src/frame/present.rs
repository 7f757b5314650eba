//! The Present menu: the theme, the projector mode, the tour and embedding. Also the offer of an update.

use subpixel_app::view::{Embed, Presentation, View};
use subpixel_app::{Action, Learn, Offline};
use subpixel_course::Place;
use subpixel_settings::{Named, Switch};
use yew::prelude::*;

use crate::browser::whole_address;
use crate::store::Store;
use crate::widgets::controls::{Select, checkbox, segmented, variants};

#[component]
pub fn Menu(store: &Store) -> Html {
    let Presentation { theme, projector, .. } = store.view.presentation;
    let pick_theme = store.look(|view, theme| view.presentation.theme = theme);
    let flipped = if projector == Switch::On { Switch::Off } else { Switch::On };
    let flip = store.look(move |view, _| view.presentation.projector = flipped);
    let offline = match store.offline {
        Offline::Unknown => {
            "This browser has no copy for working offline. Making one needs a connection and an https address."
        }
        Offline::Ready => {
            "This browser has a copy, so the page works offline. Its menu can install it as an app."
        }
        Offline::Outdated | Offline::Postponed => {
            "This browser has a copy, and a newer version is ready. "
        }
    };
    html! {
        <>
            <div id="present" class="menu" popover="auto">
                <h2>{ "Theme" }</h2>
                { segmented("theme", "Theme", variants(|_| true), &theme, &pick_theme) }
                <div>{ checkbox("Projector mode: large type and thick lines".into(), projector == Switch::On, flip) }</div>
                <h2>{ "A demonstration" }</h2>
                <button popovertarget="present" onclick={store.on(|_| Action::Learn(Learn::Go(Place::TOUR)))}>{ "Start the three-minute tour" }</button>
                <Embedding ..store.clone() />
                <h2>{ "Offline" }</h2>
                <p class="help" data-testid="offline">
                    { offline }
                    if store.offline == Offline::Postponed {
                        <button class="link" onclick={store.on(|_| Action::Update)}>{ "Update now" }</button>
                    }
                </p>
            </div>
        </>
    }
}

#[component]
fn Embedding(store: &Store) -> Html {
    let chosen = use_state(|| Embed::Off);
    let offered = variants(|embed: Embed| embed.tab() == Some(store.view.tab));
    let Some(&(embed, choice)) = offered.iter().find(|it| it.0 == *chosen).or(offered.first())
    else {
        return Html::default();
    };
    let view = View {
        presentation: Presentation { embed, ..store.view.presentation },
        ..store.view.clone()
    };
    let address = whole_address(&store.link_with(&view)).replace('&', "&amp;");
    let code = format!(
        "<iframe src=\"{address}\" title=\"Subpixel Lab: {}\" width=\"800\" height=\"600\"></iframe>",
        choice.label
    );
    let pick = move |id: String| chosen.set(Embed::from_id(&id).unwrap_or_default());
    html! {
        <>
            <h2>{ "Embed one view of this tab" }</h2>
            <Select label="View to embed" value={choice.id} {pick}>
                { for offered.iter().map(|(_, it)| html! { <option value={it.id}>{ it.label }</option> }) }
            </Select>
            <textarea readonly=true rows="3" aria-label="HTML to paste into your page" value={code} />
            <p class="help">{ "It shows these settings on a sample. It cannot carry an image that you dropped." }</p>
        </>
    }
}

pub fn update_offer(store: &Store) -> Html {
    html! {
        if store.offline == Offline::Outdated {
            <div class="notice offer">
                <p role="status">{ "A new version is ready. Updating reloads the page with your settings." }{ store.learning.has_answers().then_some(" The experiment's answers are not kept, so save them first.") }</p>
                <button onclick={store.on(|_| Action::Update)}>{ "Update" }</button>
                <button onclick={store.on(|_| Action::Offline(Offline::Postponed))}>{ "Later" }</button>
            </div>
        }
    }
}
