//! How bright each side makes the image's colours, and where it falls short.

use subpixel_app::Motion;
use subpixel_app::tabs::versus::{MAX_STOPS, Versus};
use subpixel_jobs::versus::{BEYOND, LIMITED, NITS_DECADES, OUTSIDE, Shading, nits_colour};
use subpixel_jobs::{PaintSides, RateSides};
use subpixel_report::versus::{Compared, peaks, titles};
use subpixel_scenario::Pair;
use subpixel_settings::Named;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::parts::{canvas, newest, said, saves, two, waiting, while_fresh};
use super::{controls, gamut};
use crate::store::Store;
use crate::widgets::chart;
use crate::widgets::controls::{chip, css, segmented, variants};
use crate::widgets::part::paint;
use crate::widgets::preset_evidence;

pub fn view(store: &Store) -> [Html; 2] {
    let (scenario, pair, shading) =
        (&store.scenario, store.versus().pair(), store.tabs.versus.shading);
    let compared = newest::<RateSides>(store)
        .map(|(it, painter)| (Compared::new(scenario, pair, it), painter));
    let pictures = newest::<PaintSides>(store).map(|it| it.0);
    let figure = |side: usize| {
        let label = format!("{}: {}", titles(scenario, pair)[side], shading.choice().label);
        html! {
            <>
                <div class="frame">{ pictures.map(|it| canvas(&it.rasters[side], label)) }</div>
                { compared.as_ref().map(|(it, painter)| while_fresh(*painter, painter.paint(it.list(side)))) }
            </>
        }
    };
    let white_nits = pictures.map(|it| it.white_nits);
    let lead = compared
        .as_ref()
        .map(|it| format!("{}. {}", it.0.sentence(), key_in_words(shading, white_nits)))
        .unwrap_or_default();
    let power = compared.as_ref().map(|it| (it.0.power(), it.1)).filter(|it| !it.0.is_empty());
    let mut slots = scenario.side_slots(pair).to_vec();
    slots.dedup_by_key(|it| scenario.get(it.setting()));
    let body = html! {
        <>
            { two(store, "pictures", figure) }
            <div class="controls">
                { segmented("shading", "Show", variants(|_| true), &shading, &store.on_view(|tab: &mut Versus, it| tab.shading = it)) }
                { key(store, white_nits) }
                { saves(store, "pictures", &lead, None) }
            </div>
            { controls::images(store) }
            if let Some((words, painter)) = power {
                <p class="basis">{ while_fresh(painter, words.into()) }</p>
            }
            { controls::basis(store) }
            if pair != Pair::DimAndDilute && !store.is_staged() {
                <div class="charts">
                    if pair == Pair::WhiteOffAndOn {
                        <section class="card">{ gamut::diagram(store, true) }</section>
                    }
                    <section class="card">{ peaks(store) }</section>
                    <section class="card">
                        { chart::plot(store, &peaks::windows(scenario, pair)) }
                    </section>
                </div>
                <div class="charts">{ for slots.into_iter().filter_map(|it| preset_evidence::view(store, it)) }</div>
            }
        </>
    };
    [
        compared.map_or_else(waiting, |(it, painter)| {
            said(store, painter, it.sentence(), &it.consequence())
        }),
        body,
    ]
}

fn peaks(store: &Store) -> Html {
    let (scenario, pair) = (store.scenario.clone(), store.versus().pair());
    let (sentence, chart) =
        (format!("{}.", peaks::sentence(&scenario, pair)), paint(peaks::chart(&scenario, pair)));
    html! {
        <>
            <div data-plot="peaks"><h3>{ "Colour against white brightness, in nits" }</h3>{ chart }</div>
            <p>{ &sentence }{ peaks::tint_note(&scenario, pair) }</p>
            { saves(store, "peaks", &sentence, Some((move |()| peaks::sheet(&scenario, pair)).into())) }
        </>
    }
}

fn key_in_words(shading: Shading, white_nits: Option<f64>) -> String {
    match shading {
        Shading::Picture => white_nits
            .map(|it| format!("White on your screen stands for {it:.0} nits."))
            .unwrap_or_default(),
        Shading::Short => {
            "Orange is too bright for the panel, blue is outside its gamut, and purple is dimmed by its load limit.".into()
        }
        Shading::Nits => {
            "From 1 nit in dark blue, through 100 in green, to 10,000 in dark red.".into()
        }
    }
}

fn key(store: &Store, white_nits: Option<f64>) -> Html {
    let view = &store.tabs.versus;
    match view.shading {
        Shading::Picture => {
            let own = store.clone();
            let oninput = move |event: InputEvent| {
                let stops = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
                own.change_view(Motion::Glide, move |tab: &mut Versus| tab.exposure = stops);
            };
            html! {
                <label class="exposure">
                    { "Exposure" }
                    <input type="range" aria-label="Exposure" min={(-MAX_STOPS).to_string()} max={MAX_STOPS.to_string()} step="0.25" value={view.exposure.to_string()} {oninput} />
                    <small>{ key_in_words(view.shading, white_nits) }</small>
                </label>
            }
        }
        Shading::Short => html! {
            <div class="keys">
                for (colour, words) in [(BEYOND, "Too bright for it"), (OUTSIDE, "Outside its gamut"), (LIMITED, "Dimmed by its load limit")] {
                    <span class="key">{ chip(colour) }{ words }</span>
                }
            </div>
        },
        Shading::Nits => {
            let stops: Vec<String> =
                (0..=20).map(|step| css(nits_colour(f64::from(step) / 20.0))).collect();
            let [low, high] = NITS_DECADES;
            html! {
                <div class="scale">
                    <i style={format!("background:linear-gradient(to right,{})", stops.join(","))} />
                    { for [low, low.midpoint(high), high].map(|it| html! { <span>{ format!("{:.0} nits", 10_f64.powf(it)) }</span> }) }
                </div>
            }
        }
    }
}
