//! The tab's questions, its panels, its images and its settings, and the slide.

use subpixel_app::tabs::versus::Versus;
use subpixel_app::{Action, Tab, View};
use subpixel_formats::image::Range;
use subpixel_jobs::Export;
use subpixel_jobs::versus::SlideView;
use subpixel_report::versus::assumptions;
use subpixel_scenario::Pair;
use subpixel_scenario::Slot;
use subpixel_scenario::settings::passive::AGEING;
use subpixel_scenario::settings::versus::{BEYOND, PPI, SDR_NITS, SIGNAL, Signal, TEXT_PX, WEAR};
use subpixel_settings::{Named, Switch};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::export::item;
use crate::widgets::overview::back_button;
use crate::widgets::panel_list;
use crate::widgets::settings::{backdrop, control, gallery, usual};

fn slide(store: &Store, as_png: bool) -> Option<Callback<MouseEvent>> {
    let Versus { exposure, ref text, .. } = store.tabs.versus;
    let view = SlideView { exposure, text: text.clone(), text_at: store.view.framing.text_at };
    let name = store.images.shown()?.source.name();
    let file = Export::SidesSlide(store.versus().pair(), name, view, as_png);
    Some(store.on(move |_| {
        Action::Export(if as_png { "slide.png" } else { "slide.svg" }.into(), file.clone())
    }))
}

pub fn top(store: &Store) -> Html {
    let pick = store.on_view(|tab: &mut Versus, aspect| tab.aspect = aspect);
    let has_settings = store.view.settings == Switch::On;
    let unfold = store.on_view(move |view: &mut View, _| {
        view.settings = if has_settings { Switch::Off } else { Switch::On }
    });
    html! {
        <div class="controls top">
            { segmented("aspect", "Question", variants(|it| store.versus().offers_aspect(it)), &store.versus().aspect(), &pick) }
            <div class="pair">
                if store.view.tab == Tab::Rgbw {
                    { panel_list::view(store, Slot::Main) }
                    <button onclick={store.on(|_| Action::Change(vec![SIGNAL.to(Signal::Srgb)]))}>{ "Back to sRGB" }</button>
                } else {
                    { panel_list::view(store, Slot::First) }<span>{ "against" }</span>{ panel_list::view(store, Slot::Second) }
                }
            </div>
            <div class="unfold">
                <button aria-expanded={has_settings.to_string()} onclick={unfold}>{ "All settings" }</button>
                // The slide is of one image.
                if !store.versus().wears_set() {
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
    html! { <p class="help basis">{ "Modelled. " }{ assumptions(&store.scenario, store.versus().pair()) }</p> }
}

pub fn settings(store: &Store) -> Html {
    let edit = |side: usize| {
        let slot = store.scenario.side_slots(store.versus().pair())[side];
        let label = format!("Edit “{}”", store.scenario.panel_in(slot).description().name);
        html! { <button onclick={store.on_view(move |view: &mut View, _| view.editor = Some(slot))}>{ label }</button> }
    };
    html! {
        <div class="column settings">
            { back_button(store) }
            { control(store, &BEYOND) }
            { usual(store, &SDR_NITS, &["100", "203", "400"]) }
            { backdrop(store) }
            { control(store, &TEXT_PX) }
            { control(store, &PPI) }
            { control(store, &WEAR) }
            { for AGEING.map(|it| control(store, it)) }
            <div class="options">{ edit(0) }{ (store.versus().pair() == Pair::Panels).then(|| edit(1)) }</div>
            <p class="help">{ "You can also drop one or two panel files here." }</p>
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
