//! A converter with its colour management and its response, as integer C99.

mod fixed;
mod rules;
mod tables;

use subpixel_color::Response;
use subpixel_color::quantize::floor_u32;
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::converters::ce_rrc::CE_RRC;
use subpixel_rgbw::driver::Driver;
use subpixel_rgbw::hardware::Vector;
use subpixel_settings::Setting;

use crate::lines::{comment, indented};

/// What its C files are called, without their endings; `None` if it has none.
pub fn stem(converter: &Converter) -> Option<&'static str> {
    if *converter == CE_RRC { Some("ce_rrc") } else { rules::of(converter).map(|_| "rgb_to_rgbw") }
}

/// `rgb_to_rgbw`, under a `header`; `None` for a converter without such code. `number` gives its settings.
pub fn header(
    converter: &Converter,
    driver: &Driver,
    number: &dyn Fn(&Setting) -> f64,
    header: &[String],
) -> Option<String> {
    let rule = rules::of(converter)?(&rules::Setup { driver, number });
    Some(format!(
        include_str!("../templates/firmware.h"),
        header = comment("//", header),
        one = fixed::ONE,
        response = tables::response(driver),
        matching = tables::matching(driver),
        rule = indented(2, rule),
    ))
}

/// A program that includes `rgb_to_rgbw.h`, and fails at the first wrong pixel.
pub fn bench(vectors: &[Vector], response: Response, header: &[String]) -> String {
    // Under a steep gamma, the darkest levels differ by less light than the integers hold.
    let slack = 1 + floor_u32(255.0 * response.drive(4.0 / fixed::ONE));
    format!(
        include_str!("../templates/firmware-bench.c"),
        header = comment("//", header),
        vectors = crate::c::rows(vectors),
        slack = slack
    )
}
