//! One item of the list, and what can be done with it.

use std::rc::Rc;

use subpixel_app::work::Item;
use subpixel_app::work::Picture;
use subpixel_app::your_work::WorkAction;
use yew::prelude::*;

use super::words;
use crate::store::Store;
use crate::widgets::controls::Field;
use crate::widgets::memo::memo;
use crate::widgets::picture::Canvas;

pub fn view(store: &Store, item: &Rc<Item>) -> Html {
    let work = &store.work;
    let of_image = || work.image_item(&item.files().next()?.id)?.picture.clone();
    let picture = item.picture.clone().or_else(of_image);
    let is_unstored = work.unstored().any(|it| it.id == item.id);
    let (item, act) = (item.clone(), store.on(|it: WorkAction| it));
    let inputs = (item.id.clone(), work.label(&item), picture, is_unstored);
    memo(inputs, move |(id, label, picture, is_unstored)| {
        let button = |verb: &'static str, action: fn(String) -> WorkAction| {
            let id = id.clone();
            html! { <button class={(verb != "Open").then_some("link")} aria-label={format!("{verb} {label}")} onclick={act.reform(move |_| action(id.clone()))}>{ verb }</button> }
        };
        let (renamed, raster) = (id.clone(), picture.as_ref().and_then(Picture::raster));
        html! {
            <li>
                { raster.map(|it| html! { <Canvas raster={Rc::new(it)} /> }) }
                <div>
                    <Field label={format!("Name of {label}")} value={label.clone()} commit={act.reform(move |name| WorkAction::Rename(renamed.clone(), name))} />
                    <small>
                        { format!("{} · {} · {}", words::of(&item).1, words::date(item.changed), words::size(item.bytes())) }
                        { is_unstored.then(|| html! { <b class="over">{ " · not stored" }</b> }) }
                    </small>
                </div>
                <div class="options">{ button("Open", WorkAction::Open) }{ button("Copy", WorkAction::Copy) }{ button("Save", WorkAction::Save) }{ button("Delete", WorkAction::Delete) }</div>
            </li>
        }
    })
}
