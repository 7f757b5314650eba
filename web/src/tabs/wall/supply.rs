//! The currents that a supply is sized for, and the choice of LEDs.

use subpixel_app::Action;
use subpixel_led::wall::{SUPPLY_MARGIN, Side};
use subpixel_report::glossary::Unit;
use subpixel_rgbw::panel::{PRESETS, Preset};
use subpixel_scenario::Slot;
use subpixel_scenario::settings::PANEL;
use subpixel_scenario::settings::wall::{LEDS, Leds};
use subpixel_settings::Named;
use yew::prelude::*;

use super::figure::figure;
use super::walls::Props;
use crate::store::Store;
use crate::widgets::controls::Select;
use crate::widgets::panel_list;

#[expect(
    clippy::needless_pass_by_value,
    reason = "every part of the tab is drawn from owned props"
)]
pub fn card(props: Props) -> Html {
    let sides: Vec<_> = props.kinds().into_iter().map(|it| props.side(it)).collect();
    let row = |label: &str, name: &str, unit, value: fn(&Side) -> f64| {
        let cell = |(kind, side): &(&str, &Side)| html! { <td>{ figure(&format!("{}.{name}", kind.to_lowercase()), Unit::Of(unit), Some(value(side))) }</td> };
        html! { <tr><th scope="row">{ label }</th>{ for sides.iter().map(cell) }</tr> }
    };
    let amperes = Unit::Of("A").show(sides.last().map(|it| it.1.supply_w / props.wall.volts));
    let basis = if props.panel.is_some() {
        "the worst colour under this converter, here or in its exported code. Other code can light every LED"
    } else {
        "the peak within a frame"
    };
    html! {
        <section class="card" data-testid="supply">
            <table class="numbers">
                <thead><tr><th scope="col">{ format!("At {} V", props.wall.volts) }</th>{ for sides.iter().map(|it| html! { <th scope="col">{ it.0 }</th> }) }</tr></thead>
                <tbody>
                    { row("This picture", "current_a", "A", |it| it.current_a) }
                    { row("Worst colour", "worst_a", "A", |it| it.worst_a) }
                    { row("Idle", "idle_a", "A", |it| it.idle_a) }
                    { props.panel.as_ref().map(|_| row("Every LED fully on", "peak_a", "A", |it| it.peak_a)) }
                    { row("Supply", "supply_w", "W", |it| it.supply_w) }
                </tbody>
            </table>
            <p>{ format!("The supply, of {amperes}, is {SUPPLY_MARGIN} times {basis}.") }</p>
        </section>
    }
}

pub fn leds_list(store: &Store) -> Html {
    let (scenario, prototype) = (&store.scenario, Leds::Prototype.choice());
    let pick = store.on(move |id: String| {
        let of_panel = vec![LEDS.to(Leds::Panel)];
        panel_list::pick_own(&id, Slot::Main, of_panel.clone()).unwrap_or_else(|| {
            Action::Change(match Preset::find(&id) {
                _ if id == prototype.id => vec![LEDS.to(Leds::Prototype)],
                preset => of_panel.into_iter().chain(preset.map(|it| PANEL.to(it.id))).collect(),
            })
        })
    });
    let value = if scenario.wall_has_panel() {
        panel_list::value(store, Slot::Main)
    } else {
        prototype.id.into()
    };
    let presets =
        PRESETS.iter().filter(|it| it.id == value || it.panel().description().leds.is_some());
    html! {
        <Select label={LEDS.label} value={value.clone()} {pick}>
            <option value={prototype.id}>{ prototype.label }</option>
            { panel_list::own_options(store, Slot::Main) }
            { for presets.map(|it| html! { <option value={it.id}>{ it.name }</option> }) }
        </Select>
    }
}
