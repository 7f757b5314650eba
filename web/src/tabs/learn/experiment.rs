//! The class experiment as a student sees it: blind pairs, and then their own file.

use gloo::timers::callback::Timeout;
use subpixel_app::course::experiment;
use subpixel_course::experiment::{Sheet, Verdict};
use subpixel_led::study::panel;
use subpixel_settings::Named;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::save;
use crate::store::Store;
use crate::widgets::controls::css;
use crate::widgets::terms::explained;

/// A pair cannot be judged until it has been on show this long, which outlasts a double click.
const LOOK_MS: u32 = 600;

const CAVEAT: &str = "On an uncalibrated monitor this is a demonstration, not a measurement. The RGBW patches are \
    simulated with assumed colours, and every screen and room shows them differently.";

pub fn view(store: &Store) -> Html {
    html! {
        if store.work.trial().is_some() {
            <Pairs ..store.clone() />
        } else {
            <Welcome ..store.clone() />
        }
    }
}

/// Takes the focus when it appears, if `wanted`, since what had it has gone.
#[hook]
fn use_focus(wanted: bool) -> NodeRef {
    let node = use_node_ref();
    use_effect_with(node.clone(), move |node| {
        node.cast::<HtmlElement>().filter(|_| wanted).map(|it| it.focus().ok());
    });
    node
}

/// Whether what has this number has been on show for long enough.
#[hook]
fn use_seen(number: usize) -> bool {
    let seen = use_state(|| None);
    let set = seen.setter();
    use_effect_with(number, move |&number| {
        let timer = Timeout::new(LOOK_MS, move || set.set(Some(number)));
        move || drop(timer)
    });
    *seen == Some(number)
}

#[component]
fn Welcome(store: &Store) -> Html {
    let own = store.own_sheet().cloned();
    let (heading, begin) = (use_focus(own.is_some()), store.on(|_| experiment::begin()));
    let is_seen = use_seen(own.is_some().into());
    html! {
        <section class="card prose">
            <h2 ref={heading} tabindex="-1">{ if own.is_some() { "Thank you. Save your answers for your teacher." } else { "Can you see the white sub-pixel?" } }</h2>
            <p hidden={own.is_some()}>
                { explained("You will see 24 pairs of colours, and say how alike each pair is. Half are an RGB pixel beside \
                   a simulated RGBW one, on random sides. The others are control pairs. Nobody is told which is which. It \
                   takes about two minutes, and repeats a study on a real LED display, from N. Shlayan's thesis.") }
            </p>
            <p class="caution">{ CAVEAT }</p>
            <div class="options">
                if let Some(sheet) = own {
                    <button class="primary" onclick={move |_| save_sheet(&sheet)}>{ "Save my answers" }</button>
                    <button disabled={!is_seen} onclick={begin}>{ "Start for the next person" }</button>
                    <span class="help">{ "The file holds the answers and a random number, and no name. This computer keeps a copy for your teacher, under Results." }</span>
                } else {
                    <button class="primary" onclick={begin}>{ "Start" }</button>
                }
            </div>
        </section>
    }
}

#[component]
fn Pairs(store: &Store) -> Html {
    let heading = use_focus(true);
    let next = store.work.trial();
    let is_seen = use_seen(next.map_or(0, |it| it.1[0]));
    let Some((trial, [done, count])) = next else { return Html::default() };
    let looks = trial.colour.looks(&panel());
    html! {
        <section class="card prose pairs" data-testid="pairs">
            <h2 ref={heading} tabindex="-1" aria-live="polite">{ format!("Pair {} of {count}: how alike are these two colours?", done + 1) }</h2>
            <div class="patches" role="img" aria-label="Two patches of colour, to be judged by eye">
                for is_rgbw in trial.is_rgbw {
                    <i style={format!("background:{}", css(looks[usize::from(is_rgbw)]))} />
                }
            </div>
            <div class="options" role="group" aria-label="How alike are they?">
                for &verdict in Verdict::ALL {
                    <button aria-disabled={(!is_seen).then_some("true")} onclick={is_seen.then(|| store.on(move |_| experiment::judge(trial, verdict)))}>{ verdict.choice().label }</button>
                }
            </div>
            <p class="help">{ "“Almost the same” means the same hue, with a difference that you can just see." }</p>
            <div class="options">
                <button class="link" aria-disabled={(done == 0).then_some("true")} onclick={store.on(|_| experiment::take_back())}>{ "Take back my last answer" }</button>
                <button class="link" onclick={store.on(|_| experiment::stop())}>{ "Stop without answers" }</button>
            </div>
        </section>
    }
}

pub fn save_sheet(sheet: &Sheet) {
    save(&format!("answers-{}.json", subpixel_app::your_work::file_stem(&sheet.id)), sheet.write());
}
