//! The three answers at the top, in plain words.

use crate::widgets::figure::{FigureView, of_rgbw};
use subpixel_app::Embed;
use subpixel_app::tabs::rgbw::Detail;
use subpixel_report::glossary::RGBW;
use subpixel_report::glossary::Unit;
use subpixel_report::verdict;
use yew::prelude::*;

use super::plain;
use crate::store::Store;
use crate::widgets::code;
use crate::widgets::figure::Figure;
use crate::widgets::headline::card;
use crate::widgets::part::paint;
use crate::widgets::terms;

const TOO_DARK: &str = "The image is too dark to tell";

pub fn view(store: &Store) -> Html {
    if !store.scenario.panel().has_white() {
        return plain::headline(store);
    }
    let whole = |entry| of_rgbw(store, entry).in_unit(Unit::Percent(0));
    let (saving, difference) = (whole(&RGBW.saving_percent), of_rgbw(store, &RGBW.delta_e2000_p95));
    let shift = store.rgbw().figures().and_then(|it| it.shift);
    let within = of_rgbw(store, &RGBW.within_tolerance_percent);
    let nearly_all = within.value.is_some_and(|share| (99.0..100.0).contains(&share));
    let within = within.in_unit(Unit::Percent(nearly_all.into()));
    let costs = saving.value.is_some_and(|saving| saving <= -0.5);
    let outcome = match (costs, store.scenario.panel().is_backlit()) {
        (true, true) => "a backlight needs a brightening converter",
        (true, false) => "so it costs power at equal brightness",
        (false, _) => "of power at equal brightness",
    };
    let explained = |class: Classes, lead: &str, figure: Figure, tail: Html| {
        card(class, lead, figure.view(), tail, (figure, store.reveal(Detail::Figures, "details")))
    };
    let unless_missing = |figure: Figure, text: &str| html! { { terms::explained(if figure.is_missing() { TOO_DARK } else { text }) } };
    let within_tolerance = format!("Δu′v′ is within {} on", store.scenario.tolerance());
    let colour = html! {
        <>
            { if within.is_missing() { "Too dark to tell (" } else { "of lit pixels (" } }
            { whole(&RGBW.lit_percent).view() }{ " are lit)" }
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
            { card(
                classes!("shift"),
                "The colour shift is",
                shift.map_or_else(|| difference.text().into(), |it| paint(verdict::badge(it))),
                html! { <>{ "ΔE is " }{ difference.in_unit(Unit::Tenths).view() }{ " or less on 95% of pixels" }</> },
                (difference, store.reveal(Detail::Figures, "details")),
            ) }
            { explained(Classes::new(), &within_tolerance, within, colour) }
            { code::button(store).filter(|_| store.alone() == Embed::Off) }
        </section>
    }
}
