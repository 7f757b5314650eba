//! The one screen for a panel: choose it, type its numbers, or bring readings. It is the tab Your display, and
//! a drawer over any other tab.

mod guide;
mod numbers;
mod patches;
mod readings;
mod result;
mod start;
mod typing;

use subpixel_app::tabs::fit::{Fit, PanelPart};
use subpixel_app::your_work::file_stem;
use subpixel_app::{Topic, View};
use subpixel_formats::{measurements, panel};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::{chosen_files, save, take_files};
use crate::store::Store;
use crate::widgets::controls::{segmented, variants};
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::drawer::Drawer;
use crate::widgets::overview::screen;
use crate::widgets::{notices, panel_list};

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "A panel of your own, from its numbers or a meter’s readings",
    view: deferred!(|store| screen(store, |_| Html::default(), content(store))),
    summary: |state| {
        let fit = state.answers.current::<subpixel_jobs::FitPanel>()?;
        Some(
            if fit.is_ok() { "The panel is fitted." } else { "The readings give no panel yet." }
                .into(),
        )
    },
    ..TabDescriptor::PLAIN
};

pub fn drawer(store: &Store) -> Html {
    let close = store.on_view(|view: &mut View, ()| view.editor = None);
    html! {
        <Drawer title={format!("The panel of {}", store.view.tab.choice().label)} id="editor" {close}>
            <div data-tab="fit"><div class="in-drawer">{ content(store) }</div></div>
        </Drawer>
    }
}

fn content(store: &Store) -> Html {
    let part = store.fit().part();
    let [answer, body] =
        if part == PanelPart::Numbers { numbers::view(store) } else { readings::view(store) };
    let pick = store.on_view(|fit: &mut Fit, part| fit.part = Some(part));
    let send = store.send.clone();
    let save_as = |ending: &'static str, write: fn(&subpixel_rgbw::panel::Panel) -> String| {
        let own = store.fit().panel();
        move |_| save(&format!("{}{ending}", file_stem(&own.description().name)), write(&own))
    };
    html! {
        <>
            <div class="panel-bar">
                { panel_list::labelled(store, store.slot(), "The panel on show") }
                { segmented("panel-part", "The way to a panel", variants(|_| true), &part, &pick) }
                // It has no `accept`, since iOS greys out files whose endings it does not know, such as `.ti3`.
                <label class="button file" title="A panel, measured tables or readings">
                    { "Open a file" }<input type="file" multiple=true onchange={move |event| take_files(chosen_files(&event), &send)} />
                </label>
                if part == PanelPart::Numbers {
                    <button onclick={save_as(".json", panel::write)}>{ "Save panel" }</button>
                    <button onclick={save_as("-tables.csv", measurements::write)}>{ "Save tables" }</button>
                }
            </div>
            { answer }
            <div class="drawer-notices">{ notices::list(store, |topic| topic == Topic::Panel) }</div>
            { body }
        </>
    }
}
