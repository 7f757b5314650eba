//! The options of each view.

use subpixel_app::tabs::rgbw::{Rgbw, Show};
use subpixel_jobs::legend::CLIPPED;
use subpixel_report::glossary::{Unit, converter_in_words};
use subpixel_report::verdict;
use subpixel_rgbw::Figures;
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::layout::Layout;
use subpixel_settings::{Named, Switch};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::{Select, checkbox, chip, segmented, variants};
use crate::widgets::figure::WAITING;
use crate::widgets::settings::converter_options;

pub fn view(store: &Store) -> Html {
    match store.rgbw().show() {
        _ if !store.scenario.panel().has_white() => {
            if store.rgbw().shows_subpixels() {
                layout(store)
            } else {
                Html::default()
            }
        }
        Show::Compare if store.rgbw().shows_subpixels() => {
            html! { <>{ versus(store) }{ layout(store) }</> }
        }
        Show::Compare => html! { <>{ versus(store) }{ appearance(store) }</> },
        Show::Subpixels => {
            let pick = store.on_view(|tab: &mut Rgbw, mode| tab.mode = mode);
            let modes = segmented("mode", "Mode", variants(|_| true), &store.tabs.rgbw.mode, &pick);
            html! { <>{ layout(store) }{ modes }</> }
        }
        Show::Planes | Show::Map(_) => Html::default(),
    }
}

fn versus(store: &Store) -> Html {
    let pick = store.on_view(|tab: &mut Rgbw, id: String| tab.versus = Converter::find(&id));
    let left = store.rgbw().versus().map(|scenario| {
        let shown = |value: fn(&Figures) -> String| {
            store
                .answer_under(scenario.clone(), subpixel_jobs::ComputeFigures)
                .map_or(WAITING.into(), value)
        };
        let saving = shown(|it| Unit::Percent(0).show(it.saving_percent));
        let shift = shown(|it| it.shift.map_or("none", verdict::word).into());
        format!(
            "Left: {} saves {saving}, and its colour shift is {shift}.",
            converter_in_words(&scenario)
        )
    });
    html! {
        <>
            <label>
                { "Against" }
                <Select label="Against" value={store.tabs.rgbw.versus.map_or("", |it| it.id)} {pick}>
                    <option value="">{ "White off" }</option>
                    { converter_options(&store.scenario) }
                </Select>
            </label>
            if let Some(left) = left {
                <p class="versus">{ left }</p>
            }
        </>
    }
}

fn layout(store: &Store) -> Html {
    let pick = store.on_view(|tab: &mut Rgbw, id: String| tab.layout = Layout::from_id(&id));
    html! {
        <label>
            { "Layout" }
            <Select label="Layout" value={store.rgbw().layout().choice().id} {pick}>
                for layout in Layout::choices() {
                    <option value={layout.id}>{ layout.label }</option>
                }
            </Select>
        </label>
    }
}

fn appearance(store: &Store) -> Html {
    let pick = store.on_view(|tab: &mut Rgbw, brightness| tab.brightness = brightness);
    let marked = store.tabs.rgbw.clipped == Switch::On;
    let mark = store.on_view(move |tab: &mut Rgbw, _| {
        tab.clipped = if marked { Switch::Off } else { Switch::On }
    });
    html! {
        <>
            { segmented("brightness", "Brightness", variants(|_| true), &store.tabs.rgbw.brightness, &pick) }
            { checkbox(html! { <>{ "Mark what R, G and B alone cannot show" }{ chip(CLIPPED) }</> }, marked, mark) }
        </>
    }
}
