//! The result on code values, and the source code that gives it.

use subpixel_app::Action;
use subpixel_jobs::code::CodeFile;
use subpixel_report::dimming;
use subpixel_report::glossary::Unit;
use subpixel_rgbw::Figures;
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_scenario::settings::of_circuit;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;
use crate::tabs::rgbw::export::code_file;
use crate::widgets::figure::WAITING;

pub fn view(store: &Store) -> Html {
    let (own, circuit) = (
        store.figures(),
        store.answer_under(store.scenario.as_circuit(), subpixel_jobs::ComputeFigures),
    );
    let row = |label: &str, unit: Unit, value: fn(&Figures) -> Option<f64>| {
        let cell =
            |figures: Option<&Figures>| figures.map_or(WAITING.into(), |it| unit.show(value(it)));
        html! { <tr><th scope="row">{ label }</th><td>{ cell(own) }</td><td class="chosen">{ cell(circuit) }</td></tr> }
    };
    let button = |file: CodeFile| {
        html! { <button disabled={circuit.is_none()} onclick={code_file(store, file)}>{ file.choice().label }</button> }
    };
    let files = [
        [CodeFile::Vhdl, CodeFile::VhdlBench],
        [CodeFile::Verilog, CodeFile::VerilogBench],
        [CodeFile::C, CodeFile::CBench],
    ];
    let retuned = (store.scenario.weights() == Weights::Tuned)
        .then_some(" Tuned weights are tuned again for that.");
    html! {
        <>
            <h2 id="code">{ "Take it away as code" }</h2>
            <div class="plots">
                <div class="notes">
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
                            <button class="link" onclick={store.on(|_| { gloo::utils::window().scroll_to_with_x_and_y(0.0, 0.0); Action::Change(of_circuit().into()) })}>{ "Show that in the picture" }</button>
                        }
                    </p>
                </div>
                <div class="notes">
                    <div class="files">{ for files.into_iter().flatten().map(button) }</div>
                    <p class="help">{ "Each file's header states these settings. A test bench checks the code against the converter, and says how to run it." }</p>
                </div>
            </div>
        </>
    }
}
