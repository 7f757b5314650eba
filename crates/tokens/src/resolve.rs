//! From a theme's definitions to its colours, through their references.

use std::collections::HashMap;

use cssparser::{Parser, Token as Css};

use crate::block::{nested, opens};
use crate::colour::{self, Channels, looks_like_one};
use crate::definition::{Definition, Scope};
use crate::document::Document;
use crate::error::TokenError;
use crate::palette::{Cause, Palette, Token, Unresolved};
use crate::words::{self, key};

/// How many references and brackets may lead to a colour.
const DEEPEST: usize = 64;

/// In bytes. No colour is longer, and references could otherwise double a value at each step.
const LONGEST: usize = 2000;

/// A file's text, and one of its themes. An empty `group` stands for the default one.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    /// The file.
    pub text: &'a str,
    /// The theme.
    pub group: &'a str,
}

/// A theme's colours. Laid over `today`'s, it keeps the names that those have, and the values that it does not give.
///
/// # Errors
/// Names the cause. A token without a usable colour is no error, unless all are.
pub fn read(own: Source, today: Option<Source>) -> Result<Palette, TokenError> {
    let document = Document::parse(own.text)?;
    let mut scope = document.select(own.group)?;
    if let Some(today) = today {
        scope = laid_over(scope, Document::parse(today.text)?.select(today.group)?)?;
    }
    let palette = Palette { groups: document.groups().names, ..palette(&scope) };
    match (palette.tokens.is_empty(), palette.unresolved.first()) {
        (false, _) => Ok(palette),
        (true, Some(first)) => Err(TokenError::NoneResolved(first.to_string())),
        (true, None) => Err(TokenError::NoColours),
    }
}

fn laid_over(own: Scope, mut today: Scope) -> Result<Scope, TokenError> {
    let by_key: HashMap<String, String> =
        today.named.iter().map(|it| (key(&it.0), it.0.clone())).collect();
    let exact: std::collections::HashSet<String> =
        today.named.iter().map(|it| it.0.clone()).collect();
    if own.named.is_empty() {
        return Err(TokenError::NoColours);
    }
    if own.named.iter().all(|it| !by_key.contains_key(&key(&it.0))) {
        return Err(TokenError::NoSharedNames(
            today.named.pop().map(|it| it.0).unwrap_or_default(),
        ));
    }
    for (name, definition) in own.named {
        let known = by_key.get(&key(&name)).filter(|_| !exact.contains(&name));
        today.named.push((known.cloned().unwrap_or(name), definition));
    }
    today.others.extend(own.others);
    Ok(Scope { group: own.group, ..today })
}

pub(crate) fn palette(scope: &Scope) -> Palette {
    let mut resolver = Resolver::new(scope);
    let (is_dark, mut seen) = (words::says_dark(&scope.group), std::collections::HashSet::new());
    let (mut found, mut unresolved) = (Vec::new(), Vec::new());
    for (name, _) in scope.named.iter().filter(|it| seen.insert(&it.0)) {
        let place = resolver.exact[&**name];
        let (own, value) = (resolver.all[place], resolver.value(place, 0));
        let text = value.as_deref().unwrap_or(&own.value);
        // Any three small numbers could be something else.
        let is_in_doubt = Channels::of(text) == Some(Channels::Rgb)
            && !words::of(name).iter().any(|it| ["rgb", "color", "colour"].contains(&&**it));
        if !own.is_colour.unwrap_or_else(|| looks_like_one(text)) {
            continue;
        }
        let colour = match &value {
            Ok(text) if is_in_doubt && own.is_colour.is_none() => Err(Cause::of_value(text)),
            Ok(text) => colour::codes(text, is_dark),
            Err(cause) => Err(cause.clone()),
        };
        match colour {
            Ok(colour) => found.push((place, name.clone(), colour)),
            Err(cause) => unresolved.push(Unresolved { name: name.clone(), cause }),
        }
    }
    let token = |(place, name, colour): (usize, _, _)| Token {
        name,
        colour,
        is_aliased: resolver.is_aliased[place],
    };
    let tokens = found.into_iter().map(token).collect();
    Palette { group: scope.group.clone(), groups: Vec::new(), tokens, unresolved }
}

struct Resolver<'a> {
    all: Vec<&'a Definition>,
    /// Places, by a name in the theme or a path in the file.
    exact: HashMap<&'a str, usize>,
    /// The same by a name's key. Tokens Studio's references leave out the set that a token is in.
    loose: HashMap<String, usize>,
    /// Without references. One that is being worked out counts as circular.
    values: Vec<Option<Result<String, Cause>>>,
    is_aliased: Vec<bool>,
}

impl<'a> Resolver<'a> {
    fn new(scope: &'a Scope) -> Self {
        let all: Vec<&Definition> =
            scope.others.iter().chain(scope.named.iter().map(|it| &it.1)).collect();
        let paths = || all.iter().map(|it| &*it.path).zip(0..);
        let names = || scope.named.iter().map(|it| &*it.0).zip(scope.others.len()..);
        let in_sets = paths().filter_map(|(path, place)| Some((path.split_once('.')?.1, place)));
        Self {
            exact: paths().chain(names()).collect(),
            loose: in_sets.chain(names()).map(|(name, place)| (key(name), place)).collect(),
            values: vec![None; all.len()],
            is_aliased: vec![false; all.len()],
            all,
        }
    }

    fn value(&mut self, place: usize, depth: usize) -> Result<String, Cause> {
        if let Some(known) = &self.values[place] {
            return known.clone();
        }
        self.values[place] = Some(Err(Cause::Circular));
        let value = self.substituted(&mut Parser::new(&self.all[place].value), depth);
        self.values[place].insert(value).clone()
    }

    fn substituted(&mut self, input: &mut Parser, depth: usize) -> Result<String, Cause> {
        if depth > DEEPEST {
            return Err(Cause::Circular);
        }
        let (mut text, mut start) = (String::new(), input.position());
        while let Ok(token) = input.next_including_whitespace_and_comments().cloned() {
            match token {
                Css::Comment(_) => text.push(' '),
                Css::Function(name) if name.eq_ignore_ascii_case("var") => {
                    text += &nested(input, |it| Some(self.referred(it, depth)))
                        .ok_or(Cause::Circular)??;
                }
                token if opens(&token) => {
                    text += input.slice_from(start);
                    text += &nested(input, |it| Some(self.substituted(it, depth + 1)))
                        .ok_or(Cause::Circular)??;
                    text.push(')');
                }
                Css::WhiteSpace(_) => text.push(' '),
                _ => text += input.slice_from(start),
            }
            if text.len() > LONGEST {
                return Err(Cause::of_value(&text));
            }
            start = input.position();
        }
        Ok(text.trim().into())
    }

    /// What stands inside a `var()`: a name, and perhaps a fallback.
    fn referred(&mut self, input: &mut Parser, depth: usize) -> Result<String, Cause> {
        // A custom property has only its exact name, which a file of another format may spell otherwise.
        let name = input.expect_ident_or_string().map(ToString::to_string).unwrap_or_default();
        let is_property = name.starts_with("--");
        let loose = self
            .loose
            .get(&key(&name))
            .filter(|&&it| !is_property || !self.all[it].path.starts_with("--"));
        let value = self.exact.get(&*name).or(loose).copied().map(|place| {
            self.is_aliased[place] = true;
            self.value(place, depth + 1)
        });
        let value = match value.filter(|it| it.as_deref() != Ok("initial")) {
            Some(value) => value,
            None if input.expect_comma().is_ok() => self.substituted(input, depth + 1),
            None => Err(Cause::Missing(name)),
        }?;
        // CSS never joins a value to its neighbours, so `var(--white)f` is no colour. A JSON file's `{light}%` is joined.
        Ok(if is_property { format!(" {value} ") } else { value })
    }
}
