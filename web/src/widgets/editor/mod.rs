//! The panel editor.

mod edits;
mod emitters;
mod files;

use subpixel_app::{Action, Topic};
use subpixel_color::{Response, Xy, planckian};
use subpixel_rgbw::panel::Description;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{Field, Select, checkbox};
use crate::widgets::notices;
use edits::{edit, number, parse, try_edit};

/// What a panel starts with when it is given a backlight or a gamma.
const FIRST_BACKLIGHT_MW: f64 = 800.0;
const FIRST_GAMMA: f64 = 2.2;

pub fn view(store: &Store) -> Html {
    let description = store.scenario.panel().description();
    let rename = edit(store, |panel, name: String| panel.name = name);
    html! {
        <section class="card editor" id="editor" data-testid="editor">
            <div class="heading">
                <h2>{ "Panel" }</h2>
                <Field class="name" label="Panel name" value={description.name.clone()} commit={rename} />
                <button onclick={store.on(|_| Action::ShowEditor(false))}>{ "Close" }</button>
            </div>
            <p class="help">
                { store.scenario.preset().map(|preset| format!("{} ", preset.origin)) }
                { "Type your own numbers, or drag R, G, B and W on the RGBW tab's diagram. A number that \
                   you change is marked “assumed”. Click that mark if you measured the number." }
            </p>
            { emitters::view(store) }
            { emitters::tables(store) }
            { notices::list(store, |topic| topic == Topic::Panel) }
            <div class="fields">
                { temperature(store) }
                { response(store, description.response) }
                { balance(store, description) }
                { power(store, description) }
            </div>
            { files::view(store) }
        </section>
    }
}

fn temperature(store: &Store) -> Html {
    let set = try_edit(store, |panel, text: String| {
        let kelvin = parse(text.trim_end_matches(['K', 'k', ' ']), "the colour temperature")?;
        let Xy { x, y } =
            planckian(kelvin).ok_or("the colour temperature must be from 1,000 to 100,000 K")?;
        panel.assume("white.x", (x * 1e4).round() / 1e4);
        panel.assume("white.y", (y * 1e4).round() / 1e4);
        Ok(())
    });
    let disabled =
        store.scenario.panel().description().white.as_ref().is_none_or(|it| !it.table.is_empty());
    html! {
        <div>
            <span>{ "Set W to a black body of" }</span>
            <Field class="number" label="W's colour temperature" placeholder="6500" value="" commit={set} {disabled} />
            <span>{ "K" }</span>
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
        panel.measured.remove("response");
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
    let flip = edit(store, move |panel, _| {
        panel.balanced_to = white.filter(|_| panel.balanced_to.is_none());
        panel.measured.retain(|key| !key.starts_with("balanced_to"));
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

fn power(store: &Store, description: &Description) -> Html {
    let flip = edit(store, |panel, _| {
        panel.backlight_mw = panel.backlight_mw.is_none().then_some(FIRST_BACKLIGHT_MW);
        panel.measured.remove("backlight_mw");
    });
    html! {
        <>
            <div><span>{ "Idle power, mW" }</span>{ number(store, "idle_mw", "Idle power", false) }</div>
            <div>
                { checkbox("Backlight, mW".into(), description.backlight_mw.is_some(), flip) }
                if description.backlight_mw.is_some() {
                    { number(store, "backlight_mw", "Backlight power", false) }
                    <span class="help">
                        { "It draws the same whatever the picture, so white saves power only by \
                           letting it be turned down." }
                    </span>
                }
            </div>
        </>
    }
}
