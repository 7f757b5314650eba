//! The pixels under the lens, as RGB and as virtual RGBW pixels, with the power of each.

use std::f64::consts::FRAC_1_SQRT_2;

use subpixel_app::State;
use subpixel_color::Codes;
use subpixel_jobs::{Lens, ReadLens, Subpixel};
use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::layout::{Layout, Outline, Part};
use web_sys::Element;
use yew::prelude::*;

use crate::store::Store;
use crate::tabs::rgbw::power::{parts, split};
use crate::widgets::controls::css;
use crate::widgets::figure::Figure;
use crate::widgets::memo::memo;

pub const TITLES: [&str; 2] = ["RGB pixels", "Virtual RGBW pixels"];

const EMITTERS: [&str; 4] = ["Red", "Green", "Blue", "White"];

/// Each emitter at full drive. W is drawn neutral, whatever its tint on the panel.
const FULL: [[u8; 3]; 4] = [[255, 36, 28], [24, 255, 72], [48, 92, 255], [255; 3]];

/// An emitter that is off still shows its place.
const OFF: u8 = 14;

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
pub fn sides(state: &State) -> usize {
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
pub fn drawing(state: &State, side: usize) -> Html {
    let Some((_, Lens { size, pixels, full_scale })) = state.answers.latest::<ReadLens>() else {
        return Html::default();
    };
    let shape = (side, state.scenario.panel().layout());
    memo((*size, pixels[side].clone(), *full_scale, shape), |(size, pixels, full_scale, shape)| {
        grid(*size, pixels, *full_scale, *shape)
    })
}

fn grid(
    [columns, rows]: [u32; 2],
    pixels: &[[Subpixel; 4]],
    full_scale: u16,
    (side, layout): (usize, Layout),
) -> Html {
    /// A pixel's side.
    const PIXEL: u32 = 20;
    let count = 3 + side;
    let cell = |place: [u32; 2],
                Part { emitter, centre, reach, outline }: Part,
                four: &[Subpixel; 4]| {
        let Subpixel { level, brightness } = four[emitter];
        let lit = |full: u8| {
            u8::try_from(u16::from(full) * u16::from(brightness) / 255).unwrap_or(full).max(OFF)
        };
        let [x, y] = [0, 1].map(|axis| f64::from(PIXEL) * (f64::from(place[axis]) + centre[axis]));
        let is_turned = outline == Outline::Diamond;
        let [across, down] = reach
            .map(|it| f64::from(PIXEL) * it * if is_turned { FRAC_1_SQRT_2 } else { 1.0 } - 0.7);
        let rx = if outline == Outline::Round { across } else { 1.3 };
        let transform = is_turned.then(|| format!("rotate(45 {x} {y})"));
        let [x, y, width, height, rx] =
            [x - across, y - down, 2.0 * across, 2.0 * down, rx].map(|it| format!("{it:.1}"));
        let fill = css(Codes(FULL[emitter].map(lit)));
        html! { <rect {x} {y} {width} {height} {rx} {transform} {fill} data-name={format!("{}: {level} of {full_scale}", EMITTERS[emitter])} /> }
    };
    let cells = (0..).zip(pixels).flat_map(|(index, four): (u32, _)| {
        let place = [index % columns, index / columns];
        let parts = layout.parts((place[0] + place[1]) % 2 == 1).into_iter();
        parts.filter(|it| it.emitter < count).map(move |part| cell(place, part, four))
    });
    let middle = EMITTERS.iter().zip(&pixels[pixels.len() / 2][..count]);
    let levels: Vec<String> = middle.map(|(name, it)| format!("{name} {}", it.level)).collect();
    let label =
        format!("{columns} by {rows} pixels. The middle one's levels are {}.", levels.join(", "));
    html! {
        <svg viewBox={format!("0 0 {} {}", PIXEL * columns, PIXEL * rows)} preserveAspectRatio="xMidYMid slice" role="img" aria-label={label}>
            { for cells }
        </svg>
    }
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
