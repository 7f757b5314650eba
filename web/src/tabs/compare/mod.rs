//! The Compare tab: the answer, the chart and the table, with all that they rest on folded.

mod answer;
mod converters;
mod export;
mod images;
mod overview;
mod part;
mod pins;
mod reasons;
mod settings;
mod sweeps;

use subpixel_app::{Action, State};
use subpixel_report::glossary::Unit;
use subpixel_report::verdict;
use subpixel_scenario::settings::PANEL;
use subpixel_settings::Change;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::deferred::deferred;
use crate::widgets::descriptor::TabDescriptor;
use crate::widgets::overview::screen;
use crate::widgets::scale;
use part::stopped;

pub static TAB: TabDescriptor = TabDescriptor {
    tagline: "Which converter suits a set of images",
    view: deferred!(view),
    exports: deferred!(export::view),
    summary,
    ..TabDescriptor::PLAIN
};

fn summary(state: &State) -> Option<String> {
    let decision = state.compare().comparison()?.decision.as_ref()?;
    let Some(saving) = decision.overall.figures.saving_percent else {
        return Some("Compared. There is no saving to give.".into());
    };
    let shift =
        decision.verdict.map(|it| format!(" The colour shift is {}.", verdict::word(it.shift)));
    Some(format!(
        "Compared. Power saved with {}, against white off: {}.{}",
        decision.label,
        Unit::Percent(0).show(Some(saving)),
        shift.unwrap_or_default()
    ))
}

fn view(store: &Store) -> Html {
    let panel = store.scenario.panel().description();
    if panel.lacks_device_scale() {
        let other = store.on(|_| Action::Change(vec![Change { setting: &PANEL, value: None }]));
        return screen(store, settings::view, scale::ask_of_device(store, panel, other));
    }
    if store.is_overview() {
        return overview::view(store);
    }
    html! { <main class="broad comparing" key="compare">{ settings::view(store) }{ closer_look(store) }</main> }
}

fn closer_look(store: &Store) -> Html {
    let is_watched = store.set.has_screen_time();
    let has_converters = is_watched && store.scenario.panel().has_white();
    html! {
        <div class="column compare">
            { stopped(store) }
            { answer::view(store) }
            if has_converters {
                <converters::Converters ..store.clone() />
            }
            <div class="card folds">
                { images::view(store) }
                { has_converters.then(|| reasons::advice(store)) }
                { is_watched.then(|| reasons::displays(store)) }
                if has_converters {
                    { sweeps::panels(store) }
                    { converters::tuning(store) }
                    { sweeps::range(store) }
                    { sweeps::setting(store) }
                }
                if is_watched {
                    <pins::Pins ..store.clone() />
                    { reasons::method(store) }
                }
            </div>
        </div>
    }
}
