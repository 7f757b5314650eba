//! The Passive OLED tab's part of the Export menu.

use subpixel_app::Action;
use subpixel_formats::drive::DriveFile;
use subpixel_jobs::Export;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::export::item;

/// Has the worker write one of the passive OLED's files.
pub fn drive_file(store: &Store, file: DriveFile) -> Callback<MouseEvent> {
    store.on(move |_| Action::Export(file.choice().id.into(), Export::Drive(file)))
}

pub fn view(store: &Store) -> Html {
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
                { "These files tell a driver how many ticks of current each pixel gets, and whether to discharge the \
                   column afterwards. The PNG of times looks dark because its values are the ticks themselves. A .coe \
                   file fills a Xilinx block memory." }
            </p>
        </>
    }
}
