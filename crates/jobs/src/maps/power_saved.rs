//! Each pixel's own saving.

use subpixel_color::Codes;
use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::driver::Driver;
use subpixel_rgbw::pipeline::Pixel;

use super::map::{ColourBar, Legend, Map, UNLIT};

pub const MAP: Map = Map {
    id: "saving",
    label: "Power saved",
    file: "power-saved",
    export_label: Some("Saving map"),
    is_offered: |scenario| scenario.panel().has_white(),
    shader: |_, driver| {
        Box::new(|pixel| own_saving(driver, pixel).filter(|_| pixel.lit).map(colour))
    },
    legend: |_| Legend {
        bar: Some(ColourBar {
            title: "Power saved",
            colour: |share| colour(200.0 * share - 100.0),
            ticks: ["−100%, costs", "0", "100%, saves"].map(String::from),
        }),
        keys: vec![(UNLIT, "Not lit".into())],
        note: Some("Each pixel at its own equal brightness, without idle power."),
    },
    caption: |converter| format!("{converter}: power saved"),
};

/// The colour for a saving of −100% to 100%.
pub fn colour(percent: f64) -> Codes {
    Codes(colorous::RED_BLUE.eval_continuous(0.5 + percent / 200.0).into_array())
}

/// The saving if the whole panel showed this pixel, at equal brightness and without idle power.
pub fn own_saving(driver: &Driver, pixel: &Pixel) -> Option<f64> {
    let [on, off] = [pixel.levels, pixel.reference_levels].map(|levels| {
        let mut split =
            PowerSplit::driven(driver.panel(), driver.knots(levels).map(|knot| knot.power_mw));
        split.idle = 0.0;
        split
    });
    let gain = pixel.light.luminance() / pixel.reference.luminance();
    on.at_equal_brightness(Some(gain).filter(|gain| gain.is_normal())?).saving_percent(&off)
}
