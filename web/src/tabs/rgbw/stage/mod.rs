//! The main picture, with its tabs and options.

mod divider;
mod legend;
mod options;
mod panes;
mod surface;

use subpixel_app::SUBPIXEL_ZOOM;
use subpixel_app::view::{Show, View};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::figure::counted;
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
