//! The fit's evidence and its numbers, and where the panel goes from here.

use subpixel_app::Tab;
use subpixel_app::tabs::fit::{FitAction, Guide};
use subpixel_app::your_work::file_stem;
use subpixel_formats::panel;
use subpixel_jobs::fit::{Fit, FitError, LoadLimit, Predicted};
use subpixel_report::fit::{chart, numbers, sheet};
use subpixel_report::panel_words;
use subpixel_rgbw::panel::{PRESETS, Preset};
use subpixel_scenario::Slot;
use subpixel_scenario::settings::wall::{COLUMNS, LEDS, Leds, ROWS};
use yew::prelude::*;

use super::guide::edit;
use crate::browser::save;
use crate::store::Store;
use crate::widgets::code;
use crate::widgets::controls::{Select, checkbox};
use crate::widgets::part::{Painter, paint};

pub fn view(store: &Store, fit: &Fit) -> Html {
    let plot = |name, all: &[Predicted], noun, unit| {
        let own = all.to_vec();
        (!all.is_empty()).then(|| {
            Painter { fresh: true }.plot(store, name, chart(all, noun, unit), move || sheet(&own))
        })
    };
    html! {
        <div class="fitted" data-testid="fit">
            <section class="card">
                <h3>{ "Predicted against measured" }</h3>
                { plot("fitted-power", &fit.power, "power", ", mW") }
                { plot("fitted-light", &fit.light, "light", if fit.figures.nits.is_some() { ", nits" } else { "" }) }
                if fit.power.len() + fit.light.len() > 0 {
                    <p class="help">{ "Each dot is a reading, in its own colour. On the dotted line, the panel is exact." }</p>
                }
                <p>{ panel_words::window_table(fit.scenario.panel().description()) }</p>
            </section>
            <section class="card">
                <h3>{ "The fitted panel" }</h3>
                <div class="scrolls" tabindex="0">{ paint(numbers(fit.scenario.panel().description())) }</div>
                <p>{ panel_words::scale(fit.scenario.panel().description()) }</p>
                { uses(store, fit) }
            </section>
        </div>
    }
}

fn uses(store: &Store, fit: &Fit) -> Html {
    let own =
        if store.fit().uses_fit() { store.fit().panel() } else { fit.scenario.panel().clone() };
    let scale = own.description().scale();
    let go = |tab: Tab, slot: Slot, label: &str| html! { <button onclick={store.on(move |_| FitAction::TakeTo(tab, slot, Vec::new()))}>{ label }</button> };
    let users = match store.view.editor {
        Some(Slot::Main) if store.view.tab != Tab::Rgbw => "This tab and the RGBW tab now use it",
        Some(_) => "This tab now uses it",
        None if scale.leds.is_some() => "The RGBW tab and the wall now use it",
        None => "The RGBW tab and What if now use it",
    };
    html! {
        <>
            if store.fit().uses_fit() {
                <p><b class="green">{ "✓ " }</b>{ users }{ ". It is kept under Your work, with these readings." }</p>
                <div class="options">
                    { (store.view.tab != Tab::Rgbw).then(|| go(Tab::Rgbw, Slot::Main, "Try an image")) }
                    { (scale.leds.is_none() && store.view.tab != Tab::WhatIf).then(|| go(Tab::WhatIf, Slot::WhatIf, "Ask what if")) }
                    if scale.leds.is_some() || scale.whole_device.is_none() {
                        <button onclick={size_supply(store)}>{ "Size a supply" }</button>
                    }
                </div>
            } else if store.fit().is_misfit() {
                <p>{ "No tab uses it, since a supply or a saving from it could be as far off." }</p>
                <div class="options"><button onclick={store.on(|_| FitAction::UseFit)}>{ "Use it all the same" }</button></div>
            } else {
                <div class="options"><button class="primary" onclick={store.on(|_| FitAction::UseFit)}>{ "Use it" }</button></div>
            }
            <div class="options">
                <button onclick={move |_| save(&format!("{}.json", file_stem(&own.description().name)), panel::write(&own))}>{ "Save panel" }</button>
                { code::button(store).filter(|_| store.fit().uses_fit() && store.slot() == Slot::Main) }
            </div>
        </>
    }
}

/// Opens the wall on this panel, and on the strip that was measured.
fn size_supply(store: &Store) -> impl Fn(MouseEvent) + use<> {
    let (store, fit) = (store.clone(), store.tabs.fit.view);
    let strip = [COLUMNS.to(fit.strip_leds.into()), ROWS.to(1.0)];
    let is_strip = [Guide::RgbwStrip, Guide::RgbStrip].contains(&fit.guide());
    move |_| {
        let changes = strip.into_iter().filter(|_| is_strip).chain([LEDS.to(Leds::Panel)]);
        store.act(FitAction::TakeTo(Tab::Wall, Slot::Main, changes.collect()));
    }
}

/// How it is fitted. The load limit is offered only where it would help.
pub fn options(store: &Store, fit: Option<&Result<Fit, FitError>>) -> Html {
    let view = store.tabs.fit.view;
    let switch = |label: &str, [off, on]: [LoadLimit; 2]| {
        let is_on = view.load_limit >= on;
        let flip = edit(store, move |fit, _| fit.load_limit = if is_on { off } else { on });
        html! { <b class="caution">{ checkbox(label.into(), is_on, flip) }</b> }
    };
    let pick = edit(store, |fit, id: String| fit.rest_from = Preset::find(&id).map(|it| it.id));
    html! {
        <div class="controls">
            if view.load_limit != LoadLimit::Off || matches!(fit, Some(Ok(Fit { offered_limit: Some(_), .. }))) {
                { switch("Fit it with a load limit", [LoadLimit::Off, LoadLimit::On]) }
            }
            if view.load_limit == LoadLimit::Picture || fit == Some(&Err(FitError::LimitUnclear)) {
                { switch("I found that it dims the whole picture", [LoadLimit::On, LoadLimit::Picture]) }
            }
            <label class="choice">
                { "Assume the rest from" }
                <Select label="Assume the rest from" value={view.rest_from.unwrap_or_default()} {pick}>
                    <option value="">{ "A panel with these emitters" }</option>
                    { for PRESETS.iter().map(|it| html! { <option value={it.id}>{ it.name }</option> }) }
                </Select>
            </label>
        </div>
    }
}
