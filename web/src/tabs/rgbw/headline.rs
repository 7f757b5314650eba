//! The three answers at the top, in plain words.

use subpixel_app::view::Detail;
use subpixel_report::glossary::Unit;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::figure::Figure;
use crate::widgets::headline::card;
use crate::widgets::terms;

/// Below this share of lit pixels within the tolerance, the colour card warns.
const COLOUR_HOLDS_PERCENT: f64 = 90.0;

const TOO_DARK: &str = "The image is too dark to tell";

pub fn view(store: &Store) -> Html {
    let whole = |path| Figure::at(store, path).in_unit(Unit::Percent(0));
    let (saving, sqc) = (whole("rgbw.saving_percent"), whole("pmoled.saving_percent"));
    let within = Figure::at(store, "rgbw.within_tolerance_percent");
    let nearly_all = within.value.is_some_and(|share| (99.0..100.0).contains(&share));
    let within = within.in_unit(Unit::Percent(nearly_all.into()));
    let costs = saving.value.is_some_and(|saving| saving <= -0.5);
    let shifts = within.value.is_some_and(|share| share < COLOUR_HOLDS_PERCENT);
    let outcome = match (costs, store.scenario.panel().is_backlit()) {
        (true, true) => "a backlight needs a brightening converter",
        (true, false) => "so it costs power at equal brightness",
        (false, _) => "of power at equal brightness",
    };
    let explained = |class: Classes, lead: &str, figure: Figure, tail: Html| {
        let place = if figure.path().starts_with("pmoled") { "passive-figures" } else { "details" };
        card(class, lead, figure.view(), tail, (figure, store.reveal(Detail::Figures, place)))
    };
    let unless_missing = |figure: Figure, text: &str| html! { { terms::explained(if figure.is_missing() { TOO_DARK } else { text }) } };
    let holds = format!("Colour holds within {} on", store.scenario.tolerance());
    let colour = html! {
        <>
            { if within.is_missing() { "Too dark to tell (" } else { "of lit pixels (" } }
            { whole("rgbw.lit_percent").view() }{ " are lit)" }
        </>
    };
    html! {
        <section class="headline" aria-label="Results">
            { explained(
                classes!(costs.then_some("warning")),
                "On this panel, a white sub-pixel saves",
                saving,
                unless_missing(saving, outcome),
            ) }
            { explained(
                classes!(shifts.then_some("warning")),
                &if shifts { format!("⚠ {holds} only") } else { holds },
                within,
                colour,
            ) }
            { explained(
                classes!("apart"),
                "A different display: a passive OLED",
                sqc,
                unless_missing(sqc, "saved by reusing charge (SQC)"),
            ) }
        </section>
    }
}
