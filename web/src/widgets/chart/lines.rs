//! Draws a [`Plot`] at the width that it gets, so that its text keeps its size.

use subpixel_jobs::legend;
use subpixel_jobs::plot::Plot;
use yew::prelude::*;

use super::Chart;
use crate::browser::use_width;
use crate::store::Store;
use crate::widgets::controls::css;
use crate::widgets::export::plot_buttons;

/// How many curves have a colour and dashes of their own. More are a family, told by their order.
const STYLES: usize = 5;

/// With its title, its legend, and the buttons that save it.
pub fn plot(store: &Store, plot: &Plot) -> Html {
    let saved = plot.clone();
    html! {
        <div class="plotted">
            <Lines plot={plot.clone()} />
            { plot_buttons(store, &plot.name, Some((move |()| saved.csv()).into())) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    plot: Plot,
}

#[component]
fn Lines(Props { plot }: &Props) -> Html {
    let node = use_node_ref();
    let width = use_width(&node);
    // Only the upright axis has to hold zero.
    let least =
        |axis: usize| plot.points().map(|point| point[axis]).fold([f64::MAX, 0.0][axis], f64::min);
    let most =
        |axis: usize| plot.points().map(|point| point[axis]).fold(least(axis) + 1e-12, f64::max);
    let chart = Chart {
        size: [width, (0.5 * width).clamp(170.0, 280.0)],
        bottom: [least(0), least(1)],
        top: [most(0), 1.04 * most(1)],
        titles: plot.axes.clone(),
    };
    let count = plot.series.len();
    let stroke = |index: usize, d: String| {
        let family = (count > STYLES)
            .then(|| format!("color:{}", css(legend::family(index as f64 / (count - 1) as f64))));
        let class = classes!("curve", family.is_none().then(|| format!("series-{index}")));
        html! { <path {class} style={family} {d} /> }
    };
    let curves = plot
        .series
        .iter()
        .enumerate()
        .map(|(index, it)| stroke(index, chart.path(it.points.iter().copied().map(Some))));
    html! {
        <div ref={node} data-plot={plot.name.clone()}>
            <h3>{ &plot.title }</h3>
            { chart.view(&described(plot), curves.collect()) }
            if count > 1 {
                <div class="keys">
                    for (index, series) in plot.series.iter().enumerate() {
                        <span class="key">
                            <svg class="chart dash" viewBox="0 0 24 8" aria-hidden="true">{ stroke(index, "M0,4H24".into()) }</svg>
                            { &series.name }
                        </span>
                    }
                </div>
            }
        </div>
    }
}

/// Where each curve starts and ends, for those who cannot see it.
fn described(plot: &Plot) -> String {
    let ends = plot.series.iter().filter_map(|series| {
        let ([_, first], [_, last]) = (series.points.first()?, series.points.last()?);
        Some(format!("{} goes from {first:.1} to {last:.1}", series.name))
    });
    format!(
        "{}: {} against {}. {}.",
        plot.title,
        plot.axes[1],
        plot.axes[0],
        ends.collect::<Vec<_>>().join("; ")
    )
}
