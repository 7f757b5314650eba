//! The pixels under the lens, as RGB and as virtual RGBW pixels, with the power of each.

use crate::widgets::figure::{FigureView, of_rgbw};
use subpixel_app::State;
use subpixel_jobs::{Lens, ReadLens};
use subpixel_report::glossary::RGBW;
use subpixel_report::glossary::Unit;
use subpixel_report::lens::{grid, title};
use subpixel_report::power_bar;
use subpixel_rgbw::PowerSplit;
use web_sys::Element;
use yew::prelude::*;

use crate::store::Store;
use crate::tabs::rgbw::power::split;
use crate::tabs::rgbw::power_parts::parts;
use crate::widgets::memo::memo;
use crate::widgets::part::paint;

pub fn view(store: &Store) -> Html {
    let figures = store.rgbw().figures().or(store.rgbw().estimate().map(|it| it.0));
    let splits =
        [figures.map(|it| it.reference_power_split_mw), figures.and_then(|it| it.power_split_mw)];
    let widest = splits.iter().flatten().map(PowerSplit::total).fold(0.0, f64::max);
    let totals = [(&RGBW.reference_power_mw, ""), (&RGBW.power_mw, "equally bright")];
    let has_white = store.scenario.panel().has_white();
    html! {
        <>
        for (side, (entry, words)) in totals.into_iter().enumerate().take(sides(store)) {
            <section class={classes!("lens", ["off", "on"][side])} aria-label={title(side, has_white)}>
                <CloseUp title={title(side, has_white)} drawing={drawing(store, side)} />
                { bar(splits[side], widest, side == 1) }
                <p title="For the whole picture">if !of_rgbw(store, entry).is_missing() { <b>{ of_rgbw(store, entry).view() }</b>{ " " }<small>{ words }</small> }</p>
            </section>
        }
        if !has_white {
            <section class="lens on"><h3>{ "Where the power goes" }</h3>{ split(store) }</section>
        }
        </>
    }
}

/// How many lenses there are: a panel with no white sub-pixel has only the first.
fn sides(state: &State) -> usize {
    1 + usize::from(state.scenario.panel().has_white())
}

#[derive(PartialEq, Properties)]
struct Props {
    title: &'static str,
    drawing: Html,
}

/// Its heading names the sub-pixel that is pointed at.
#[component]
fn CloseUp(Props { title, drawing }: &Props) -> Html {
    let pointed = use_state_eq(|| None::<String>);
    let point = pointed.setter();
    // The name holds a level, which belongs to one drawing.
    let forget = pointed.setter();
    use_effect_with(drawing.clone(), move |_| forget.set(None));
    let onpointerover = Callback::from(move |event: PointerEvent| {
        point.set(event.target_dyn_into::<Element>().and_then(|it| it.get_attribute("data-name")));
    });
    let leave = pointed.setter();
    let onpointerleave = move |event: PointerEvent| {
        // A finger leaves as it lifts, before anything could be read.
        if event.pointer_type() != "touch" {
            leave.set(None);
        }
    };
    html! {
        <>
            <h3>{ pointed.as_deref().unwrap_or(title) }</h3>
            <div class="close-up" data-testid="lens" {onpointerover} {onpointerleave}>{ drawing.clone() }</div>
        </>
    }
}

/// With W off on side 0, and on on side 1. While the next is on its way, it is the last that came.
fn drawing(state: &State, side: usize) -> Html {
    let Some((_, Lens { size, pixels, full_scale })) = state.answers.latest::<ReadLens>() else {
        return Html::default();
    };
    let shape = (side, state.scenario.panel().layout(), state.scenario.panel().has_white());
    memo((*size, pixels[side].clone(), *full_scale, shape), |(size, pixels, full_scale, shape)| {
        paint(grid(*size, pixels, *full_scale, *shape))
    })
}

fn bar(split: Option<PowerSplit>, widest: f64, names_rest: bool) -> Html {
    let baseline = split.filter(|_| names_rest).map_or(0.0, |_| widest);
    let spent = split.as_ref().map(parts);
    paint(power_bar::against(
        spent.as_slice().as_flattened(),
        [baseline, widest],
        Unit::Milliwatts,
        16.0,
    ))
}
