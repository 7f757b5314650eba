//! A what-if question as a link holds it: `screens=light-app&try=dim%3D80&against=dark-app`.

use subpixel_color::Codes;
use subpixel_formats::set::parse_share;
use subpixel_settings::ValueError;
use subpixel_whatif::ContentChange;
use subpixel_whatif::question::{
    Cell, MAX_LABEL, MAX_OPTIONS, MAX_WORDING, Question, Row, Screen, WhatIfOption,
};
use subpixel_whatif::tokens::TokenSet;

use crate::fields::Fields;

/// The first two each begin an option. The others are about the one that was last begun.
const OPTION_KEYS: [&str; 5] =
    ["try", "against", "option-theme", "option-name", "option-suggested"];

/// What `try` holds for an option that has a theme and no changes.
const THEME_ALONE: &str = "theme";

/// What the user has decided of a question. Each image and token file is a key: a sample's id, or a
/// checksum that stands for someone's file without giving its name away.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LinkedQuestion {
    /// If it has no screens, the page chooses one.
    pub question: Question<String>,
    /// Whether its options are the user's. Until then, the page suggests some.
    pub has_options: bool,
}

impl LinkedQuestion {
    /// Takes its keys out of a link. A bad option is left out, and reported.
    pub fn take_from(fields: &mut Fields) -> Self {
        let mut question = Question {
            wording: cut(&fields.take_text("question").unwrap_or_default(), MAX_WORDING),
            today: cut(&fields.take_text("today-name").unwrap_or_default(), MAX_LABEL),
            screens: fields.take("screens", screens).unwrap_or_default(),
            tokens: fields.take("tokens", token_set),
            options: Vec::new(),
        };
        let (pairs, options) = (fields.take_all(&OPTION_KEYS), &mut question.options);
        for (key, value) in pairs.iter().filter(|pair| !pair.1.is_empty()) {
            if OPTION_KEYS[..2].contains(&&**key) {
                options.push(WhatIfOption::default());
            }
            if let Some(Err(problem)) = options.last_mut().map(|it| fill(it, key, value)) {
                fields.report(problem.to_string());
            }
        }
        options.retain(|it| !it.is_empty());
        if options.len() > MAX_OPTIONS {
            fields.report(format!("it has more than the limit of {MAX_OPTIONS} options"));
            options.truncate(MAX_OPTIONS);
        }
        if let Err(limit) = question.check_counts() {
            fields.report(limit.to_string());
            return Self::default();
        }
        Self { question, has_options: !pairs.is_empty() }
    }

    /// Appends `&key=value` for each thing that is decided.
    pub fn write_to(&self, link: &mut String) {
        let Question { wording, today, screens, tokens, options } = &self.question;
        let mut link = form_urlencoded::Serializer::for_suffix(link, 0);
        let mut add = |key, value: &str| {
            if !value.is_empty() {
                link.append_pair(key, value);
            }
        };
        add("question", wording);
        add("today-name", today);
        add("screens", &list(screens.iter().map(|it| format!("{}:{}", it.image, it.share)), ":1"));
        add("tokens", &tokens.as_ref().map(set_as_text).unwrap_or_default());
        for option in options {
            let cell = |it: &Cell<String>| match it.row {
                Row::At(row) => format!("{}@{}", it.image, row + 1),
                Row::Spare => format!("{}@0", it.image),
                Row::Unpaired => it.image.clone(),
            };
            add("against", &list(option.cells.iter().map(cell), ""));
            let is_theme_alone = option.changes.is_empty() && option.theme.is_some();
            add(
                "try",
                &if is_theme_alone {
                    THEME_ALONE.into()
                } else {
                    ContentChange::join(&option.changes)
                },
            );
            add("option-theme", &option.theme.as_ref().map(set_as_text).unwrap_or_default());
            add("option-name", &option.label);
            add("option-suggested", if option.is_suggested { "on" } else { "" });
        }
        if self.has_options && options.is_empty() {
            link.append_pair("try", "");
        }
    }
}

fn cut(text: &str, letters: usize) -> String {
    text.chars().take(letters).collect::<String>().trim_end().into()
}

fn fill(option: &mut WhatIfOption<String>, key: &str, value: &str) -> Result<(), ValueError> {
    match key {
        "try" if value == THEME_ALONE => {}
        "try" => option.changes = ContentChange::parse_all(value)?,
        "against" => option.cells = value.split(',').map(cell).collect::<Result<_, _>>()?,
        "option-theme" if !option.is_version() => option.theme = Some(token_set(value)?),
        "option-name" => option.label = cut(value, MAX_LABEL),
        _ => option.is_suggested = value == "on",
    }
    Ok(())
}

fn checked_key(key: &str) -> Result<String, ValueError> {
    let own = key.trim().to_ascii_lowercase();
    let is_key = !own.is_empty() && own.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'-');
    is_key
        .then_some(own)
        .ok_or_else(|| ValueError::not_accepted("a screen", "a sample such as light-app", key))
}

/// Reads `key:share`, with commas between. A share of 1 may be left out.
fn screens(text: &str) -> Result<Vec<Screen<String>>, ValueError> {
    let screen = |part: &str| {
        let (key, share) = part.split_once(':').unwrap_or((part, "1"));
        Ok(Screen { name: String::new(), image: checked_key(key)?, share: parse_share(share)? })
    };
    text.split(',').map(screen).collect()
}

/// Reads `key@row`, where row 0 is none. Without a row it has yet to be paired, and any `:share` is that of its row.
fn cell(text: &str) -> Result<Cell<String>, ValueError> {
    let (key, row) = match text.split_once('@').map(|(key, row)| (key, row.trim().parse::<u8>())) {
        None => (text.split(':').next().unwrap_or_default(), Row::Unpaired),
        Some((key, Ok(row))) => (key, usize::from(row).checked_sub(1).map_or(Row::Spare, Row::At)),
        Some(_) => {
            return Err(ValueError::not_accepted(
                "a screen",
                "a sample and a row, as in dark-app@1",
                text,
            ));
        }
    };
    Ok(Cell { name: String::new(), image: checked_key(key)?, row })
}

/// Reads `key;from:to,…;group`, of which the last two may be left out.
fn token_set(text: &str) -> Result<TokenSet, ValueError> {
    let mut parts = text.splitn(3, ';');
    let [key, choices, group] = [(); 3].map(|()| parts.next().unwrap_or_default());
    let choice = |pair: &str| {
        let (from, to) = pair.split_once(':')?;
        Some([from.parse::<Codes>().ok()?, to.parse().ok()?])
    };
    let choices = choices.split_terminator(',').map(choice).collect::<Option<_>>();
    let refusal = || ValueError::not_accepted("a token file", "what the page wrote for it", text);
    let (key, choices) = checked_key(key).ok().zip(choices).ok_or_else(refusal)?;
    Ok(TokenSet {
        key,
        choices,
        group: group.trim_end_matches([';', ' ']).into(),
        ..TokenSet::default()
    })
}

fn set_as_text(TokenSet { key, group, choices, .. }: &TokenSet) -> String {
    let choices = list(
        choices.iter().map(|[from, to]| format!("{:06x}:{:06x}", from.packed(), to.packed())),
        "",
    );
    format!("{key};{choices};{group}").trim_end_matches(';').into()
}

/// With commas between, and each without a `default` at its end.
fn list(parts: impl Iterator<Item = String>, default: &str) -> String {
    parts.map(|it| it.strip_suffix(default).unwrap_or(&it).to_owned()).collect::<Vec<_>>().join(",")
}
