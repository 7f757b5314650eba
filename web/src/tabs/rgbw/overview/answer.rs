//! The first screen's sentence, and the line on what it rests on.

use crate::widgets::figure::of_rgbw;
use subpixel_app::tabs::rgbw::TELEVISION;
use subpixel_app::{Embed, State};
use subpixel_report::fidelity::published_label;
use subpixel_report::glossary::RGBW;
use subpixel_report::headlines;
use subpixel_report::panel_words::origins;
use subpixel_report::verdict;
use subpixel_rgbw::converters::ce_rrc::{LEVELS, WEIGHTS, Weights};
use subpixel_scenario::Slot;
use subpixel_scenario::settings::{self, CONVERTER, PANEL};
use subpixel_settings::Setting;
use yew::prelude::*;

use super::cards::saving;
use crate::browser::scroll_to;
use crate::store::Store;
use crate::tabs::rgbw::power_parts::brightness;
use crate::widgets::figure::WAITING;
use crate::widgets::overview::answer;
use crate::widgets::panel_list;
use crate::widgets::part::paint;
use crate::widgets::two_displays::changed;

pub fn view(store: &Store, is_flipping: bool, flip: Callback<MouseEvent>) -> Html {
    let shift =
        store.rgbw().figures().or(store.rgbw().estimate().map(|it| it.0)).map(|it| it.shift);
    let difference = of_rgbw(store, &RGBW.delta_e2000_p95);
    let colour = match shift {
        _ if !store.scenario.panel().has_white() => format!(" {}", origins(&store.scenario)).into(),
        Some(None) if !is_flipping => html! {},
        _ => html! {
            <>
                { " Colour shift: " }
                <button class="flip" aria-pressed={is_flipping.to_string()} title={format!("CIEDE2000 is {} or less on 95% of the pixels. Flip between the RGB and the RGBW picture", difference.text())} onclick={flip}>
                    { shift.flatten().map_or(WAITING.into(), |it| paint(verdict::badge(it))) }
                    <small>{ if is_flipping { " stop" } else { " show" } }</small>
                </button>
            </>
        },
    };
    let basis = html! {
        <>
            { "Modelled on " }
            <span class="picker"><span aria-hidden="true">{ &store.scenario.panel().description().name }</span>{ panel_list::view(store, Slot::Main) }</span>
            { "." }{ departures(store) }{ colour }{ brightness(store) }
        </>
    };
    let why = Callback::from(|_| scroll_to("story"));
    let has_why = store.scenario.panel().has_white() && store.alone() == Embed::Off;
    let why = has_why
        .then(|| html! { <>{ " " }<button class="link why" onclick={why}>{ "why?" }</button></> });
    answer(html! { <>{ sentence(store) }{ why }</> }, basis)
}

/// The same picture's saving on the television, as a button that chooses that.
pub fn other_panel(store: &Store) -> Option<Html> {
    let (panel, figures) = store.rgbw().other_panel()?;
    let (words, title) = if panel == TELEVISION {
        (
            "On a measured television: ",
            "Choose the model of a whole LG C2, which is fitted to its measured watts",
        )
    } else {
        ("On the microdisplay: ", "Choose the white-OLED microdisplay")
    };
    let onclick = store.set(&PANEL).reform(move |_| panel.into());
    Some(
        html! { <button class="other-panel" {title} {onclick}>{ words }<b>{ saving(figures) }</b></button> },
    )
}

pub fn sentence(state: &State) -> Html {
    paint(headlines::rgbw(state.scenario.panel().has_white(), |it| of_rgbw(state, it)).node())
}

/// The settings that bear on the figure, differ from the opening screen's, and have no control in view.
fn departures(state: &State) -> String {
    let scenario = &state.scenario;
    let apart: [&Setting; 4] = [&PANEL, &CONVERTER, &LEVELS, &WEIGHTS];
    let all = settings::RGBW.iter().chain(scenario.converter().parameters).copied();
    let others = changed(state, all.filter(|it| scenario.applies(it) && !apart.contains(it)), true);
    match scenario.shape().map(|shape| (shape, scenario.weights())) {
        None | Some((_, Weights::Tuned)) => others,
        Some((shape, Weights::Published)) => {
            format!(" Weights: {}.{others}", published_label(shape.levels()))
        }
        Some((_, Weights::Edited)) => format!(" The weights are yours.{others}"),
    }
}
