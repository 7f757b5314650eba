//! The Video tab: moving pictures through the converter and through SQC.

mod playback;
mod player;
mod results;

use subpixel_app::{Action, VideoSource};
use subpixel_rgbw::converters::ce_rrc::WEIGHTS;
use subpixel_scenario::settings::PANEL;
use subpixel_scenario::settings::video::{MOTION, STILL_AFTER, STILL_ONLY};
use subpixel_settings::Switch;
use yew::prelude::*;

use crate::browser::own_file;
use crate::store::Store;
use crate::widgets::controls::file_button;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::settings::{control, converter, labelled, panel_list};

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "Both savings, frame by frame",
    view: deferred!(view),
    shows_own_images: |_| false,
    ..TabDescriptor::PLAIN
};

fn view(store: &Store) -> Html {
    let [columns, rows] = store.scenario.display().size();
    html! {
        <main class="broad" key="video">
            { settings(store) }
            <div class="column lab video">
                if let Some((serial, source)) = store.playing.clone() {
                    <player::Player key={serial} store={store.clone()} {source} />
                } else {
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
                         picture is still after {STILL_AFTER} s without a change. Changing a setting starts the sums again."
                    ) }
                </p>
            </div>
        </main>
    }
}

fn sources(store: &Store) -> Html {
    html! {
        <div class="options sources">
            <button onclick={store.on(|_| Action::Play(VideoSource::Sample))}>{ "Play a sample" }</button>
            { file_button("Choose a video", "video/*,.gif,.webp", &store.on(|file: web_sys::File| Action::Play(VideoSource::File(own_file(file.name(), file).into())))) }
            <button onclick={store.on(|_| Action::Play(VideoSource::Camera))}>{ "Use the camera" }</button>
            <button onclick={store.on(|_| Action::Play(VideoSource::Window))}>{ "Share a window" }</button>
        </div>
    }
}

fn settings(store: &Store) -> Html {
    html! {
        <div class="column settings">
            <section aria-label="Settings">
                { store.playing.as_ref().map(|_| sources(store)) }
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
