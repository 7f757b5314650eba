//! The emitters' numbers.

use subpixel_rgbw::panel::{EMITTERS, Emitter};
use subpixel_settings::{Named, short};
use yew::prelude::*;

use super::edits::{edit, number};
use crate::store::Store;

pub fn view(store: &Store) -> Html {
    let (panel, power) = (
        store.fit().panel(),
        format!("Power at full drive, {}", store.fit().unit().choice().label),
    );
    let emitters = panel.description().emitters();
    html! {
        <div class="scrolls">
            <table class="emitters">
                <thead>
                    <tr>
                        <td />
                        for heading in ["CIE x", "CIE y", "Luminance", &power] {
                            <th scope="col">{ heading }</th>
                        }
                    </tr>
                </thead>
                <tbody>{ for emitters.into_iter().enumerate().map(|(index, it)| row(store, index, it)) }</tbody>
            </table>
        </div>
    }
}

/// The measured tables, folded.
pub fn tables(store: &Store) -> Html {
    let panel = store.fit().panel();
    let emitters = panel.description().emitters().into_iter().zip(EMITTERS);
    html! {
        for (emitter, name) in emitters.filter(|it| !it.0.table.is_empty()) {
            <details>
                <summary>{ format!("The table of {name}: {} rows", emitter.table.len()) }</summary>
                <table class="numbers">
                    <thead>
                        <tr>for heading in ["Drive, %", "x", "y", "Luminance", "mW"] { <th scope="col">{ heading }</th> }</tr>
                    </thead>
                    <tbody>
                        for it in &emitter.table {
                            <tr>for value in [100.0 * it.drive, it.x, it.y, it.luminance, it.power_mw] { <td>{ short(value) }</td> }</tr>
                        }
                    </tbody>
                </table>
            </details>
        }
    }
}

fn row(store: &Store, index: usize, emitter: &Emitter) -> Html {
    let panel = store.fit().panel();
    let description = panel.description();
    let (key, name) = (EMITTERS[index], ["Red", "Green", "Blue", "White"][index]);
    let tabled = !emitter.table.is_empty();
    let cell = |part: &str, label: &str| {
        number(store, &format!("{key}.{part}"), &format!("{name} {label}"), tabled)
    };
    let derived = |text: String| html! { <span class="help">{ text }</span> };
    let remove = edit(store, move |panel, _| panel.emitters_mut()[index].table.clear());
    html! {
        <tr>
            <th scope="row">
                { name }
                if tabled {
                    <button class="link" aria-label={format!("Remove the table of {key}")} onclick={remove}>
                        { "Remove table" }
                    </button>
                }
            </th>
            <td>{ cell("x", "x") }</td>
            <td>{ cell("y", "y") }</td>
            <td>
                if index < 3 && description.balanced_to.is_some() {
                    { derived(format!("{}, from the balance", short((emitter.luminance * 1e4).round() / 1e4))) }
                } else {
                    { cell("luminance", "luminance") }
                }
            </td>
            <td>
                if description.backlight_mw.is_some() {
                    { derived("none: it is backlit".into()) }
                } else {
                    { cell("power_mw", "power") }
                }
            </td>
        </tr>
    }
}
