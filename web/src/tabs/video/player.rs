//! One feed as it plays, stops and starts again.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::results::{headline, picture, screens};
use super::run::{Run, Tally};
use crate::state::{Action, Feed, Notice, Topic};
use crate::store::Store;
use crate::widgets::chart::lines::plot;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub feed: Feed,
}

#[component]
pub fn Player(Props { store, feed }: &Props) -> Html {
    let (video, run) = (use_node_ref(), use_memo((), |()| Run::default()));
    let (tally, is_over) = (use_state(Tally::default), use_state(|| false));
    run.scenario.replace(store.scenario.to_link());
    let (own, source, node, send) =
        (Rc::clone(&run), feed.clone(), video.clone(), store.send.clone());
    let (report, end) = (tally.setter(), is_over.setter());
    use_effect_with((), move |()| {
        let run = own.clone();
        spawn_local(async move {
            let Some(video) = node.cast() else { return };
            let outcome = run.play(&source, video, (move |tally| report.set(tally)).into()).await;
            // What fails after it was stopped is of no interest.
            if let Some(cause) = outcome.err().filter(|_| !run.is_stopped()) {
                send.emit(Action::Notify(Notice::error(
                    Topic::Images,
                    format!("Could not play {}: {cause}.", source.name()),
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
    let (nothing, is_current) = (Tally::default(), tally.scenario == store.scenario.to_link());
    let shown = if is_current { &*tally } else { &nothing };
    let doing = match (*is_over, tally.is_paused) {
        (true, _) => "Stopped:",
        (false, true) => "Paused:",
        (false, false) => "Playing",
    };
    let is_animation = tally.latest.as_ref().is_some_and(|it| it.place.is_some());
    let latest = shown.latest.as_deref();
    let source = html! {
        <>
            <video ref={video} hidden={is_animation || *is_over} controls={matches!(feed, Feed::File(_))} loop=true playsinline=true aria-label="The source" />
            { picture(tally.latest.as_deref(), 0, "The source").filter(|_| is_animation || *is_over) }
        </>
    };
    html! {
        <>
            { headline(shown, *is_over) }
            <section class="card" data-testid="player">
                <div class="heading">
                    <h2>
                        { format!("{doing} {}", feed.name()) }
                        if *is_over && !is_current && tally.latest.is_some() {
                            <small>{ " The settings have changed. Start again to measure them." }</small>
                        } else if !*is_over && tally.is_paused {
                            <small>{ " A still picture keeps using power." }</small>
                        }
                    </h2>
                    if *is_over {
                        <button onclick={store.on({ let feed = feed.clone(); move |_| Action::Play(feed.clone()) })}>{ "Start again" }</button>
                    } else {
                        <button onclick={stop}>{ "Stop" }</button>
                    }
                </div>
                { screens(store, source, latest) }
            </section>
            if shown.ledger.seconds > 0.0 {
                <section class="card plots">{ for [0, 1].map(|display| plot(store, &shown.ledger.plot(display))) }</section>
            }
        </>
    }
}
