//! The wall's figures, as tests and scripts find them.

use subpixel_report::glossary::Unit;
use yew::prelude::*;

/// A number with its name and its unrounded value.
pub fn figure(name: &str, unit: Unit, value: Option<f64>) -> Html {
    let exact = value.map_or("null".into(), |value| value.to_string());
    html! { <span data-figure={format!("led.{name}")} data-value={exact}>{ unit.show(value) }</span> }
}
