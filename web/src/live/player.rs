//! One feed as it plays: its three pictures, its sums and its charts.

use std::rc::Rc;

use subpixel_rgbw::saving_percent;
use subpixel_scenario::glossary::Unit;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::run::{Run, Tally};
use crate::chart::lines::plot;
use crate::controls::Canvas;
use crate::figure::{WAITING, counted};
use crate::state::{Action, Feed, Notice, Topic};
use crate::store::Store;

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
    let latest = tally.latest.as_deref();
    let picture = |index: usize, label: &'static str| {
        latest.map(|it| html! { <Canvas raster={it.pictures[index].clone()} {label} /> })
    };
    let is_animation = latest.is_some_and(|it| it.place.is_some());
    html! {
        <>
            { headline(&tally, *is_over) }
            <section class="card" data-testid="player">
                <div class="heading">
                    <h2>{ format!("{} {}", if *is_over { "Stopped:" } else { "Playing" }, feed.name()) }</h2>
                    if *is_over {
                        <button onclick={store.on({ let feed = feed.clone(); move |_| Action::Play(feed.clone()) })}>{ "Start again" }</button>
                    } else {
                        <button onclick={stop}>{ "Stop" }</button>
                    }
                </div>
                <div class="screens">
                    <figure>
                        <figcaption>{ "Source" }</figcaption>
                        <div>
                            <video ref={video} hidden={is_animation || *is_over} controls={matches!(feed, Feed::File(_))} loop=true playsinline=true aria-label="The source" />
                            { picture(0, "The source").filter(|_| is_animation || *is_over) }
                        </div>
                    </figure>
                    <figure>
                        <figcaption>{ store.scenario.converter().name }<small data-testid="white">{ latest.map(|it| if it.white_is_on { "white on" } else { "moving, so white off" }) }</small></figcaption>
                        <div>{ picture(1, "The RGBW panel") }</div>
                    </figure>
                    <figure>
                        <figcaption>{ "SQC" }<small>{ latest.map(|it| format!("worst pixel {} levels off", Unit::Plain.show(Some(it.level_error_max)))) }</small></figcaption>
                        <div class="coarse">{ picture(2, "The passive OLED") }</div>
                    </figure>
                </div>
            </section>
            if tally.ledger.seconds > 0.0 {
                <section class="card plots">{ for [0, 1].map(|display| plot(store, &tally.ledger.plot(display))) }</section>
            }
        </>
    }
}

fn headline(tally: &Tally, is_over: bool) -> Html {
    let (ledger, unknown) = (&tally.ledger, if is_over { "none" } else { WAITING });
    let saved = |lead: &str, name: &'static str, [before, after]: [f64; 2]| {
        let share = saving_percent(after, before);
        let text = if ledger.seconds > 0.0 { Unit::Percent(0).show(share) } else { unknown.into() };
        let [saved, all] = [before - after, before]
            .map(|it| Unit::Of("J").show(Some(it / 1000.0)).replace(' ', "\u{a0}"));
        html! {
            <div class="card">
                <p>{ lead }</p>
                <strong data-figure={name} data-value={share.map(|it| it.to_string())}>{ text }</strong>
                <p>{ format!("{saved} of {all}") }</p>
            </div>
        }
    };
    html! {
        <section class="headline" aria-label="Results">
            { saved("The white sub-pixel has saved", "live.rgbw_saving_percent", ledger.energy_mj[0]) }
            { saved("On another display, SQC has saved", "live.sqc_saving_percent", ledger.energy_mj[1]) }
            <div class="card">
                <p>{ "Frames analysed" }</p>
                <strong data-testid="analysed">{ tally.analysed }</strong>
                <p data-testid="frames">{ format!("of {} in {:.0} s", counted(tally.frames as usize, "frame"), ledger.seconds) }</p>
            </div>
        </section>
    }
}
