//! One source as it plays, stops and starts again.

use std::rc::Rc;

use subpixel_app::{Action, Notice, Topic, VideoSource};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::playback::{Playback, Totals};
use super::results::{headline, picture, screens};
use crate::store::Store;
use crate::widgets::chart::plot;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub source: VideoSource,
}

#[component]
pub fn Player(Props { store, source }: &Props) -> Html {
    let (video, run) = (use_node_ref(), use_memo((), |()| Playback::default()));
    let (totals, is_over) = (use_state(Totals::default), use_state(|| false));
    run.scenario.replace(store.scenario.clone());
    let (own, played, node, send) =
        (Rc::clone(&run), source.clone(), video.clone(), store.send.clone());
    let (report, end) = (totals.setter(), is_over.setter());
    use_effect_with((), move |()| {
        let run = own.clone();
        spawn_local(async move {
            let Some(video) = node.cast() else { return };
            let outcome = run.play(&played, video, (move |totals| report.set(totals)).into()).await;
            // What fails after it was stopped is of no interest.
            if let Some(cause) = outcome.err().filter(|_| !run.is_stopped()) {
                send.emit(Action::Notify(Notice::error(
                    Topic::Images,
                    format!("Could not play {}: {cause}.", played.name()),
                )));
                if !run.has_frames.get() {
                    send.emit(Action::Unplay);
                }
            }
            run.stop();
            end.set(true);
        });
        move || own.stop()
    });
    let stop = {
        let end = is_over.setter();
        move |_| {
            run.stop();
            end.set(true);
        }
    };
    // What other settings gave is kept, for when they come back.
    let (nothing, is_current) = (Totals::default(), totals.scenario == store.scenario);
    let shown = if is_current { &*totals } else { &nothing };
    let doing = match (*is_over, totals.is_paused) {
        (true, _) => "Stopped:",
        (false, true) => "Paused:",
        (false, false) => "Playing",
    };
    let is_animation = totals.latest.as_ref().is_some_and(|it| it.place.is_some());
    let latest = shown.latest.as_deref();
    let shown_source = html! {
        <>
            <video ref={video} hidden={is_animation || *is_over} controls={matches!(source, VideoSource::File(_))} loop=true playsinline=true aria-label="The source" />
            { picture(totals.latest.as_deref(), 0, "The source").filter(|_| is_animation || *is_over) }
        </>
    };
    html! {
        <>
            { headline(shown, *is_over) }
            <section class="card" data-testid="player">
                <div class="heading">
                    <h2>
                        { format!("{doing} {}", source.name()) }
                        if *is_over && !is_current && totals.latest.is_some() {
                            <small>{ " The settings have changed. Start again to measure them." }</small>
                        } else if !*is_over && totals.is_paused {
                            <small>{ " A still picture keeps using power." }</small>
                        }
                    </h2>
                    if *is_over {
                        <button onclick={store.on({ let source = source.clone(); move |_| Action::Play(source.clone()) })}>{ "Start again" }</button>
                    } else {
                        <button onclick={stop}>{ "Stop" }</button>
                    }
                </div>
                { screens(store, shown_source, latest) }
            </section>
            if shown.energy.seconds > 0.0 {
                <section class="card plots">{ for [0, 1].map(|display| plot(store, &shown.energy.plot(display))) }</section>
            }
        </>
    }
}
