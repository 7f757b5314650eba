//! The passive OLED and the LED wall, each with and without its saving.

use subpixel_jobs::ShowElsewhere;
use subpixel_report::glossary::Unit;
use subpixel_report::with_units_tied;
use yew::prelude::*;

use super::parts::{Drawn, bar, on_image, picture, readout};
use crate::store::Store;

const NAMES: [(&str, [&str; 2]); 2] = [
    ("A passive OLED", ["Charge dumped", "Charge kept (SQC)"]),
    ("An LED wall", ["Three LEDs a pixel", "With a white LED"]),
];

pub fn view(store: &Store) -> Option<Drawn> {
    let (displays, is_fresh) = store.learn().story_answer::<ShowElsewhere>()?;
    let body = html! {
        <div class="story-columns">
            for (display, (name, ways)) in displays.iter().zip(NAMES) {
                <div style={format!("--columns:{};--rows:{}", display.raster.size[0], display.raster.size[1])}>
                    <strong>{ name }</strong>
                    { picture(&display.raster, format!("The picture on {}", name.replacen('A', "a", 1))) }
                    for (at, mw) in display.power_mw.into_iter().enumerate() {
                        { bar(
                            ways[at],
                            readout(store, is_fresh, with_units_tied(&Unit::Milliwatts.show(Some(mw)))),
                            mw / display.power_mw[0].max(display.power_mw[1]).max(f64::MIN_POSITIVE),
                            at == 1,
                        ) }
                    }
                </div>
            }
        </div>
    };
    let light = displays[1]
        .light_percent
        .filter(|_| is_fresh)
        .map(|it| format!(" With its white LED, the wall gives {it:.0}% as much."));
    let basis = format!(
        "Modelled on Codrea’s display and Shlayan’s wall. SQC gives the same light.{}",
        light.unwrap_or_default()
    );
    Some(Drawn { body, basis: on_image(store, &basis), is_fresh })
}
