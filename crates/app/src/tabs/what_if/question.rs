//! The what-if question: what the user has decided, and what the page fills in.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_formats::Sample;
use subpixel_formats::set::Content;
use subpixel_jobs::ImageId;
use subpixel_scenario::LinkedQuestion;
use subpixel_whatif::question::{Cell, Question, Row, Screen, WhatIfOption};
use subpixel_whatif::tokens::TokenSet;
use subpixel_whatif::{ContentChange, Look};

use super::view::WhatIfView;
use crate::core::{Core, Source};
use crate::tabs::descriptor::TabRef;

/// The accent colour of the sample app.
const SAMPLE_BLUE: Codes = Codes([0x25, 0x63, 0xEB]);

/// The question as it last was, which tells whether it has been edited since.
#[derive(Clone, Debug, Default)]
pub(super) enum Seen {
    /// It came with a link or from another tab, so it is nobody's work yet.
    #[default]
    Not,
    /// It came in a file, and is to be kept as it is.
    InFile,
    /// Its link, and the name that follows from it.
    As(String, String),
}

#[derive(Clone, Debug, Default)]
pub struct WhatIf {
    pub view: WhatIfView,
    pub(super) linked: LinkedQuestion,
    /// Images that are still opening, and so have no place in the grid yet.
    pub arriving: Vec<Screen<Source>>,
    /// All that this visit has seen, so that Back finds them.
    pub(super) token_files: Vec<TokenFile>,
    pub(super) seen: Seen,
    /// The name of a file that the question is to be saved as, once its screens are open.
    pub(super) saves_as: Option<String>,
}

impl WhatIf {
    /// With another question.
    pub(super) fn start_over(&mut self, linked: LinkedQuestion) {
        let token_files = std::mem::take(&mut self.token_files);
        *self = Self { view: self.view, linked, token_files, ..Self::default() };
        self.read_token_files();
    }

    /// What a link without screens is about. With options it is the desktop app, as version 1 of links has it.
    pub(super) fn sample_app(&self) -> Sample {
        if self.linked.has_options { Sample::LightApp } else { Sample::LightPhone }
    }
}

/// With a share of 1.
pub fn screen(image: Source) -> Screen<Source> {
    Screen { name: image.name(), image, share: 1.0 }
}

impl TabRef<'_, WhatIf> {
    /// The question on the images that are here, with whatever the user has left open filled in.
    pub fn question(&self) -> Question<Source> {
        let linked = &self.own.linked;
        let find = self.core.images.finder();
        let mut question =
            linked.question.convert(&mut |_, key| find(key).map(|source| (source.name(), source)));
        let has_tokens = question.tokens.as_ref().is_some_and(TokenSet::is_read);
        question.tokens.take_if(|_| !has_tokens);
        question.options.retain(|it| {
            !it.needs_tokens() || has_tokens && it.theme.as_ref().is_none_or(TokenSet::is_read)
        });
        let app = Source::Sample(self.sample_app());
        if !question.screens.iter().any(|it| it.share > 0.0) {
            let first = Source::Sample(Sample::default());
            let chosen = self.core.images.chosen().filter(|it| **it != first).cloned();
            question.screens = vec![screen(chosen.unwrap_or(app))];
        }
        if !linked.has_options {
            question.options = self.suggestions(&question.screens[0].image, has_tokens);
        }
        question
    }

    /// The sample app has a dark theme of its own. Only a light screen gains from a rough one.
    fn suggestions(&self, first: &Source, has_tokens: bool) -> Vec<WhatIfOption<Source>> {
        let option =
            |change| WhatIfOption { is_suggested: true, ..WhatIfOption::of_changes(vec![change]) };
        let mut options = Vec::new();
        let dark_theme = match first {
            Source::Sample(Sample::LightApp) => Some(Sample::DarkApp),
            Source::Sample(Sample::LightPhone) => Some(Sample::DarkPhone),
            _ => None,
        };
        if has_tokens {
            options.push(option(ContentChange::CheapestPalette(ContentChange::DISTANCE)));
        } else if let Some(dark) = dark_theme {
            let cells = vec![Cell::of(screen(Source::Sample(dark)), Row::At(0))];
            options.push(WhatIfOption { cells, is_suggested: true, ..WhatIfOption::default() });
            options.push(option(ContentChange::Cheapest(SAMPLE_BLUE, ContentChange::DISTANCE)));
        } else if self.core.screen_of(first).is_some_and(|it| it.info.content == Content::Light) {
            options.push(option(ContentChange::Dark));
        } else {
            options.push(option(ContentChange::TrueBlack(None)));
        }
        options.push(option(ContentChange::Dim(80.0, None)));
        // No app can ship a night light, so it only shows the sample's visitor what there is.
        options.extend(dark_theme.map(|_| option(ContentChange::Warm(3400.0))));
        options
    }

    /// A screen with transparent areas, while the user has not said what is behind those.
    pub fn screen_without_backdrop(&self) -> Option<Source> {
        let is_transparent =
            |it: &&Source| self.core.screen_of(it).is_some_and(|it| it.info.transparent);
        let question = (!self.core.scenario.has_backdrop()).then(|| self.question())?;
        question.images().map(|it| it.1).find(is_transparent).cloned()
    }

    /// As the worker knows it; `None` until that has every screen, each over a backdrop that the user chose.
    pub fn asked_question(&self) -> Option<Question<ImageId>> {
        if !self.own.arriving.is_empty() || self.screen_without_backdrop().is_some() {
            return None;
        }
        self.question().try_convert(|_, it| self.core.screen_of(it).map(|it| it.id).ok_or(())).ok()
    }
}

/// Once it is open as a screen.
pub(super) fn look_of(core: &Core, source: &Source) -> Option<Rc<Look>> {
    Some(core.screen_of(source)?.info.screen.as_ref()?.0.clone())
}

/// As a link has it.
pub(super) fn keyed(question: &Question<Source>) -> Question<String> {
    question.convert(&mut |_, it| Some((String::new(), it.key())))
}

#[derive(Clone, Debug)]
pub(super) struct TokenFile {
    pub unread: TokenSet,
    /// Its name, a line break and its text.
    pub packed: Rc<str>,
}
