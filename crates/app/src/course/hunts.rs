//! Tasks that ask for a match. Any match does them, and their hints keep the solution.

use subpixel_color::figures::Lights;
use subpixel_color::figures::big_pixel::{BigPixel, Drive};
use subpixel_color::figures::spectral::Spectral;
use subpixel_color::srgb_code;

use crate::core::link_values::numbers;
use crate::tabs::learn::vision_view;

/// How many codes a match by eye may be off, on a monitor whose gamma is not quite sRGB's.
const BY_EYE: u8 = 8;

/// Whether it is found, and the hint until then; `None` if the `wanted` value of that link key is no match.
pub(super) fn hunt(lights: &Lights, key: &str, wanted: &str) -> Option<(bool, &'static str)> {
    let Lights { pixel, spectral, grey, .. } = *lights;
    match key {
        "drive" => BigPixel { drive: Drive(numbers(wanted, 0.0..=100.0)?), ..pixel }
            .is_cheapest_match()
            .then(|| (pixel.is_cheapest_match(), "This is not the cheapest match")),
        "lamps" => Spectral::new(spectral.nm, vision_view::lamps(wanted)?, &[])
            .is_match()
            .then(|| (spectral.is_match(), "The two halves still differ")),
        "grey-code" => (wanted.parse() == Ok(srgb_code(0.5)))
            .then(|| (grey.0.abs_diff(srgb_code(0.5)) <= BY_EYE, "The two still differ in light")),
        _ => None,
    }
}
