//! The chosen pixel, in short.

use subpixel_app::State;
use subpixel_app::tabs::rgbw::Detail;
use subpixel_jobs::Swatch;
use subpixel_report::glossary::Unit;
use subpixel_rgbw::steps::Step;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::chip;
use crate::widgets::figure::{INITIALS, WAITING};

pub fn view(store: &Store) -> Html {
    let (swatch, panel) = (store.rgbw().probe().map(|probe| probe.0), store.scenario.panel());
    let row = |name: &str, value: &dyn Fn(&Swatch) -> Html| {
        html! { <div><dt>{ name }</dt><dd>{ swatch.map_or(WAITING.into(), value) }</dd></div> }
    };
    html! {
        <section class="card readout" data-testid="readout">
            <h2>{ title(store) }<small>{ "Click the picture to choose" }</small></h2>
            <dl>
                { row("Input r, g, b", &|it| html! { <>{ chip(it.codes) }{ it.codes.to_string() }</> }) }
                if store.scenario.shape().is_some() {
                    { row("CIL group and white share", &|it| group(it).into()) }
                }
                { row(&drive_title(store), &|it| levels(&it.after.levels[..panel.emitter_count()]).into()) }
                if panel.has_white() {
                    { row("Colour shift Δu′v′", &|it| shift(it).into()) }
                }
            </dl>
            <details>
                <summary>{ "Its arithmetic" }</summary>
                { store.rgbw().probe().map(|probe| steps(probe.1)) }
                <button class="link" onclick={store.reveal(Detail::Arithmetic, "details")}>
                    { "See its light and power, or type a colour" }
                </button>
            </details>
        </section>
    }
}

pub fn steps(steps: &[Step]) -> Html {
    html! {
        <ol class="steps">
            for step in steps {
                <li><span>{ &step.title }</span><code>{ &step.working }</code></li>
            }
        </ol>
    }
}

pub fn title(state: &State) -> String {
    match (state.view.colour, state.pixel()) {
        (Some(_), _) => "Your colour".into(),
        (None, Some([column, row])) => format!("Pixel {column}, {row}"),
        (None, None) => "Pixel".into(),
    }
}

pub fn drive_title(state: &State) -> String {
    format!("Drive {}", INITIALS[..state.scenario.panel().emitter_count()].join(", "))
}

pub fn levels(levels: &[u16]) -> String {
    levels.iter().map(u16::to_string).collect::<Vec<_>>().join(", ")
}

pub fn shift(swatch: &Swatch) -> String {
    let dark = if swatch.lit { "" } else { " (not lit)" };
    Unit::Shift.show(swatch.delta_uv) + dark
}

fn group(swatch: &Swatch) -> String {
    let text = |(group, weight)| format!("{group}, {:.0}%", f64::from(weight) / 2.55);
    swatch.group.map(text).unwrap_or_default()
}
