//! A token file with other colours, and all else as it was.

use std::collections::HashMap;
use std::ops::Range;

use color::{AlphaColor, ColorSpaceTag, DynamicColor, Srgb};
use cssparser::{Parser, Token};
use subpixel_color::Codes;

use crate::block::{nested, opens};
use crate::colour::{Channels, space};
use crate::definition::{Definition, Form};
use crate::document::Document;
use crate::error::TokenError;
use crate::resolve::{Source, palette};
use crate::words::{key, says_dark};

/// Gives each of these tokens its colour. A reference stays if it leads to that colour anyway.
///
/// # Errors
/// If the file cannot be read.
pub fn rewrite(
    Source { text, group }: Source,
    colours: &[(String, Codes)],
) -> Result<String, TokenError> {
    let wanted: HashMap<&str, Codes> = colours.iter().map(|it| (&*it.0, it.1)).collect();
    // A theme in another format spells today's names otherwise.
    let by_key: HashMap<String, Codes> = colours.iter().map(|it| (key(&it.0), it.1)).collect();
    let mut text = text.to_owned();
    // First the plain values. Then, twice, whatever their references have not brought along.
    for takes_references in [false, true, true] {
        let scope = Document::parse(&text)?.select(group)?;
        let tokens = palette(&scope).tokens;
        let has_names = tokens.iter().any(|it| wanted.contains_key(&*it.name));
        let wrong = tokens.iter().filter_map(|it| {
            let own = if has_names { wanted.get(&*it.name) } else { by_key.get(&key(&it.name)) };
            Some((&*it.name, *own.filter(|own| **own != it.colour)?))
        });
        let wrong: HashMap<&str, Codes> = wrong.collect();
        let (shared, own) = scope.named.split_at(scope.own_from);
        let is_own: std::collections::HashSet<&str> = own.iter().map(|it| &*it.0).collect();
        let counting = shared.iter().filter(|it| !is_own.contains(&*it.0)).chain(own);
        let mut edits: Vec<(Range<usize>, String)> = counting
            .filter(|it| takes_references || !it.1.value.contains("var("))
            .filter_map(|(name, definition)| {
                Some(edits(definition, *wrong.get(&**name)?, &text, says_dark(&scope.group)))
            })
            .flatten()
            .collect();
        edits.sort_unstable_by_key(|it| it.0.start);
        let (mut next, mut done) = (String::with_capacity(text.len()), 0);
        for (span, value) in edits {
            next.extend([&text[done..span.start], &value]);
            done = span.end;
        }
        text = next + &text[done..];
    }
    Ok(text)
}

/// Where one theme's colour stands in `light-dark(…, …)`; `None` in any other value.
fn side_of_light_dark(value: &str, is_dark: bool) -> Option<Range<usize>> {
    let input = &mut Parser::new(value);
    input.expect_function_matching("light-dark").ok()?;
    nested(input, |it| {
        let mut sides = vec![None::<Range<usize>>];
        loop {
            it.skip_whitespace();
            let start = it.position().byte_index();
            match it.next() {
                Err(_) => return sides.get(usize::from(is_dark))?.clone(),
                Ok(Token::Comma) => {
                    sides.push(None);
                    continue;
                }
                Ok(token) if opens(token) => _ = nested(it, |_| Some(())),
                Ok(_) => {}
            }
            sides.last_mut()?.get_or_insert(start..start).end = it.position().byte_index();
        }
    })
}

fn edits(
    Definition { span, form, .. }: &Definition,
    colour: Codes,
    text: &str,
    is_dark: bool,
) -> Vec<(Range<usize>, String)> {
    let own = side_of_light_dark(&text[span.clone()], is_dark);
    let span = &own.map_or(span.clone(), |it| span.start + it.start..span.start + it.end);
    let (old, Codes([r, g, b])) = (&text[span.clone()], colour);
    let hex = |old: &str| {
        let is_capital = old.starts_with('#') && old.contains(|it: char| it.is_ascii_uppercase());
        if is_capital {
            format!("#{:06X}", colour.packed())
        } else {
            format!("#{:06x}", colour.packed())
        }
    };
    let components = |space| {
        let [a, b, c, _] = DynamicColor::from_alpha_color(AlphaColor::<Srgb>::from_rgb8(r, g, b))
            .convert(space)
            .components;
        let rounded = |value: f64, steps: f64| (value * steps).round() / steps + 0.0;
        [a, b, c].map(|it| rounded(it.into(), if it.abs() < 10.0 { 1e5 } else { 1e2 }).to_string())
    };
    let comma = if old.contains(',') { ", " } else { " " };
    let value = match (form, Channels::of(old)) {
        (Form::Object { space: name, components: places, hex: fallback }, _) => {
            let numbers =
                places.iter().cloned().zip(space(name).map(components).unwrap_or_default());
            return numbers
                .chain(fallback.clone().map(|it| (it.clone(), hex(&text[it]))))
                .collect();
        }
        (Form::Json, _) => format!("\"{}\"", hex(old)),
        (Form::Android, _) if old.len() == 9 && old.starts_with('#') => {
            hex(old).replacen('#', &old[..3], 1)
        }
        (_, Some(Channels::Rgb)) => format!("{r}{comma}{g}{comma}{b}"),
        (_, Some(Channels::Hsl)) => {
            let [hue, saturation, lightness] = components(ColorSpaceTag::Hsl);
            format!("{hue}{comma}{saturation}%{comma}{lightness}%")
        }
        (Form::Text | Form::Android, None) => hex(old),
    };
    vec![(span.clone(), value)]
}
