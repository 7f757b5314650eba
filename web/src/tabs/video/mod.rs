//! The Video tab: moving pictures through the converter and through SQC.

mod playback;
mod player;
mod results;

use subpixel_app::video::VideoAction;
use subpixel_app::{Action, VideoSource};
use subpixel_rgbw::converters::ce_rrc::WEIGHTS;
use subpixel_scenario::settings::PANEL;
use subpixel_scenario::settings::video::{MOTION, STILL_AFTER, STILL_ONLY};
use subpixel_settings::Switch;
use yew::prelude::*;

use crate::browser::play;
use crate::store::Store;
use crate::widgets::controls::file_button;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::settings::{control, converter, labelled, panel_list};

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "Both savings, frame by frame",
    view: deferred!(view),
    ..TabDescriptor::PLAIN
};

fn view(store: &Store) -> Html {
    let [columns, rows] = store.scenario.display().size();
    let runs = store.video.run.iter().chain(&store.video.starting);
    html! {
        <main class="broad" key="video">
            { settings(store) }
            <div class="column lab video">
                <>{ for runs.map(|run| html! { <player::Player key={run.serial} store={store.clone()} serial={run.serial} /> }) }</>
                if !has_player(store) {
                    <section class="card prose invitation">
                        <h2>{ "Watch the power follow the picture" }</h2>
                        <p>{ "Drop a video, an animated GIF or a WebP anywhere on this page, or use your camera. Nothing is recorded, and nothing leaves this device." }</p>
                        { sources(store) }
                    </section>
                }
                <p class="help">
                    { format!(
                        "Both displays are modelled; the passive one has {columns}×{rows} pixels, as set on its own tab. Each frame is \
                         sampled down and compared at equal brightness. Frames that come while one is being analysed are dropped, and \
                         the last power stands in for them. SQC's columns start each frame from the charge that the last one left. A \
                         picture is still after {STILL_AFTER} s without a change. Each source and each choice of settings has its own totals."
                    ) }
                </p>
            </div>
        </main>
    }
}

fn has_player(store: &Store) -> bool {
    store.video.run.is_some() || store.video.starting.is_some()
}

fn sources(store: &Store) -> Html {
    let start =
        |source: VideoSource| store.on(move |_| Action::Video(VideoAction::Play(source.clone())));
    html! {
        <div class="options sources">
            <button onclick={start(VideoSource::Sample)}>{ "Play a sample" }</button>
            { file_button("Choose a video", "video/*,.gif,.webp", &store.on(play)) }
            <button onclick={start(VideoSource::Camera)}>{ "Use the camera" }</button>
            <button onclick={start(VideoSource::Window)}>{ "Share a window" }</button>
        </div>
    }
}

fn settings(store: &Store) -> Html {
    html! {
        <div class="column settings">
            <section aria-label="Settings">
                { has_player(store).then(|| sources(store)) }
                { labelled(PANEL.label, panel_list(store), "Edit it on the RGBW tab.".into()) }
                { converter(store) }
                if store.scenario.applies(&WEIGHTS) {
                    { control(store, &WEIGHTS) }
                }
                { control(store, &STILL_ONLY) }
                if store.scenario.get(&STILL_ONLY) == Switch::On {
                    { control(store, &MOTION) }
                }
            </section>
        </div>
    }
}
