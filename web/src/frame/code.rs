//! The menu that exports the chosen converter as code.

use subpixel_app::Action;
use subpixel_codegen::arduino::{self, ByteOrder};
use subpixel_codegen::firmware;
use subpixel_jobs::code::CodeFile;
use subpixel_jobs::{ComputeFigures, Export};
use subpixel_report::dimming;
use subpixel_report::glossary::Unit;
use subpixel_rgbw::Figures;
use subpixel_rgbw::converters::CONVERTERS;
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_rgbw::driver::MANAGE;
use subpixel_scenario::settings::{CONVERTER, of_circuit};
use subpixel_settings::{Named, Switch};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{hide_popover, save};
use crate::store::Store;
use crate::widgets::code::{ID, order_list};
use crate::widgets::controls::{Select, checkbox};
use crate::widgets::deferred::deferred;
use crate::widgets::figure::WAITING;

pub fn menu(store: &Store) -> Html {
    let ontoggle = store.on(|event: Event| {
        Action::ShowCode(
            event.target_unchecked_into::<Element>().matches(":popover-open") == Ok(true),
        )
    });
    html! { <div id={ID} class="menu code" popover="auto" {ontoggle}>{ store.exporting_code.then(|| deferred!(content)(store)) }</div> }
}

fn content(store: &Store) -> Html {
    let (converter, panel) =
        (store.scenario.converter(), &store.scenario.panel().description().name);
    let stem = firmware::stem(converter);
    let offered = CONVERTERS.iter().filter(|it| firmware::stem(it).is_some() || **it == converter);
    html! {
        <>
            <h2>{ format!("Code for “{panel}”") }</h2>
            <Select label="Converter to export" value={converter.id} pick={store.set(&CONVERTER)}>
                { for offered.map(|it| html! { <option value={it.id}>{ it.name }</option> }) }
            </Select>
            { match stem {
                None => html! { <p class="caution">{ format!("{} has no code. Choose another converter here, or save its grid of colours under Export.", converter.name) }</p> },
                Some(stem) if store.scenario.shape().is_some() => html! { <>{ of_ce_rrc(store) }{ sketch(store, stem, store.tabs.fit.view.order) }</> },
                Some(stem) => html! { <>{ of_firmware(store, stem) }{ sketch(store, stem, store.tabs.fit.view.order) }</> },
            } }
        </>
    }
}

fn button(store: &Store, name: String, file: CodeFile) -> Html {
    let onclick = store.on(move |_| Action::Export(name.clone(), Export::Code(file)));
    html! { <button class={(file == CodeFile::C).then_some("primary")} {onclick}>{ file.choice().label }</button> }
}

fn of_firmware(store: &Store, stem: &str) -> Html {
    let is_on = store.scenario.get(&MANAGE) == Switch::On;
    let flip = store
        .on(move |_| Action::Change(vec![MANAGE.to(if is_on { Switch::Off } else { Switch::On })]));
    html! {
        <>
            <div>{ checkbox("Match sRGB colours, for a true white".into(), is_on, flip) }</div>
            <div class="files">{ button(store, format!("{stem}.h"), CodeFile::C) }{ button(store, format!("{stem}_tb.c"), CodeFile::CBench) }</div>
            <p class="help">
                { "The header is integer C99 with under 4 KB of tables, for 8-bit levels. It has the panel’s response. " }
                { if is_on { "It takes sRGB colours." } else { "It takes the panel’s own levels, with no gamma table before them, so white has the LEDs’ tint." } }
            </p>
        </>
    }
}

fn sketch(store: &Store, stem: &'static str, order: ByteOrder) -> Html {
    html! {
        <>
            <h2>{ "For an LED strip" }</h2>
            <div class="files">
                <button onclick={move |_| save("example.ino", arduino::example(stem, order))}>{ "Arduino example" }</button>
                { order_list(store, true) }
            </div>
        </>
    }
}

fn of_ce_rrc(store: &Store) -> Html {
    let (own, circuit) =
        (store.rgbw().figures(), store.answer_under(store.scenario.as_circuit(), ComputeFigures));
    let row = |label: &str, unit: Unit, value: fn(&Figures) -> Option<f64>| {
        let cell =
            |figures: Option<&Figures>| figures.map_or(WAITING.into(), |it| unit.show(value(it)));
        html! { <tr><th scope="row">{ label }</th><td>{ cell(own) }</td><td class="chosen">{ cell(circuit) }</td></tr> }
    };
    let files = [
        CodeFile::C,
        CodeFile::CBench,
        CodeFile::Vhdl,
        CodeFile::VhdlBench,
        CodeFile::Verilog,
        CodeFile::VerilogBench,
    ];
    let retuned = (store.scenario.weights() == Weights::Tuned)
        .then_some(" Tuned weights are tuned again for that.");
    let show = store.on(|_| {
        hide_popover(ID);
        Action::Change(of_circuit().into())
    });
    html! {
        <>
            <table class="numbers" data-testid="as-circuit">
                <thead><tr><th scope="col">{ "On this image" }</th><th scope="col">{ "Now" }</th><th scope="col">{ "Exported" }</th></tr></thead>
                <tbody>
                    { row("Saved at equal brightness", Unit::Percent(0), |it| it.saving_percent) }
                    { row("Lit pixels within the Δu′v′ tolerance", Unit::Percent(0), |it| it.within_tolerance_percent) }
                    { row("Luminance, against white off", Unit::Times, |it| it.luminance_gain) }
                </tbody>
            </table>
            if own.zip(circuit).is_some_and(|(own, circuit)| circuit.within_tolerance_percent.map(|it| it + 1.0) < own.within_tolerance_percent) {
                <p class="over">{ "⚠ The exported code shifts more colours." }</p>
            }
            if let Some(warning) = circuit.and_then(dimming::of_export) {
                <p class="over">{ "⚠ " }{ warning }</p>
            }
            <p class="help">
                { "The circuit subtracts 8-bit code values, not light, and rounds down." }{ retuned }{ " " }
                if store.scenario != store.scenario.as_circuit() {
                    <button class="link" onclick={show}>{ "Show that in the picture" }</button>
                }
            </p>
            <p class="help">{ "For a true white on LEDs, choose Kodak above." }</p>
            <div class="files">{ for files.map(|it| button(store, it.choice().id.into(), it)) }</div>
        </>
    }
}
