//! A step's question: its answer, its task and its verdict.

use subpixel_app::course::playing;
use subpixel_app::course::playing::Progress;
use subpixel_course::marking::choice_of;
use subpixel_formats::lesson::{Kind, MAX_TEXT, Question};
use subpixel_report::words::capitalised;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{Field, typed_text};
use crate::widgets::terms::explained;

pub fn view(store: &Store, question: &Question, progress: &Progress) -> Html {
    let (answer, said) = (store.on(playing::answer), progress.answer.clone().unwrap_or_default());
    let input = match question.kind {
        Kind::Choice => choices(store, question, progress),
        Kind::Number => html! {
            <label class="typed">
                <Field label="Your answer" placeholder="A number, then Enter" value={said} disabled={!progress.is_open} commit={answer} />
                { &question.unit }
            </label>
        },
        Kind::Text => typed_text("Your answer", &said, [4, MAX_TEXT], &answer),
    };
    html! {
        <>
            <div class="prediction" role="group" aria-labelledby="question">
                <p id="question">{ &question.ask }</p>
                { input }
            </div>
            <div class="trial" aria-live="polite">{ result(store, question, progress) }</div>
        </>
    }
}

fn choices(store: &Store, question: &Question, progress: &Progress) -> Html {
    let key = question.key.as_ref().filter(|_| progress.verdict.is_some());
    let computed = key.filter(|it| !it.bounds.is_empty()).zip(progress.measured.as_ref());
    let right = computed
        .map(|(key, measured)| choice_of(key, measured.0) + 1)
        .or(key.and_then(|it| it.choice));
    let choice = |(number, words): (usize, &String)| {
        let (is_right, own) = (right == Some(number), words.clone());
        html! {
            <button aria-pressed={(progress.answer.as_ref() == Some(words)).to_string()} aria-disabled={(!progress.is_open).then_some("true")}
                class={is_right.then_some("right")} onclick={store.on(move |_| playing::answer(own.clone()))}>
                { is_right.then_some("✓ ") }{ capitalised(words) }
            </button>
        }
    };
    html! { <div class="options">{ for (1..).zip(&question.choices).map(choice) }</div> }
}

fn result(store: &Store, question: &Question, progress: &Progress) -> Html {
    let has_task = !question.then.is_empty();
    let do_task = |label: &str| html! { <button class="link" onclick={store.on(|_| playing::do_task())}>{ label }</button> };
    match (&progress.verdict, &progress.answer) {
        (Some((verdict, is_right)), _) => html! {
            <p data-testid="verdict" data-value={progress.measured.as_ref().map(|it| it.0.to_string())}>
                <b class={is_right.map(|it| if it { "green" } else { "over" })}>{ verdict }</b>
                { " " }{ question.key.as_ref().map(|it| explained(&it.because)) }{ " " }
                if let Some((_, text)) = &progress.measured {
                    <small>{ format!("Computed just now: {text}.") }</small>
                } else if has_task && store.state.is_ready() {
                    { do_task("Show it again") }
                }
            </p>
        },
        (None, Some(_)) if progress.is_judged => {
            html! { <p><b>{ "Done. " }</b>{ "Does the figure show what you expected?" }{ progress.is_open.then_some(" You can answer again. Your prediction is kept too.") }</p> }
        }
        (None, Some(_)) if has_task => html! {
            <>
                <p><b>{ "Now try it. " }</b>{ &question.task }{ " " }{ do_task("Do it for me") }</p>
                if !progress.differences.is_empty() {
                    <p class="over" data-testid="differences">{ format!("Not there yet. {}.", progress.differences.join(". ")) }</p>
                }
            </>
        },
        (None, Some(_)) if !progress.is_final => {
            html! { <p class="help">{ "Your answer is kept. You can change it until you hand it in." }</p> }
        }
        (None, None) if has_task => {
            html! { <p class="help">{ "Predict first. Then you can try it." }</p> }
        }
        (None, _) => Html::default(),
    }
}
