//! One control beside a figure. It has no help, which could give a lesson's answer away.

use subpixel_app::course::controls::Control;
use subpixel_app::tabs::learn::Learn;
use subpixel_app::tabs::passive::Passive;
use subpixel_app::tabs::rgbw::{Overlay, Rgbw};
use subpixel_app::{Action, Motion, View};
use subpixel_color::figures::drawn::STARTS;
use subpixel_color::figures::filters::Filter;
use subpixel_color::quantize::round_u32;
use subpixel_jobs::{Plane, Window};
use subpixel_scenario::Slot;
use subpixel_scenario::settings::{self, EDITED};
use subpixel_settings::{Choice, Kind, Named, Setting, Switch};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::colour_field::colour_field;
use crate::widgets::controls::{Field, Select, checkbox, segmented, variants};
use crate::widgets::lone_slider::slider;
use crate::widgets::settings::{converter_options, gallery};
use crate::widgets::{panel_list, story, vision_controls};

pub fn view(store: &Store, control: Control) -> Html {
    let (Choice { id, label }, lights) = (control.choice(), store.tabs.learn.lights);
    let titled =
        |title: &str, body: Html| html! { <div class="setting"><h2>{ title }</h2>{ body }</div> };
    match control {
        Control::Image => titled("Image", gallery::thumbnails(store)),
        Control::Panel => titled(label, panel_list::view(store, Slot::Main)),
        Control::Converter => titled(
            label,
            html! {
                <Select {label} value={store.scenario.converter().id} pick={store.set(&settings::CONVERTER)}>{ converter_options(&store.scenario) }</Select>
            },
        ),
        Control::Colour => {
            html! { <div class="options">{ colour_field(store, "Colour", store.view.colour, |view: &mut View, codes| view.colour = Some(codes)) }</div> }
        }
        Control::Axes => titled("Axes", axes(store)),
        Control::Ellipses => checkbox(
            label.into(),
            store.tabs.rgbw.has(Overlay::MacAdam),
            store.on_view(|tab: &mut Rgbw, _| tab.toggle(Overlay::MacAdam)),
        ),
        Control::Zoom | Control::WhiteShare | Control::Tint => {
            titled(label, story::controls::slider_of(store, control))
        }
        Control::Wavelength
        | Control::Lamps
        | Control::Standard
        | Control::Grey
        | Control::Colours
        | Control::Deficiency
        | Control::Severity => titled(label, vision_controls::view(store, control)),
        Control::Row => row(store),
        Control::Drive => html! {
            <div class="setting">
                for (at, name) in ["Red", "Green", "Blue", "White"].into_iter().enumerate() {
                    { slider(store, name, lights.pixel.drive.0[at], [0.0, 100.0, 1.0], "%", move |tab: &mut Learn, it| tab.lights.pixel.drive.0[at] = it) }
                }
            </div>
        },
        Control::Mix => html! {
            <div class="setting">
                for (at, name) in ["Red", "Green", "Blue"].into_iter().enumerate() {
                    { slider(store, name, lights.lamps.mix[at], [0.0, 100.0, 5.0], "%", move |tab: &mut Learn, it| tab.lights.lamps.mix[at] = it) }
                }
            </div>
        },
        Control::Match => titled(label, matching(store)),
        Control::Surface => titled(
            "The lamps shine on",
            segmented(
                id,
                "The lamps shine on",
                variants(|_| true),
                &lights.lamps.surface,
                &store.on_view(|tab: &mut Learn, it| tab.lights.lamps.surface = it),
            ),
        ),
        Control::Spectrum => {
            let starts = STARTS.map(|(id, label, drawn)| (drawn, Choice { id, label }));
            titled(
                "Draw in the frame, or start from",
                segmented(
                    id,
                    label,
                    starts,
                    &lights.drawn,
                    &store.on_view(|tab: &mut Learn, it| tab.lights.drawn = it),
                ),
            )
        }
        Control::Metamer => {
            let is_on = store.tabs.learn.metamer == Switch::On;
            checkbox(
                label.into(),
                is_on,
                store.on_view(move |tab: &mut Learn, _| {
                    tab.metamer = if is_on { Switch::Off } else { Switch::On }
                }),
            )
        }
        Control::Filters => {
            html! { <div class="two">{ for ["First filter", "Second filter"].into_iter().enumerate().map(|(at, name)| filter(store, at, name)) }</div> }
        }
        Control::Pair => titled(
            "Pair",
            segmented(
                id,
                label,
                variants(|_| true),
                &lights.pair,
                &store.on_view(|tab: &mut Learn, it| tab.lights.pair = it),
            ),
        ),
        _ => settings::all()
            .find(|it| it.name == id)
            .map(|it| titled(it.label, of_setting(store, it)))
            .unwrap_or_default(),
    }
}

fn row(store: &Store) -> Html {
    let ([column, row], rows) = (store.passive().cursor(), store.scenario.display().size()[1]);
    let put = move |tab: &mut Passive, row| tab.pixel = Some([column.into(), round_u32(row)]);
    slider(store, "Row", row.into(), [0.0, f64::from(rows) - 1.0, 1.0], "", put)
}

fn axes(store: &Store) -> Html {
    let planes = [
        (Plane::Xy, Choice { id: "xy", label: "xy" }),
        (Plane::Uv, Choice { id: "uv", label: "u′v′" }),
    ];
    let pick = store.on_view(|tab: &mut Rgbw, plane| tab.plot = Window::whole(plane));
    segmented("axes", "Axes", planes, &store.tabs.rgbw.plot.plane, &pick)
}

fn matching(store: &Store) -> Html {
    let target = store.tabs.learn.lights.pixel.target;
    let best = target.drive().map(|it| it.cheapest().0.map(f64::round));
    html! {
        <>
            { segmented("match", "Match this colour", variants(|_| true), &target, &store.on_view(|tab: &mut Learn, it| tab.lights.pixel.target = it)) }
            if let Some(best) = best {
                <button onclick={store.on_view(move |tab: &mut Learn, _| tab.lights.pixel.drive.0 = best)}>{ "Show the cheapest mix" }</button>
            }
        </>
    }
}

fn filter(store: &Store, at: usize, label: &'static str) -> Html {
    let pick = store.on_view(move |tab: &mut Learn, id: String| {
        tab.lights.filters.0[at] = Filter::from_id(&id).unwrap_or_default();
    });
    html! { <label>{ label }{ list(label, store.tabs.learn.lights.filters.0[at].choice().id.into(), &Filter::choices(), pick) }</label> }
}

fn list(label: &'static str, value: String, choices: &[Choice], pick: Callback<String>) -> Html {
    html! { <Select {label} {value} {pick}>{ for choices.iter().map(|it| html! { <option value={it.id}>{ it.label }</option> }) }</Select> }
}

fn of_setting(store: &Store, setting: &'static Setting) -> Html {
    let (value, set) = (store.scenario.value(setting).short(), store.set(setting));
    let few = |all: Vec<Choice>| {
        segmented(
            setting.name,
            setting.label,
            all.into_iter().map(|it| (it.id.to_owned(), it)),
            &value,
            &set,
        )
    };
    match store.scenario.kind(setting) {
        _ if setting.name == Control::Tolerance.choice().id => {
            few(["0.004", "0.01", "0.02", "0.04"].map(|id| Choice { id, label: id }).into())
        }
        _ if setting.name == Control::Ppi.choice().id => {
            few(["80", "110", "163", "220"].map(|id| Choice { id, label: id }).into())
        }
        Kind::Choice(choices) => {
            let is_offered = |it: &Choice| it.id != EDITED || value == it.id;
            let all: Vec<Choice> = choices().into_iter().filter(is_offered).collect();
            if all.len() > 3 {
                list(setting.label, value.clone(), &all, set.clone())
            } else {
                few(all)
            }
        }
        Kind::Number(range) => {
            let oninput = store.on(move |event: InputEvent| {
                Action::Set(
                    setting,
                    event.target_unchecked_into::<HtmlInputElement>().value(),
                    Motion::Glide,
                )
            });
            html! {
                <div class="row">
                    <input type="range" aria-label={format!("{}, slider", setting.label)} min={range.min.to_string()} max={range.max.to_string()}
                        step={range.step.to_string()} value={value.clone()} {oninput} />
                    <Field class="number" label={setting.label} value={value.clone()} commit={set.clone()} />
                </div>
            }
        }
        Kind::Colour(_) => Html::default(),
    }
}
