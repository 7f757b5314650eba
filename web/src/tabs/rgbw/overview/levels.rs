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
    let [least, most] = [all.first(), all.last()].map(|it| it.map(u8::to_string));
    let oninput = store.on(|event: InputEvent| {
        Action::Set(
            &LEVELS,
            event.target_unchecked_into::<HtmlInputElement>().value(),
            Motion::Glide,
        )
    });
    html! {
        <div class="levels">
            <label for="levels" title={LEVELS.help}><b>{ shape.levels() }{ " levels" }</b><small>{ "CIL resolution" }</small></label>
            { sweep::curves(store, true) }
            <input id="levels" type="range" min={least} max={most} value={shape.levels().to_string()} {oninput} />
        </div>
    }
}
