//! Puts the chart kit's drawings on the page, with the buttons that save them.

use std::rc::Rc;

use subpixel_jobs::plot::Plot;
use subpixel_report::chart;
use yew::prelude::*;

use crate::browser::use_width;
use crate::store::Store;
use crate::widgets::export::plot_buttons;
use crate::widgets::part::paint;

/// With its title, its legend, and the buttons that save it.
pub fn plot(store: &Store, plot: &Plot) -> Html {
    let plot = Rc::new(plot.clone());
    let saved = plot.clone();
    html! {
        <div class="plotted">
            <Curves plot={plot.clone()} />
            { plot_buttons(store, &plot.name, Some((move |()| saved.csv()).into())) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    plot: Rc<Plot>,
}

/// Drawn at the width that it gets, so that its text keeps its size.
#[component]
fn Curves(Props { plot }: &Props) -> Html {
    let node = use_node_ref();
    let (curves, legend) = chart::curves(plot, use_width(&node));
    html! {
        <div ref={node} data-plot={plot.name.clone()}>
            <h3>{ &plot.title }</h3>
            { paint(curves) }
            { legend.map(paint) }
        </div>
    }
}
