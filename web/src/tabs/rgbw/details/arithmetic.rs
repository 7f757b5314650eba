//! The inspector: one colour, step by step.

use subpixel_app::View;
use subpixel_jobs::{Shown, Swatch};
use subpixel_report::glossary::Unit;
use yew::prelude::*;

use crate::store::Store;
use crate::tabs::rgbw::readout;
use crate::widgets::colour_field::colour_field;
use crate::widgets::controls::chip;

pub fn view(store: &Store) -> Html {
    let codes = store.view.colour.or(store.rgbw().probe().map(|probe| probe.0.codes));
    html! {
        <>
            <div class="options">
                <b>{ readout::title(store) }</b>
                { colour_field(store, "Colour", codes, |view: &mut View, codes| view.colour = Some(codes)) }
                <span class="help">{ "Click the picture, or type r, g, b or #rrggbb." }</span>
            </div>
            if let Some((swatch, steps)) = store.rgbw().probe() {
                { readout::steps(steps) }
                { outcome(store, swatch) }
            }
        </>
    }
}

fn outcome(store: &Store, swatch: &Swatch) -> Html {
    let (panel, converter) = (store.scenario.panel(), store.scenario.converter().name);
    let has_white = panel.has_white();
    let row = |name: &str, cell: &dyn Fn(&Shown) -> Html| {
        html! { <tr><th scope="row">{ name }</th>if has_white { <td>{ cell(&swatch.before) }</td> }<td>{ cell(&swatch.after) }</td></tr> }
    };
    let chromaticity =
        |it: &Shown| it.uv.map_or("none".into(), |uv| format!("{:.4}, {:.4}", uv.u, uv.v));
    html! {
        <>
            <table class="numbers">
                <thead><tr><td />if has_white { <th scope="col">{ "White off" }</th> }<th scope="col">{ converter }</th></tr></thead>
                <tbody>
                    { row(&format!("{}, of {}", readout::drive_title(store), swatch.full_scale), &|it| readout::levels(&it.levels[..panel.emitter_count()]).into()) }
                    { row("Luminance, as a share of R+G+B white", &|it| format!("{:.4}", it.luminance).into()) }
                    { row("Chromaticity u′, v′", &|it| chromaticity(it).into()) }
                    { row("Power if it filled the panel", &|it| Unit::Milliwatts.show(Some(it.power_mw)).into()) }
                    { row(if has_white { "Looks like, at equal brightness" } else { "Looks like" }, &|it| chip(it.appearance)) }
                </tbody>
            </table>
            if has_white {
                <p>
                    { format!(
                        "Colour shift Δu′v′: {}. Power saved at equal brightness, without idle power: {}.",
                        readout::shift(swatch),
                        Unit::Percent(1).show(swatch.saving_percent),
                    ) }
                </p>
            }
        </>
    }
}
