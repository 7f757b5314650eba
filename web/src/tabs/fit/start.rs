//! The three ways to bring readings, and the files that were dropped.

use subpixel_app::tabs::fit::{Dropped, FitAction, Guide};
use subpixel_formats::readings::Power;
use subpixel_jobs::FileKind;
use yew::prelude::*;

use super::guide::edit;
use crate::browser::{chosen_files, load};
use crate::store::Store;
use crate::widgets::figure::counted;
use crate::widgets::scale;

/// It has no `accept`, since iOS greys out files whose endings it does not know, such as `.ti3`.
fn chooser(store: &Store, label: &str) -> Html {
    let onchange =
        store.on(|event| load(chosen_files(&event).into_iter().map(|it| (FileKind::Readings, it))));
    html! { <label class="button file">{ label }<input type="file" multiple=true {onchange} /></label> }
}

fn begin(store: &Store, guide: Guide, label: &str) -> Html {
    html! { <button onclick={edit(store, move |fit, _| fit.open(guide))}>{ label }</button> }
}

pub fn view(store: &Store) -> Html {
    html! {
        <div class="ways">
            <section class="card">
                <h3>{ "I have an LED strip" }</h3>
                <p>{ "An Arduino sketch steps it through a dozen colours. Type the current or the power of each, and take working firmware away." }</p>
                <div class="of-light lit"><i class="strip" /></div>
                { begin(store, Guide::RgbwStrip, "Measure a strip") }
            </section>
            <section class="card">
                <h3>{ "I have a screen" }</h3>
                <p>{ "This page shows a dozen colours full screen. Type what a USB meter or a mains meter reads for each." }</p>
                <div class="of-light lit"><i class="bars" /></div>
                { begin(store, Guide::Screen, "Measure this screen") }
            </section>
            <section class="card">
                <h3>{ "I have readings" }</h3>
                <p>{ "Drop a table of power or light, or a .ti3 file or a profile from DisplayCAL or ArgyllCMS." }</p>
                <pre>{ "r,g,b,power_mw\n0,0,0,…\n255,0,0,…" }</pre>
                { chooser(store, "Open readings") }
            </section>
        </div>
    }
}

pub fn files(store: &Store) -> Html {
    let Dropped { files, scale } = &store.tabs.fit.dropped;
    let readings = || files.iter().flat_map(|it| it.1.iter());
    let has_current = readings().any(|it| matches!(it.power, Some(Power::Milliamps(_))));
    let has_volts = readings().any(|it| it.volts.is_some());
    html! {
        <section class="card readings" aria-label="Your readings">
            <h3>{ "Your readings" }</h3>
            for (place, (name, readings)) in files.iter().enumerate() {
                <p class="dropped">
                    <span>{ name }<small>{ counted(readings.len(), "reading") }</small></span>
                    <button class="bare" aria-label={format!("Remove {name}")} onclick={store.on(move |_| FitAction::RemoveReadings(place))}>{ "×" }</button>
                </p>
            }
            if store.tabs.fit.dropped.has_power() {
                <div class="metered" data-testid="scale">
                    { (has_current || scale.leds.is_some() && !has_volts).then(|| scale::volts(store, *scale, FitAction::DescribeReadings)) }
                    <h4>{ "If they are of an LED strip" }</h4>
                    { scale::leds(store, *scale, FitAction::DescribeReadings) }
                    if scale.leds.is_none() {
                        <h4>{ "If they are of a screen" }</h4>
                        { scale::whole_device(store, *scale, FitAction::DescribeReadings) }
                    }
                </div>
            }
            <div class="options">{ chooser(store, "Add readings") }{ begin(store, Guide::Screen, "Type readings") }</div>
            <p class="help">{ "A file of light adds to one of power. A later file of the same kind makes a new panel." }</p>
        </section>
    }
}
