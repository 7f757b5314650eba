//! Design Tokens JSON: the format of 2025.10, and the older ones with `value` or with plain strings.

use std::collections::HashSet;
use std::ops::Range;

use jsonc_parser::ast::{Object, Value};
use jsonc_parser::common::Ranged;
use jsonc_parser::{CollectOptions, ParseOptions, parse_to_ast};

use crate::colour::looks_like_one;
use crate::definition::{Definition, Form, Scope, reference};
use crate::error::TokenError;
use crate::words::{self, key, theme_key};

/// No file of tokens nests deeper, or has a longer name with its groups.
const DEEPEST: usize = 32;
const LONGEST_PATH: usize = 500;

/// Tokens in groups, whose names have full stops between them.
pub struct Tree(Vec<Definition>);

pub fn parse(text: &str) -> Result<Tree, TokenError> {
    let parsed = parse_to_ast(text, &CollectOptions::default(), &ParseOptions::default())
        .map_err(|it| TokenError::Syntax("JSON", it.to_string()))?;
    let mut tree = Tree(Vec::new());
    parsed.value.map_or(Ok(()), |root| tree.add(&root, &[], None))?;
    Ok(tree)
}

impl Tree {
    pub fn flat(definitions: Vec<Definition>) -> Self {
        Self(definitions)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// A group's `$type` holds for all that is in it.
    fn add(
        &mut self,
        node: &Value,
        path: &[&str],
        is_colour: Option<bool>,
    ) -> Result<(), TokenError> {
        if path.len() > DEEPEST || path.iter().map(|it| it.len()).sum::<usize>() > LONGEST_PATH {
            return Err(TokenError::TooDeep);
        }
        match node {
            Value::Array(list) => {
                let mut objects = list.elements.iter().filter(|it| it.as_object().is_some());
                return objects.try_for_each(|it| self.add(it, path, is_colour));
            }
            Value::StringLit(text)
                if text.value.starts_with('{') || looks_like_one(&text.value) =>
            {
                self.0.push(definition(path, node, is_colour));
            }
            _ => {}
        }
        let Value::Object(object) = node else { return Ok(()) };
        let kind = string(object, "$type").or_else(|| value_of(object).and(string(object, "type")));
        let kind = kind.map(str::trim).filter(|it| !it.is_empty());
        let is_colour = kind.map(|it| it.to_ascii_lowercase().starts_with("colo")).or(is_colour);
        if let Some(value) = value_of(object).or(object.get("$ref").map(|_| node)) {
            self.0.push(with_modifiers(definition(path, value, is_colour), object));
            return Ok(());
        }
        for property in &object.properties {
            match property.name.as_str() {
                // The last two are a resolver file's lists.
                "$root" | "resolutionOrder" | "sources" => {
                    self.add(&property.value, path, is_colour)?;
                }
                "$extends" => {
                    let own = definition(path, &property.value, Some(true));
                    self.0.push(Definition { value: "$extends".into(), ..own });
                }
                name if name.starts_with('$') => {}
                name => self.add(&property.value, &[path, &[name]].concat(), is_colour)?,
            }
        }
        Ok(())
    }

    /// Each group's path once, in the file's order.
    fn all_groups(&self) -> Vec<&str> {
        let mut seen = HashSet::new();
        let colours = self.0.iter().filter(|it| it.is_colour != Some(false));
        let groups =
            colours.flat_map(|it| it.path.match_indices('.').map(|(end, _)| &it.path[..end]));
        groups.filter(|it| seen.insert(*it)).collect()
    }

    /// Their names, and the default one. A theme is a group that is called one, such as `dark` or `color.dark`.
    pub fn groups(&self) -> (Vec<String>, Option<String>) {
        let (mut names, mut seen) = (Vec::new(), HashSet::new());
        for path in self.all_groups() {
            let name = theme_key(last(path));
            if words::of(&name).iter().any(|it| it != "black" && words::is_theme(it))
                && seen.insert(name.clone())
            {
                names.push(name);
            }
        }
        // A lone group of this name among others is a set of shades.
        let is_all = |name: &String| self.0.iter().all(|it| relative(&it.path, name).is_some());
        let default = match &names[..] {
            [only] if is_all(only) => Some(only.clone()),
            [] | [_] => Some(String::new()),
            _ => None,
        };
        (names, default)
    }

    /// A theme has the tokens in every group of its name, and those that are in no rival group.
    pub fn select(&self, group: &str) -> Option<Scope> {
        let wanted: Vec<String> = group.split(['.', '/']).map(theme_key).collect();
        let place = |it: &Definition| within(&it.path, &wanted).filter(|_| !group.is_empty());
        let own: Vec<(String, Definition)> =
            self.0.iter().filter_map(|it| Some((place(it)?.0, it.clone()))).collect();
        if own.is_empty() && !group.is_empty() {
            return None;
        }
        let names: HashSet<String> = own.iter().map(|it| key(&it.0)).collect();
        let depths: HashSet<usize> = self.0.iter().filter_map(|it| Some(place(it)?.1)).collect();
        // A rival is a group beside it that defines any of the same names.
        let cuts = |path: &str| -> Vec<(String, String)> {
            let parts: Vec<&str> = path.split('.').collect();
            let cut = |&at: &usize| {
                (at + 1 < parts.len()).then(|| {
                    (
                        parts[..=at].join("."),
                        key(&[&parts[..at], &parts[at + 1..]].concat().join(".")),
                    )
                })
            };
            depths.iter().filter_map(cut).collect()
        };
        let rest = || self.0.iter().filter(|it| place(it).is_none());
        let rivals: HashSet<String> = rest()
            .flat_map(|it| cuts(&it.path))
            .filter(|it| names.contains(&it.1))
            .map(|it| it.0)
            .collect();
        let (others, shared): (Vec<_>, Vec<_>) =
            rest().cloned().partition(|it| cuts(&it.path).iter().any(|it| rivals.contains(&it.0)));
        let own_from = shared.len();
        let named = shared.into_iter().map(|it| (it.path.clone(), it)).chain(own).collect();
        Some(Scope { group: group.into(), named, own_from, others })
    }
}

fn last(path: &str) -> &str {
    path.rsplit('.').next().unwrap_or_default()
}

fn relative(path: &str, group: &str) -> Option<String> {
    within(path, &[group.to_owned()]).map(|it| it.0)
}

/// If the path goes through these groups: the path without the last of them, and that one's depth.
fn within(path: &str, wanted: &[String]) -> Option<(String, usize)> {
    let mut parts: Vec<&str> = path.split('.').collect();
    let is_wanted = |run: &[&str]| run.iter().map(|it| theme_key(it)).eq(wanted.iter().cloned());
    let depth =
        parts[..parts.len() - 1].windows(wanted.len()).position(is_wanted)? + wanted.len() - 1;
    parts.remove(depth);
    Some((parts.join("."), depth))
}

fn string<'a>(object: &'a Object, name: &str) -> Option<&'a str> {
    object.get_string(name).map(|it| &*it.value)
}

/// A group may have a token that is called `value`.
fn value_of<'a, 'b>(object: &'a Object<'b>) -> Option<&'a Value<'b>> {
    let is_token = |it: &&Value| {
        it.as_object().is_some_and(|it| it.get("value").or(it.get("$value")).is_some())
    };
    let older = object.get("value").map(|it| &it.value).filter(|it| !is_token(it));
    object.get("$value").map(|it| &it.value).or(older)
}

fn span(node: &impl Ranged) -> Range<usize> {
    node.start()..node.end()
}

fn inside_quotes(node: &impl Ranged) -> Range<usize> {
    node.start() + 1..node.end() - 1
}

fn definition(path: &[&str], node: &Value, is_colour: Option<bool>) -> Definition {
    let (mut own, mut form, mut is_colour) = (span(node), Form::Json, is_colour);
    match node {
        Value::StringLit(_) => (own, form) = (inside_quotes(node), Form::Text),
        Value::Object(object) => {
            if let Some((space, list)) =
                string(object, "colorSpace").zip(object.get_array("components"))
            {
                let (components, hex) = (
                    list.elements.iter().map(span).collect(),
                    object.get_string("hex").map(inside_quotes),
                );
                form = Form::Object { space: space.into(), components, hex };
                is_colour = Some(true);
            }
        }
        _ => {}
    }
    Definition { path: path.join("."), value: as_css(node), is_colour, span: own, form }
}

/// Primer's `alpha` and Tokens Studio's `modify` change a token's value from beside it.
fn with_modifiers(mut own: Definition, token: &Object) -> Definition {
    let studio = token.get_object("$extensions").and_then(|it| it.get_object("studio.tokens"));
    if studio.is_some_and(|it| it.get("modify").is_some()) {
        own.value = "modified by Tokens Studio".into();
    } else if let Some(alpha) = token.get_number("alpha") {
        own.value = format!("rgb(from {} r g b / {})", own.value, alpha.value);
    }
    own
}

fn as_css(node: &Value) -> String {
    match node {
        Value::NumberLit(number) => number.value.into(),
        Value::StringLit(text) => {
            let mut parts = text.value.split('{');
            let first = parts.next().unwrap_or_default().to_owned();
            parts.fold(first, |css, part| {
                let (name, rest) = part.split_once('}').unwrap_or((part, ""));
                let name = [".value", ".$value", ".$root"]
                    .iter()
                    .fold(name, |name, it| name.strip_suffix(it).unwrap_or(name));
                css + &reference(name) + rest
            })
        }
        Value::Object(object) => of_object(object).unwrap_or_else(|| "an object".into()),
        _ => "a list or nothing".into(),
    }
}

/// A JSON pointer, or a colour object.
fn of_object(object: &Object) -> Option<String> {
    if let Some(pointer) = string(object, "$ref") {
        let parts = pointer
            .trim_start_matches("#/")
            .split('/')
            .filter(|it| !["$value", "$root"].contains(it));
        let parts: Vec<String> = parts.map(|it| it.replace("~1", "/").replace("~0", "~")).collect();
        return Some(reference(&parts.join(".")));
    }
    let alpha = object.get("alpha").map_or("1".into(), |it| as_css(&it.value));
    let Some((space, list)) = string(object, "colorSpace").zip(object.get_array("components"))
    else {
        return string(object, "hex").map(|hex| format!("rgb(from {hex} r g b / {alpha})"));
    };
    let components = list.elements.iter().map(as_css).collect::<Vec<_>>().join(" ");
    Some(match space {
        "hsl" | "hwb" | "lab" | "lch" | "oklab" | "oklch" => {
            format!("{space}({components} / {alpha})")
        }
        _ => format!("color({space} {components} / {alpha})"),
    })
}
