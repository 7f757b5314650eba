//! The samples, and the images that were opened.

use std::rc::Rc;

use subpixel_app::tabs::compare::CompareAction;
use subpixel_app::{Action, Source, Tab};
use subpixel_formats::Sample;
use subpixel_jobs::{DrawThumbnails, Raster};
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::memo::memo;
use crate::widgets::picture::Canvas;

pub fn view(store: &Store) -> Html {
    html! {
        <section class="gallery" aria-label="Images">
            { thumbnails(store) }
            if store.view.tab == Tab::Compare {
                <p class="help">{ "Click one to put it in the set, or take it out." }</p>
            }
        </section>
    }
}

/// Someone's own come first.
pub fn thumbnails(store: &Store) -> Html {
    thumbnails_without(store, &[])
}

/// A sample that is left out still shows while it is chosen.
pub fn thumbnails_without(store: &Store, left_out: &[Sample]) -> Html {
    let drawn = store.answers.latest::<DrawThumbnails>().map_or(&[][..], |it| it.1);
    let is_offered = |&&sample: &&Sample| {
        let only_tab = match sample {
            // Elsewhere it would only be clipped.
            Sample::Hdr => Some(Tab::Versus),
            Sample::LightApp | Sample::DarkApp => Some(Tab::Compare),
            _ => None,
        };
        !left_out.contains(&sample) && only_tab.is_none_or(|it| it == store.screen_tab())
            || store.images.chosen() == Some(&Source::Sample(sample))
    };
    let samples = Sample::ALL.iter().filter(is_offered).map(|&sample| {
        (Source::Sample(sample), drawn.iter().find(|it| it.0 == sample).map(|it| &it.1))
    });
    let own = store.images.own.iter().map(|(source, small)| (source.clone(), Some(small)));
    let comparing = store.view.tab == Tab::Compare;
    let thumbnail = |(source, raster): (Source, Option<&Rc<Raster>>)| {
        let chosen =
            if comparing { store.set.has(&source) } else { store.images.chosen() == Some(&source) };
        let canvas = raster.map(|raster| html! { <Canvas raster={raster.clone()} /> });
        (source, canvas, chosen)
    };
    let thumbnails: Vec<_> = own.chain(samples).map(thumbnail).collect();
    let send = store.send.clone();
    let buttons = memo((thumbnails, comparing), move |(thumbnails, comparing)| {
        let act: fn(Source) -> Action =
            if *comparing { |it| CompareAction::ToggleMember(it).into() } else { Action::Choose };
        thumbnails.iter().map(|it| button(it, &send.reform(act))).collect()
    });
    html! { <div class="thumbnails" role="group" aria-label="Images to choose from">{ buttons }</div> }
}

fn button(
    (source, canvas, chosen): &(Source, Option<Html>, bool),
    pick: &Callback<Source>,
) -> Html {
    let (name, picked) = (source.name(), source.clone());
    html! {
        <button title={name.clone()} aria-label={name} aria-pressed={chosen.to_string()}
            onclick={pick.reform(move |_| picked.clone())}>
            { match source {
                Source::Sample(sample) if sample.file().is_some() => html! {
                    <img src={format!("samples/thumbnails/{}.jpg", sample.choice().id)} alt="" draggable="false" />
                },
                _ => canvas.clone().unwrap_or_default(),
            } }
        </button>
    }
}
