//! The figures about the eye and about measuring colour.

use subpixel_app::Embed;
use subpixel_color::figures::deficiency::RED_AND_GREEN;
use subpixel_color::{Codes, srgb_light};
use subpixel_jobs::{PlaceColours, SimulateDeficiency};
use subpixel_report::figures::{cielab, cones, gamuts, matching};
use subpixel_report::glossary::Unit;
use subpixel_settings::{Named, Switch};
use yew::prelude::*;

use crate::store::Store;
use crate::widgets::controls::css;
use crate::widgets::drawing;
use crate::widgets::picture::Canvas;
use crate::widgets::story::parts::{on_image, readout};

/// `None` for any other figure.
pub fn view(store: &Store, figure: Embed) -> Option<Html> {
    let (lights, id) = (store.tabs.learn.lights, figure.choice().id);
    let drawn = |it| drawing::view(store, id, it);
    let nm = lights.spectral.nm;
    Some(match figure {
        Embed::Cones => drawn(Some(cones::draw(nm))),
        Embed::Matching => {
            drawn(Some(matching::draw(lights.spectral, store.tabs.learn.curves == Switch::On)))
        }
        Embed::Gamuts => {
            let name = store.images.shown().map(|it| it.source.name()).unwrap_or_default();
            drawn(
                store
                    .answers
                    .current::<PlaceColours>()
                    .map(|it| gamuts::draw(lights.standard, it, &name)),
            )
        }
        Embed::Cielab => drawn(Some(cielab::draw(lights.picked))),
        Embed::Checkerboard => html! { <Checkerboard ..store.clone() /> },
        Embed::Deficiency => deficiency(store),
        _ => return None,
    })
}

fn card(sentence: Html, body: Html, basis: &str) -> Html {
    html! {
        <div class="drawing card">
            <h2 aria-live="polite"><span>{ sentence }</span></h2>
            <div class="room"><div class="side-by-side">{ body }</div></div>
            <div class="basis"><p class="help">{ basis }</p></div>
        </div>
    }
}

/// Its squares are whole pixels of the screen, since any scaling would average codes and not light.
#[component]
fn Checkerboard(store: &Store) -> Html {
    let ratio = use_state_eq(|| 1.0);
    use_effect({
        let ratio = ratio.clone();
        move || ratio.set(gloo::utils::window().device_pixel_ratio())
    });
    let code = store.tabs.learn.lights.grey.0;
    let light = readout(store, true, Unit::Percent(0).show(Some(100.0 * srgb_light(code))));
    let body = html! {
        <>
            <figure><div class="checkerboard" style={format!("background-size:{0}px {0}px", 4.0 / *ratio)} /><figcaption>{ "Black and white" }</figcaption></figure>
            <figure><div style={format!("background:{}", css(Codes([code; 3])))} /><figcaption>{ format!("Code {code}") }</figcaption></figure>
        </>
    };
    card(
        html! { <>{ "The checkerboard gives half of white’s light, and this grey gives " }<span data-figure="checkerboard.grey_percent" data-value={(100.0 * srgb_light(code)).to_string()}>{ light }</span></> },
        body,
        "Step back until the squares blur. It assumes an sRGB monitor, and a projector or a shared screen that does not scale the picture.",
    )
}

fn deficiency(store: &Store) -> Html {
    let Some((rasters, is_fresh)) = store.learn().story_answer::<SimulateDeficiency>() else {
        return Html::default();
    };
    let own = store.tabs.learn.lights.deficiency;
    let side = |at: usize, name: &'static str, colours: [Codes; 2]| {
        html! {
            <figure class={(!is_fresh).then_some("outdated")}>
                <div><Canvas raster={rasters[at].clone()} label={name} /></div>
                <figcaption><span>{ name }</span>{ for colours.map(|it| html! { <i style={format!("background:{}", css(it))} /> }) }</figcaption>
            </figure>
        }
    };
    card(
        html! { <>{ "To this viewer, the red and the green differ by " }{ readout(store, true, Unit::Whole.show(Some(own.red_green()))) }{ " in CIEDE2000" }</> },
        html! { <>{ side(0, "As most see it", RED_AND_GREEN) }{ side(1, "As this viewer does", RED_AND_GREEN.map(|it| own.seen(it))) }</> },
        &on_image(
            store,
            "Drop your own picture to see it here. Modelled, by Machado, Oliveira and Fernandes, whose model is least sure of the S cones.",
        ),
    )
}
