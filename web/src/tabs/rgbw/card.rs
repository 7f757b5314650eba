//! The first screen as one picture, to pass on.

use subpixel_jobs::Paint;
use yew::prelude::*;

use super::overview::{basis_in_words, lenses, sentence};
use crate::store::Store;
use crate::widgets::picture::Canvas;

pub fn view(store: &Store) -> Html {
    let result = store.painted().and_then(|(picture, rasters, _)| {
        let mut layers = picture.layers.iter().zip(rasters);
        layers
            .find(|it| matches!(it.0.paint, Paint::Appearance { .. }))
            .map(|it| it.1)
            .or(rasters.last())
    });
    html! {
        <>
            <h3>{ sentence(store, |it| it.text().into()) }</h3>
            <div class="help">{ basis_in_words(store) }</div>
            <div class="three">
                <figure>
                    <figcaption>{ "The picture" }</figcaption>
                    <div>{ result.map(|it| html! { <Canvas raster={it.clone()} /> }) }</div>
                </figure>
                for (side, title) in lenses::TITLES.into_iter().enumerate().take(lenses::sides(store)) {
                    <figure><figcaption>{ title }</figcaption><div>{ lenses::drawing(store, side) }</div></figure>
                }
            </div>
        </>
    }
}
