//! CSS custom properties. The rules for the root element are the usual theme, and each other selector or media query is one more.

use std::collections::{HashMap, HashSet};

use cssparser::{Parser, Token};

use crate::block::{nested, opens};
use crate::colour::looks_like_one;
use crate::definition::{Definition, Form, Scope};
use crate::error::TokenError;
use crate::words::theme_key;

/// Selectors that stand for the whole page.
const ROOTS: [&str; 3] = ["root", "html", "body"];

/// The rule that a declaration lies in.
#[derive(Clone, Default)]
struct Context {
    /// None for the usual theme.
    words: Vec<String>,
    /// Whether it asks something of the screen, such as its gamut or its width.
    is_conditional: bool,
    /// The one that an `@property` rule registers.
    property: Option<String>,
}

#[derive(Default)]
struct Group {
    name: String,
    is_conditional: bool,
    definitions: Vec<Definition>,
}

pub struct Sheet {
    /// The first has no name, and holds what the others share.
    groups: Vec<Group>,
    places: HashMap<String, usize>,
}

pub fn parse(text: &str) -> Result<Sheet, TokenError> {
    let places = [(String::new(), 0)].into();
    let mut sheet = Sheet { groups: vec![Group::default()], places };
    sheet.block(&mut Parser::new(&without_line_comments(text)), &Context::default())?;
    sheet.join_copies();
    Ok(sheet)
}

/// Sass's comments are common in files of tokens. They become spaces, so that all else keeps its place.
fn without_line_comments(text: &str) -> String {
    let (mut plain, mut rest) = (String::with_capacity(text.len()), text);
    while !rest.is_empty() {
        let length = if rest.starts_with("//") {
            let length = rest.find(['\n', '\r']).unwrap_or(rest.len());
            plain.extend(std::iter::repeat_n(' ', length));
            length
        } else {
            // One token, which takes a string, an address or a CSS comment whole.
            let input = &mut Parser::new(rest);
            _ = input.next_including_whitespace_and_comments();
            let length = input.position().byte_index();
            plain += &rest[..length];
            length
        };
        rest = &rest[length..];
    }
    plain
}

impl Sheet {
    /// Declarations and rules, which may nest.
    fn block(&mut self, input: &mut Parser, context: &Context) -> Result<(), TokenError> {
        while !input.is_exhausted() {
            input.skip_whitespace();
            let start = input.position();
            let name = input.try_parse(|it| {
                let name = it.expect_ident_cloned()?;
                it.expect_colon().map(|()| name.to_string())
            });
            let name = name.ok().and_then(|name| match &context.property {
                Some(own) if name == "initial-value" => Some(own.clone()),
                _ => name.starts_with("--").then_some(name),
            });
            if let Some(path) = name {
                self.declare(input, path, context);
                continue;
            }
            loop {
                let head = input.slice_from(start);
                match input.next_including_whitespace() {
                    Err(_) | Ok(Token::Semicolon) => break,
                    Ok(Token::CurlyBracketBlock) => {
                        let inner = context.within(head);
                        nested(input, |it| {
                            Some(inner.map_or(Ok(()), |inner| self.block(it, &inner)))
                        })
                        .ok_or(TokenError::TooDeep)??;
                        if !input.slice_from(start).ends_with('}') {
                            return Err(TokenError::CutShort);
                        }
                        break;
                    }
                    Ok(token) if opens(token) => _ = nested(input, |_| Some(())),
                    Ok(_) => {}
                }
            }
        }
        Ok(())
    }

    fn declare(&mut self, input: &mut Parser, path: String, context: &Context) {
        input.skip_whitespace();
        let (start, mut end, mut is_flag) = (input.position(), input.position(), false);
        while let Ok(token) = input.next() {
            match token {
                Token::Semicolon => break,
                Token::Delim('!') => is_flag = true,
                token if opens(token) => _ = nested(input, |_| Some(())),
                _ => {}
            }
            if !is_flag {
                end = input.position();
            }
        }
        let name = theme_key(&context.words.join("-"));
        let place = *self.places.entry(name.clone()).or_insert(self.groups.len());
        if place == self.groups.len() {
            self.groups.push(Group {
                name,
                is_conditional: context.is_conditional,
                ..Group::default()
            });
        }
        self.groups[place].definitions.push(Definition {
            path,
            value: input.slice(start..end).into(),
            is_colour: None,
            span: start.byte_index()..end.byte_index(),
            form: Form::Text,
        });
    }

    /// A theme often stands twice: for a class, and for a media query.
    fn join_copies(&mut self) {
        let (mut known, mut joined) = (HashMap::new(), Vec::<Group>::new());
        for group in std::mem::take(&mut self.groups) {
            let content: Vec<_> =
                group.definitions.iter().map(|it| (it.path.clone(), it.value.clone())).collect();
            let place = *known.entry(content).or_insert(joined.len());
            self.places.insert(group.name.clone(), place);
            match joined.get_mut(place) {
                Some(first) => first.definitions.extend(group.definitions),
                None => joined.push(group),
            }
        }
        self.groups = joined;
    }

    pub fn len(&self) -> usize {
        self.groups.iter().map(|it| it.definitions.len()).sum()
    }

    /// It is if it uses `light-dark()`, or if a light theme replaces its values.
    fn is_root_dark_too(&self) -> bool {
        let root = &self.groups[0].definitions;
        let light =
            self.places.get("light").filter(|&&it| it > 0).map(|&it| &self.groups[it].definitions);
        let replaced: HashSet<&str> = light.into_iter().flatten().map(|it| &*it.path).collect();
        root.iter().any(|it| {
            replaced.contains(&*it.path) || it.value.to_ascii_lowercase().contains("light-dark(")
        })
    }

    /// Their names, and the default one.
    pub fn groups(&self) -> (Vec<String>, Option<String>) {
        let has_colours = |it: &&Group| it.definitions.iter().any(|it| looks_like_one(&it.value));
        let themes: Vec<&Group> = self.groups[1..].iter().filter(has_colours).collect();
        let mut names: Vec<String> = themes.iter().map(|it| it.name.clone()).collect();
        let is_named = |name: &str| themes.iter().any(|it| it.name == name);
        names.extend((self.is_root_dark_too() && !is_named("dark")).then(|| "dark".into()));
        let plain: Vec<_> = themes.iter().filter(|it| !it.is_conditional).collect();
        let default = match plain[..] {
            _ if is_named("light") => Some("light".into()),
            _ if has_colours(&&self.groups[0]) || themes.is_empty() => Some(String::new()),
            [only] => Some(only.name.clone()),
            _ => None,
        };
        (names, default)
    }

    pub fn select(&self, group: &str) -> Option<Scope> {
        let group = theme_key(group);
        let is_shared = ROOTS.contains(&&*group)
            || group == "light" && !self.groups[0].definitions.is_empty()
            || group == "dark" && self.is_root_dark_too();
        let place = self.places.get(&group).copied().or(is_shared.then_some(0))?;
        let shared = if place == 0 { &[][..] } else { &self.groups[0].definitions };
        let all = shared.iter().chain(&self.groups[place].definitions);
        let named = all.map(|it| (it.path.clone(), it.clone())).collect();
        Some(Scope { group, named, own_from: shared.len(), others: Vec::new() })
    }
}

impl Context {
    /// Inside the rule with this prelude; `None` if no browser of today applies that.
    fn within(&self, prelude: &str) -> Option<Self> {
        let (mut inner, input) = (self.clone(), &mut Parser::new(prelude));
        let Ok(Token::AtKeyword(rule)) = input.next().cloned() else {
            inner.words.extend(selector(&mut Parser::new(prelude)));
            return Some(inner);
        };
        let (start, first) = (input.position(), input.expect_ident_cloned().ok());
        match &*rule.to_ascii_lowercase() {
            "supports" if first.as_deref() == Some("not") => return None,
            "keyframes" => return None,
            "property" => inner.property = first.map(|it| it.to_string()),
            "media" | "container" | "variant" => {
                let query = prelude[start.byte_index()..].to_ascii_lowercase();
                let words = crate::words::of(&query);
                let is_noise =
                    |it: &str| ["screen", "all", "only", "and", "or", "gamut"].contains(&it);
                let own = theme_key(
                    &words.into_iter().filter(|it| !is_noise(it)).collect::<Vec<_>>().join("-"),
                );
                inner.is_conditional |= !["", "dark", "light"].contains(&&*own);
                inner.words.push(own);
            }
            _ => {}
        }
        Some(inner)
    }
}

/// The names in the first selector of a list, or none if any of the list is the root.
fn selector(input: &mut Parser) -> Vec<String> {
    let mut list = vec![Vec::new()];
    while let Ok(token) = input.next().cloned() {
        let own = match token {
            Token::Comma => {
                list.push(Vec::new());
                continue;
            }
            Token::Ident(name)
                if ROOTS.iter().chain(&["host"]).any(|it| name.eq_ignore_ascii_case(it)) =>
            {
                None
            }
            Token::Ident(name) | Token::IDHash(name) => Some(vec![name.to_string()]),
            Token::Function(name) if name.eq_ignore_ascii_case("not") => None,
            Token::Function(_) => nested(input, |it| Some(selector(it))),
            // An attribute's value, or else its name.
            Token::SquareBracketBlock => nested(input, |it| {
                let mut words = Vec::new();
                while let Ok(token) = it.next() {
                    if let Token::Ident(word) | Token::QuotedString(word) = token {
                        words.push(word.to_string());
                    }
                }
                words.truncate(2);
                Some(words.pop().into_iter().collect())
            }),
            _ => None,
        };
        list.last_mut().into_iter().zip(own).for_each(|(words, own)| words.extend(own));
    }
    if list.iter().any(Vec::is_empty) { Vec::new() } else { list.swap_remove(0) }
}
