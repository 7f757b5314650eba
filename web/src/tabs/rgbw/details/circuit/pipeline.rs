//! Pixels on their way through the six stages, with every register.

use subpixel_app::tabs::rgbw::{MAX_CLOCK, Rgbw};
use subpixel_rgbw::cil::{Grouping, WeightTable};
use subpixel_rgbw::converters::ce_rrc::GROUPING;
use subpixel_rgbw::hardware::{Circuit, LATENCY, Netlist, Register, Vector};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{chip, segmented};

pub fn controls(store: &Store) -> Html {
    let clock = store.tabs.rgbw.clock;
    let button = |label: &'static str, class: Option<&'static str>, to: u8| {
        html! { <button {class} aria-disabled={(to == clock).then_some("true")} onclick={store.on_view(move |tab: &mut Rgbw, _| tab.clock = to)}>{ label }</button> }
    };
    let designs = Grouping::choices().into_iter().map(|it| (it.id.to_owned(), it));
    html! {
        <div class="options">
            { button("Next clock", Some("primary"), (clock + 1).min(MAX_CLOCK)) }
            { button("Back one", None, clock.saturating_sub(1)) }
            { button("Reset the circuit", None, 0) }
            <b aria-live="polite">{ format!("Clock {clock}") }</b>
            { segmented("design", "Design", designs, &store.scenario.value(&GROUPING).short(), &store.set(&GROUPING)) }
        </div>
    }
}

pub fn view(store: &Store, table: &WeightTable, vectors: &[Vector]) -> Html {
    let (netlist, clock) = (Netlist::new(table), usize::from(store.tabs.rgbw.clock));
    let fed = |edge: usize| vectors[edge % vectors.len()];
    let mut circuit = Circuit::new(&netlist);
    (0..clock).for_each(|edge| circuit.clock(fed(edge).0));
    let pixel_in = |stage: u8| clock.checked_sub(stage.into());
    let register = |(register, value): (&Register, u32)| {
        html! {
            <div class={register.is_delay().then_some("delayed")} title={format!("{}, {} bits", register.name(), register.bits)}>
                <dt>{ register.role }</dt><dd data-register={register.name()}>{ value }</dd>
            </div>
        }
    };
    let stage = |(title, stage): (&str, u8)| {
        let own = |is_delay| {
            circuit
                .registers()
                .filter(move |(it, _)| it.stage == stage && it.is_delay() == is_delay)
        };
        html! {
            <li>
                <h3>{ format!("{stage}. {title}") }</h3>
                <p class="help">{ pixel_in(stage).map_or(html! { "Empty" }, |edge| html! { <>{ chip(fed(edge).0) }{ format!(" Pixel {}", edge + 1) }</> }) }</p>
                <dl>{ for own(false).chain(own(true)).map(register) }</dl>
            </li>
        }
    };
    let listed = |[r, g, b, w]: [u8; 4]| format!("{r}, {g}, {b}, {w}");
    let output = match pixel_in(LATENCY).map(fed) {
        None => html! { { format!("Nothing comes out until clock {LATENCY}.") } },
        Some(Vector(codes, expected)) => html! {
            <>
                { "Out: " }{ chip(codes) }{ format!(" {codes} has become ") }<b>{ listed(circuit.output()) }</b>{ ". " }
                if circuit.output() == expected {
                    <span class="green">{ "✓ The converter gives the same." }</span>
                } else {
                    <span class="over">{ format!("The converter gives {}.", listed(expected)) }</span>
                }
            </>
        },
    };
    html! {
        <>
            <p>{ "Next in: " }{ chip(fed(clock).0) }{ format!(" {}", fed(clock).0) }</p>
            <ol class="stages">{ for netlist.stages.into_iter().zip(1..).map(stage) }</ol>
            <p data-testid="output">{ output }</p>
            <p class="help">
                { format!(
                    "The circuit is fed the chosen pixel, white, and six pixels of the same row. Each clock moves every pixel one \
                     stage on. {} The index finds two weights, k_colour and k_grey, of which exact greys get the second. Then \
                     w = least × weight ÷ 256. Faint registers hold a value for a later stage, and an empty stage works on the \
                     reset's zeros. There are {} flip-flops.",
                    if table.shape().grouping() == Grouping::Adder {
                        "To ignore the order of r, g and b, the bands are coded 0, 1, 4, 13…, so that any three have a sum of their own."
                    } else {
                        "To keep the order of r, g and b, their top bits are joined."
                    },
                    netlist.flip_flops()
                ) }
            </p>
        </>
    }
}
