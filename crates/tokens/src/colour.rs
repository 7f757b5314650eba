//! A CSS colour as sRGB codes. The `color` crate reads absolute ones, and this works out those that are made of others.

use std::fmt::Write;

use color::{ColorSpaceTag, DynamicColor, HueDirection, Srgb, parse_color};
use cssparser::{Parser, Token};
use subpixel_color::Codes;
use subpixel_color::quantize::round_u8;

use crate::block::nested;
use crate::calc::{self, Quantity};
use crate::palette::Cause;

const FUNCTIONS: [&str; 16] = [
    "rgb",
    "rgba",
    "hsl",
    "hsla",
    "hwb",
    "lab",
    "lch",
    "oklab",
    "oklch",
    "color",
    "color-mix",
    "light-dark",
    "contrast-color",
    "device-cmyk",
    "--alpha",
    "var",
];

/// Whether a value begins as a colour does, or as a reference that may be one.
pub fn looks_like_one(value: &str) -> bool {
    match Parser::new(value).next() {
        Ok(Token::Hash(_) | Token::IDHash(_) | Token::Delim('#')) => true,
        Ok(Token::Function(name)) => FUNCTIONS.iter().any(|it| name.eq_ignore_ascii_case(it)),
        Ok(Token::Ident(name)) => {
            name.eq_ignore_ascii_case("currentcolor") || parse_color(name).is_ok()
        }
        _ => Channels::of(value).is_some(),
    }
}

/// Three numbers that are meant to stand inside `hsl()` or `rgb()`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Channels {
    Hsl,
    Rgb,
}

impl Channels {
    pub fn of(value: &str) -> Option<Self> {
        let parts: Vec<&str> =
            value.split([' ', ',']).filter(|it| !it.is_empty()).take(4).collect();
        let is_share = |it: &str| it.strip_suffix('%').is_some_and(|it| it.parse::<f32>().is_ok());
        match parts[..] {
            [hue, a, b]
                if hue.trim_end_matches("deg").parse::<f32>().is_ok()
                    && is_share(a)
                    && is_share(b) =>
            {
                Some(Self::Hsl)
            }
            [_, _, _] if parts.iter().all(|it| it.parse::<u8>().is_ok()) => Some(Self::Rgb),
            _ => None,
        }
    }
}

/// Of a value without references. `light-dark()` gives its second colour if the theme `is_dark`.
pub fn codes(value: &str, is_dark: bool) -> Result<Codes, Cause> {
    let whole = match Channels::of(value) {
        Some(Channels::Hsl) => format!("hsl({value})"),
        Some(Channels::Rgb) => format!("rgb({value})"),
        None => value.into(),
    };
    let input = &mut Parser::new(&whole);
    let found = colour(input, is_dark).filter(|_| input.is_exhausted());
    let components = found.map(|it| it.to_alpha_color::<Srgb>().components);
    let [r, g, b, alpha] = components
        .filter(|it| it.iter().all(|it| it.is_finite()))
        .ok_or_else(|| Cause::of_value(value))?;
    let code = |share: f32| round_u8(255.0 * f64::from(share) + HALF_WAY);
    if code(alpha) < 255 { Err(Cause::Translucent) } else { Ok(Codes([r, g, b].map(code))) }
}

/// In codes. It lets a half that single precision has just missed round up, as browsers do.
const HALF_WAY: f64 = 1e-4;

fn colour(input: &mut Parser, is_dark: bool) -> Option<DynamicColor> {
    input.skip_whitespace();
    let start = input.position();
    let Token::Function(name) = input.next().ok()?.clone() else {
        return parse_color(input.slice_from(start)).ok();
    };
    nested(input, |input| {
        let found = match &*name.to_ascii_lowercase() {
            "light-dark" => {
                let light = colour(input, is_dark)?;
                input.expect_comma().ok()?;
                colour(input, is_dark).map(|dark| if is_dark { dark } else { light })
            }
            "color-mix" => mix(input, is_dark),
            name => of_components(name, input, is_dark),
        };
        found.filter(|_| input.is_exhausted())
    })
}

fn takes(input: &mut Parser, word: &str) -> bool {
    input.try_parse(|it| it.expect_ident_matching(word)).is_ok()
}

pub fn space(name: &str) -> Option<ColorSpaceTag> {
    match &*name.to_ascii_lowercase() {
        "rgb" | "rgba" => Some(ColorSpaceTag::Srgb),
        "hsl" | "hsla" => Some(ColorSpaceTag::Hsl),
        "hwb" => Some(ColorSpaceTag::Hwb),
        "rec2020" => Some(ColorSpaceTag::Rec2020),
        other => other.parse().ok(),
    }
}

/// CSS Color 5, “Mixing Colors”.
fn mix(input: &mut Parser, is_dark: bool) -> Option<DynamicColor> {
    let (mut within, mut direction) = (ColorSpaceTag::Oklab, HueDirection::Shorter);
    if takes(input, "in") {
        within = space(input.expect_ident().ok()?)?;
        let directions = [
            ("shorter", HueDirection::Shorter),
            ("longer", HueDirection::Longer),
            ("increasing", HueDirection::Increasing),
            ("decreasing", HueDirection::Decreasing),
        ];
        if let Some((_, own)) = directions.into_iter().find(|it| takes(input, it.0)) {
            direction = takes(input, "hue").then_some(own)?;
        }
        input.expect_comma().ok()?;
    }
    let share = |input: &mut Parser| {
        input
            .try_parse(|it| calc::term(it, &[]).filter(|it| it.is_percent).ok_or(()))
            .ok()
            .map(|it| it.value / 100.0)
    };
    let part = |input: &mut Parser| {
        let (before, own) = (share(input), colour(input, is_dark)?);
        Some((own, before.or_else(|| share(input))))
    };
    let (first, a) = part(input)?;
    input.expect_comma().ok()?;
    let (second, b) = part(input)?;
    let a = a.unwrap_or(1.0 - b.unwrap_or(0.5));
    let b = b.unwrap_or(1.0 - a);
    let mixed = first.interpolate(second, within, direction).eval(b / (a + b));
    Some(mixed.multiply_alpha((a + b).min(1.0)))
}

/// A function such as `oklch()`, whose components may be calculated, and taken `from` another colour.
fn of_components(name: &str, input: &mut Parser, is_dark: bool) -> Option<DynamicColor> {
    let origin = if takes(input, "from") { Some(colour(input, is_dark)?) } else { None };
    let own = if name == "color" {
        input.expect_ident().ok()?.to_ascii_lowercase()
    } else {
        String::new()
    };
    let mut channels = Vec::new();
    if let Some(origin) = origin {
        let [a, b, c, alpha] =
            origin.convert(space(if own.is_empty() { name } else { &own })?).components;
        let (names, scale) = match name {
            "rgb" | "rgba" => (["r", "g", "b"], 255.0),
            "hsl" | "hsla" => (["h", "s", "l"], 1.0),
            "hwb" => (["h", "w", "b"], 1.0),
            "lab" | "oklab" => (["l", "a", "b"], 1.0),
            "lch" | "oklch" => (["l", "c", "h"], 1.0),
            _ if own.starts_with("xyz") => (["x", "y", "z"], 1.0),
            _ => (["r", "g", "b"], 1.0),
        };
        channels.extend(
            names.into_iter().zip([a, b, c].map(|it| it * scale)).chain([("alpha", alpha)]),
        );
    }
    let mut text = format!("{name}({own}");
    while !input.is_exhausted() {
        if let Ok(Quantity { value, is_percent }) =
            input.try_parse(|it| calc::term(it, &channels).ok_or(()))
        {
            write!(text, " {value}{}", if is_percent { "%" } else { "" }).ok()?;
            continue;
        }
        text += match input.next().ok()? {
            Token::Comma => ",",
            Token::Delim('/') => " /",
            Token::Ident(word) if word.eq_ignore_ascii_case("none") => " none",
            _ => return None,
        };
    }
    if let Some((_, alpha)) = channels.last().filter(|_| !text.contains('/')) {
        write!(text, " / {alpha}").ok()?;
    }
    parse_color(&(text + ")")).ok()
}
