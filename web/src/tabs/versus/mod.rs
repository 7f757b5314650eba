//! The tab Televisions. Under the signal `source`, it is also the RGBW tab's screen.

mod brightness;
mod controls;
mod gamut;
mod parts;
mod review;
mod text;
mod volume;
mod wear;

use subpixel_app::tabs::versus::Aspect;
use subpixel_formats::image::Range;
use subpixel_report::versus::lost_range;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::overview::{answer, noted, screen};

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "White OLED against QD-OLED: HDR colours, text and wear",
    view: deferred!(view),
    embedded: deferred!(view),
    exports: deferred!(controls::in_menu),
    summary: |state| state.is_ready().then(|| "Both sides are on show.".into()),
    ..TabDescriptor::PLAIN
};

fn view(store: &Store) -> Html {
    let [answer, body] =
        store.versus().lost_range().map_or_else(|| compared(store), |it| refused(store, it));
    let content = html! {
        <>
            { controls::top(store) }
            { answer }
            <div class="aspect">{ body }</div>
        </>
    };
    screen(store, controls::settings, content)
}

fn compared(store: &Store) -> [Html; 2] {
    match store.versus().aspect() {
        Aspect::Brightness | Aspect::Dilute => brightness::view(store),
        Aspect::Volume => volume::view(store),
        Aspect::Gamut => gamut::view(store),
        Aspect::Text => text::view(store),
        Aspect::Wear => wear::view(store),
    }
}

fn refused(store: &Store, range: Range) -> [Html; 2] {
    let [sentence, reason] = lost_range::words(range);
    // Of a set, only the notes tell which image is meant.
    let notes = store.versus().wears_set().then(|| store.versus().compared_notes()).and_then(noted);
    [answer(sentence.into(), html! { <>{ reason }{ notes }</> }), controls::images(store)]
}
