//! CE-RRC's resolution as a slider on its card. Moving it chooses that converter.

use subpixel_app::{Action, Motion};
use subpixel_rgbw::cil::Shape;
use subpixel_rgbw::converters::ce_rrc::{self, CE_RRC, LEVELS};
use subpixel_rgbw::hardware::Cost;
use subpixel_scenario::settings::CONVERTER;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::figure::grouped;

pub fn view(store: &Store) -> Html {
    let Ok(shape) = ce_rrc::shape(store.scenario.values()) else { return Html::default() };
    let all: Vec<u8> = Shape::all(shape.grouping()).map(Shape::levels).collect();
    // Under MSB Concatenation the resolutions are not evenly spaced, so the slider counts them.
    let (last, index) =
        (all.len() - 1, all.iter().position(|&it| it == shape.levels()).unwrap_or(0));
    let own = store.clone();
    let oninput = move |event: InputEvent| {
        let index = event.target_unchecked_into::<HtmlInputElement>().value().parse().unwrap_or(0);
        if own.scenario.shape().is_none() {
            own.act(Action::Change(vec![CONVERTER.to(&CE_RRC)]));
        }
        own.act(Action::Set(&LEVELS, all[last.min(index)].to_string(), Motion::Glide));
    };
    let entries = format!("{} entries", grouped(Cost::of(shape).entries as usize));
    html! {
        <div class="levels">
            <label for="levels" title={LEVELS.help}>{ "CIL resolution " }<b>{ shape.levels() }</b></label>
            <input id="levels" type="range" min="0" max={last.to_string()} value={index.to_string()} aria-valuetext={format!("{} levels, {entries}", shape.levels())} {oninput} />
            <small title="The size of CE-RRC’s table">{ entries }</small>
        </div>
    }
}
