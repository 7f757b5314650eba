//! CE-RRC's resolution as a slider, under the curves of what each resolution gives.

use subpixel_app::{Action, Motion};
use subpixel_rgbw::cil::Shape;
use subpixel_rgbw::converters::ce_rrc::LEVELS;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Store;
use crate::tabs::rgbw::sweep;

pub fn view(store: &Store) -> Html {
    let Some(shape) = store.scenario.shape() else { return Html::default() };
    let all: Vec<u8> = Shape::all(shape.grouping()).map(Shape::levels).collect();
    // Under MSB Concatenation the resolutions are not evenly spaced, so the slider counts them.
    let (last, index) =
        (all.len() - 1, all.iter().position(|&it| it == shape.levels()).unwrap_or(0));
    let oninput = store.on(move |event: InputEvent| {
        let index = event.target_unchecked_into::<HtmlInputElement>().value().parse().unwrap_or(0);
        Action::Set(&LEVELS, all[last.min(index)].to_string(), Motion::Glide)
    });
    html! {
        <div class="levels">
            <label for="levels" title={LEVELS.help}><b>{ shape.levels() }{ " levels" }</b><small>{ "CIL resolution" }</small></label>
            { sweep::curves(store, true) }
            <input id="levels" type="range" min="0" max={last.to_string()} value={index.to_string()} aria-valuetext={format!("{} levels", shape.levels())} {oninput} />
        </div>
    }
}
