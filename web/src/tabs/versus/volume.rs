//! The two colour volumes, which turn together.

use subpixel_app::Motion;
use subpixel_app::tabs::versus::Versus;
use subpixel_jobs::PlotSource;
use subpixel_report::versus::volume::{Camera, solid};
use subpixel_report::versus::{peaks, titles};
use yew::prelude::*;

use super::controls;
use super::parts::{newest, said, saves, two};
use crate::browser::{Gesture, Wheel, use_gestures};
use crate::store::Store;
use crate::widgets::part::{Painter, paint};

/// Degrees for a CSS pixel of a drag, and for an arrow key.
const DRAGGED: f64 = 0.6;
const NUDGED: f64 = 10.0;

pub fn view(store: &Store) -> [Html; 2] {
    let sentence = peaks::sentence(&store.scenario, store.versus().pair());
    let basis = "Each solid stands on u′v′, and is as high as the panel can make that colour. Dots are the image’s colours, and ringed ones stick out. Drag, or use the arrow keys, to turn them.";
    let body = html! {
        <>
            <Solids ..store.clone() />
            { saves(store, "volume", &format!("{sentence}. Height is nits over u′v′, and ringed dots are too bright for the panel."), None) }
            { controls::images(store) }
            { controls::basis(store) }
        </>
    };
    [
        said(
            store,
            Painter { fresh: true },
            sentence,
            &format!("{basis}{}", peaks::tint_note(&store.scenario, store.versus().pair())),
        ),
        body,
    ]
}

#[component]
fn Solids(store: &Store) -> Html {
    let (node, own) = (use_node_ref(), store.clone());
    let turn = move |gesture| {
        let by = match gesture {
            Gesture::Drag { by, .. } => by.map(|it| it * DRAGGED),
            Gesture::Nudge(by) => by.map(|it| it * NUDGED),
            _ => return,
        };
        own.change_view(Motion::Glide, move |tab: &mut Versus| tab.turn_by(by));
    };
    use_gestures(&node, &node, Wheel::Scrolls, turn.into());
    let (scenario, pair) = (&store.scenario, store.versus().pair());
    let (sides, peaks, titles) =
        (scenario.sides(pair), peaks::of(scenario, pair), titles(scenario, pair));
    let camera =
        Camera { turn: store.tabs.versus.turn, top_nits: peaks[0].white.max(peaks[1].white) };
    let dots = newest::<PlotSource>(store).map_or(&[][..], |it| &it.0.dots);
    let figure = |side: usize| {
        let label = format!(
            "{}: white reaches {:.0} nits, and pure red {:.0}.",
            titles[side], peaks[side].white, peaks[side].red
        );
        paint(solid(&sides[side], dots, camera, &label))
    };
    html! {
        <div ref={node} class="solids" tabindex="0" role="application" aria-label="The colour volumes. The arrow keys turn them.">
            { two(store, "volume", figure) }
        </div>
    }
}
