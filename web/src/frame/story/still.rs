//! The article as it is written at build time, which reads without JavaScript.

use subpixel_app::Embed;
use subpixel_app::course::controls::Control;
use subpixel_report::with_units_tied;
use yew::prelude::*;

use super::chapters::{self, Chapter};
use crate::store::Store;
use crate::widgets::story;

/// The store has the answers for every figure.
pub fn article(store: &Store) -> Html {
    html! {
        <article id="story" class="story of-light" data-testid="story" role="region" aria-label="The story" tabindex="-1">
            { for chapters::all().map(|it| chapter(store, it)) }
        </article>
    }
}

/// The live figure goes into the empty element, and hides the still one.
fn chapter(store: &Store, chapter: Chapter) -> Html {
    let (title, (words, keys)) = (&chapter.step.title, chapter.onward());
    html! {
        <section id={chapter.id()}>
            if chapter.figure == Embed::FourDots { <h2>{ title }</h2> } else { <h3>{ title }</h3> }
            for paragraph in chapter.step.text.split("\n\n") {
                <p>{ with_units_tied(paragraph) }</p>
            }
            <figure>
                <div class="still">
                    { story::view(store, chapter.figure, false) }
                    if chapter.control() != Control::None {
                        <div class="story-control" />
                    }
                </div>
                <div class="alive" />
            </figure>
            <p><a href={format!("#v=1&{keys}")}>{ words }</a></p>
        </section>
    }
}
