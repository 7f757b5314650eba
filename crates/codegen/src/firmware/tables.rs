//! The C that turns codes into light and back, and that matches sRGB colours on the panel.

use subpixel_color::{Response, srgb_light};
use subpixel_rgbw::driver::{Domain, Driver};

use super::fixed::{FINE, ONE, headroom};
use crate::lines::indented;

fn table(kind: &str, name: &str, entries: impl Iterator<Item = f64>) -> String {
    // Adding zero turns −0 into 0.
    let entries: Vec<String> = entries.map(|it| format!("{:.0},", it + 0.0)).collect();
    let lines = indented(2, entries.chunks(8).map(|it| it.join(" ")));
    format!("static const {kind} rgbw_{name}[{}] RGBW_TABLE = {{\n{lines}\n}};\n\n", entries.len())
}

/// The fine light from which each code but 0 is the nearest.
fn steps(response: Response) -> impl Iterator<Item = f64> {
    (0..255).map(move |code| FINE * response.light((f64::from(code) + 0.5) / 255.0))
}

/// `rgbw_encode`, from fine light to a code; and `rgbw_input` and `rgbw_level`, around the rule.
pub fn response(driver: &Driver) -> String {
    let response = driver.panel().response();
    let is_curved = response != Response::Linear;
    let is_on_light = is_curved && driver.domain() == Domain::Linear;
    let light = |code: f64| response.light(code / 255.0);
    let encode = if is_on_light || is_curved && driver.manages_colour() {
        table("uint32_t", "steps", steps(response).map(f64::ceil))
            + include_str!("../templates/firmware-encode.c")
    } else {
        "static inline uint8_t rgbw_encode(uint32_t fine) { return (uint8_t)((fine + 2097152) >> 22); }\n".into()
    };
    let (lights, input, level) = if is_on_light {
        let lights =
            table("int32_t", "lights", (0..256).map(|code| (ONE * light(code.into())).round()));
        (lights, "(int32_t)RGBW_READ_32(rgbw_lights[code])", "rgbw_encode((uint32_t)light << 6)")
    } else {
        (String::new(), "(int32_t)code << 16", "(uint8_t)((light + 32768) >> 16)")
    };
    format!(
        include_str!("../templates/firmware-response.c"),
        encode = encode,
        lights = lights,
        input = input,
        level = level
    )
}

/// `rgbw_code`, which gives one of the panel's codes for a colour.
pub fn matching(driver: &Driver) -> String {
    let Some(matrix) = driver.matching() else {
        return "static inline uint8_t rgbw_code(const uint8_t rgb[3], uint8_t row) { return rgb[row]; }\n".into();
    };
    let full = 30.0_f64.exp2();
    let factors = || matrix.into_iter().flatten().map(|it| it * FINE / full);
    let shift = headroom(factors().fold(0.5, |most, it| it.abs().max(most))).max(8.0);
    let (lights, factors) = (
        || (0..=255).map(|code| full * srgb_light(code)),
        || factors().map(|it| it * shift.exp2()),
    );
    let mut tables = table("int32_t", "srgb", lights().map(f64::floor))
        + &table("int32_t", "matrix", factors().map(f64::floor));
    // One code can become several levels in the rule, so the codes have to be the engine's own.
    let rest = |it: f64| (65_536.0 * (it - it.floor())).floor().min(65_535.0);
    tables += &(table("uint16_t", "srgb_rest", lights().map(rest))
        + &table("uint16_t", "matrix_rest", factors().map(rest)));
    let response = driver.panel().response();
    let step = if response == Response::Linear {
        "((int64_t)code << 30) - 536870912"
    } else {
        tables += &table(
            "uint8_t",
            "steps_rest",
            steps(response).map(|it| (256.0 * (it.ceil() - it)).round().min(255.0)),
        );
        "((int64_t)RGBW_READ_32(rgbw_steps[code - 1]) << 8) - RGBW_READ_8(rgbw_steps_rest[code - 1])"
    };
    format!(
        include_str!("../templates/firmware-matching.c"),
        tables = tables,
        shift = shift,
        step = step
    )
}
