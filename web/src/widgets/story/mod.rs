//! The story's figures. The article, the talk and the lessons all draw these.

mod bright;
pub mod controls;
mod cube;
mod elsewhere;
mod light;
mod methods;
pub mod parts;
mod pictures;

use subpixel_app::Embed;
use subpixel_jobs::ShowBoxes;
use subpixel_report::sheets;
use subpixel_settings::Named;
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::export::plot_buttons;
use parts::Drawn;

/// With what it rests on under it. `None` until the engine has given it something to draw.
/// One that is not `is_live` is drawn at build time, and takes no input.
pub fn view(store: &Store, figure: Embed, is_live: bool) -> Option<Html> {
    let Drawn { body, basis, is_fresh } = match figure {
        Embed::Dots => pictures::dots(store)?,
        Embed::Layers => light::layers(),
        Embed::Losses => light::losses(store),
        Embed::Fields => light::fields(),
        Embed::Grey => pictures::grey(store)?,
        Embed::Whites => pictures::whites(store)?,
        Embed::Methods => methods::view(store)?,
        Embed::Cil => cube::view(store, is_live)?,
        Embed::Bright => bright::view(store)?,
        Embed::Elsewhere => elsewhere::view(store)?,
        _ => light::four_dots(),
    };
    let id = figure.choice().id;
    Some(html! {
        <div class={classes!("story-figure", (!is_fresh).then_some("outdated"))} data-plot={id}>
            { body }
            <div class="story-basis">{ basis }</div>
        </div>
    })
}

/// On a card of its own, with the menu that saves it.
pub fn card(store: &Store, figure: Embed) -> Html {
    let boxes = store.answers.current::<ShowBoxes>().filter(|_| figure == Embed::Cil);
    let csv = boxes
        .map(|it| it.table.clone())
        .map(|table| Callback::from(move |()| sheets::shares(&table)));
    html! {
        <div class="story-card card of-light">
            <div>{ view(store, figure, true) }</div>
            { plot_buttons(store, figure.choice().id, csv) }
        </div>
    }
}
