//! The main picture, with its tabs and options.

mod divider;
mod legend;
mod options;
mod panes;
mod surface;

use subpixel_app::SUBPIXEL_ZOOM;
use subpixel_app::view::{Brightness, Show, View};
use subpixel_report::glossary::Unit;
use subpixel_report::verdict;
use subpixel_settings::Named;
use yew::prelude::*;

use super::overview::sentence;
use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::figure::{Figure, counted};
use crate::widgets::part::paint;
use surface::Stage;

pub fn view(store: &Store) -> Html {
    let mut tabs = variants(|show| store.offers_show(show));
    for (show, choice) in tabs.iter_mut().filter(|_| !store.scenario.panel().has_white()) {
        choice.label = match show {
            Show::Compare => "Picture",
            Show::Planes => "R G B planes",
            _ => choice.label,
        };
    }
    html! {
        <section class="picture" aria-label="Picture">
            { segmented("view", "View", tabs, &store.show(), &store.look(switch)) }
            <Stage ..store.clone() />
            <div class="options">{ options::view(store) }{ legend::view(store) }</div>
            { caption(store) }
        </section>
    }
}

/// With only its legend, under a sentence on what it shows.
pub fn staged(store: &Store) -> Html {
    let shift =
        store.figures().and_then(|it| it.shift).filter(|_| store.scenario.panel().has_white());
    let percent = |path| html! { <strong>{ Figure::at(store, path).in_unit(Unit::Percent(0)).view() }</strong> };
    let said = match store.scenario.panel().has_white() {
        true if store.view.show.choice().id == "error" => {
            html! { <>{ percent("rgbw.within_tolerance_percent") }{ " of the lit pixels stay within the tolerance" }</> }
        }
        true if store.view.brightness == Brightness::Driven => {
            html! { <>{ "As driven, a meter shows a saving of " }{ percent("rgbw.saving_as_driven_percent") }</> }
        }
        _ => sentence(store),
    };
    html! {
        <section class="picture" aria-label="Picture">
            <h2>{ said }{ shift.map(|it| html! { <small>{ "Colour shift: " }{ paint(verdict::badge(it)) }</small> }) }</h2>
            <Stage ..store.clone() />
            <div class="options">{ legend::view(store) }<p class="help">{ store.caption("") }</p></div>
        </section>
    }
}

/// Sub-pixels need a close zoom, which would hide the point of the other views.
fn switch(view: &mut View, show: Show) {
    let close = view.zoom.is_some_and(|zoom| zoom >= SUBPIXEL_ZOOM / 2.0);
    if show == Show::Subpixels && !close || view.show == Show::Subpixels && close {
        (view.zoom, view.at) = (None, None);
    }
    view.show = show;
}

fn caption(store: &Store) -> Html {
    let text = store.images.shown().map(|shown| {
        let ([width, height], colours) = (shown.info.size, shown.info.colours);
        let notes = shown.info.notes.join(" ");
        format!(
            "{}, {width} × {height}, {}. {notes}",
            shown.source.name(),
            counted(colours, "colour")
        )
    });
    let relative = store.has_divider() && !store.shows_subpixels();
    html! {
        <div class="help caption">
            <p>
                <span data-testid="caption">{ text }</span>
                if relative {
                    { " Tints look stronger here than on a narrow-gamut panel." }
                }
            </p>
            <button class="link" onclick={store.reveal(store.detail(), "details")}>{ "Figures and more ↓" }</button>
        </div>
    }
}
