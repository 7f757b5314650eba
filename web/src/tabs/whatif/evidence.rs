//! What the answer rests on: the panel's readings against the model, and what nobody measured.

use subpixel_report::panel_words;
use subpixel_report::what_if::evidence::{self, FOR_SCALE, NOT_MEASURED};
use subpixel_rgbw::panel::Preset;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::PANEL;
use subpixel_scenario::settings::device::Device;
use yew::prelude::*;

use super::shown::Shown;
use crate::store::Store;
use crate::widgets::part::{Painter, paint};
use crate::widgets::preset_evidence;

/// That of the phone that the page comes with.
fn of_measured_phone(store: &Store) -> Html {
    let origin = Preset::find(Device::AmoledPhone.panel()).map(|it| it.origin);
    html! {
        <>
            <section class="card">
                <h2>{ "The AMOLED phone: predicted against measured" }</h2>
                { Painter { fresh: true }.plot(store, "phone-model", evidence::chart(), evidence::sheet) }
                <p class="help">{ "Each dot is the mean of a group of readings, and its line spans all of them. On the dotted line, the model is exact." }</p>
            </section>
            <section class="card">
                <h2>{ "What was measured" }</h2>
                <p>{ origin }</p>
                <p>{ evidence::error_in_words() }</p>
                <h2>{ "What was not" }</h2>
                <ul>
                    for line in NOT_MEASURED {
                        <li>{ line }</li>
                    }
                </ul>
            </section>
        </>
    }
}

fn of_panel(device: &Scenario) -> Html {
    let panel = device.panel().description();
    html! {
        <section class="card">
            <h2>{ format!("The panel “{}”", panel.name) }</h2>
            <div class="scrolls" tabindex="0">{ paint(subpixel_report::fit::numbers(panel)) }</div>
            <p>{ device.preset().map_or_else(|| panel_words::origins(device), |it| it.origin.into()) }</p>
        </section>
    }
}

pub fn view(Shown { store, answered, .. }: &Shown) -> Html {
    let device = store.scenario.what_if_device();
    let is_measured_phone = device.get(&PANEL) == Device::AmoledPhone.panel();
    html! {
        <div class="evidence" id="evidence" data-testid="evidence">
            { if is_measured_phone { of_measured_phone(store) } else { of_panel(&device) } }
            { device.preset().and_then(|it| preset_evidence::of(store, it)) }
            <section class="card">
                <h2>{ "What this answer assumes" }</h2>
                <p>{ answered.as_ref().map(subpixel_report::what_if::Answered::assumptions) }</p>
                <p>{ "A charge lasts as long as the battery divided by the power of the display and the rest. A gain is called inside the model’s error if it changes the display’s power by less than that error." }</p>
                <p>{ FOR_SCALE }</p>
            </section>
        </div>
    }
}
