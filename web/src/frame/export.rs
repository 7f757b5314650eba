//! What can be taken away: the Export menu, and the buttons under each plot.

use std::rc::Rc;

use subpixel_formats::EXPORT_MEGAPIXELS;
use subpixel_formats::drive::DriveFile;
use subpixel_jobs::code::{CodeFile, GRID_STEPS};
use subpixel_jobs::compare::Comparison;
use subpixel_jobs::{Answer, Lane, Paint, Question, Task};
use subpixel_report::sheets;
use subpixel_rgbw::layout::Mode;
use subpixel_scenario::Saved;
use subpixel_settings::Named;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::{load_table, save, save_png, save_svg};
use crate::state::{Action, Brightness, Detail, Notice, Tab, Table, Topic};
use crate::store::Store;
use crate::widgets::controls::file_button;
use crate::widgets::figure::INITIALS;

pub fn menu(store: &Store) -> Html {
    let saved = Saved {
        name: String::new(),
        scenario: store.scenario.clone(),
        images: store.set.entries(),
    };
    let send = store.send.clone();
    let load = move |file| load_table(Table::Scenario, file, &send);
    html! {
           <>
               <button popovertarget="export">{ "Export" }</button>
               <div id="export" class="menu" popover="auto">
                   { match store.view.tab {
                       Tab::Rgbw => html! { <>{ pictures(store) }{ converter(store) }</> },
                       Tab::Passive => drive(store),
                       Tab::Compare => comparison(store),
                       Tab::Wall => html! { <p class="help">{ "The wall's timing and measurements have Save links of their own. Code is in the RGBW tab's Export." }</p> },
    Tab::Live | Tab::Learn => Html::default(),
                   } }
                   <h2>{ "Scenario" }</h2>
                   <div class="options">
                       { item("Save scenario", Some((move |_| save("scenario.json", saved.write())).into())) }
                       { file_button("Load scenario", ".json", &load.into()) }
                   </div>
                   <p class="help">
                       { "Every setting, with each image's screen time and group. Like a link, it does \
                          not carry the images that you dropped." }
                   </p>
               </div>
           </>
       }
}

/// Without an action it is disabled. Using it closes the menu.
fn item(label: &str, onclick: Option<Callback<MouseEvent>>) -> Html {
    html! { <button popovertarget="export" disabled={onclick.is_none()} {onclick}>{ label }</button> }
}

fn comparison(store: &Store) -> Html {
    let done = match store.current(Lane::Compare) {
        Some(Answer::Comparison(comparison)) => Some(comparison.clone()),
        _ => None,
    };
    let file = |(label, name, write): sheets::Sheet| {
        let scenario = store.scenario.clone();
        let saving = |it: Rc<Comparison>| {
            move |_| write(&it, &scenario).into_iter().for_each(|text| save(name, text))
        };
        item(label, done.clone().map(saving).map(Callback::from))
    };
    let report = done.as_ref().and(store.set.digested()).map(|images| {
        let task = Task::Report(Question { images, pins: Vec::new() });
        store.on(move |_| Action::Export("report.html".into(), task.clone()))
    });
    html! {
        <>
            <h2>{ "This comparison" }</h2>
            <div class="options">{ item("One-page report", report) }</div>
            <p class="help">{ "An HTML file to forward or print. It shows small pictures of up to three of your images." }</p>
            <div class="options">{ for sheets::ALL.map(file) }</div>
            <p class="help">{ "Planes and virtual pixels are in the RGBW tab's Export." }</p>
        </>
    }
}

/// Has the worker write one of the passive OLED's files.
pub fn drive_file(store: &Store, file: DriveFile) -> Callback<MouseEvent> {
    store.on(move |_| Action::Export(file.choice().id.into(), Task::DriveFile(file)))
}

fn drive(store: &Store) -> Html {
    use DriveFile::{
        DischargeCoe, DischargeCsv, DischargePng, Header, InjectionCoe, InjectionCsv, InjectionPng,
        LevelsCsv,
    };
    let files = |files: &[DriveFile]| {
        let file = |&file: &DriveFile| {
            item(file.choice().label, store.images.shown().map(|_| drive_file(store, file)))
        };
        html! { <div class="options">{ for files.iter().map(file) }</div> }
    };
    html! {
        <>
            <h2>{ format!("The drive: {}", store.scenario.scheme().choice().label) }</h2>
            { files(&[InjectionPng, InjectionCsv, InjectionCoe]) }
            { files(&[DischargePng, DischargeCsv, DischargeCoe]) }
            { files(&[Header, LevelsCsv]) }
            <p class="help">
                { "Each pixel's injection time in ticks, and whether a discharge follows it, row by row. The PNG of \
                   times holds the ticks themselves, so it looks dark. A .coe file fills a Xilinx block memory." }
            </p>
        </>
    }
}

/// Has the worker write the converter as code or as a table.
pub fn code_file(store: &Store, file: CodeFile) -> Callback<MouseEvent> {
    store.on(move |_| Action::Export(file.choice().id.into(), Task::Code(file)))
}

fn converter(store: &Store) -> Html {
    let shape = store.scenario.shape();
    html! {
        <>
            <h2>{ "The converter" }</h2>
            <div class="options">
                { item("VHDL, Verilog or C…", shape.map(|_| store.reveal(Detail::Circuit, "code"))) }
                { item(CodeFile::Weights.choice().label, shape.map(|_| code_file(store, CodeFile::Weights))) }
                { item(CodeFile::Grid.choice().label, Some(code_file(store, CodeFile::Grid))) }
            </div>
            <p class="help">{ format!("Code and weights are for CE-RRC. The grid has any converter's drive at {GRID_STEPS} steps of r, g and b.") }</p>
        </>
    }
}

fn pictures(store: &Store) -> Html {
    let picture = |label: &str, name: &str, paint: Paint| {
        let name = format!("{}.png", name.to_lowercase());
        let ask = |pixel| store.on(move |_| Action::Export(name.clone(), Task::Png(paint, pixel)));
        item(label, store.pixel().map(ask))
    };
    let plane = |emitter: usize| {
        let initial = INITIALS[emitter];
        picture(&format!("{initial} plane"), &format!("plane-{initial}"), Paint::Plane(emitter))
    };
    let as_driven = store.view.brightness == Brightness::Driven;
    let mode = if store.shows_subpixels() { store.view.mode } else { Mode::WhiteOn };
    html! {
        <>
            <h2>{ "Pictures at full resolution" }</h2>
            <div class="options">{ for (0..4).map(plane) }</div>
            <div class="options">
                { picture("Result", "result", Paint::Appearance { as_driven, mark_clipped: false }) }
                { picture("Virtual pixels", "subpixels", Paint::Subpixels(store.view.layout, mode)) }
                { picture("Error map", "colour-error", Paint::Error) }
                { picture("Saving map", "power-saved", Paint::Saving) }
            </div>
            <p class="help">
                { format!(
                    "PNG files of up to {EXPORT_MEGAPIXELS} megapixels. Virtual pixels are 8 or 4 times as \
                     wide as the image. If that is larger, you get the part around the chosen pixel."
                ) }
            </p>
        </>
    }
}

/// Saves the element whose `data-plot` is `name`, and the numbers behind it if there is a `csv`.
pub fn plot_buttons(store: &Store, name: &str, csv: Option<Callback<(), String>>) -> Html {
    let sheet = format!("{name}.csv");
    let picture = |as_png: bool| {
        let (send, name) = (store.send.clone(), name.to_owned());
        move |_| {
            let (send, name) = (send.clone(), name.clone());
            spawn_local(async move {
                let plot = gloo::utils::document().query_selector(&format!("[data-plot={name}]"));
                let Ok(Some(plot)) = plot else { return };
                let outcome =
                    if as_png { save_png(&name, &plot).await } else { save_svg(&name, &plot) };
                if outcome.is_err() {
                    let text = "The browser would not draw the plot into a file.".into();
                    send.emit(Action::Notify(Notice::error(Topic::Worker, text)));
                }
            });
        }
    };
    let button = |format: &str, onclick: Callback<MouseEvent>| {
        html! { <button class="link" aria-label={format!("Save {name} as {format}")} {onclick}>{ format }</button> }
    };
    html! {
        <p class="saves">
            { "Save" }
            { button("SVG", picture(false).into()) }
            { button("PNG", picture(true).into()) }
            { csv.map(|csv| button("CSV", (move |_| save(&sheet, csv.emit(()))).into())) }
        </p>
    }
}
