//! Four converters, each with its saving, its verdict and its circuit on this image, and a list of the rest.

use subpixel_app::Action;
use subpixel_app::tabs::rgbw::{Card, Rated};
use subpixel_report::glossary::Unit;
use subpixel_report::{operations, verdict};
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_scenario::settings::CONVERTER;
use yew::prelude::*;

use super::levels;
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
    let card = |Card { converter, figures, operations }: Card| {
        let circuit = operations.map(|it| {
            let title = format!("Its circuit: {}. {}.", operations::whole(it), operations::METHOD);
            html! { <small {title}>{ operations::multipliers(it) }</small> }
        });
        html! {
            <div key={converter.id} class="converter">
                <label title={converter.summary}>
                    <input type="radio" name="card" value={converter.id} checked={converter == chosen}
                        onchange={store.on(move |_| Action::Change(vec![CONVERTER.to(converter)]))} />
                    <span>{ converter.name }</span>
                    <b>{ saving(figures) }</b>
                    <small>{ figures.and_then(|it| it.0.shift).map(|it| html! { <>{ paint(verdict::badge(it)) }{ " shift" }</> }) }</small>
                    { circuit }
                </label>
                if *converter == CE_RRC {
                    { levels::view(store) }
                }
            </div>
        }
    };
    html! {
        <section class="converters" aria-labelledby="converters">
            <div class="heading">
                <h3 id="converters" title="Each method’s saving, colour shift and circuit">{ "Method" }<small>{ " (RRC)" }</small></h3>
                <span class={classes!("picker", is_other.then_some("chosen"))}>
                    <span aria-hidden="true">{ if is_other { chosen.name } else { "More" } }</span>
                    <Select label="More converters" value={chosen.id} pick={store.set(&CONVERTER)}>{ converter_options(&store.scenario) }</Select>
                </span>
            </div>
            <div class="converter-row">{ for cards.into_iter().map(card) }</div>
        </section>
    }
}

pub fn saving(figures: Rated) -> String {
    match figures {
        None => WAITING.into(),
        Some((it, _)) if it.saving_percent.is_none() => "–".into(),
        Some((it, is_exact)) => format!(
            "{}{}",
            if is_exact { "" } else { "≈" },
            Unit::Percent(0).show(it.saving_percent)
        ),
    }
}
