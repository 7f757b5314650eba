//! The main picture, with its tabs and options.

mod divider;
mod legend;
mod options;
mod panes;
mod surface;

use crate::widgets::figure::{FigureView, of_rgbw};
use subpixel_app::Action;
use subpixel_app::Motion;
use subpixel_app::View;
use subpixel_app::tabs::rgbw::Rgbw;
use subpixel_app::tabs::rgbw::{Brightness, SUBPIXEL_ZOOM, Show};
use subpixel_report::glossary::RGBW;
use subpixel_report::glossary::Unit;
use subpixel_report::verdict;
use subpixel_settings::Named;
use yew::prelude::*;

use super::overview::sentence;
use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::figure::counted;
use crate::widgets::part::paint;
use surface::Stage;

pub fn view(store: &Store) -> Html {
    let mut tabs = variants(|show| store.rgbw().offers_show(show));
    for (show, choice) in tabs.iter_mut().filter(|_| !store.scenario.panel().has_white()) {
        choice.label = match show {
            Show::Compare => "Picture",
            Show::Planes => "R G B planes",
            _ => choice.label,
        };
    }
    html! {
        <section class="picture" aria-label="Picture">
            { segmented("view", "View", tabs, &store.rgbw().show(), &store.on(|show| Action::change_views(Motion::Step, move |tab, view| switch(tab, view, show)))) }
            <Stage ..store.clone() />
            <div class="options">{ options::view(store) }{ legend::view(store) }</div>
            { caption(store) }
        </section>
    }
}

/// With only its legend, under a sentence on what it shows.
pub fn staged(store: &Store) -> Html {
    let shift = store
        .rgbw()
        .figures()
        .and_then(|it| it.shift)
        .filter(|_| store.scenario.panel().has_white());
    let percent = |entry| html! { <strong>{ of_rgbw(store, entry).in_unit(Unit::Percent(0)).view() }</strong> };
    let said = match store.scenario.panel().has_white() {
        true if store.tabs.rgbw.show.choice().id == "error" => {
            html! { <>{ percent(&RGBW.within_tolerance_percent) }{ " of the lit pixels stay within the tolerance" }</> }
        }
        true if store.tabs.rgbw.brightness == Brightness::Driven => {
            html! { <>{ "As driven, a meter shows a saving of " }{ percent(&RGBW.saving_as_driven_percent) }</> }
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
fn switch(tab: &mut Rgbw, view: &mut View, show: Show) {
    let close = view.framing.zoom.is_some_and(|zoom| zoom >= SUBPIXEL_ZOOM / 2.0);
    if show == Show::Subpixels && !close || tab.show == Show::Subpixels && close {
        (view.framing.zoom, view.framing.at) = (None, None);
    }
    tab.show = show;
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
    let relative = store.rgbw().has_divider() && !store.rgbw().shows_subpixels();
    html! {
        <div class="help caption">
            <p>
                <span data-testid="caption">{ text }</span>
                if relative {
                    { " Tints look stronger here than on a narrow-gamut panel." }
                }
            </p>
            <button class="link" onclick={store.reveal(store.rgbw().detail(), "details")}>{ "Figures and more ↓" }</button>
        </div>
    }
}
