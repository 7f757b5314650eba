//! The article under the first screen. Its words and still figures are written at build time, and the page
//! only gives that element its place, and brings each figure to life as it nears the view.

mod chapters;
mod live;
#[cfg(feature = "prerender")]
pub mod still;

use subpixel_app::CodeStatus;
use yew::prelude::*;

use crate::browser::first_screen;
use crate::store::Store;
use crate::widgets::deferred::deferred;

pub fn view(store: &Store) -> Html {
    let Some(article) = first_screen::story().filter(|_| store.shows_story()) else {
        return Html::default();
    };
    html! {
        <>
            { Html::VRef(article.into()) }
            { (store.code == CodeStatus::Loaded).then(|| deferred!(live::view)(store)) }
        </>
    }
}
