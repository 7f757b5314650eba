//! What the tab opens on: the saving, and the two displays that show where it comes from.

use crate::widgets::figure::of_pmoled;
use crate::widgets::part::paint;
use subpixel_app::Action;
use subpixel_jobs::OledScan;
use subpixel_pmoled::Scheme;
use subpixel_report::glossary::PMOLED;
use subpixel_report::glossary::SchemeWords;
use subpixel_report::headlines::{self, Saving};
use subpixel_report::quoted::CODREA_SAVINGS;
use subpixel_scenario::settings::passive::{self, COLUMNS, DISPLAY, DITHER, Model, ROWS, SCHEME};
use subpixel_settings::Setting;
use yew::prelude::*;

use super::headline::STOCK_CONTROLLER;
use super::scanning::Scanning;
use super::{headline, settings};
use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::drive;
use crate::widgets::overview::{answer_with_evidence, screen, unfold_buttons};
use crate::widgets::picture::Canvas;
use crate::widgets::settings::gallery;
use crate::widgets::terms::explained;
use crate::widgets::two_displays::changed;

pub fn view(store: &Store) -> Html {
    let content = html! {
        <>
            { answer_with_evidence(sentence(store), basis(store), Some(format!("{CODREA_SAVINGS} {STOCK_CONTROLLER}").into())) }
            { headline::warnings(store) }
            <div class="displays-and-cards">
                if let Some((_, sides)) = store.answers.latest::<OledScan>() {
                    <Scanning store={store.clone()} sides={sides.clone()} />
                } else {
                    <div class="part" />
                }
                <div class="small-cards">{ gallery::view(store) }{ injections(store) }</div>
            </div>
            <div class="controls">
                <label class="choice">{ SCHEME.label }{ settings::scheme_list(store) }</label>
                <label class="choice">{ DISPLAY.label }{ settings::display_list(store) }</label>
                if store.scenario.display().design().grey_bits < 4 {
                    { segmented("shades", DITHER.label, variants(|_| true), &store.scenario.get(&DITHER), &store.on(|it| Action::Change(vec![DITHER.to(it)]))) }
                }
                { unfold_buttons(store) }
            </div>
        </>
    };
    screen(store, settings::view, content)
}

fn sentence(store: &Store) -> Html {
    let saving = Saving::in_answer(store.passive().overview(), |it| it.cost.saving_percent);
    paint(
        headlines::passive(
            store.scenario.scheme(),
            of_pmoled(store, &PMOLED.conventional_mw),
            saving,
        )
        .node(),
    )
}

fn basis(store: &Store) -> Html {
    let (scenario, [columns, rows]) = (&store.scenario, store.scenario.display().size());
    // The sentence gives the size, which is all that most displays change.
    let said: [&Setting; 3] = [&COLUMNS, &ROWS, &DISPLAY];
    let is_said = |it: &Setting| {
        said.contains(&it) && !(*it == DISPLAY && scenario.get(&DISPLAY) == Model::Extracted)
    };
    let others = changed(store, passive::of_picture().filter(|it| !is_said(it)), true);
    let tables = scenario.has_tables_for(scenario.scheme());
    html! {
        <>
            { explained(&format!("Modelled on a {columns}×{rows} passive OLED, which charges its columns to light one row at a time.")) }
            { store.passive().overview().map(|it| drive::cropped(it.kept)).filter(|it| !it.is_empty()).map(|it| format!(" {it}")) }
            { others }
            { tables.then_some(" SQC uses your measured tables.") }
        </>
    }
}

/// How long each pixel gets current, under conventional driving and under any other scheme that is chosen.
fn injections(store: &Store) -> Html {
    let Some(overview) = drive::latest(store) else { return Html::default() };
    let bitmap = |scheme: Scheme, index: usize| {
        let (name, raster) = (scheme.short_name(), overview.bitmaps[index].raster.clone());
        html! { <figure><Canvas {raster} label={format!("Injection times: {name}")} /><figcaption>{ name }</figcaption></figure> }
    };
    html! {
            <section class="card">
                <h3>{ "Injection bitmap" }</h3>
                <div class="two-bitmaps">
                    { bitmap(Scheme::Conventional, 1) }
                    if overview.shown != Scheme::Conventional {
                        { bitmap(overview.shown, 2) }
                    }
                </div>
                <p>{ "Same light. Darker here means current for less time." }</p>
            </section>
    }
}
