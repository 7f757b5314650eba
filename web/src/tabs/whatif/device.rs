//! The phone, in the user's terms and as all its settings.

use subpixel_app::{Action, Motion, View};
use subpixel_report::glossary::Unit;
use subpixel_scenario::Slot;
use subpixel_scenario::settings::BACKDROP;
use subpixel_scenario::settings::device::Device;
use subpixel_scenario::settings::what_if::{
    APP_MINUTES, BATTERY_WH, BRIGHTNESS, CHARGE_HOURS, CHARGING_PERCENT, DEVICE, GRID,
    OLED_PERCENT, PANEL, REST_MW, USERS, WHITE_MW,
};
use subpixel_settings::{Change, Setting, Switch, Typed, short};
use subpixel_whatif::slider;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::screens;
use super::shown::Shown;
use crate::browser::scroll_to;
use crate::store::Store;
use crate::widgets::controls::Field;
use crate::widgets::overview::back_button;
use crate::widgets::panel_list;
use crate::widgets::settings::{control, sourced_number, with_help};

/// Whether the panel leaves a setting to the user.
fn is_open(store: &Store, setting: &Setting) -> bool {
    store.scenario.fixed_by_what_if_panel(setting).is_none()
}

/// The last row of the screen.
pub fn row(Shown { store, answered, .. }: &Shown) -> Html {
    // Emptied, a field returns to its default.
    let number = |setting: &'static Setting, value: String, placeholder: Option<String>| {
        let commit = store.on(move |text: String| match text.trim() {
            "" => Action::Change(vec![Change { setting, value: None }]),
            // People write a large number in groups of three.
            text if *setting == USERS => Action::Set(setting, ungrouped(text), Motion::Step),
            _ => Action::Set(setting, text, Motion::Step),
        });
        html! { <Field class={classes!("number", (*setting == USERS).then_some("long"))} label={setting.label} {value} {placeholder} {commit} /> }
    };
    let assumed =
        |setting: &'static Typed<f64>| number(setting, short(store.scenario.get(setting)), None);
    let (hours, users) = (store.scenario.get(&CHARGE_HOURS), store.scenario.get(&USERS));
    let given = (hours > 0.0).then(|| short(hours));
    let modelled = answered
        .as_ref()
        .and_then(|it| it.answer.baseline.minutes)
        .map(|it| Unit::Tenths.show(Some(it / 60.0)));
    let flip = |switch: Switch| if switch == Switch::On { Switch::Off } else { Switch::On };
    let (settings, closer) = (store.view.settings, store.view.closer);
    let toggle_evidence = store.on_view(move |view: &mut View, _| {
        view.closer = flip(closer);
        scroll_to("evidence");
    });
    html! {
        <section class="controls device" aria-label="The device and its use">
            { is_open(store, &BRIGHTNESS).then(|| brightness(store)) }
            if !is_open(store, &REST_MW) {
                <label>{ "The battery holds" }{ number(&BATTERY_WH, short(store.scenario.get(&BATTERY_WH)), None) }{ "Wh" }</label>
            }
            if store.scenario.get(&BATTERY_WH) > 0.0 {
                if is_open(store, &CHARGE_HOURS) {
                    <label>{ "A charge lasts about" }{ number(&CHARGE_HOURS, given.unwrap_or_default(), modelled) }{ "hours" }</label>
                }
            }
            <span class="use">
                { number(&USERS, if users > 0.0 { format!("{users:.0}") } else { String::new() }, Some("How many".into())) }
                { "people use our app" }{ assumed(&APP_MINUTES) }{ "minutes a day" }
            </span>
            <div class="unfold">
                <button aria-expanded={(settings == Switch::On).to_string()} onclick={store.on_view(move |view: &mut View, _| view.settings = flip(settings))}>{ "All settings" }</button>
                <button aria-expanded={(closer == Switch::On).to_string()} onclick={toggle_evidence}>{ "Evidence" }</button>
            </div>
            if users > 0.0 {
                <div class="use fleet-assumptions">
                    <b>{ "Assumed:" }</b>
                    <label>{ assumed(&OLED_PERCENT) }{ "% of them have an OLED," }</label>
                    <label>{ "charging is" }{ assumed(&CHARGING_PERCENT) }{ "% efficient," }</label>
                    <label>{ "and a kWh gives off" }{ assumed(&GRID) }{ "g of CO₂." }</label>
                </div>
            }
        </section>
    }
}

/// `1,000,000` as `1000000`. Any other text stays as it is.
fn ungrouped(text: &str) -> String {
    let groups: Vec<&str> = text.split([',', '.', ' ', '\u{a0}', '’', '_']).collect();
    if groups[1..].iter().all(|it| it.len() == 3) { groups.concat() } else { text.into() }
}

/// On the measured phone, the control is Android's slider, up to the brightest that was measured.
fn brightness(store: &Store) -> Html {
    let (level, is_android) =
        (store.scenario.get(&BRIGHTNESS), store.scenario.get(&DEVICE) == Device::AmoledPhone);
    let position = |level: f64| if is_android { slider::position(level) } else { level };
    let oninput = store.on(move |event: InputEvent| {
        let at = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        let level = if is_android { slider::brightness(at) } else { at };
        // Where the top of the control rounds down, it still means the top level.
        let level = if level > 97.0 && is_android { 100.0 } else { level.max(1.0) };
        Action::Set(&BRIGHTNESS, format!("{level:.*}", usize::from(level < 10.0)), Motion::Glide)
    });
    let percent = Unit::Percent(0).show(Some(position(level)));
    html! {
        <label class="slider" title={is_android.then_some("The position assumes Android's curve. Nothing brighter than level 100 was measured.")}>
            <span>{ if is_android { "Brightness slider" } else { "Brightness" } }</span>
            <input type="range" aria-label="Brightness" aria-valuetext={percent.clone()} min="0" max={position(100.0).floor().to_string()}
                value={position(level).round().to_string()} {oninput} />
            <output>{ percent }{ is_android.then(|| html! { <small>{ format!(" Android level {}", short(level)) }</small> }) }</output>
        </label>
    }
}

/// The column beside the screen.
pub fn settings(shown @ Shown { store, answered, .. }: &Shown) -> Html {
    let follows = store.scenario.get(&CHARGE_HOURS) > 0.0 && store.scenario.get(&BATTERY_WH) > 0.0;
    let rest = answered
        .as_ref()
        .map(|it| Unit::Milliwatts.show(Some(it.answer.rest_mw)))
        .unwrap_or_default();
    let is_transparent = shown
        .question
        .images()
        .filter_map(|it| store.screen_of(it.1))
        .any(|it| it.info.transparent);
    html! {
        <div class="column settings">
            { if store.is_overview() { back_button(store) } else { Html::default() } }
            <section aria-label="Settings">
                { screens::list(shown) }
                { control(store, &DEVICE) }
                { with_help(PANEL.label, panels(store), PANEL.help) }
                <div>
                    { is_open(store, &BRIGHTNESS).then(|| sourced_number(store, &BRIGHTNESS, "assumed")) }
                    { sourced_number(store, &BATTERY_WH, "assumed") }
                    if !is_open(store, &REST_MW) {
                        <p class="help">{ "The panel’s readings are of the whole device, so nothing is added for the rest of it." }</p>
                    } else if follows {
                        <p class="help">
                            { format!("The rest of the device draws {rest}, which follows from how long a charge lasts. ") }
                            <button class="link" onclick={store.on(|_| Action::Change(vec![CHARGE_HOURS.to(0.0)]))}>{ "Give it myself" }</button>
                        </p>
                    } else {
                        { sourced_number(store, &REST_MW, "assumed") }
                    }
                    { sourced_number(store, &WHITE_MW, "as sold") }
                </div>
                { is_transparent.then(|| control(store, &BACKDROP)) }
            </section>
        </div>
    }
}

fn panels(store: &Store) -> Html {
    html! { <>{ panel_list::view(store, Slot::WhatIf) }{ panel_list::edit_button(store, Slot::WhatIf, "Edit the panel".into()) }</> }
}
