//! A diagram's legend, and the switches for its layers.

use std::collections::BTreeSet;
use subpixel_app::tabs::rgbw::Rgbw;

use subpixel_app::tabs::rgbw::Overlay;
use subpixel_color::Codes;
use subpixel_jobs::Selection;
use subpixel_jobs::legend::DISPLAYED_DOT;
use subpixel_report::chart::{CIRCLE, DIAMOND};
use subpixel_settings::Named;
use yew::prelude::*;

use super::marks::{CROSS, SQUARE, TRIANGLE};
use crate::store::Store;
use crate::widgets::controls::{checkbox, css};
use crate::widgets::memo::memo;

const LINE: &str = "m-8,0h16";

pub fn view(store: &Store) -> Html {
    let toggle = store.on_view(Rgbw::toggle);
    let has_region = matches!(store.view.framing.select, Some(Selection::Region(_)));
    let has = [has_region, store.scenario.panel().has_white()];
    memo((store.tabs.rgbw.layers.clone(), has), move |(layers, has)| key(layers, *has, &toggle))
}

fn key(
    layers: &BTreeSet<Overlay>,
    [has_region, has_white]: [bool; 2],
    toggle: &Callback<Overlay>,
) -> Html {
    let entry = |symbol: Html, name: &str| html! { <span class="key">{ symbol }{ name }</span> };
    let shown = layers.iter().map(|&layer| entry(symbol(layer), layer.choice().label));
    let switch = |&layer: &Overlay| {
        let label = html! { <>{ symbol(layer) }{ layer.choice().label }</> };
        checkbox(label, layers.contains(&layer), toggle.reform(move |_| layer))
    };
    html! {
        <>
            <div class="keys">
                { for shown }
                { entry(glyph("gamut", "m0,-5l7,10h-14z"), "Panel") }
                { entry(glyph("mixed-white", CIRCLE), "RGB white") }
                { has_white.then(|| entry(glyph("own-white", DIAMOND), "W's white")) }
                { entry(glyph("pixel", CROSS), "Pixel") }
                if has_region {
                    <span class="key">{ "Strong dots are those selected in the picture" }</span>
                }
            </div>
            <details data-label="Layers">
                <summary>{ "Layers" }<small>{ "The fill's colours are approximate" }</small></summary>
                <div class="layers">{ for Overlay::ALL.iter().map(switch) }</div>
                <p class="help">
                    { "Only lit pixels are plotted; more of them make a stronger dot. The displayed \
                       colours are black, and the image's are deep shades of the fill. Arrows have \
                       their true length. Where they would crowd, each area's commonest colour has \
                       one, so zoom in for more. No monitor can show the colours near the rim. \
                       Can's Table 6.3 was measured on an aged panel, and the model is not fitted to it." }
                </p>
            </details>
        </>
    }
}

fn symbol(layer: Overlay) -> Html {
    match layer {
        Overlay::Image => dots([[110, 10, 10], [10, 100, 30], [20, 30, 120]].map(Codes)),
        Overlay::Displayed => dots([DISPLAYED_DOT; 3]),
        Overlay::Arrows => glyph("shifts", "m-7,0h14m-4,-3l4,3l-4,3"),
        Overlay::Tolerance => glyph("tolerance", CIRCLE),
        Overlay::MacAdam => glyph("macadam", "m-7,0a7,3.5 0 1 0 14,0a7,3.5 0 1 0-14,0"),
        Overlay::Planckian => glyph("planckian", "m-7,4q5,-9 14,-7"),
        Overlay::Srgb => glyph("srgb", LINE),
        Overlay::P3 => glyph("p3", LINE),
        Overlay::Checker => glyph("modelled", SQUARE),
        Overlay::Measured => glyph("measured", TRIANGLE),
    }
}

fn dots(colours: [Codes; 3]) -> Html {
    html! {
        <svg class="glyph dots" viewBox="0 0 16 16" aria-hidden="true">
            for (colour, d) in colours.into_iter().zip(["M5,6h0", "M11,5h0", "M8,11h0"]) {
                <path stroke={css(colour)} {d} />
            }
        </svg>
    }
}

fn glyph(class: &'static str, shape: &str) -> Html {
    html! { <svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path {class} d={format!("M8,8{shape}")} /></svg> }
}
