//! The image chooser, the samples, and the images that were opened.

use std::rc::Rc;

use subpixel_app::view::Tab;
use subpixel_app::{Action, Source};
use subpixel_formats::Sample;
use subpixel_jobs::{DrawThumbnails, Raster};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::browser::{chosen_files, take_files};
use crate::store::Store;
use crate::widgets::picture::Canvas;

pub fn view(store: &Store) -> Html {
    let send = store.send.clone();
    let onchange = move |event| take_files(chosen_files(&event), &send);
    let canvas = |raster: &Rc<Raster>| html! { <Canvas raster={raster.clone()} /> };
    let drawn = store.answers.latest::<DrawThumbnails>().map_or(&[][..], |it| it.1);
    let samples = Sample::ALL.iter().map(|&sample| {
        let picture = if sample.file().is_some() {
            html! { <img src={format!("samples/thumbnails/{}.jpg", sample.choice().id)} alt="" draggable="false" /> }
        } else {
            drawn.iter().find(|it| it.0 == sample).map(|it| canvas(&it.1)).unwrap_or_default()
        };
        (Source::Sample(sample), picture)
    });
    let own = store.images.own.iter().map(|(source, small)| (source.clone(), canvas(small)));
    let comparing = store.view.tab == Tab::Compare;
    let button = |(source, picture): (Source, Html)| {
        let name = source.name();
        let chosen =
            if comparing { store.set.has(&source) } else { store.images.chosen() == Some(&source) };
        let act = if comparing { Action::ToggleMember } else { Action::Choose };
        html! {
            <button title={name.clone()} aria-label={name} aria-pressed={chosen.to_string()}
                onclick={store.on(move |_| act(source.clone()))}>{ picture }</button>
        }
    };
    html! {
        <section class="gallery" aria-label="Images">
            <label class="file chooser">
                <span>{ "Drop, paste or " }<u>{ "choose" }</u>{ " images" }</span>
                <input type="file" multiple=true data-testid="open" {onchange} />
            </label>
            <div class="thumbnails">{ for samples.chain(own).map(button) }</div>
            if comparing {
                <p class="help">{ "Click one to put it in the set, or take it out." }</p>
            }
            { super::kept::view(store) }
        </section>
    }
}
