//! The Video tab: moving pictures through the converter and, on request, through SQC.

mod answer;
mod details;
mod playback;
mod player;
mod screens;
mod settings;
mod sources;

use subpixel_settings::Switch;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::overview::unfold_buttons;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "The saving, frame by frame",
    view: deferred!(view),
    ..TabDescriptor::PLAIN
};

/// The overview and the closer look are one tree, since a player that is drawn anew starts anew.
fn view(store: &Store) -> Html {
    let is_overview = store.is_overview();
    let has_settings = is_overview && store.view.settings == Switch::On;
    let settings = |is_shown| if is_shown { settings::view(store) } else { Html::default() };
    let layout = if is_overview { "overview" } else { "broad" };
    let runs = store.tabs.video.run.iter().chain(&store.tabs.video.starting);
    html! {
        <main key="video" class={classes!(layout, has_settings.then_some("with-settings"))}>
            { settings(!is_overview) }
            <div class="screen video">
                { answer::view(store) }
                <div class="players">
                    { for runs.map(|run| html! { <player::Player key={run.serial} store={store.clone()} serial={run.serial} /> }) }
                </div>
                <div class="controls">
                    <sources::Sources ..store.clone() />
                    if is_overview {
                        { unfold_buttons(store) }
                    }
                </div>
                { if is_overview { Html::default() } else { details::view(store) } }
            </div>
            { settings(has_settings) }
        </main>
    }
}
