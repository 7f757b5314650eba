//! The control that follows from a setting's definition.

use subpixel_app::{Action, Motion};
use subpixel_report::fidelity::published_label;
use subpixel_rgbw::converters::ce_rrc::{WEIGHTS, Weights};
use subpixel_scenario::settings::{BACKDROP, EDITED};
use subpixel_settings::{Choice, Kind, Named, Range, Setting};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{Field, segmented};
use crate::widgets::terms::explained;

/// A control, above a line on what is chosen.
pub fn labelled(label: &str, control: Html, help: Html) -> Html {
    html! {
        <div class="setting" data-label={label.to_owned()}>
            <h2>{ explained(label) }</h2>
            { control }
            <p class="help">{ help }</p>
        </div>
    }
}

/// A control whose help appears on request.
pub fn with_help(label: &str, control: Html, help: &str) -> Html {
    html! {
        <div class="setting" data-label={label.to_owned()}>
            <h2>{ explained(label) }</h2>
            { control }
            { on_request(help) }
        </div>
    }
}

fn on_request(help: &str) -> Html {
    html! { <details class="on-request"><summary aria-label="Help" title={help.to_owned()}>{ "?" }</summary><p class="help">{ help }</p></details> }
}

pub fn control(store: &Store, setting: &'static Setting) -> Html {
    let (value, set) = (store.scenario.value(setting).short(), store.set(setting));
    let control = match store.scenario.kind(setting) {
        Kind::Choice(choices) => {
            let offered =
                |choice: &Choice| choice.id != EDITED || store.scenario.own_weights().is_some();
            let options = choices()
                .into_iter()
                .filter(offered)
                .map(|it| (it.id.to_owned(), as_set(store, setting, it)));
            segmented(setting.name, setting.label, options, &value, &set)
        }
        Kind::Colour(_) => {
            let usual = [("000000", "Black"), ("ffffff", "White")]
                .map(|(id, label)| (id.to_owned(), Choice { id, label }));
            let pick = set
                .reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().value());
            html! {
                <div class="row">
                    { segmented(setting.name, setting.label, usual, &value, &set) }
                    <input type="color" aria-label={format!("{}: another colour", setting.label)}
                        value={format!("#{value}")} onchange={pick} />
                </div>
            }
        }
        Kind::Number(range) => {
            let slide = store.on(move |event: InputEvent| {
                let text = event.target_unchecked_into::<HtmlInputElement>().value();
                Action::Set(setting, text, Motion::Glide)
            });
            html! {
                <div class="row" key={setting.name}>
                    <input type="range" aria-label={format!("{}, slider", setting.label)}
                        min={range.min.to_string()} max={range.max.to_string()} step={range.step.to_string()}
                        value={value.clone()} oninput={slide} />
                    <Field class="number" label={setting.label} {value} commit={set} />
                </div>
            }
        }
    };
    with_help(setting.label, control, setting.help)
}

/// Can's weights are called published only at the resolution that he published.
fn as_set(store: &Store, setting: &Setting, choice: Choice) -> Choice {
    let is_published = *setting == WEIGHTS && choice == Weights::Published.choice();
    let shape = store.scenario.shape().filter(|_| is_published);
    shape.map_or(choice, |it| Choice { label: published_label(it.levels()), ..choice })
}

/// A number's usual values as buttons, and a field for any other.
pub fn usual(store: &Store, setting: &'static Setting, values: &[&'static str]) -> Html {
    let (value, set) = (store.scenario.value(setting).short(), store.set(setting));
    let options = values.iter().map(|&id| (id.to_owned(), Choice { id, label: id }));
    let other = if values.contains(&&*value) { String::new() } else { value.clone() };
    let row = html! {
        <div class="row">
            { segmented(setting.name, setting.label, options, &value, &set) }
            <Field class="number" label={format!("{}: another value", setting.label)} placeholder="other" value={other} commit={set} />
        </div>
    };
    with_help(setting.label, row, setting.help)
}

/// A slider on which equal distances are equal factors, for a number that spans decades.
pub fn factor_slider(store: &Store, setting: &'static Setting, label: &'static str) -> Html {
    let Kind::Number(Range { min, max, .. }) = setting.kind else { return Html::default() };
    let value = store.scenario.number(setting);
    let slide = store.on(move |event: InputEvent| {
        let share = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        Action::Set(setting, format!("{:.1e}", min * (max / min).powf(share)), Motion::Glide)
    });
    let row = html! {
        <div class="row">
            <input type="range" aria-label={label} aria-valuetext={value.to_string()}
                min="0" max="1" step="0.0125" value={(value / min).log(max / min).to_string()} oninput={slide} />
        </div>
    };
    labelled(label, row, format!("It runs from {min} to {max}, and is now at {value}.").into())
}

/// A number's field, with a badge that says where it is from: its `origin`, unless it was typed.
pub fn sourced_number(store: &Store, setting: &'static Setting, origin: &'static str) -> Html {
    let origin = if store.scenario.values().given(setting).is_some() { "yours" } else { origin };
    let class =
        if matches!(origin, "yours" | "Codrea" | "Shlayan") { "measured" } else { "assumed" };
    html! {
        <div class="sourced-number">
            <span>{ setting.label }</span>
            <b class={classes!("badge", class)}>{ origin }</b>
            <Field class="number" label={setting.label} value={store.scenario.value(setting).short()} commit={store.set(setting)} />
            { on_request(setting.help) }
        </div>
    }
}

/// The backdrop's control, if any of it shows.
pub fn backdrop(store: &Store) -> Option<Html> {
    store.images.shown().filter(|shown| shown.info.transparent).map(|_| control(store, &BACKDROP))
}

/// The fields for a display's columns and rows.
pub fn sides(store: &Store, settings: [&'static Setting; 2]) -> Html {
    html! {
        <div class="options sides">
            for setting in settings {
                <label>
                    { setting.label }
                    <Field class="number" label={setting.label} value={store.scenario.value(setting).short()} commit={store.set(setting)} />
                </label>
            }
        </div>
    }
}
