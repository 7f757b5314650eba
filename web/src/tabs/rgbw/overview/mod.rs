//! The first screen: one sentence, the picture with its lens, and the converters as cards.

mod answer;
mod cards;
mod lenses;
mod levels;
mod picture;
mod side;
mod zoom;

use subpixel_app::Embed;
use subpixel_formats::Sample;
use yew::prelude::*;

use super::settings;
use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::overview::{screen, unfold_buttons};
use crate::widgets::settings::gallery;
use crate::widgets::{code, source_offer};
pub use answer::sentence;

/// The first screen has room for few controls. These are under Look closer, and in What if.
const LEFT_OUT: [Sample; 2] = [Sample::LightPhone, Sample::DarkPhone];

#[component]
pub fn Overview(store: &Store) -> Html {
    let is_flipping = use_state(|| false);
    let flip = {
        let is_flipping = is_flipping.clone();
        Callback::from(move |_| is_flipping.set(!*is_flipping))
    };
    let is_flipping = *is_flipping && store.scenario.panel().has_white();
    let is_alone = store.alone() != Embed::Off;
    let content = html! {
        <div class={classes!("first", is_alone.then_some("lenses-alone"))}>
            <div class="lead">
                { answer::view(store, is_flipping, flip) }
                { answer::other_panel(store).filter(|_| !is_alone) }
                { source_offer::view(store).filter(|_| !is_alone) }
            </div>
            <picture::LensPicture store={store.clone()} {is_flipping} />
            { lenses::view(store) }
            if !is_alone {
            <div class="images">{ gallery::thumbnails_without(store, &LEFT_OUT) }{ picture::name(store) }</div>
            { cards::view(store) }
            <div class="controls">{ code::button(store) }{ unfold_buttons(store) }</div>
            <div class="aside">
                <side::SmallDiagram ..store.clone() />
                { side::passive(store) }
            </div>
            }
        </div>
    };
    if is_alone {
        return html! { <div class="screen">{ content }</div> };
    }
    screen(store, deferred!(settings::view), content)
}
