//! Offers a wide or HDR file's own colours.

use subpixel_app::{Action, Tab, View};
use subpixel_formats::image::Range;
use subpixel_scenario::settings::versus::{SIGNAL, Signal};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;

pub fn view(store: &Store) -> Option<Html> {
    let range = Some(store.images.shown()?.info.range).filter(|&it| it != Range::Srgb)?;
    Some(html! {
        <div class="source-offer" data-testid="source-offer">
            <p>{ format!("This {} image is clipped to sRGB here.", range.choice().label) }</p>
            <button onclick={store.on(|_| Action::Change(vec![SIGNAL.to(Signal::Source)]))}>{ "Keep its own colours" }</button>
            <button onclick={store.on_view(|view: &mut View, _| view.open_tab(Tab::Versus))}>{ "See it on two TVs" }</button>
        </div>
    })
}
