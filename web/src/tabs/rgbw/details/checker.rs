//! The shifts of the ColorChecker's 24 patches, beside Can's measurements.

use subpixel_app::tabs::rgbw::checker_job;
use subpixel_app::view::Overlay;
use subpixel_jobs::Swatch;
use subpixel_report::glossary::Unit;
use subpixel_rgbw::checker::{self, Patch};
use yew::prelude::*;

use crate::store::Store;
use crate::tabs::rgbw::readout::{levels, shift};
use crate::widgets::controls::{checkbox, css};
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::DetailDescriptor;

pub static DETAIL: DetailDescriptor =
    DetailDescriptor { jobs: |state| vec![state.request(checker_job())], view: deferred!(view) };

fn view(store: &Store) -> Html {
    let plot = |layer, label: &str| {
        checkbox(label.into(), store.view.has(layer), store.look(move |view, _| view.toggle(layer)))
    };
    let patches = checker::patches();
    let rows = patches.iter().zip(store.checker().into_iter().flatten());
    let tolerance = store.scenario.tolerance();
    html! {
        <>
            <div class="options">
                { plot(Overlay::Checker, "Plot the modelled shifts") }
                { plot(Overlay::Measured, "Plot the measured shifts") }
            </div>
            <p class="help">
                { "Each patch is white off on its left, and converted on its right. The modelled \
                   shift is for your settings. The measured one is Table 6.3 of Chi Can's thesis: \
                   CE-RRC on one aged microdisplay, whatever your settings. Zoom the diagram in to see the \
                   patches' numbers." }
            </p>
            <table class="numbers checker">
                <thead>
                    <tr>
                        for heading in ["Patch", "Input r, g, b", "Drive R, G, B, W", "Δu′v′, modelled", "Δu′v′, measured"] {
                            <th scope="col">{ heading }</th>
                        }
                    </tr>
                </thead>
                <tbody>{ for rows.zip(1..).map(|((patch, swatch), number)| row(number, patch, swatch, tolerance)) }</tbody>
            </table>
        </>
    }
}

fn row(number: u8, patch: &Patch, swatch: &Swatch, tolerance: f64) -> Html {
    let (before, after) = (css(swatch.before.appearance), css(swatch.after.appearance));
    let over = swatch.lit && swatch.delta_uv.is_some_and(|shift| shift > tolerance);
    html! {
        <tr>
            <th scope="row">
                <i class="chip pair" style={format!("background:linear-gradient(to right,{before} 50%,{after} 50%)")} />
                { format!("{number}. {}", patch.name) }
            </th>
            <td>{ swatch.codes.to_string() }</td>
            <td>{ levels(swatch.after.levels) }</td>
            <td class={over.then_some("over")}>{ over.then_some("over tolerance, ") }{ shift(swatch) }</td>
            <td>{ Unit::Shift.show(Some(patch.measured_delta_uv)) }</td>
        </tr>
    }
}
