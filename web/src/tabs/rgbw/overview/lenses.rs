//! The pixels under the lens, as RGB and as virtual RGBW pixels, with the power of each.

use subpixel_app::State;
use subpixel_jobs::{Lens, ReadLens};
use subpixel_report::lens::{TITLES, grid};
use subpixel_rgbw::PowerSplit;
use web_sys::Element;
use yew::prelude::*;

use crate::store::Store;
use crate::tabs::rgbw::power::{parts, split};
use crate::widgets::figure::Figure;
use crate::widgets::memo::memo;
use crate::widgets::part::paint;

pub fn view(store: &Store) -> Html {
    let figures = store.figures().or(store.estimate().map(|it| it.0));
    let splits =
        [figures.map(|it| it.reference_power_split_mw), figures.and_then(|it| it.power_split_mw)];
    let widest = splits.iter().flatten().map(PowerSplit::total).fold(0.0, f64::max);
    let totals = [("rgbw.reference_power_mw", "overall"), ("rgbw.power_mw", "equally bright")];
    let has_white = store.scenario.panel().has_white();
    html! {
        <>
        for (side, (path, words)) in totals.into_iter().enumerate().take(sides(store)) {
            <section class={classes!("lens", ["off", "on"][side])} aria-label={TITLES[side]}>
                <CloseUp {side} drawing={drawing(store, side)} />
                { bar(splits[side], widest, side == 1) }
                <p><b>{ Figure::at(store, path).view() }</b>{ " " }<small>{ words }</small></p>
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
    side: usize,
    drawing: Html,
}

/// Its heading names the sub-pixel that is pointed at.
#[component]
fn CloseUp(Props { side, drawing }: &Props) -> Html {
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
            <h3>{ pointed.as_deref().unwrap_or(TITLES[*side]) }</h3>
            <div class="close-up" data-testid="lens" {onpointerover} {onpointerleave}>{ drawing.clone() }</div>
        </>
    }
}

/// With W off on side 0, and on on side 1. While the next is on its way, it is the last that came.
fn drawing(state: &State, side: usize) -> Html {
    let Some((_, Lens { size, pixels, full_scale })) = state.answers.latest::<ReadLens>() else {
        return Html::default();
    };
    let shape = (side, state.scenario.panel().layout());
    memo((*size, pixels[side].clone(), *full_scale, shape), |(size, pixels, full_scale, shape)| {
        paint(grid(*size, pixels, *full_scale, *shape))
    })
}

/// Its own part of the width is the power; the rest is what is saved.
fn bar(split: Option<PowerSplit>, widest: f64, names_rest: bool) -> Html {
    let part = |class: &'static str, name: &str, mw: f64| {
        let share = mw / widest;
        let fits = 22.0 * share > name.len() as f64;
        html! { <span {class} title={format!("{name}: {mw:.1} mW")} style={format!("width:{:.2}%", 100.0 * share)}>{ fits.then_some(name) }</span> }
    };
    let saved = split.map(|it| widest - it.total()).filter(|&mw| names_rest && mw > 0.0);
    let spent = split.iter().flat_map(parts).filter(|it| it.2 > 0.0);
    html! {
        <div class="bar" aria-hidden="true">
            { for spent.map(|(class, name, mw)| part(class, name, mw)).chain(saved.map(|mw| part("saved", "saved", mw))) }
        </div>
    }
}
