//! The controls of the figures about the eye and about measuring colour.

use subpixel_app::Motion;
use subpixel_app::course::controls::Control;
use subpixel_app::tabs::learn::Learn;
use subpixel_app::tabs::learn::vision_view::LAMP_RANGE;
use subpixel_color::figures::spectral::RANGE;
use subpixel_color::quantize::round_u8;
use subpixel_settings::{Choice, Named, Switch};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controls::{checkbox, css, segmented, variants};
use super::lone_slider::slider;
use crate::store::Store;

pub fn view(store: &Store, control: Control) -> Html {
    let (Choice { id, label }, lights) = (control.choice(), store.tabs.learn.lights);
    match control {
        Control::Wavelength => {
            let put = |tab: &mut Learn, nm: f64| {
                tab.lights.spectral.nm = RANGE[2] * u16::from(round_u8(nm / f64::from(RANGE[2])));
            };
            slider(store, "nm", lights.spectral.nm.into(), RANGE.map(f64::from), "", put)
        }
        Control::Lamps => lamps(store),
        Control::Standard => segmented(
            id,
            label,
            variants(|_| true),
            &lights.standard,
            &store.on_view(|tab: &mut Learn, it| tab.lights.standard = it),
        ),
        Control::Grey => slider(
            store,
            "Code",
            lights.grey.0.into(),
            [0.0, 255.0, 1.0],
            "",
            |tab: &mut Learn, it| tab.lights.grey.0 = round_u8(it),
        ),
        Control::Deficiency => segmented(
            id,
            label,
            variants(|_| true),
            &lights.deficiency.kind,
            &store.on_view(|tab: &mut Learn, it| tab.lights.deficiency.kind = it),
        ),
        Control::Severity => slider(
            store,
            "Loss",
            lights.deficiency.severity.into(),
            [0.0, 100.0, 10.0],
            "%",
            |tab: &mut Learn, it| tab.lights.deficiency.severity = round_u8(it),
        ),
        _ => html! { <div class="two">{ for [0, 1].map(|at| colour(store, at)) }</div> },
    }
}

fn lamps(store: &Store) -> Html {
    let (own, curves) = (store.tabs.learn.lights.spectral, store.tabs.learn.curves == Switch::On);
    let lamp = |(at, name): (usize, &'static str)| {
        let put = move |tab: &mut Learn, amount: f64| {
            let mut all = tab.lights.spectral.lamps;
            all[at] = amount;
            tab.lights.spectral.try_lamps(all);
        };
        slider(
            store,
            name,
            own.lamps[at],
            [if at == 0 { LAMP_RANGE[0] } else { 0.0 }, LAMP_RANGE[1], 0.1],
            "",
            put,
        )
    };
    html! {
        <>
            { for ["Red", "Green", "Blue"].into_iter().enumerate().map(lamp) }
            if store.place.is_none() {
                <p class="help">{ "In hundredths. Below 0, red shines on the other side." }</p>
                <button onclick={store.on_view(move |tab: &mut Learn, _| tab.lights.spectral.try_lamps(own.solution()))}>{ "Match it for me" }</button>
                { checkbox("Wright and Guild’s curves".into(), curves, store.on_view(move |tab: &mut Learn, _| tab.curves = Switch::ALL[usize::from(!curves)])) }
            }
        </>
    }
}

fn colour(store: &Store, at: usize) -> Html {
    let (value, store) = (css(store.tabs.learn.lights.picked.0[at]), store.clone());
    let oninput = move |event: InputEvent| {
        if let Ok(codes) = event.target_unchecked_into::<HtmlInputElement>().value().parse() {
            store
                .change_view(Motion::Glide, move |tab: &mut Learn| tab.lights.picked.0[at] = codes);
        }
    };
    html! { <label>{ ["First", "Second"][at] }<input type="color" value={value.clone()} {oninput} /><code>{ value }</code></label> }
}
