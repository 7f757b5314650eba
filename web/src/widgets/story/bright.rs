//! A white OLED beside a QD-OLED, on colours that are as bright as its white.

use subpixel_jobs::ShowBright;
use subpixel_jobs::story::PURE_COLOURS;
use subpixel_report::glossary::Unit;
use yew::prelude::*;

use super::parts::{Drawn, on_image, picture, readout};
use crate::store::Store;
use crate::widgets::controls::css;

pub fn view(store: &Store) -> Option<Drawn> {
    let (sides, is_fresh) = store.learn().story_answer::<ShowBright>()?;
    let body = html! {
        <div class="story-columns">
            for (side, name) in sides.iter().zip(["White OLED", "QD-OLED"]) {
                <div>
                    <strong>{ name }</strong>
                    { picture(&side.raster, format!("The picture on the {name}")) }
                    <div class="pure-colours">
                        for (&(colour, percent), (name, _)) in side.colours.iter().zip(PURE_COLOURS) {
                            <div>
                                <i role="img" aria-label={name} style={format!("background:{};--share:{:.3}", css(colour), percent / 100.0)} />
                                <span>{ readout(store, is_fresh, Unit::Percent(0).show(Some(percent.round()))) }</span>
                            </div>
                        }
                    </div>
                </div>
            }
        </div>
    };
    let basis = format!(
        "The bars are each pure colour’s share of the light that was asked for, with white at {:.0} nits, a very bright picture. Modelled on an LG G2 and a Dell AW3225QF, before they dim to spare their supply.",
        sides[0].white_nits
    );
    Some(Drawn { body, basis: on_image(store, &basis), is_fresh })
}
