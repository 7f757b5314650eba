//! The shifts and gains of the ColorChecker's 24 patches, beside Can's measurements.

use subpixel_app::tabs::rgbw::{Overlay, Rgbw};
use subpixel_jobs::Swatch;
use subpixel_report::dimming;
use subpixel_report::glossary::Unit;
use subpixel_rgbw::checker::{self, Patch};
use yew::prelude::*;

use crate::store::Store;
use crate::tabs::rgbw::readout::{levels, shift};
use crate::widgets::controls::{checkbox, css};

const HEADINGS: [&str; 8] = [
    "Patch",
    "Input r, g, b",
    "Drive R, G, B, W",
    "Δu′v′, modelled",
    "Δu′v′, measured",
    "Gain, modelled",
    "Gain, measured",
    "Luminance, measured",
];

pub fn view(store: &Store) -> Html {
    let plot = |layer, label: &str| {
        checkbox(
            label.into(),
            store.tabs.rgbw.has(layer),
            store.on_view(move |tab: &mut Rgbw, _| tab.toggle(layer)),
        )
    };
    let patches = checker::patches();
    let rows = patches.iter().zip(store.rgbw().checker().into_iter().flatten());
    let tolerance = store.scenario.tolerance();
    html! {
        <>
            <div class="options">
                { plot(Overlay::Checker, "Plot the modelled shifts") }
                { plot(Overlay::Measured, "Plot the measured shifts") }
            </div>
            <p class="help">
                { "Each patch is white off on its left, and converted on its right. The modelled \
                   figures are for your settings. The measured ones are from Table 6.3 of Chi Can's thesis: \
                   CE-RRC on one aged microdisplay, whatever your settings. The gain is the luminance \
                   with white on ÷ with white off. ▲ marks a shift over your tolerance. Zoom the diagram in to see the \
                   patches' numbers." }
            </p>
            <p class="help" data-testid="dimmed">{ store.rgbw().checker().map(|it| dimming::of_checker(it, &store.scenario)) }</p>
            <div class="scrolls" tabindex="0">
                <table class="numbers checker">
                    <thead>
                        <tr>
                            for heading in HEADINGS {
                                <th scope="col">{ heading }</th>
                            }
                        </tr>
                    </thead>
                    <tbody>{ for rows.zip(1..).map(|((patch, swatch), number)| row(number, patch, swatch, tolerance)) }</tbody>
                </table>
            </div>
        </>
    }
}

fn row(number: u8, patch: &Patch, swatch: &Swatch, tolerance: f64) -> Html {
    let (before, after) = (css(swatch.before.appearance), css(swatch.after.appearance));
    let [off, on] = patch.measured_luminance;
    let over = swatch.lit && swatch.delta_uv.is_some_and(|shift| shift > tolerance);
    html! {
        <tr>
            <th scope="row">
                <i class="chip pair" style={format!("background:linear-gradient(to right,{before} 50%,{after} 50%)")} />
                { format!("{number}. {}", patch.name) }
            </th>
            <td>{ swatch.codes.to_string() }</td>
            <td>{ levels(&swatch.after.levels) }</td>
            <td class={over.then_some("over")}>{ over.then(|| html! { <span role="img" aria-label="over tolerance">{ "▲ " }</span> }) }{ shift(swatch) }</td>
            <td>{ Unit::Shift.show(Some(patch.measured_delta_uv)) }</td>
            <td>{ Unit::Times.show(swatch.gain()) }</td>
            <td>{ Unit::Times.show(Some(patch.measured_gain())) }</td>
            <td>{ format!("{off:.1}\u{a0}→\u{a0}{on:.1}") }</td>
        </tr>
    }
}
