//! The CIL resolution, chosen on a chart of the saving at each.

use subpixel_jobs::{SweepErrors, SweepResolutions};
use subpixel_report::glossary::Unit;
use subpixel_report::sheets;
use subpixel_rgbw::cil::Shape;
use subpixel_rgbw::converters::ce_rrc::{LEVELS, Weights};
use subpixel_rgbw::driver::Domain;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::export::plot_buttons;
use crate::widgets::settings::with_help;

pub fn view(store: &Store) -> Html {
    let Some(chosen) = store.scenario.shape() else { return Html::default() };
    let savings = store.answers.current::<SweepResolutions>().map_or(&[][..], Vec::as_slice);
    let tallest = savings.iter().filter_map(|it| it.1).map(f64::abs).fold(1.0, f64::max);
    let shapes: Vec<Shape> = Shape::all(chosen.grouping()).collect();
    let chosen_index = shapes.iter().position(|&shape| shape == chosen).unwrap_or(0);
    let bar = |(index, shape): (usize, &Shape)| {
        let levels = shape.levels();
        let saving = savings.iter().find(|it| it.0 == levels).and_then(|it| it.1);
        let percent = saving.map(|saving| Unit::Percent(0).show(Some(saving)));
        let at_end = index == 0 || index + 1 == shapes.len();
        let has_room = shapes.len() < 8
            || *shape == chosen
            || at_end && index.abs_diff(chosen_index) > 1 + usize::from(saving < Some(0.0));
        let title =
            saving.map(|it| format!("{levels} levels save {}", Unit::Percent(1).show(Some(it))));
        let height = 100.0 * saving.unwrap_or(0.0).abs() / tallest;
        let class = saving.is_some_and(|saving| saving < 0.0).then_some("costs");
        html! {
            <label key={levels} {title} {class} data-saving={saving.map(|saving| saving.to_string())}>
                <input type="radio" name={LEVELS.name} value={levels.to_string()}
                    aria-label={format!("{levels} levels")} checked={*shape == chosen}
                    onchange={store.set(&LEVELS).reform(move |_| levels.to_string())} />
                <div><i style={format!("height:{height}%")}><b>{ percent.filter(|_| has_room) }</b></i></div>
                <span>{ levels }</span>
            </label>
        }
    };
    let chart = html! {
        <>
            <div class="resolution" role="radiogroup" aria-label={LEVELS.label}>
                { for shapes.iter().enumerate().map(bar) }
            </div>
            { super::sweep::curve(store, chosen.levels()) }
        </>
    };
    let advice = match store.scenario.weights() {
        Weights::Published => "Only 4 is Can's own table. More bands pay only when tuned.",
        Weights::Tuned => "Kodak often saves more, but is larger.",
        Weights::Edited => "The bars are for tuned weights.",
    };
    let entries = chosen.colour_groups().count();
    let gamma = if store.scenario.domain() == Domain::Linear { ", plus gamma tables" } else { "" };
    let help = format!(
        "The saving (bars) and the colour error (curve) when each of r, g and b is cut into this many bands. It takes one multiplier and \
         {entries} table entries{gamma}. {advice}"
    );
    let state = store.clone();
    let csv = move |()| {
        let savings = state.answers.current::<SweepResolutions>().map_or(&[][..], Vec::as_slice);
        sheets::resolutions(
            savings,
            state.answers.current::<SweepErrors>().map_or(&[], Vec::as_slice),
        )
    };
    html! {
        <div data-plot="resolution">
            { with_help(LEVELS.label, chart, &help) }
            { plot_buttons(store, "resolution", Some(csv.into())) }
        </div>
    }
}
