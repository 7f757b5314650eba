//! The tab's questions, its panels, its images and its settings, and the slide.

use subpixel_app::Action;
use subpixel_app::view::{Aspect, Tab};
use subpixel_formats::image::Range;
use subpixel_jobs::Export;
use subpixel_report::versus::assumptions;
use subpixel_scenario::Pair;
use subpixel_scenario::settings::passive::AGEING;
use subpixel_scenario::settings::versus::{
    BEYOND, EYE_MATRIX, SDR_NITS, SIGNAL, Signal, TEXT_PX, WEAR,
};
use subpixel_settings::{Named, Switch};
use yew::prelude::*;

use super::parts::panel_list;
use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::export::item;
use crate::widgets::overview::back_button;
use crate::widgets::settings::{self, backdrop, control, gallery, usual};

fn slide(store: &Store, as_png: bool) -> Option<Callback<MouseEvent>> {
    let file = Export::SidesSlide(store.pair(), store.images.shown()?.source.name(), as_png);
    Some(store.on(move |_| {
        Action::Export(if as_png { "slide.png" } else { "slide.svg" }.into(), file.clone())
    }))
}

pub fn top(store: &Store) -> Html {
    let pick = store.look(|view, aspect| view.sides.aspect = aspect);
    let has_settings = store.view.settings == Switch::On;
    let unfold = store
        .look(move |view, _| view.settings = if has_settings { Switch::Off } else { Switch::On });
    html! {
        <div class="controls top">
            { segmented("aspect", "Question", variants(|it| store.offers_aspect(it)), &store.aspect(), &pick) }
            <div class="pair">
                if store.view.tab == Tab::Rgbw {
                    { settings::panel_list(store) }
                    <button onclick={store.on(|_| Action::Change(vec![SIGNAL.to(Signal::Srgb)]))}>{ "Back to sRGB" }</button>
                } else if store.aspect() != Aspect::Text {
                    { panel_list(store, 0) }<span>{ "against" }</span>{ panel_list(store, 1) }
                }
            </div>
            <div class="unfold">
                <button aria-expanded={has_settings.to_string()} onclick={unfold}>{ "All settings" }</button>
                if [Aspect::Brightness, Aspect::Dilute].contains(&store.aspect()) {
                    <button class="primary" onclick={slide(store, true)}>{ "Save as slide" }</button>
                }
            </div>
        </div>
    }
}

/// The images to choose from, and what kind the chosen one is.
pub fn images(store: &Store) -> Html {
    let about = store.images.shown().map(|shown| {
        let kind = match shown.info.range {
            Range::Srgb => "is read as sRGB".into(),
            range => format!("keeps its {} colours", range.choice().label),
        };
        format!("{} {kind}.", shown.source.name())
    });
    html! { <div class="controls images">{ gallery::thumbnails(store) }<p class="help" data-testid="caption">{ about }</p></div> }
}

pub fn basis(store: &Store) -> Html {
    html! { <p class="help basis">{ "Modelled. " }{ assumptions(&store.scenario, store.pair()) }</p> }
}

pub fn settings(store: &Store) -> Html {
    let edit = |side: usize| {
        let own = store.scenario.panel_of(store.scenario.side_ids(store.pair())[side]);
        let onclick = store.on(move |_| Action::EditSide(side));
        html! { <button {onclick}>{ format!("Edit “{}”", own.description().name) }</button> }
    };
    html! {
        <div class="column settings">
            { back_button(store) }
            { control(store, &BEYOND) }
            { usual(store, &SDR_NITS, &["100", "203", "400"]) }
            { backdrop(store) }
            { control(store, &TEXT_PX) }
            { control(store, &EYE_MATRIX) }
            { control(store, &WEAR) }
            { for AGEING.map(|it| control(store, it)) }
            <div class="options">{ edit(0) }{ (store.pair() == Pair::Panels).then(|| edit(1)) }</div>
            <p class="help">{ "An edited or fitted panel appears in both lists as “Yours”. You can also drop one or two panel files here." }</p>
        </div>
    }
}

/// The tab's part of the Export menu.
pub fn in_menu(store: &Store) -> Html {
    html! {
        <>
            <h2>{ "Both sides on this image" }</h2>
            <div class="options">{ item("Slide as PNG", slide(store, true)) }{ item("Slide as SVG", slide(store, false)) }</div>
        </>
    }
}
