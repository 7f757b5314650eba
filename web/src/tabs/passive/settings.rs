//! The Passive OLED tab's column of settings.

use subpixel_app::tabs::passive::PassiveAction;
use subpixel_formats::drive::DriveFile;
use subpixel_jobs::FileKind;
use subpixel_pmoled::tables::Measured;
use subpixel_pmoled::{Scheme, Ticks};
use subpixel_report::glossary::{SchemeWords, Unit};
use subpixel_scenario::settings::passive::{
    BRIGHTNESS, CIRCUIT, COLUMNS, CURRENT, DISPLAY, DITHER, Dither, FIT, FRAME_RATE, GREY,
    GREY_BITS, GREY_THRESHOLD, Model, PIXEL_PF, ROTATE, ROWS, SCHEME, SERIES_OHMS,
};
use subpixel_settings::{Choice, Named, Setting};
use yew::prelude::*;

use super::export::drive_file;
use crate::browser::load;
use crate::store::Store;
use crate::widgets::controls::{Select, file_button, segmented};
use crate::widgets::drive;
use crate::widgets::overview::back_button;
use crate::widgets::picture::Canvas;
use crate::widgets::settings::{backdrop, control, gallery, labelled, sides, sourced_number};

pub fn view(store: &Store) -> Html {
    html! {
        <div class="column settings">
            { back_button(store) }
            if !store.is_overview() {
                { gallery::view(store) }
            }
            <section aria-label="Settings">
                { backdrop(store) }
                { display(store) }
                { scheme(store) }
                { bits(store) }
                { control(store, &DITHER) }
                { (store.scenario.get(&DITHER) == Dither::Off).then(|| control(store, &GREY_THRESHOLD)) }
                { control(store, &BRIGHTNESS) }
                { circuit(store) }
                { tables(store) }
                { control(store, &FIT) }
                { cropped(store) }
                { control(store, &ROTATE) }
                { control(store, &GREY) }
            </section>
        </div>
    }
}

fn options(choices: impl IntoIterator<Item = Choice>) -> Html {
    choices.into_iter().map(|it| html! { <option value={it.id}>{ it.label }</option> }).collect()
}

pub fn display_list(store: &Store) -> Html {
    let model = store.scenario.get(&DISPLAY);
    let is_custom =
        store.scenario.display().size() != [model.design().columns, model.design().rows];
    html! {
        <Select label={DISPLAY.label} value={if is_custom { "custom" } else { model.choice().id }} pick={store.set(&DISPLAY)}>
            { options(Model::choices()) }
            <option value="custom" hidden={!is_custom} disabled=true>{ "Custom size" }</option>
        </Select>
    }
}

fn display(store: &Store) -> Html {
    let display = store.scenario.display();
    let controls = html! { <>{ display_list(store) }{ sides(store, [&COLUMNS, &ROWS]) }</> };
    let help = format!(
        "Choose a display, or type any size up to 640×480. Driven conventionally, each column of this one needs {} at up to {}.",
        Unit::Microamps.show(Some(display.current_ua())),
        Unit::Of("V").show(Some(display.full_scale().end.0))
    );
    labelled(DISPLAY.label, controls, help.into())
}

pub fn scheme_list(store: &Store) -> Html {
    html! {
        <Select label={SCHEME.label} value={store.scenario.scheme().choice().id} pick={store.set(&SCHEME)}>
            { options(Scheme::in_order().map(Named::choice)) }
        </Select>
    }
}

fn scheme(store: &Store) -> Html {
    labelled(SCHEME.label, scheme_list(store), store.scenario.scheme().summary().into())
}

fn bits(store: &Store) -> Html {
    let options = ["1", "2", "3", "4", "5", "6", "7", "8"]
        .map(|id| (id.to_owned(), Choice { id, label: id }));
    let control = segmented(
        GREY_BITS.name,
        GREY_BITS.label,
        options,
        &store.scenario.value(&GREY_BITS).short(),
        &store.set(&GREY_BITS),
    );
    let display = store.scenario.display();
    let help = format!(
        "The display has {} grey levels. A pixel gets current for up to {} ticks, each of {}.",
        u16::from(display.top_level().0) + 1,
        display.longest_injection().0,
        Unit::Of("µs").show(Some(1e6 * display.seconds(Ticks(1))))
    );
    labelled(GREY_BITS.label, control, help.into())
}

/// The whole image, with a frame around the part that the display gets.
fn cropped(store: &Store) -> Html {
    let Some(overview) = drive::latest(store).filter(|it| !drive::cropped(it.kept).is_empty())
    else {
        return Html::default();
    };
    let [across, down] = overview.kept.map(|share| 50.0 * (1.0 - share));
    html! {
        <div class="cropped" data-testid="cropped">
            <div><Canvas raster={overview.whole.clone()} label="The whole image" /><i style={format!("inset:{down}% {across}%")} /></div>
            <p class="help">{ store.passive().overview().map(|it| drive::cropped(it.kept)) }</p>
        </div>
    }
}

fn circuit(store: &Store) -> Html {
    let is_fitted = store.scenario.get(&DISPLAY) != Model::Extracted;
    let origin = |setting: &Setting| match setting.name {
        name if name == CURRENT.name
            && store.scenario.value(&CURRENT) != CURRENT.kind.default() =>
        {
            "derived"
        }
        name if is_fitted && [SERIES_OHMS.name, PIXEL_PF.name].contains(&name) => "fitted",
        _ => "Codrea",
    };
    let numbers = [&FRAME_RATE as &subpixel_settings::Setting, &CURRENT].into_iter().chain(CIRCUIT);
    html! {
        <details>
            <summary>{ "Frame rate and circuit" }</summary>
            { for numbers.map(|setting| sourced_number(store, setting, origin(setting))) }
        </details>
    }
}

fn tables(store: &Store) -> Html {
    let (send, measured) = (store.send.clone(), store.scenario.display().measured());
    let load = move |file| send.emit(load([(FileKind::Characterisation, file)]));
    let own = |name: &str, without: Measured| {
        html! {
            <p class="help">
                { format!("SQC uses your {name}. ") }
                <button class="link" aria-label={format!("Remove your {name}")} onclick={store.on(move |_| PassiveAction::UseTables(without.clone()))}>{ "Remove" }</button>
            </p>
        }
    };
    let save = |file: DriveFile| html! { <button onclick={drive_file(store, file)}>{ file.choice().label }</button> };
    html! {
        <>
            <details>
                <summary>{ "Characterisation tables" }</summary>
                <div class="setting">
                    <div class="options sides">
                        { file_button("Load CSV", ".csv,.tsv,.txt", &load.into()) }
                        { save(DriveFile::Tables1d) }{ save(DriveFile::Tables2d) }
                    </div>
                    <p class="help">
                        { "SQC looks up each pixel's time in tables, which are simulated. To use measurements of your \
                           own display, save a table, fill it in and load it. The link then carries your table." }
                    </p>
                </div>
            </details>
            if measured.curves.is_some() {
                { own("1D tables", Measured { curves: None, ..measured.clone() }) }
            }
            if measured.grid.is_some() {
                { own("2D table", Measured { grid: None, ..measured.clone() }) }
            }
        </>
    }
}
