//! The arithmetic that CSS allows in a colour's components.

use cssparser::{Parser, Token};

use crate::block::nested;

/// A number, an angle in degrees, or a percentage.
#[derive(Clone, Copy)]
pub struct Quantity {
    pub value: f32,
    pub is_percent: bool,
}

/// The channels of the colour that a relative one starts from.
pub type Channels<'a> = &'a [(&'a str, f32)];

/// One literal, channel or function.
pub fn term(input: &mut Parser, channels: Channels) -> Option<Quantity> {
    let number = |value| Some(Quantity { value, is_percent: false });
    match input.next().ok()?.clone() {
        Token::Number { value, .. } => number(value),
        Token::Percentage { unit_value, .. } => {
            Some(Quantity { value: 100.0 * unit_value, is_percent: true })
        }
        Token::Dimension { value, unit, .. } => {
            let degrees =
                [("deg", 1.0), ("grad", 0.9), ("turn", 360.0), ("rad", 1.0_f32.to_degrees())];
            number(value * degrees.iter().find(|it| unit.eq_ignore_ascii_case(it.0))?.1)
        }
        Token::Ident(name) => number(channels.iter().find(|it| name.eq_ignore_ascii_case(it.0))?.1),
        Token::ParenthesisBlock => nested(input, |it| function("calc", it, channels)),
        Token::Function(name) => {
            nested(input, |it| function(&name.to_ascii_lowercase(), it, channels))
        }
        _ => None,
    }
}

fn function(name: &str, input: &mut Parser, channels: Channels) -> Option<Quantity> {
    let mut all = vec![sum(input, channels)?];
    while !input.is_exhausted() {
        input.expect_comma().ok()?;
        all.push(sum(input, channels).filter(|it| it.is_percent == all[0].is_percent)?);
    }
    let values = all.iter().map(|it| it.value);
    let value = match (name, &all[..]) {
        ("calc", [only]) => only.value,
        ("min", _) => values.reduce(f32::min)?,
        ("max", _) => values.reduce(f32::max)?,
        ("clamp", [low, own, high]) => own.value.min(high.value).max(low.value),
        _ => return None,
    };
    Some(Quantity { value, ..all[0] })
}

fn sum(input: &mut Parser, channels: Channels) -> Option<Quantity> {
    let mut total = product(input, channels)?;
    while let Some(sign) = operator(input, ['+', '-']) {
        let next = product(input, channels).filter(|it| it.is_percent == total.is_percent)?;
        total.value += if sign == '+' { next.value } else { -next.value };
    }
    Some(total)
}

fn product(input: &mut Parser, channels: Channels) -> Option<Quantity> {
    let mut total = term(input, channels)?;
    while let Some(sign) = operator(input, ['*', '/']) {
        let next = term(input, channels)?;
        let value = if sign == '*' { total.value * next.value } else { total.value / next.value };
        total = Quantity { value, is_percent: total.is_percent != next.is_percent };
    }
    Some(total)
}

fn operator(input: &mut Parser, signs: [char; 2]) -> Option<char> {
    signs.into_iter().find(|&sign| input.try_parse(|it| it.expect_delim(sign)).is_ok())
}
