//! The tab's sentence, and what it rests on.

use crate::widgets::part::paint;
use subpixel_app::View;
use subpixel_report::what_if::Answered;
use subpixel_settings::Switch;
use yew::prelude::*;

use super::shown::Shown;
use crate::browser::scroll_to;
use crate::store::Store;
use crate::widgets::overview::{answer, answer_with_evidence, line_and_evidence, noted};

pub fn view(shown: &Shown) -> Html {
    let Some(answered) = &shown.answered else {
        let arriving = &shown.store.tabs.what_if.arriving;
        let open = arriving.iter().filter(|it| shown.store.screen_of(&it.image).is_some()).count();
        let doing = if arriving.len() > 1 {
            format!("Opening image {} of {}…", arriving.len().min(open + 1), arriving.len())
        } else {
            "Working it out…".into()
        };
        return answer(doing.into(), Html::default());
    };
    let (line, evidence) = line_and_evidence(&answered.consequence(), 100);
    let basis = html! {
        <>
            { basis(shown.store, answered, line) }
            if let Some(fleet) = answered.fleet() {
                <span class="fleet" data-testid="fleet">{ paint(fleet.node()) }</span>
            }
        </>
    };
    answer_with_evidence(paint(answered.sentence().node()), basis, evidence)
}

fn basis(store: &Store, answered: &Answered, consequence: String) -> Html {
    let open_evidence = store.on_view(|view: &mut View, _| {
        view.closer = Switch::On;
        scroll_to("evidence");
    });
    html! {
        <>
            { "Modelled on " }<button class="link" onclick={open_evidence}>{ answered.device() }</button>{ ". " }
            { consequence }
            { noted(answered.image_notes()) }
            for warning in answered.warnings() {
                { " " }<b>{ warning }</b>
            }
        </>
    }
}
