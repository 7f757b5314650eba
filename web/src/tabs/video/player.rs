//! One start of a source. It plays for as long as it is on the page and not over.

use std::rc::Rc;

use subpixel_app::Action;
use subpixel_app::tabs::video::{Run, Serial, VideoAction, VideoSource};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::playback::Playback;
use super::screens::{self, picture};
use crate::store::Store;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub serial: Serial,
}

#[component]
pub fn Player(Props { store, serial }: &Props) -> Html {
    let (video, playback) = (use_node_ref(), use_memo((), |()| Playback::default()));
    playback.scenario.replace(store.scenario.video_only());
    let run = store
        .tabs
        .video
        .run
        .iter()
        .chain(&store.tabs.video.starting)
        .find(|run| run.serial == *serial);
    let playing = run.filter(|run| !run.is_over).map(|run| run.source.clone());
    let (node, send, serial) = (video.clone(), store.on(|it: VideoAction| it), *serial);
    use_effect_with(playing, move |source| {
        if let Some((source, video)) = source.clone().zip(node.cast()) {
            let playback = Rc::clone(&playback);
            spawn_local(async move {
                let report = send.reform(move |it| VideoAction::Frame(serial, Box::new(it)));
                let outcome = playback.play(&source, video, report).await;
                send.emit(VideoAction::Ended(serial, outcome.err().map(|it| it.to_string())));
            });
        }
        move || playback.stop()
    });
    run.map(|run| view(store, run, video)).unwrap_or_default()
}

fn view(store: &Store, run: &Run, video: NodeRef) -> Html {
    let has_begun = run.latest.is_some();
    let totals = store.tabs.video.totals(&store.scenario).filter(|_| has_begun);
    let doing = match (run.is_over, run.is_paused) {
        _ if !has_begun => "Starting",
        (true, _) => "Stopped:",
        (false, true) => "Paused:",
        (false, false) => "Playing",
    };
    let is_drawn = run.is_over || run.latest.as_ref().is_some_and(|it| it.place.is_some());
    // The analysed frame covers the video, so that both sides show one frame at one resolution.
    let source = html! {
        <>
            <video ref={video} hidden={is_drawn} controls={matches!(run.source, VideoSource::File(_))} loop=true playsinline=true aria-label="The source" />
            { picture(run.latest.as_deref(), 0, "The RGB panel").unwrap_or_default() }
        </>
    };
    let (own, is_over) = (run.source.clone(), run.is_over);
    let toggle = store.on(move |_| {
        Action::from(if is_over { VideoAction::Play(own.clone()) } else { VideoAction::Stop })
    });
    // Until its first frame, what played before stays on show.
    let is_hidden = !has_begun && store.tabs.video.run.is_some();
    html! {
        <section class={if is_hidden { "waiting" } else { "run" }} data-testid={(!is_hidden).then_some("player")} aria-label="Player">
            { screens::view(store, source, totals) }
            <div class="status">
                <button onclick={toggle}>{ if is_over { "Continue" } else { "Stop" } }</button>
                <p>
                    { format!("{doing} {}.", run.source.name()) }
                    if is_over && totals.is_none() {
                        { " The settings have changed. Continue to measure them." }
                    } else if !is_over && run.is_paused {
                        { " A still picture keeps using power." }
                    }
                </p>
            </div>
        </section>
    }
}
