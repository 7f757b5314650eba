//! Each converter's rule as C statements. They change `c[3]` into R, G and B, and set `white`.

use subpixel_color::Codes;
use subpixel_rgbw::converters::Converter;
use subpixel_rgbw::converters::canon::{CANON, THRESHOLD};
use subpixel_rgbw::converters::canon_lut::CANON_LUT;
use subpixel_rgbw::converters::canon_matrix::CANON_MATRIX;
use subpixel_rgbw::converters::kodak::{KODAK, RATIO};
use subpixel_rgbw::converters::philips::{GAIN, PHILIPS};
use subpixel_rgbw::converters::samsung::SAMSUNG;
use subpixel_rgbw::driver::Driver;
use subpixel_settings::Setting;

use super::fixed::{light, times};

pub struct Setup<'a> {
    pub driver: &'a Driver,
    pub number: &'a dyn Fn(&Setting) -> f64,
}

type Rule = fn(&Setup) -> Vec<String>;

pub fn of(converter: &Converter) -> Option<Rule> {
    let all: [(&Converter, Rule); 6] = [
        (&KODAK, kodak),
        (&CANON, canon),
        (&CANON_LUT, canon_lut),
        (&CANON_MATRIX, canon_matrix),
        (&PHILIPS, philips),
        (&SAMSUNG, samsung),
    ];
    all.into_iter().find(|it| it.0 == converter).map(|it| it.1)
}

/// C = c − a·W.
fn subtract(a: [f64; 3]) -> [String; 3] {
    [0, 1, 2].map(|at| {
        format!("c[{at}] {}= {};", if a[at] < 0.0 { '+' } else { '-' }, times("white", a[at].abs()))
    })
}

fn kodak(Setup { driver, number }: &Setup) -> Vec<String> {
    let a = driver.panel().white_as_rgb().to_array();
    let limit = |at: usize| match a[at] {
        own if own > 1e-12 => Some(times(&format!("c[{at}]"), number(&RATIO) / own)),
        own if own < -1e-12 => Some(times(&format!("RGBW_ONE - c[{at}]"), -1.0 / own)),
        _ => None,
    };
    let limits = (0..3).filter_map(limit).map(|it| format!("white = rgbw_min(white, {it});"));
    ["white = RGBW_ONE;".into()].into_iter().chain(limits).chain(subtract(a)).collect()
}

fn canon(Setup { driver, number }: &Setup) -> Vec<String> {
    // The least input that reaches the threshold, so that rounding cannot put one on its other side.
    let mut inputs = (0..=255).map(|code| driver.panel_input(Codes([code; 3])).c.x);
    let least = inputs.find(|&it| it >= number(&THRESHOLD)).unwrap_or(2.0);
    let threshold = (least > 0.0).then(|| format!("if (white < {}) white = 0;", light(least)));
    let last = "for (at = 0; at < 3; at++) c[at] -= white;".into();
    ["white = rgbw_least(c);".into()].into_iter().chain(threshold).chain([last]).collect()
}

fn canon_lut(Setup { driver, .. }: &Setup) -> Vec<String> {
    let w = driver.panel().white_luminance();
    vec![
        format!("white = rgbw_min(RGBW_ONE, {});", times("rgbw_least(c)", 1.0 / w)),
        format!("const int32_t carried = {};", times("white", w)),
        "for (at = 0; at < 3; at++) c[at] -= carried;".into(),
    ]
}

fn canon_matrix(Setup { number, .. }: &Setup) -> Vec<String> {
    let a = [0, 1, 2].map(|at| number(CANON_MATRIX.parameters[at]));
    let white =
        format!("white = {};", times("rgbw_least(c)", 1.0 / a.into_iter().fold(1.0, f64::max)));
    [white].into_iter().chain(subtract(a)).collect()
}

fn philips(Setup { driver, number }: &Setup) -> Vec<String> {
    let (panel, w) = (driver.panel(), driver.panel().white_luminance());
    let lost = |at: usize| {
        let share = panel.curves()[at].full().light.luminance();
        format!("  carried += {};", times(&format!("rest[{at}] - c[{at}]"), share))
    };
    vec![
        format!("for (at = 0; at < 3; at++) c[at] = {};", times("c[at]", number(&GAIN))),
        format!("int32_t carried = rgbw_min(rgbw_least(c), {});", light(w)),
        "for (at = 0; at < 3; at++) c[at] -= carried;".into(),
        "const int32_t peak = rgbw_peak(c), rest[3] = {c[0], c[1], c[2]};".into(),
        "if (peak > RGBW_ONE) {".into(),
        "  for (at = 0; at < 3; at++) c[at] = (int32_t)((int64_t)c[at] * RGBW_ONE / peak);".into(),
        lost(0),
        lost(1),
        lost(2),
        "}".into(),
        format!("white = {};", times("carried", 1.0 / w)),
    ]
}

fn samsung(Setup { driver, .. }: &Setup) -> Vec<String> {
    let w = driver.panel().white_luminance();
    vec![
        "const int32_t least = rgbw_least(c), peak = rgbw_peak(c);".into(),
        format!("const int is_pale = {} <= least;", times("peak - least", w)),
        "for (at = 0; at < 3; at++) {".into(),
        format!(
            "  c[at] = is_pale ? {} : (int32_t)((int64_t)c[at] * peak / (peak - least));",
            times("c[at]", 1.0 + w)
        ),
        "}".into(),
        format!("const int32_t carried = rgbw_min(rgbw_least(c), {});", light(w)),
        "for (at = 0; at < 3; at++) c[at] -= carried;".into(),
        format!("white = {};", times("carried", 1.0 / w)),
    ]
}
