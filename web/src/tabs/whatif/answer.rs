//! The tab's sentence, and what it rests on.

use subpixel_report::what_if::{Answered, Sentence};
use subpixel_settings::Switch;
use yew::prelude::*;

use super::shown::Shown;
use crate::browser::scroll_to;
use crate::store::Store;
use crate::widgets::overview::{answer, noted};

pub fn view(shown: &Shown) -> Html {
    let Some(answered) = &shown.answered else {
        return answer("Working it out…".into(), Html::default());
    };
    let Sentence { lead, number, figure, tail, is_gain } = answered.sentence();
    let (path, value) = figure.map(|(path, value)| (path, value.to_string())).unzip();
    let sentence = html! {
        <>{ lead }<strong class={(!is_gain).then_some("plain")} data-figure={path} data-value={value}>{ number }</strong>{ tail }</>
    };
    answer(sentence, basis(shown.store, answered))
}

fn basis(store: &Store, answered: &Answered) -> Html {
    let open_evidence = store.look(|view, _| {
        view.closer = Switch::On;
        scroll_to("evidence");
    });
    html! {
        <>
            { "Modelled on " }<button class="link" onclick={open_evidence}>{ answered.device() }</button>{ ". " }
            { answered.consequence() }
            { noted(answered.image_notes()) }
            for warning in answered.warnings() {
                { " " }<b>{ warning }</b>
            }
        </>
    }
}
