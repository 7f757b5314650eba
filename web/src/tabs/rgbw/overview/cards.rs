//! Six converters, each with its saving and its verdict on this image, and a list of the rest.

use subpixel_app::Action;
use subpixel_app::tabs::rgbw::Card;
use subpixel_report::glossary::Unit;
use subpixel_report::verdict;
use subpixel_scenario::settings::CONVERTER;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::Select;
use crate::widgets::figure::WAITING;
use crate::widgets::part::paint;
use crate::widgets::settings::{converter_options, no_white};

pub fn view(store: &Store) -> Html {
    if !store.scenario.panel().has_white() {
        return html! { <section class="converters">{ no_white(store) }</section> };
    }
    let (cards, chosen) = (store.rgbw().cards(), store.scenario.converter());
    let is_other = cards.iter().all(|it| it.converter != chosen);
    let card = |Card { converter, figures }: Card| {
        let saving = figures.map_or(WAITING.into(), |(it, is_exact)| {
            if it.saving_percent.is_none() {
                return "–".into();
            }
            format!(
                "{}{}",
                if is_exact { "" } else { "≈" },
                Unit::Percent(0).show(it.saving_percent)
            )
        });
        html! {
            <label key={converter.id} class="converter" title={converter.summary}>
                <input type="radio" name="card" value={converter.id} checked={converter == chosen}
                    onchange={store.on(move |_| Action::Change(vec![CONVERTER.to(converter)]))} />
                <span>{ converter.name }</span>
                <b>{ saving }</b>
                <small>{ figures.and_then(|it| it.0.shift).map(|it| paint(verdict::badge(it))) }</small>
            </label>
        }
    };
    html! {
        <section class="converters" aria-labelledby="converters">
            <h3 id="converters" title="Each method’s saving and colour shift on this picture">{ "Method" }<small>{ " (RRC)" }</small></h3>
            <div class="converter-row">
                <div role="radiogroup" aria-labelledby="converters">{ for cards.into_iter().map(card) }</div>
                <div class={classes!("converter", "more", is_other.then_some("chosen"))}>
                    <span aria-hidden="true">{ if is_other { chosen.name } else { "More" } }</span>
                    <Select label="More converters" value={chosen.id} pick={store.set(&CONVERTER)}>{ converter_options(&store.scenario) }</Select>
                </div>
            </div>
        </section>
    }
}
