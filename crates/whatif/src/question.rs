//! A question: today's screens, and the options to hold against them.

use serde::{Deserialize, Serialize};
use subpixel_settings::OverLimit;

use crate::change::{ContentChange, MAX_CHANGES};

/// The most options in a question.
pub const MAX_OPTIONS: usize = 12;
/// The most images, today's and those of other versions together.
pub const MAX_SCREENS: usize = 40;
/// The most megapixels of those together. All of them are kept in memory.
pub const MAX_MEGAPIXELS: u64 = 150;
/// The longest wording, in letters.
pub const MAX_WORDING: usize = 160;

const SUBJECT: &str = "the question would be";

/// Why a question is refused. It prints as a clause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum QuestionError {
    #[error("at least one of today's screens needs some screen time")]
    NoScreenTime,
    #[error("a region is on screen {0}, which today's screens lack")]
    NoSuchScreen(usize),
    #[error(transparent)]
    Limit(#[from] OverLimit),
}

/// `I` stands for an image: a key in a link, a file in an archive, or the pixels themselves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Question<I> {
    /// In the user's own words; empty if it follows from the options.
    pub wording: String,
    /// The content as it is today.
    pub screens: Vec<Screen<I>>,
    /// What is held against that.
    pub options: Vec<WhatIfOption<I>>,
}

/// One image of a mix.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Screen<I> {
    /// As shown.
    pub name: String,
    /// The image.
    pub image: I,
    /// Its screen time, on any scale that its mix shares.
    pub share: f64,
}

/// One alternative to today.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum WhatIfOption<I> {
    /// Today's screens after these changes, in their order.
    Changes(Vec<ContentChange>),
    /// Another version of the screens. If they are as many as today's, each takes the screen time of
    /// the one at its place.
    Version(Vec<Screen<I>>),
}

/// See [`Question::convert`]. It is no type parameter, so that the page holds few copies of that.
pub type Conversion<'a, I, J> = dyn FnMut(&Screen<I>) -> Option<(String, J)> + 'a;

/// See [`Question::pictured`].
pub type Pictured<'a, I> = (Option<&'a Screen<I>>, Option<(&'a Screen<I>, Vec<ContentChange>)>);

impl<I> Screen<I> {
    /// Its name without any folders.
    pub fn file_name(&self) -> &str {
        self.name.rsplit(['/', '\\']).next().unwrap_or_default()
    }
}

impl<I> WhatIfOption<I> {
    /// None for a version.
    pub fn changes(&self) -> &[ContentChange] {
        if let Self::Changes(changes) = self { changes } else { &[] }
    }

    /// Its own screens; none for changes.
    pub fn screens(&self) -> &[Screen<I>] {
        if let Self::Version(screens) = self { screens } else { &[] }
    }

    /// As JSON has it: its changes as a link has them, or a name for its images.
    pub fn name(&self) -> String {
        let folder = |screen: &Screen<I>| screen.name.rsplit_once('/').map(|it| it.0.to_owned());
        match self.screens() {
            [] => ContentChange::join(self.changes()),
            [only] => only.name.clone(),
            [first, others @ ..] => folder(first)
                .filter(|_| others.iter().all(|it| folder(it) == folder(first)))
                .unwrap_or_else(|| format!("{} and {} more", first.name, others.len())),
        }
    }
}

impl<I> Default for Question<I> {
    fn default() -> Self {
        Self { wording: String::new(), screens: Vec::new(), options: Vec::new() }
    }
}

impl<I> Question<I> {
    /// Today's, then those of each version.
    pub fn all_screens(&self) -> impl Iterator<Item = &Screen<I>> {
        self.screens.iter().chain(self.options.iter().flat_map(WhatIfOption::screens))
    }

    /// What a picture of an option shows: today's screen at a place, then that screen with the
    /// option's changes, or the version's screen in its stead.
    pub fn pictured(&self, option: Option<usize>, place: usize) -> Pictured<'_, I> {
        let place = if place < self.screens.len() { place } else { 0 };
        let today = self.screens.get(place);
        let with_option = option.and_then(|it| self.options.get(it)).and_then(|option| {
            let own = option.screens().get(place).or(option.screens().first());
            Some((own.or(today)?, ContentChange::on_screen(option.changes(), place)))
        });
        (today, with_option)
    }

    /// Puts a version's screens in the order of today's, if their files have the same names.
    pub fn pair_by_name(&mut self) {
        let today: Vec<&str> = self.screens.iter().map(Screen::file_name).collect();
        for option in &mut self.options {
            let WhatIfOption::Version(own) = option else { continue };
            let is_once =
                |name: &&str| own.iter().filter(|it| it.file_name() == *name).count() == 1;
            if own.len() == today.len() && today.iter().all(is_once) {
                for (place, name) in today.iter().enumerate() {
                    let found = own[place..].iter().position(|it| it.file_name() == *name);
                    own.swap(place, place + found.unwrap_or(0));
                }
            }
        }
    }

    /// With each screen's name and image as `convert` gives them. A screen that it has nothing for is
    /// left out, and so is a version without screens.
    pub fn convert<J>(&self, convert: &mut Conversion<'_, I, J>) -> Question<J> {
        let mut all = |screens: &[Screen<I>]| {
            let mut converted = Vec::new();
            for screen in screens {
                if let Some((name, image)) = convert(screen) {
                    converted.push(Screen { name, image, share: screen.share });
                }
            }
            converted
        };
        let (screens, mut options) = (all(&self.screens), Vec::new());
        for option in &self.options {
            match all(option.screens()) {
                own if !own.is_empty() => options.push(WhatIfOption::Version(own)),
                _ if option.changes().is_empty() => {}
                _ => options.push(WhatIfOption::Changes(option.changes().into())),
            }
        }
        Question { wording: self.wording.clone(), screens, options }
    }

    /// With each screen's image as `convert` gives it.
    ///
    /// # Errors
    /// The first that `convert` has.
    pub fn try_convert<J, E>(
        &self,
        mut convert: impl FnMut(&Screen<I>) -> Result<J, E>,
    ) -> Result<Question<J>, E> {
        let mut images = Vec::new();
        for screen in self.all_screens() {
            images.push(convert(screen)?);
        }
        let mut images = images.into_iter();
        Ok(self.convert(&mut |screen| Some((screen.name.clone(), images.next()?))))
    }

    /// Refuses a question that is over a limit, or in which nothing is on screen.
    ///
    /// # Errors
    /// Names the limit, as a clause.
    pub fn check(&self) -> Result<(), QuestionError> {
        if !self.screens.iter().any(|screen| screen.share > 0.0) {
            return Err(QuestionError::NoScreenTime);
        }
        let regions =
            self.options.iter().flat_map(WhatIfOption::changes).filter_map(|it| it.region());
        if let Some(place) = regions.filter_map(|it| it.screen).find(|&it| it >= self.screens.len())
        {
            return Err(QuestionError::NoSuchScreen(place + 1));
        }
        Ok(self.check_counts()?)
    }

    /// The same for the limits alone.
    ///
    /// # Errors
    /// Names the limit, as a clause.
    pub fn check_counts(&self) -> Result<(), OverLimit> {
        let check = |count, most, unit| OverLimit::check_count(SUBJECT, count, most, unit);
        check(self.options.len(), MAX_OPTIONS, "options")?;
        self.options
            .iter()
            .try_for_each(|it| check(it.changes().len(), MAX_CHANGES, "changes in one option"))?;
        check(self.all_screens().count(), MAX_SCREENS, "images")?;
        check(self.wording.chars().count(), MAX_WORDING, "letters")
    }
}

/// Refuses images that have too many pixels together.
///
/// # Errors
/// Names the limit, as a clause.
pub fn check_pixels(sizes: impl IntoIterator<Item = [u32; 2]>) -> Result<(), OverLimit> {
    let pixels: u64 = sizes.into_iter().map(|[x, y]| u64::from(x) * u64::from(y)).sum();
    OverLimit::check(SUBJECT, pixels.div_ceil(1_000_000), MAX_MEGAPIXELS, "megapixels")
}
