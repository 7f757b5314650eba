//! The five bitmaps of the passive OLED.

use subpixel_scenario::protocol::{Answer, Lane, Pmoled};
use yew::prelude::*;

use crate::controls::Canvas;
use crate::figure::Figure;
use crate::store::Store;

const BITMAPS: [(&str, &str); 5] = [
    ("Source", "The image in the display's 32 grey levels"),
    ("Conventional time", "How long current flows for each pixel; white is the longest"),
    ("SQC time", "The same when charge is reused, on the same scale"),
    ("Time saved", "Conventional time less SQC time, on the same scale"),
    ("Discharge bits", "White where SQC still has to throw the charge away"),
];

pub fn view(store: &Store) -> Html {
    let pmoled = match store.latest(Lane::Pmoled) {
        Some((_, Answer::Pmoled(pmoled))) => Some(pmoled),
        _ => None,
    };
    html! {
        <section class="card passive apart" data-testid="passive">
            <h2>
                { "Passive OLED drive" }
                <small>
                    { "Conventional " }{ Figure::at(store, "pmoled.conventional_mw").view() }
                    { ", SQC " }{ Figure::at(store, "pmoled.sqc_mw").view() }
                </small>
            </h2>
            <div class="bitmaps">
                for (index, (name, meaning)) in BITMAPS.into_iter().enumerate() {
                    <figure title={meaning}>
                        <div>
                            if let Some(pmoled) = pmoled {
                                <Canvas raster={pmoled.bitmaps[index].clone()} label={meaning} />
                            }
                        </div>
                        <figcaption>{ name }</figcaption>
                    </figure>
                }
            </div>
            <p class="help">
                { "State-dependent charge-controlled (SQC) driving hands each row's leftover charge \
                   to the next, so current flows for less time. In the three times, black is none \
                   and white a whole row. This is a \
                   96×64 monochrome display, and its saving does not add to the white sub-pixel's." }
                { store.pmoled().map(cropped).unwrap_or_default() }
            </p>
        </section>
    }
}

fn cropped(pmoled: &Pmoled) -> String {
    let mut kept = pmoled.kept.iter().zip(["width", "height"]);
    let cut = kept.find(|(share, _)| **share < 0.995);
    let words = |(share, side): (&f64, _)| {
        format!(" It shows the middle {}% of the image's {side}.", (100.0 * share).round().max(1.0))
    };
    cut.map(words).unwrap_or_default()
}
