//! The question's token files. A link holds only their keys, so the tab keeps their texts.

use std::rc::Rc;

use subpixel_formats::set::Content;
use subpixel_scenario::{Fields, pack, unpack};
use subpixel_tokens::words::says_dark;
use subpixel_tokens::{TokenError, groups};
use subpixel_whatif::question::WhatIfOption;
use subpixel_whatif::tokens::TokenSet;

use super::actions::bring;
use super::question::{TokenFile, WhatIf, look_of};
use crate::core::Core;
use crate::places::Tab;

/// Under this key, a reload and an item of the user's work hold each file.
pub(super) const TOKEN_FILE: &str = "token-file";

impl WhatIf {
    pub(super) fn remember(&mut self, set: &TokenSet) {
        if self.token_files.iter().all(|it| it.unread.key != set.key) {
            let packed =
                pack(format!("{}\n{}", set.name.replace('\n', " "), set.text).as_bytes()).into();
            self.token_files.push(TokenFile { unread: set.in_group(""), packed });
        }
    }

    /// Those that the question uses.
    pub(super) fn packed_token_files(&self) -> impl Iterator<Item = &Rc<str>> {
        let is_used = |file: &&TokenFile| {
            self.linked.question.token_sets().any(|it| it.key == file.unread.key)
        };
        self.token_files.iter().filter(is_used).map(|it| &it.packed)
    }

    /// One of those.
    pub(super) fn take_packed(&mut self, packed: &str) {
        let text = unpack(packed).and_then(|it| String::from_utf8(it).ok()).unwrap_or_default();
        if let Some((name, text)) = text.split_once('\n') {
            self.remember(&TokenSet::of_file(name, text.into()));
            self.read_token_files();
        }
    }

    pub(super) fn take_token_files(&mut self, fields: &mut Fields) {
        fields.take_all(&[TOKEN_FILE]).iter().for_each(|it| self.take_packed(&it.1));
    }

    /// Gives each key of the question its file, if that is here.
    pub(super) fn read_token_files(&mut self) {
        let mut today = None;
        let has_today = self.linked.question.tokens.is_some();
        for (place, set) in self.linked.question.token_sets_mut().enumerate().filter(|_| has_today)
        {
            let file = self.token_files.iter().find(|it| it.unread.key == set.key);
            if let Some(file) = file.filter(|_| !set.is_read() && (place == 0 || today.is_some())) {
                let own =
                    TokenSet { choices: set.choices.clone(), ..file.unread.in_group(&set.group) };
                *set = own.read(today.as_ref()).unwrap_or_else(|_| set.clone());
            }
            today = today.or((place == 0 && set.is_read()).then(|| set.clone()));
        }
    }

    /// Whether the question names a token file that is not here.
    pub fn lacks_token_file(&self) -> bool {
        self.linked.question.token_sets().any(|it| !it.is_read())
    }

    /// The first file names today's colours, and a later one is another theme. Gives what the user should know of the choice.
    pub(crate) fn take_tokens(
        &mut self,
        core: &mut Core,
        name: &str,
        text: &str,
    ) -> Result<Option<String>, TokenError> {
        let (file, all) = (TokenSet::of_file(name, text.into()), groups(text)?);
        let is_awaited =
            self.linked.question.token_sets().any(|it| it.key == file.key && !it.is_read());
        let question = self.question(core);
        // On another tab it is not open as a screen yet.
        let looks_dark = || {
            core.images.shown().is_some_and(|it| {
                it.source == question.screens[0].image && it.info.content == Content::Dark
            })
        };
        let is_dark =
            look_of(core, &question.screens[0].image).map_or_else(looks_dark, |it| it.is_dark());
        let dark = all
            .names
            .iter()
            .find(|it| *it == "dark")
            .or(all.names.iter().find(|it| says_dark(it)))
            .map(String::as_str);
        let usual = if all.default.is_some() {
            Some("")
        } else {
            all.names.iter().map(String::as_str).find(|it| !says_dark(it))
        };
        let [own, other] = if is_dark { [dark, usual] } else { [usual, dark] };
        let mut note = None;
        self.remember(&file);
        if is_awaited {
            self.read_token_files();
        } else if question.tokens.as_ref().is_some_and(|it| it.key != file.key) {
            // A file that was saved from here has the other theme as it was, and new colours in today's.
            let second = file.in_group(other.or(own).unwrap_or_default());
            let colours = second.clone().read(question.tokens.as_ref())?.palette;
            let is_known = question
                .options
                .iter()
                .filter_map(|it| it.theme.as_ref())
                .any(|it| it.key != file.key && it.palette.tokens == colours.tokens);
            self.try_theme(core, own.filter(|_| is_known).map_or(second, |it| file.in_group(it)))?;
        } else if question.tokens.is_none() {
            self.use_tokens(core, Some(file.in_group(own.or(other).unwrap_or_default())))?;
            if let Some((own, other)) =
                own.zip(other).filter(|_| all.names.len() > 1 || all.default.as_deref() == Some(""))
            {
                self.try_theme(core, file.in_group(other))?;
                let own = if own.is_empty() {
                    "usual theme".into()
                } else {
                    format!("theme “{own}”")
                };
                note = Some(format!(
                    "Its {own} counts as today’s, since the first screen is {}.",
                    if is_dark { "dark" } else { "light" }
                ));
            }
        }
        core.view.open_tab(Tab::WhatIf);
        Ok(note)
    }

    /// Each theme is laid over the new tokens, and one that is those gives way to the last ones.
    pub(super) fn use_tokens(
        &mut self,
        core: &mut Core,
        set: Option<TokenSet>,
    ) -> Result<(), TokenError> {
        let (mut next, set) = (self.question(core), set.map(|it| it.read(None)).transpose()?);
        let last = std::mem::replace(&mut next.tokens, set.clone());
        next.options.retain(|it| set.is_some() || !it.needs_tokens());
        for theme in next.options.iter_mut().filter_map(|it| it.theme.as_mut()) {
            let is_now_today = set.as_ref().is_some_and(|it| {
                (&it.key, &it.palette.group) == (&theme.key, &theme.palette.group)
            });
            let own = last.as_ref().filter(|_| is_now_today).unwrap_or(theme);
            *theme = own.in_group(&own.group).read(set.as_ref())?;
        }
        let had_options = self.linked.has_options;
        self.fix_todays_screens(core);
        self.edit(core, |question, view| {
            (*question, view.option) = (next, view.option.filter(|_| had_options && set.is_some()));
        });
        self.linked.question.tokens = set;
        if !had_options {
            (self.linked.question.options, self.linked.has_options) = Default::default();
        }
        Ok(())
    }

    pub(super) fn try_theme(&mut self, core: &mut Core, set: TokenSet) -> Result<(), TokenError> {
        let theme = set.read(self.linked.question.tokens.as_ref())?;
        self.edit(core, |question, view| {
            let is_it = |own: &TokenSet| {
                (&own.key, &own.palette.group) == (&theme.key, &theme.palette.group)
            };
            match question
                .options
                .iter()
                .position(|it| it.changes.is_empty() && it.theme.as_ref().is_some_and(is_it))
            {
                Some(place) => view.option = Some(place),
                None => bring(
                    question,
                    view,
                    WhatIfOption { theme: Some(theme), ..WhatIfOption::default() },
                ),
            }
        });
        Ok(())
    }
}
