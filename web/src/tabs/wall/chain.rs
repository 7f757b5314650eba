//! Whether the wall fits its frame time, and the order in which a chain is filled.

use subpixel_led::driver::{CHANNELS, place_in_chain};
use subpixel_report::glossary::Unit;
use subpixel_scenario::settings::wall::CHAINS;
use subpixel_settings::ValueType;
use yew::prelude::*;

use super::figure::figure;
use crate::store::Store;
use crate::widgets::figure::counted;
use crate::widgets::memo::memo;

const MS: Unit = Unit::Of("ms");

pub fn view(store: &Store) -> Html {
    html! { <div class="plots cards">{ fit(store) }{ memo((), |()| order()) }</div> }
}

fn fit(store: &Store) -> Html {
    let wall = store.scenario.wall();
    let (driver, schedule) = (wall.driver, wall.driver.schedule(wall.pixels()));
    let row = |label: &str, value: Html| html! { <tr><th scope="row">{ label }</th><td>{ value }</td></tr> };
    let frame = MS.show(Some(driver.frame_ms));
    html! {
        <section class="card notes" data-testid="fit">
            <h2>{ "Does it fit the frame?" }</h2>
            if schedule.fits {
                <p><b class="green">{ "Yes. " }</b>{ format!("All eight planes take {} of {frame}.", MS.show(Some(schedule.needed_ms))) }</p>
            } else {
                <p class="caution">
                    { format!("⚠ No. The planes take {}, over the frame's {frame}, so the wall slows to {}. ", MS.show(Some(schedule.needed_ms)), Unit::Of("Hz").show(Some(1000.0 / schedule.frame_ms))) }
                    if let Some(chains) = driver.fewest_chains(wall.pixels()).filter(|it| CHAINS.kind.accepts(f64::from(*it).to_value())) {
                        <button class="link" onclick={store.set(&CHAINS).reform(move |_| chains.to_string())}>{ format!("Use {chains} chains") }</button>
                    } else {
                        { driver.fewest_chains(wall.pixels()).map_or("More chains cannot mend that".into(), |it| format!("It would take {it} chains")) }
                        { ". Shorten the lowest bit, or lengthen the frame." }
                    }
                </p>
            }
            <p>{ wall.duty_in_words() }</p>
            <table class="numbers">
                { row(&format!("Driver chips of {CHANNELS} LEDs"), format!("{} in {}", schedule.chips, counted(driver.chains.min(schedule.chips) as usize, "chain")).into()) }
                { row("LEDs in the longest chain", schedule.chain_leds.into()) }
                { row("Shifting, for all planes", figure("shifting_ms", MS, Some(8.0 * schedule.load_ms))) }
                { row("Enabled, for all planes", MS.show(Some(255.0 * schedule.unit_ms)).into()) }
                { row("A full LED is lit for", figure("duty_percent", Unit::Percent(0), Some(schedule.duty_percent))) }
            </table>
            <p class="help">{ "As on the prototype, the LEDs are dark while a plane is shifted in. The prototype pauses longer between planes than this ideal schedule does. To change the timing, open “The driver” in the settings." }</p>
        </section>
    }
}

fn order() -> Html {
    let cell = |column: u8, row: u8| {
        let place = |(class, upper): (&'static str, bool)| html! { <span {class}>{ place_in_chain(column, row, upper) }</span> };
        html! { <td class={(column < 4).then_some("second")}>{ for [("red", true), ("plain", false)].map(place) }</td> }
    };
    html! {
        <section class="card notes" data-testid="chain">
            <h2>{ "The order along a chain" }<small>{ "Shlayan, Figure 4.7" }</small></h2>
            <table class="order">
                <thead><tr><th scope="col">{ "Column" }</th>{ for (0..8).map(|it| html! { <th scope="col">{ it }</th> }) }</tr></thead>
                <tbody>
                    for row in 0..2 {
                        <tr><th scope="row">{ format!("Row {row}") }</th>{ for (0..8).map(|column| cell(column, row)) }</tr>
                    }
                </tbody>
            </table>
            <p class="help">
                { "The numbers give the place of each pixel's red LED (above) and white LED (below) in a chain of 32 LEDs. \
                   One chip drives one colour of a block of four by two pixels. The wiring snakes through each block, so the \
                   pixels must be reordered before they are sent. Green and blue share another chain in the same way." }
            </p>
        </section>
    }
}
