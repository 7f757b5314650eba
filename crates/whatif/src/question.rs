//! A question: today's screens, and the options to hold against them.

use serde::{Deserialize, Serialize};
use subpixel_settings::OverLimit;

use crate::change::{ContentChange, MAX_CHANGES, Region};
use crate::tokens::TokenSet;

/// The most options in a question.
pub const MAX_OPTIONS: usize = 12;
/// The most screens of today's.
pub const MAX_SCREENS: usize = 200;
/// The most images, today's and those of other versions together.
pub const MAX_IMAGES: usize = 4 * MAX_SCREENS;
/// The most memory that those may take once they are packed and counted.
pub const MAX_MEGABYTES: u64 = 2000;
/// The longest wording, in letters.
pub const MAX_WORDING: usize = 160;
/// The longest name of an option or a theme, likewise.
pub const MAX_LABEL: usize = 60;

const SUBJECT: &str = "the question would be";

/// Why a question is refused. It prints as a clause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum QuestionError {
    #[error("at least one of today's screens needs some screen time")]
    NoScreenTime,
    #[error("a region or an image is for screen {0}, which today's screens lack")]
    NoSuchScreen(usize),
    #[error("a theme has two images for screen {0}")]
    TwoImages(usize),
    #[error("a change of tokens needs today's tokens")]
    NoTokens,
    #[error(transparent)]
    Limit(#[from] OverLimit),
}

/// `I` stands for an image: a key in a link, a file in an archive, or the pixels themselves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question<I> {
    /// In the user's own words; empty if it follows from the options.
    pub wording: String,
    /// What the user calls today's theme, if anything.
    pub today: String,
    /// The content as it is today: the grid's rows.
    pub screens: Vec<Screen<I>>,
    /// The names of its colours.
    pub tokens: Option<TokenSet>,
    /// What is held against that.
    pub options: Vec<WhatIfOption<I>>,
}

/// One of today's screens.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Screen<I> {
    /// Its file's.
    pub name: String,
    /// The image.
    pub image: I,
    /// Its screen time, on any scale that the screens share.
    pub share: f64,
}

/// One alternative to today. It has either images of its own, or changes to today's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WhatIfOption<I> {
    /// What the user calls it, if anything.
    pub label: String,
    /// Whether it is only the page's idea.
    pub is_suggested: bool,
    /// Another version of the screens: a column of the grid. Where it has no image, today's counts.
    pub cells: Vec<Cell<I>>,
    /// Other colours for today's tokens. They come before the changes.
    pub theme: Option<TokenSet>,
    /// In their order, but those of tokens first.
    pub changes: Vec<ContentChange>,
}

/// An image of another version.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cell<I> {
    /// Its file's.
    pub name: String,
    /// The image.
    pub image: I,
    /// Which of today's screens it stands for.
    pub row: Row,
}

/// Where a [`Cell`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Row {
    /// Beside today's screen at this place.
    At(usize),
    /// Beside none, so that it does not count unless its version [`WhatIfOption::replaces_all`].
    Spare,
    /// That has yet to be found out.
    Unpaired,
}

/// See [`Question::convert`]. It is no type parameter, so that the page holds few copies of that.
pub type Conversion<'a, I, J> = dyn FnMut(&str, &I) -> Option<(String, J)> + 'a;

impl Row {
    /// If it has one.
    pub fn place(self) -> Option<usize> {
        if let Self::At(place) = self { Some(place) } else { None }
    }
}

impl<I> Cell<I> {
    /// A screen's image, without its time.
    pub fn of(Screen { name, image, .. }: Screen<I>, row: Row) -> Self {
        Self { name, image, row }
    }
}

impl<I> Default for WhatIfOption<I> {
    fn default() -> Self {
        Self::of_changes(Vec::new())
    }
}

impl<I> WhatIfOption<I> {
    /// Today's screens after these changes.
    pub fn of_changes(changes: Vec<ContentChange>) -> Self {
        Self { label: String::new(), is_suggested: false, cells: Vec::new(), theme: None, changes }
    }

    /// Another version, whose images have yet to find their rows.
    pub fn of_version(screens: impl IntoIterator<Item = Screen<I>>) -> Self {
        Self {
            cells: screens.into_iter().map(|it| Cell::of(it, Row::Unpaired)).collect(),
            ..Self::default()
        }
    }

    /// Whether it has images of its own.
    pub fn is_version(&self) -> bool {
        !self.cells.is_empty()
    }

    /// Whether it has images, and none is a theme of one screen. Then they are other screens, which count equally.
    pub fn replaces_all(&self) -> bool {
        self.is_version() && self.cells.iter().all(|it| it.row.place().is_none())
    }

    /// Whether nothing is left of it.
    pub fn is_empty(&self) -> bool {
        !self.is_version() && self.theme.is_none() && self.changes.is_empty()
    }

    /// Whether it gives tokens other colours.
    pub fn needs_tokens(&self) -> bool {
        self.theme.is_some() || self.changes.iter().any(|it| it.is_of_tokens())
    }

    /// Its image for one of today's screens.
    pub fn cell_in(&self, row: usize) -> Option<&Cell<I>> {
        self.cells.iter().find(|it| it.row == Row::At(row))
    }

    /// The same for each of so many.
    pub fn by_row(&self, rows: usize) -> Vec<Option<&Cell<I>>> {
        let mut all = vec![None; rows];
        for cell in &self.cells {
            cell.row
                .place()
                .and_then(|it| all.get_mut(it))
                .into_iter()
                .for_each(|it| *it = Some(cell));
        }
        all
    }

    /// As JSON has it: its label, or else its changes as a link has them, or a name for its images.
    pub fn name(&self) -> String {
        let folder = |cell: &Cell<I>| cell.name.rsplit_once('/').map(|it| it.0.to_owned());
        match &self.cells[..] {
            _ if !self.label.is_empty() => self.label.clone(),
            [] => {
                let theme = self.theme.iter().map(|it| format!("theme={}", it.title()));
                theme
                    .chain(self.changes.iter().map(ToString::to_string))
                    .collect::<Vec<_>>()
                    .join("+")
            }
            [only] => only.name.clone(),
            [first, others @ ..] => folder(first)
                .filter(|_| others.iter().all(|it| folder(it) == folder(first)))
                .unwrap_or_else(|| format!("{} and {} more", first.name, others.len())),
        }
    }
}

impl<I> Default for Question<I> {
    fn default() -> Self {
        Self {
            wording: String::new(),
            today: String::new(),
            screens: Vec::new(),
            tokens: None,
            options: Vec::new(),
        }
    }
}

impl<I> Question<I> {
    /// Today's, then those of each version, each with its name.
    pub fn images(&self) -> impl Iterator<Item = (&str, &I)> {
        let cells = self.options.iter().flat_map(|it| &it.cells).map(|it| (&*it.name, &it.image));
        self.screens.iter().map(|it| (&*it.name, &it.image)).chain(cells)
    }

    /// The file that an option's colours are saved in: its theme's, or else today's.
    pub fn token_file_of(&self, option: usize) -> Option<&TokenSet> {
        self.options.get(option)?.theme.as_ref().or(self.tokens.as_ref())
    }

    /// Today's tokens, then each theme.
    pub fn token_sets(&self) -> impl Iterator<Item = &TokenSet> {
        self.tokens.iter().chain(self.options.iter().filter_map(|it| it.theme.as_ref()))
    }

    /// The same, to change.
    pub fn token_sets_mut(&mut self) -> impl Iterator<Item = &mut TokenSet> {
        self.tokens.iter_mut().chain(self.options.iter_mut().filter_map(|it| it.theme.as_mut()))
    }

    /// A place that is past the last screen stands for the first.
    pub fn row(&self, place: usize) -> usize {
        if place < self.screens.len() { place } else { 0 }
    }

    /// The image that an option shows in a row, before its changes.
    pub fn shown_by<'a>(
        &'a self,
        option: &'a WhatIfOption<I>,
        row: usize,
    ) -> Option<(&'a str, &'a I)> {
        let today = self.screens.get(row)?;
        let own = if option.replaces_all() {
            option.cells.get(row % option.cells.len())
        } else {
            option.cell_in(row)
        };
        Some(own.map_or((&today.name, &today.image), |it| (&it.name, &it.image)))
    }

    /// With each name and image as `convert` gives them. One that it has nothing for is left out, as [`Self::remove`] does.
    pub fn convert<J>(&self, convert: &mut Conversion<'_, I, J>) -> Question<J> {
        let (mut screens, mut rows) = (Vec::new(), Vec::new());
        for Screen { name, image, share } in &self.screens {
            let converted = convert(name, image);
            rows.push(converted.is_some().then_some(screens.len()));
            screens.extend(converted.map(|(name, image)| Screen { name, image, share: *share }));
        }
        let mut options = Vec::new();
        for WhatIfOption { label, is_suggested, cells: own, theme, changes } in &self.options {
            let mut cells = Vec::new();
            for Cell { name, image, row } in own {
                cells.extend(convert(name, image).map(|(name, image)| Cell {
                    name,
                    image,
                    row: *row,
                }));
            }
            let (label, theme, changes) = (label.clone(), theme.clone(), changes.clone());
            options.push(WhatIfOption {
                label,
                is_suggested: *is_suggested,
                cells,
                theme,
                changes,
            });
        }
        let (wording, today, tokens) =
            (self.wording.clone(), self.today.clone(), self.tokens.clone());
        let mut question = Question { wording, today, screens, tokens, options };
        question.move_rows(&|row| rows.get(row).copied().unwrap_or(Some(row)));
        question.options.retain(|it| !it.is_empty());
        question
    }

    /// With each image as `convert` gives it.
    ///
    /// # Errors
    /// The first that `convert` has.
    pub fn try_convert<J, E>(
        &self,
        mut convert: impl FnMut(&str, &I) -> Result<J, E>,
    ) -> Result<Question<J>, E> {
        let mut images = Vec::new();
        for (name, image) in self.images() {
            images.push(convert(name, image)?);
        }
        let mut images = images.into_iter();
        Ok(self.convert(&mut |name, _| Some((name.into(), images.next()?))))
    }

    /// Each cell and region follows its row, or goes with it.
    pub(crate) fn move_rows(&mut self, moved: &dyn Fn(usize) -> Option<usize>) {
        let follow = |row: &mut usize| moved(*row).map(|to| *row = to).is_some();
        for option in &mut self.options {
            option
                .cells
                .retain_mut(|it| if let Row::At(row) = &mut it.row { follow(row) } else { true });
            option.changes.retain_mut(|change| match change {
                ContentChange::Dim(_, Some(Region { screen: Some(row), .. })) => follow(row),
                _ => true,
            });
        }
    }

    /// Refuses a question that is over a limit, that points at what it lacks, or in which nothing is on screen.
    ///
    /// # Errors
    /// Names the cause, as a clause.
    pub fn check(&self) -> Result<(), QuestionError> {
        if !self.screens.iter().any(|screen| screen.share > 0.0) {
            return Err(QuestionError::NoScreenTime);
        }
        self.check_counts()?;
        for option in &self.options {
            let mut rows: Vec<usize> =
                option.cells.iter().filter_map(|it| it.row.place()).collect();
            rows.sort_unstable();
            if let Some([row, _]) = rows.array_windows().find(|[a, b]| a == b) {
                return Err(QuestionError::TwoImages(row + 1));
            }
            rows.extend(option.changes.iter().filter_map(|it| it.region()?.screen));
            if let Some(row) = rows.into_iter().find(|&it| it >= self.screens.len()) {
                return Err(QuestionError::NoSuchScreen(row + 1));
            }
            if option.needs_tokens() && self.tokens.is_none() {
                return Err(QuestionError::NoTokens);
            }
        }
        Ok(())
    }

    /// The same for the limits alone.
    ///
    /// # Errors
    /// Names the limit, as a clause.
    pub fn check_counts(&self) -> Result<(), OverLimit> {
        let check = |count, most, unit| OverLimit::check_count(SUBJECT, count, most, unit);
        check(self.options.len(), MAX_OPTIONS, "options")?;
        check(self.screens.len(), MAX_SCREENS, "screens")?;
        check(self.images().count(), MAX_IMAGES, "images")?;
        for option in &self.options {
            check(
                ContentChange::most_on_a_screen(&option.changes),
                MAX_CHANGES,
                "changes to a screen in one option",
            )?;
        }
        let mut labels = self.options.iter().map(|it| &it.label).chain([&self.today]);
        labels.try_for_each(|it| check(it.chars().count(), MAX_LABEL, "letters in a name"))?;
        check(self.wording.chars().count(), MAX_WORDING, "letters")
    }
}

/// Refuses images that take too much memory together, in bytes.
///
/// # Errors
/// Names the limit, as a clause.
pub fn check_memory(bytes: u64) -> Result<(), OverLimit> {
    OverLimit::check(SUBJECT, bytes.div_ceil(1_000_000), MAX_MEGABYTES, "MB of memory")
}
