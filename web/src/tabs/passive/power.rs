//! Where the power goes: for this image, and against resolution.

use subpixel_app::tabs::passive::Passive;
use subpixel_jobs::OledPower;
use subpixel_jobs::passive::Power;
use subpixel_pmoled::budget::Budget;
use subpixel_pmoled::power::Split;
use subpixel_report::chart::stacked::{Part, bar, legend};
use subpixel_report::glossary::{SchemeWords, Unit};
use subpixel_report::passive::{entries, power};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::export::plot_buttons;
use crate::widgets::part::paint;
use crate::widgets::part::{Painter, answered};

const CLASSES: [&str; 4] = ["light", "blue", "pink", "wasted"];

const SOURCES: (&str, &str) = ("idle", "Current sources");

/// About how many letters fit a bar.
const LETTERS: f64 = 76.0;

fn parts(split: &Split, scale: f64) -> [Part; 4] {
    std::array::from_fn(|index| {
        (CLASSES[index], power::PARTS[index].0, scale * split.parts()[index])
    })
}

fn names() -> impl Iterator<Item = (&'static str, &'static str)> {
    CLASSES.into_iter().zip(power::PARTS.map(|part| part.0))
}

pub fn view(store: &Store) -> Html {
    answered::<OledPower>(store, |found, painter| {
        html! { <>{ of_image(store, found, painter) }{ budget(store, found, painter) }</> }
    })
}

fn of_image(store: &Store, found: &Power, painter: Painter) -> Html {
    let widest =
        found.schemes.values().map(|it| it.supply_mw.max(it.panel.total_mw())).fold(0.0, f64::max);
    let sheet = power::split_sheet(found);
    html! {
        <>
            <h2>{ "For this image" }</h2>
            <p class="help">{ power::METHOD }</p>
            if found.schemes.values().any(|it| it.sources_mw.is_none()) {
                <p class="caution">{ "⚠ " }{ power::OVERDRAWN }</p>
            }
            <div class="plots">
                <div>
                    <div data-plot="passive-power" class="stacked tall">
                        for (scheme, spent) in entries(&found.schemes) {
                            <div class="total">{ scheme.short_name() }<span>{ Unit::Milliwatts.show(Some(spent.supply_mw)) }</span></div>
                            { paint(bar(&[&parts(&spent.panel, 1.0)[..], &[(SOURCES.0, SOURCES.1, spent.sources_mw.unwrap_or(0.0))]].concat(), widest, Unit::Milliwatts, LETTERS)) }
                        }
                        { paint(legend(names().chain([SOURCES]))) }
                    </div>
                    { plot_buttons(store, "passive-power", Some((move |()| sheet.clone()).into())) }
                </div>
                { painter.paint(power::split(found)) }
            </div>
        </>
    }
}

fn budget(store: &Store, found: &Power, painter: Painter) -> Html {
    let (whose, own_size) = (store.tabs.passive.budget, store.scenario.display().size());
    let sheet = power::budget_sheet(found, whose);
    html! {
        <>
            <div class="heading">
                <h2>{ "Against resolution" }</h2>
                { segmented("budget", "Numbers of the budget", variants(|_| true), &whose, &store.on_view(|tab: &mut Passive, whose| tab.budget = whose)) }
            </div>
            <p class="help">{ power::budget_method(whose) }</p>
            <div class="plots">
                <div>
                    <div data-plot="budget" class="stacked">
                        <h3>{ "Shares of the panel's power" }</h3>
                        for it in power::estimates(found, whose).1 {
                            <div class="total">
                                { format!("{}×{}{}", it.columns, it.rows, if [it.columns, it.rows] == own_size { ", this size" } else { "" }) }
                                <span>{ Unit::Milliwatts.show(Some(it.total_mw)) }</span>
                            </div>
                            { paint(bar(&parts(&it.panel, 100.0 / it.total_mw), 100.0, Unit::Percent(0), LETTERS)) }
                        }
                        { paint(legend(names())) }
                    </div>
                    { plot_buttons(store, "budget", Some((move |()| sheet.clone()).into())) }
                </div>
                <div class="scrolls" tabindex="0">{ painter.paint(power::budget(found, whose)) }</div>
            </div>
        </>
    }
}

/// The thesis's budget for this size alone, a bar for each part.
pub fn of_this_size(store: &Store) -> Html {
    let size @ [columns, rows] = store.scenario.display().size();
    let split = Budget::THESIS.at(size);
    html! {
        <section class="card stacked tall">
            <h2>{ format!("Where the power goes at {columns}×{rows} pixels") }</h2>
            for part in parts(&split, 100.0 / split.total_mw()) {
                <div class="total">{ part.1 }<b>{ Unit::Percent(0).show(Some(part.2)) }</b></div>
                { paint(bar(&[(part.0, "", part.2)], 100.0, Unit::Percent(0), 0.0)) }
            }
            <p class="help">{ power::budget_method(power::BudgetFor::Thesis) }</p>
        </section>
    }
}
