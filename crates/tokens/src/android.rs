//! Android's `colors.xml`.

use xmlparser::{ElementEnd, Token, Tokenizer};

use crate::definition::{Definition, Form, reference};
use crate::error::TokenError;

#[derive(Default)]
struct Element<'a> {
    tag: &'a str,
    name: &'a str,
    is_colour: bool,
    /// With where it begins.
    text: (&'a str, usize),
}

pub fn parse(text: &str) -> Result<Vec<Definition>, TokenError> {
    let (mut open, mut definitions) = (Vec::<Element>::new(), Vec::new());
    for token in Tokenizer::from(text) {
        match (token.map_err(|it| TokenError::Syntax("XML", it.to_string()))?, open.last_mut()) {
            (Token::ElementStart { local, .. }, _) => {
                let tag = local.as_str();
                open.push(Element { tag, is_colour: tag == "color", ..Element::default() });
            }
            (Token::Attribute { local, value, .. }, Some(element)) => match local.as_str() {
                "name" => element.name = value.as_str(),
                "type" => element.is_colour |= value.as_str() == "color",
                _ => {}
            },
            (Token::Text { text } | Token::Cdata { text, .. }, Some(element))
                if !text.trim().is_empty() =>
            {
                element.text = (text.as_str().trim(), text.end() - text.trim_start().len());
            }
            (Token::ElementEnd { end: ElementEnd::Close(_, tag), .. }, Some(element))
                if element.tag != tag.as_str() =>
            {
                return Err(TokenError::Syntax("XML", format!("<{}> is not closed", element.tag)));
            }
            (Token::ElementEnd { end: ElementEnd::Close(..) | ElementEnd::Empty, .. }, _) => {
                definitions.extend(open.pop().filter(|it| it.is_colour).map(|it| definition(&it)));
            }
            _ => {}
        }
    }
    if open.is_empty() { Ok(definitions) } else { Err(TokenError::CutShort) }
}

fn definition(&Element { name, text: (text, start), .. }: &Element) -> Definition {
    let digits = text.strip_prefix('#').filter(|it| it.is_ascii() && [4, 8].contains(&it.len()));
    let value = match (digits, text.strip_prefix("@color/"), text.strip_prefix("@android:color/")) {
        // CSS has the alpha last.
        (Some(digits), ..) => {
            let (alpha, rgb) = digits.split_at(digits.len() / 4);
            format!("#{rgb}{alpha}")
        }
        (_, Some(other), _) => reference(other),
        (.., Some(own @ ("white" | "black" | "transparent"))) => own.into(),
        _ => text.into(),
    };
    let span = start..start + text.len();
    Definition { path: name.into(), value, is_colour: Some(true), span, form: Form::Android }
}
