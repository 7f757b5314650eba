//! The image's true colours among the panels' triangles.

use subpixel_jobs::PlotSource;
use subpixel_report::versus::diagram::{chart, sentence};
use yew::prelude::*;

use super::controls;
use super::parts::{newest, said, saves, while_fresh};
use crate::store::Store;
use crate::widgets::part::{Painter, paint};

pub fn view(store: &Store) -> [Html; 2] {
    let basis = "That is by area in u′v′. Each dot is a colour of the image, as its file has it. A panel cannot show one outside its triangle.";
    let body = html! { <>{ diagram(store, false) }{ controls::images(store) }{ controls::basis(store) }</> };
    [
        said(
            store,
            Painter { fresh: true },
            sentence(&store.scenario, store.versus().pair()),
            basis,
        ),
        body,
    ]
}

pub fn diagram(store: &Store, has_title: bool) -> Html {
    let Some((colours, painter)) = newest::<PlotSource>(store) else { return Html::default() };
    let (words, parts) = (
        format!("{}.", sentence(&store.scenario, store.versus().pair())),
        chart(&store.scenario, store.versus().pair(), colours),
    );
    let plot = html! {
        <div class="gamuts" data-plot="gamuts">
            if has_title { <h3>{ "The image’s own colours" }</h3> }
            { for parts.map(paint) }
        </div>
    };
    html! { <>{ while_fresh(painter, plot) }if has_title { <p>{ &words }</p> }{ saves(store, "gamuts", &words, None) }</> }
}
