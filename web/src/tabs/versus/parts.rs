//! What the tab's questions share: the answer, and two sides next to each other.

use std::rc::Rc;

use subpixel_jobs::{Job, Raster};
use subpixel_report::Sentence;
use subpixel_report::versus::{assumptions, titles};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::export::plot_buttons_with;
use crate::widgets::overview::{answer, answer_with_evidence, line_and_evidence, noted};
use crate::widgets::part::{Painter, held};
use crate::widgets::picture::Canvas;

/// A job's output, or while the next is on its way the last that came, with whether it belongs to the inputs.
pub fn newest<J: Job + 'static>(store: &Store) -> Option<(&J::Output, Painter)> {
    let fresh = store.answers.current::<J>().map(|it| (it, Painter { fresh: true }));
    fresh.or_else(|| Some((store.answers.latest::<J>()?.1, Painter { fresh: false })))
}

/// Unreadable, unless it belongs to the inputs.
pub fn while_fresh(painter: Painter, part: Html) -> Html {
    if painter.fresh { held(Some(part), || None) } else { held(None, || Some(part)) }
}

/// The answer, with what was done to the image.
pub fn said(store: &Store, painter: Painter, sentence: Sentence, basis: &str) -> Html {
    let (basis, evidence) = line_and_evidence(basis, 150);
    let basis = html! { <>{ basis }{ noted(store.versus().compared_notes()) }</> };
    while_fresh(painter, answer_with_evidence(painter.paint(sentence.node()), basis, evidence))
}

pub fn waiting() -> Html {
    answer("Working it out…".into(), Html::default())
}

/// Each side's `figure` under its heading, as one plot that can be saved.
pub fn two(store: &Store, name: &'static str, figure: impl Fn(usize) -> Html) -> Html {
    let (pair, titles) = (store.versus().pair(), titles(&store.scenario, store.versus().pair()));
    html! {
        <>
            <div class="two-sides" data-plot={name}>
                for (side, title) in titles.into_iter().enumerate().take(store.scenario.side_count(pair)) {
                    <figure><figcaption>{ title }</figcaption>{ figure(side) }</figure>
                }
            </div>
            { super::review::both(store) }
        </>
    }
}

/// The menu that saves a plot, with the answer and the assumptions under it.
pub fn saves(store: &Store, name: &str, lead: &str, csv: Option<Callback<(), String>>) -> Html {
    plot_buttons_with(
        store,
        name,
        format!("{lead} {} ", assumptions(&store.scenario, store.versus().pair())),
        csv,
    )
}

pub fn canvas(raster: &Rc<Raster>, label: String) -> Html {
    html! { <Canvas raster={raster.clone()} {label} /> }
}
