//! What the walls draw, and the supply that they need.

use subpixel_led::study::SUPPLY_V;
use subpixel_led::wall::{SUPPLY_MARGIN, Side};
use subpixel_report::glossary::Unit;
use yew::prelude::*;

use super::figure::figure;
use super::walls::Props;

const AMPERES: Unit = Unit::Of("A");
const WATTS: Unit = Unit::Of("W");
const PERCENT: Unit = Unit::Percent(0);

pub fn headline(Props { lit, wall, .. }: Props) -> Html {
    let both = |unit: Unit, value: fn(&Side) -> f64| {
        [&lit.rgb, &lit.rgbw]
            .map(|side| unit.show(Some(value(side))).replace(' ', "\u{a0}"))
            .join(" → ")
    };
    let card = |class: Option<&'static str>, lead: &str, value: Html, rest: String| {
        html! { <div class={classes!("card", class)}><p>{ lead }</p><strong>{ value }</strong><p>{ rest }</p></div> }
    };
    let light = match lit.brightness_percent {
        Some(light) => format!("of the current, for {} of the light", PERCENT.show(Some(light))),
        None => "The wall is dark".into(),
    };
    let limited = wall.limit_a.filter(|&limit| lit.rgb.wanted_a.max(lit.rgbw.wanted_a) > limit);
    html! {
        <section class="headline" aria-label="Results">
            { card(None, if limited.is_some() { "Without the limit, the white LED saves" } else { "The white LED saves" }, figure("saving_percent", PERCENT, lit.saving_percent), light) }
            { card(Some("pair"), "Current, RGB → RGBW", both(AMPERES, |it| it.current_a).into(), format!("{} at {} V", both(WATTS, |it| it.power_w), wall.volts)) }
            if let Some(limit) = limited {
                { card(Some("pair warning"), &format!("⚠ The limit of {limit} A dims the walls"), both(PERCENT, |it| it.dimmed_to_percent).replace('→', "and").into(), "of RGB's and RGBW's light is left".into()) }
            } else {
                { card(Some("pair"), "Supply needed, RGB → RGBW", both(WATTS, |it| it.supply_w).into(), "for any picture, with a margin".into()) }
            }
        </section>
    }
}

pub fn view(Props { lit, wall, panel, .. }: Props) -> Html {
    let sides = [("rgb", &lit.rgb), ("rgbw", &lit.rgbw)];
    let row = |label: &str, name: &str, unit: Unit, value: fn(&Side) -> f64| {
        let cell = |(kind, side): (&str, &Side)| html! { <td>{ figure(&format!("{kind}.{name}"), unit, Some(value(side))) }</td> };
        html! { <tr><th scope="row">{ label }</th>{ for sides.map(cell) }</tr> }
    };
    let emitter = |(index, (class, label)): (usize, (&'static str, &str))| {
        let cell = |(_, side): (&str, &Side)| {
            let share = side.use_percent[index];
            html! {
                <td><span class={classes!("use", class)} style={format!("--share:{share:.1}%")}>
                    <small>{ format!("{} ", PERCENT.show(Some(share))) }</small><span>{ AMPERES.show(Some(side.emitters_a[index])) }</span>
                </span></td>
            }
        };
        html! { <tr><th scope="row">{ label }</th>{ for sides.map(cell) }</tr> }
    };
    let emitters = [("red", "Red"), ("green", "Green"), ("blue", "Blue"), ("white", "White")];
    html! {
        <section class="card" data-testid="wall-power">
            <table class="numbers">
                <thead><tr><th scope="col">{ "Use and current" }</th><th scope="col">{ "RGB" }</th><th scope="col">{ "RGBW" }</th></tr></thead>
                <tbody>
                    { for emitters.into_iter().enumerate().map(emitter) }
                    { row("Current", "current_a", AMPERES, |it| it.current_a) }
                    { row("Power", "power_w", WATTS, |it| it.power_w) }
                    if wall.limit_a.is_some() {
                        { row("Without the limit", "wanted_a", AMPERES, |it| it.wanted_a) }
                        { row("Light that is left", "dimmed_to_percent", PERCENT, |it| it.dimmed_to_percent) }
                    }
                    { row("Idle", "idle_a", AMPERES, |it| it.idle_a) }
                    { row("Highest mean", "worst_a", AMPERES, |it| it.worst_a) }
                    { row(if panel.is_some() { "Every LED fully on" } else { "Highest peak" }, "peak_a", AMPERES, |it| it.peak_a) }
                    { row("Supply for no dimming", "supply_w", WATTS, |it| it.supply_w) }
                </tbody>
            </table>
            <p class="help">
                if panel.is_some() {
                    { format!(
                        "Currents are the panel's watts divided by {} V, and the percentages are each LED's mean level. At equal brightness the \
                         saving is {}. The supply is sized at {SUPPLY_MARGIN} times the hungriest colour under this converter, here or in its \
                         exported code. Firmware that turns every LED on needs more. Losses in wires and in the supply are left out.",
                        wall.volts, PERCENT.show(lit.equal_saving_percent)
                    ) }
                } else {
                { format!(
                    "Currents are modelled, and averaged over a frame. The percentages are each LED's mean level. Shlayan measured the current \
                     for a white picture; how it splits between the LEDs, and how bright the white LED is, are assumed. At equal brightness \
                     the saving is {}. The supply is sized at {SUPPLY_MARGIN} times the peak. RGBW has the higher peak, because its white LED can \
                     be on together with two colours. The thesis's table has its watts at {SUPPLY_V} V, although its text says 5 V.",
                    PERCENT.show(lit.equal_saving_percent)
                ) }
                }
            </p>
        </section>
    }
}
