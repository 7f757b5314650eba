//! The panel editor.

mod edits;
mod emitters;
mod files;
mod optional;
mod white;

use subpixel_app::view::Tab;
use subpixel_app::{Action, Topic};
use subpixel_color::Response;
use subpixel_rgbw::panel::{Description, Origin};
use subpixel_scenario::settings::EDITED;
use subpixel_scenario::settings::versus::SIDES;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{Field, Select, checkbox};
use crate::widgets::{notices, scale};
use edits::{edit, number};
use optional::{BACKLIGHT, LOAD_LIMIT, NITS};

/// What a panel starts with when it is given a gamma.
const FIRST_GAMMA: f64 = 2.2;

pub fn view(store: &Store) -> Html {
    let description = store.scenario.panel().description();
    let rename = edit(store, |panel, name: String| panel.name = name);
    html! {
        <section class="card editor" id="editor" data-testid="editor">
            <div class="heading">
                <h2>{ "Panel" }</h2>
                <Field class="name" label="Panel name" value={description.name.clone()} commit={rename} />
                if SIDES.iter().any(|&it| store.scenario.get(it) == EDITED) {
                    <button class="primary" onclick={store.look(|view, _| view.open_tab(Tab::Versus))}>{ "Back to both panels" }</button>
                }
                <button onclick={store.on(|_| Action::ShowEditor(false))}>{ "Close" }</button>
            </div>
            <p class="help">
                { store.scenario.preset().map(|preset| format!("{} ", preset.origin)) }
                { "Type your own numbers, or drag the emitters on the RGBW tab's diagram. A number that \
                   you change is marked “assumed”. Click that mark once if you measured the number, \
                   and twice if the maker declares it." }
            </p>
            { emitters::view(store) }
            { emitters::tables(store) }
            { notices::list(store, |topic| topic == Topic::Panel) }
            <div class="fields">
                { white::view(store) }
                { response(store, description.response) }
                { balance(store, description) }
                <div><span>{ "Idle power, mW" }</span>{ number(store, "idle_mw", "Idle power", false) }</div>
                { optional::view(store, &BACKLIGHT) }
                if description.backlight_mw.is_none() {
                    { optional::view(store, &LOAD_LIMIT) }
                }
                { optional::view(store, &NITS) }
                { scale(store, description) }
                <div>
                    <span>{ "Source" }</span>
                    <Field class="name" label="Source of the numbers" placeholder="Who measured or declared them, of what, and when"
                        value={description.source.clone()} commit={edit(store, |panel, text: String| panel.source = text)} />
                </div>
            </div>
            { files::view(store) }
        </section>
    }
}

fn scale(store: &Store, description: &Description) -> Html {
    let (own, describe) = (description.scale(), Action::DescribePanel);
    html! {
        <div class="scale">
            { scale::leds(store, own, describe) }
            if own.leds.is_some() {
                { scale::volts(store, own, describe) }
            } else {
                { scale::whole_device(store, own, describe) }{ scale::brightness(store, own, describe) }
            }
        </div>
    }
}

fn response(store: &Store, response: Response) -> Html {
    let value = match response {
        Response::Linear => "linear",
        Response::Gamma(_) => "gamma",
        _ => "srgb",
    };
    let pick = edit(store, |panel, id: String| {
        panel.mark("response", Origin::Assumed);
        panel.response = match &*id {
            "linear" => Response::Linear,
            "srgb" => Response::Srgb,
            _ => Response::Gamma(FIRST_GAMMA),
        };
    });
    html! {
        <div>
            <span>{ "Light follows" }</span>
            <Select label="Response" {value} {pick}>
                <option value="gamma">{ "a gamma of" }</option>
                <option value="srgb">{ "the sRGB curve" }</option>
                <option value="linear">{ "the drive" }</option>
            </Select>
            { number(store, "response", "Gamma", false) }
        </div>
    }
}

fn balance(store: &Store, description: &Description) -> Html {
    let white = store.scenario.panel().primaries().white().xy();
    let flip = edit(store, move |panel, _| match (panel.balanced_to, white) {
        (None, Some(white)) => panel.balance_to(white),
        _ => panel.balanced_to = None,
    });
    let has_tables = description.emitters()[..3].iter().any(|emitter| !emitter.table.is_empty());
    html! {
        if !has_tables {
            <div>
                { checkbox("Balance R+G+B to the white x, y".into(), description.balanced_to.is_some(), flip) }
                if description.balanced_to.is_some() {
                    { number(store, "balanced_to.x", "Balanced white x", false) }
                    { number(store, "balanced_to.y", "Balanced white y", false) }
                }
            </div>
        }
    }
}
