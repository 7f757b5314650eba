//! The tab's three answers, and what the display cannot do.

use crate::widgets::figure::{FigureView, of_pmoled};
use subpixel_app::tabs::passive::{Passive, Section};
use subpixel_pmoled::Scheme;
use subpixel_pmoled::frame::MISS;
use subpixel_report::glossary::PMOLED;
use subpixel_report::glossary::{SchemeWords, Unit, trace_caveat};
use subpixel_report::quoted::CODREA_SAVINGS;
use yew::prelude::*;

use crate::browser::scroll_to;
use crate::store::Store;
use crate::widgets::figure::WAITING;
use crate::widgets::headline::card;

/// The figures that carry their `data-figure` here.
pub fn figures(store: &Store) -> &'static [&'static str] {
    const ALL: [&str; 4] = [
        "pmoled.conventional_mw",
        "pmoled.level_error_max",
        "pmoled.saving_percent",
        "pmoled.sqc_mw",
    ];
    let shown = store.scenario.scheme();
    if shown == shown.or_sqc() { &ALL } else { &ALL[..2] }
}

pub fn view(store: &Store) -> Html {
    let (chosen, overview) = (store.scenario.scheme(), store.passive().overview());
    // Under a scheme other than SQC, these two are that scheme's, which the table of schemes also has.
    let of_shown = |entry, unit, value: Option<f64>| {
        let figure = of_pmoled(store, entry).in_unit(unit);
        if figures(store).contains(&&*figure.path()) {
            figure.view()
        } else {
            figure.with_value(value).text().into()
        }
    };
    let saving = overview.and_then(|it| it.cost.saving_percent);
    let (costs, error) =
        (saving.is_some_and(|it| it <= -0.5), of_pmoled(store, &PMOLED.level_error_max));
    let outcome = match (overview.is_some() && saving.is_none(), costs) {
        (true, _) => "The image is black on this display",
        (_, true) => "so it costs more than conventional driving",
        _ => "of conventional driving's power",
    };
    let power = html! {
        <>
            { of_pmoled(store, &PMOLED.conventional_mw).view() }{ " → " }
            { of_shown(&PMOLED.sqc_mw, Unit::Milliwatts, overview.map(|it| it.cost.power_mw)) }
        </>
    };
    let name = chosen.short_name();
    let lead = if chosen == chosen.or_sqc() {
        format!("Reusing charge ({name}) saves")
    } else {
        format!("{name} saves")
    };
    let ([columns, rows], supply) =
        (store.scenario.display().size(), store.scenario.display().supply().0);
    let explain = store.on_view(|tab: &mut Passive, _| {
        tab.section = Section::Figures;
        scroll_to("details");
    });
    let warn = |is_bad: bool| classes!(is_bad.then_some("warning"));
    let about = |entry| (of_pmoled(store, entry), explain.clone());
    let basis = format!("modelled, for {columns}×{rows} pixels at {supply} V");
    html! {
        <>
            <section class="headline" aria-label="Results">
                if chosen == Scheme::Conventional {
                    { card(Classes::new(), "Conventional driving draws", of_pmoled(store, &PMOLED.conventional_mw).view(), basis.into(), about(&PMOLED.conventional_mw)) }
                    { card(Classes::new(), "It dumps", dumped(store).into(), "of the charge that it draws".into(), about(&PMOLED.conventional_discharge_ma)) }
                } else {
                    { card(warn(costs), &lead, of_shown(&PMOLED.saving_percent, Unit::Percent(0), saving), outcome.into(), about(&PMOLED.saving_percent)) }
                    { card(classes!("pair"), &format!("Power, conventional → {name}"), power, basis.into(), about(&PMOLED.sqc_mw)) }
                }
                { card(warn(error.value.is_some_and(|it| it > MISS)), &format!("Worst pixel, {}", chosen.short_name()), error.view(), "grey levels from the source".into(), about(&PMOLED.level_error_max)) }
            </section>
            if chosen == chosen.or_sqc() {
                <p class="help">{ CODREA_SAVINGS }</p>
            }
            { trace_caveat(store.scenario.display()).map(|text| html! { <p class="help">{ text }</p> }) }
            { warnings(store) }
        </>
    }
}

fn dumped(store: &Store) -> String {
    store.passive().overview().map_or(WAITING.into(), |it| {
        let (dumped, drawn) = (it.cost.discharge_ma, it.cost.supply_ma);
        Unit::Percent(0).show((drawn > 0.0).then(|| 100.0 * dumped / drawn))
    })
}

pub fn warnings(store: &Store) -> Html {
    let is_module = store.scenario.display().design().grey_bits < 4;
    let coarse = store.passive().overview().filter(|it| is_module && it.shown != Scheme::Conventional).map(|it| {
        let (ticks, top) = (store.scenario.display().longest_injection().0, store.scenario.display().top_level().0);
        let error = Unit::Percent(0).show(Some(100.0 * it.cost.level_error_max / f64::from(top)));
        format!(" With only {ticks} ticks a row, {} misses a pixel’s light by up to {error} of white. The saving does not allow for that.", it.shown.short_name())
    });
    html! {
        <>
            if is_module || !store.is_overview() {
                <p class={if is_module { "caution" } else { "help" }} data-testid="stock-controller">{ STOCK_CONTROLLER }{ coarse }</p>
            }
            for warning in store.passive().overview().iter().flat_map(|it| &it.warnings) {
                <p class="caution" role="status" data-testid="warning">{ "⚠ " }{ warning }</p>
            }
        </>
    }
}

pub const STOCK_CONTROLLER: &str = "A stock controller, such as the SSD1306, cannot do SQC: it takes a driver chip that is made for it. \
                                Light is taken as proportional to charge.";
