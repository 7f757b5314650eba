//! Canon, Kodak and CE-RRC side by side.

use subpixel_app::Embed;
use subpixel_jobs::ShowMethods;
use subpixel_jobs::story::METHODS;
use subpixel_report::operations;
use yew::prelude::*;

use super::parts::{Drawn, on_image, picture, readout, row, saving, sized_shift};
use crate::store::Store;

const WAYS: [&str; 3] = ["Ignore the tint", "Cancel it", "Hold white back"];

pub fn view(store: &Store) -> Option<Drawn> {
    let (methods, is_fresh) = store.learn().story_answer::<ShowMethods>()?;
    let shape = store.learn().story_scenario(Embed::Methods).shape();
    let body = html! {
        <div class="story-columns">
            for ((method, converter), way) in methods.iter().zip(METHODS).zip(WAYS) {
                <div>
                    { picture(&method.raster, format!("The picture under {}", converter.name)) }
                    <strong>{ way }</strong>
                    <span>{ converter.name }</span>
                    <dl>
                        { row("saves", readout(store, is_fresh, saving(method))) }
                        { row("colour shift", readout(store, is_fresh, sized_shift(method))) }
                        { row("circuit", readout(store, true, converter.operations(shape).map(operations::whole).unwrap_or_default())) }
                    </dl>
                </div>
            }
        </div>
    };
    let basis = "Modelled on a white-OLED microdisplay. A ΔE of 1 is just noticeable. The circuits are our own count, without gamma tables.";
    Some(Drawn { body, basis: on_image(store, basis), is_fresh })
}
