//! Bars that are divided into named parts.

use subpixel_report::glossary::Unit;
use yew::prelude::*;

/// A part's colour class, its name and its size.
pub type Part = (&'static str, &'static str, f64);

/// A bar that would fill its box at `widest`, where about `letters` fit.
pub fn bar(parts: impl IntoIterator<Item = Part>, widest: f64, unit: Unit, letters: f64) -> Html {
    let part = |(class, name, size): Part| {
        let (share, described) = (size / widest, format!("{name} {}", unit.show(Some(size))));
        let text = [described.as_str(), name]
            .into_iter()
            .find(|text| text.len() as f64 + 1.0 < letters * share);
        html! {
            <span {class} role="img" aria-label={described.clone()} title={described.clone()}
                style={format!("width:{}%", 100.0 * share)}>{ text.unwrap_or_default() }</span>
        }
    };
    html! { <div class="bar">{ for parts.into_iter().filter(|part| part.2 > 0.0).map(part) }</div> }
}

/// The parts' colours and names, in their order along a bar.
pub fn key(parts: impl IntoIterator<Item = (&'static str, &'static str)>) -> Html {
    html! {
        <div class="keys">
            for (class, name) in parts {
                <span class="key"><i class={classes!("chip", "filled", class)} />{ name }</span>
            }
        </div>
    }
}
