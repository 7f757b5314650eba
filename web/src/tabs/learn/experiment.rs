//! The class experiment: judging blind pairs, and gathering the answers.

use subpixel_app::{Action, Learn};
use subpixel_color::quantize::floor_u32;
use subpixel_course::experiment::Verdict;
use subpixel_jobs::FileKind;
use subpixel_led::study::panel;
use subpixel_settings::Named;
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::browser::{chosen_files, load, save};
use crate::store::Store;
use crate::widgets::controls::css;
use crate::widgets::figure::counted;
use crate::widgets::perception;
use crate::widgets::terms::explained;

const CAVEAT: &str = "On an uncalibrated monitor this is a demonstration, not a measurement. The RGBW patches are \
    simulated with assumed colours, and every screen and room shows them differently.";

pub fn view(store: &Store) -> Html {
    html! {
        if store.learning.subject.is_some() {
            <Pairs ..store.clone() />
        } else {
            <Welcome ..store.clone() />
            { gathered(store) }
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

#[component]
fn Welcome(store: &Store) -> Html {
    let heading = use_focus(store.learning.own.is_some());
    let random = || u64::from(floor_u32(js_sys::Math::random() * f64::from(1 << 24)));
    let begin = store.on(move |_| Action::Learn(Learn::Begin(random() << 24 | random())));
    let own = store.learning.own.clone();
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
                    <button class="primary" onclick={move |_| save(&format!("answers-{}.json", sheet.id), sheet.write())}>{ "Save my answers" }</button>
                    <button onclick={begin}>{ "Start for the next person" }</button>
                    <span class="help">{ "The file holds the answers and a random number, and no name." }</span>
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
    let Some(subject) = &store.learning.subject else { return Html::default() };
    let (done, count) = (subject.verdicts.len(), subject.trials.len());
    let (trial, act) =
        (subject.trials[done], |action: fn() -> Learn| store.on(move |_| Action::Learn(action())));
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
                    <button onclick={store.on(move |_| Action::Learn(Learn::Judge(verdict)))}>{ verdict.choice().label }</button>
                }
            </div>
            <p class="help">{ "“Almost the same” means the same hue, with a difference that you can just see." }</p>
            <div class="options">
                <button class="link" aria-disabled={(done == 0).then_some("true")} onclick={act(|| Learn::Unjudge)}>{ "Take back my last answer" }</button>
                <button class="link" onclick={act(|| Learn::Discard)}>{ "Stop without answers" }</button>
            </div>
        </section>
    }
}

fn gathered(store: &Store) -> Html {
    let class = &store.learning.class;
    let onchange =
        store.on(|event| load(chosen_files(&event).into_iter().map(|it| (FileKind::Answers, it))));
    html! {
        <section class="card prose" data-testid="results">
            <h2>{ "Results" }<small aria-live="polite">{ format!("Your class: {}", counted(class.len(), "student")) }</small></h2>
            <div class="options">
                <label class="button file">{ "Add answer files" }<input type="file" accept=".json" multiple=true {onchange} /></label>
                <span class="help">{ "Or drop them all anywhere on the page. They are kept until you leave it." }</span>
                if !class.is_empty() {
                    <button class="link" onclick={store.on(|_| Action::Learn(Learn::Discard))}>{ "Clear the class" }</button>
                }
            </div>
            if class.is_empty() || store.learning.own.is_some() {
                <details key={class.len()}><summary>{ "Show the results now. They may sway anyone who has yet to answer." }</summary>{ perception::view(store, class) }</details>
            } else {
                { perception::view(store, class) }
            }
        </section>
    }
}
