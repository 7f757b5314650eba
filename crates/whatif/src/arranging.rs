//! Sorts images that came together into the grid, when nobody has said which theme each is of.

use subpixel_tokens::words;

use crate::names::Named;
use crate::pairing::{ALIKE, Known, Looks, rows_for};
use crate::question::{Cell, Question, Row, Screen, WhatIfOption};
use crate::recipe::distance;

/// From this likeness up, an image whose name tells no theme is the same screen as another.
const SAME_SCREEN: f64 = 0.9;

/// What a theme is called that only its background tells from today's.
const BY_BACKGROUND: [&str; 2] = ["The light theme", "The dark theme"];

struct Arrival<I> {
    screen: Screen<I>,
    known: Known,
}

impl<I> Question<I> {
    /// Each image becomes one of today's screens, or another theme of one.
    pub fn arrange(&mut self, images: Vec<Screen<I>>, looks: &Looks<I>) {
        let arrive = |screen: Screen<I>| Arrival {
            known: Known::of(&screen.name, &screen.image, looks),
            screen,
        };
        let mut waiting: Vec<Arrival<I>> = images.into_iter().map(arrive).collect();
        let mut rows: Vec<Known> =
            self.screens.iter().map(|it| Known::of(&it.name, &it.image, looks)).collect();
        let themes = || waiting.iter().map(|it| &it.known.name.theme);
        let today = commonest(rows.iter().map(|it| &it.name.theme))
            .or(themes().min())
            .cloned()
            .unwrap_or_default();
        let is_today =
            |it: &mut Arrival<I>| it.known.name.theme == today || !it.known.name.has_theme;
        let (first_new, unnamed) = (rows.len(), waiting.extract_if(.., is_today).collect());
        self.add_rows_and_twins(unnamed, &mut rows);
        self.pair_spares(&rows, first_new, looks);
        while let Some(theme) = waiting.first().map(|it| it.known.name.theme.clone()) {
            let own: Vec<Arrival<I>> =
                waiting.extract_if(.., |it| it.known.name.theme == theme).collect();
            self.add_theme(&theme, own, &mut rows);
        }
    }

    /// An image that has another's edges in other colours, or under a longer name, is a theme of that one.
    fn add_rows_and_twins(&mut self, images: Vec<Arrival<I>>, rows: &mut Vec<Known>) {
        let is_dark = |it: &Known| it.look.as_ref().is_some_and(|it| it.is_dark());
        let mut order: Vec<usize> = (0..images.len()).collect();
        order.sort_unstable_by_key(|&it| {
            let (own, name) = (&images[it].known, &images[it].known.name);
            (is_dark(own), name.screen.len(), name.words.len(), !name.has_theme, it)
        });
        // Each image's twin, as a place among the rows and then the images.
        let (mut twins, mut firsts) =
            (vec![None; images.len()], (0..rows.len()).collect::<Vec<_>>());
        let count = rows.len();
        for place in order {
            let (own, known) = (&images[place].known, |at: usize| {
                rows.get(at).unwrap_or_else(|| &images[at - count].known)
            });
            let candidates = firsts.iter().filter(|&&it| may_be_twins(own, known(it)));
            // Of screens that look alike, a namesake in another folder is the one.
            let scored = candidates
                .map(|&it| {
                    ((own.name.screen == known(it).name.screen, own.likeness(known(it))), it)
                })
                .filter(|&((is_namesake, likeness), _)| {
                    likeness >= if is_namesake { ALIKE } else { SAME_SCREEN }
                });
            twins[place] =
                scored.reduce(|best, it| if it.0 >= best.0 { it } else { best }).map(|it| it.1);
            firsts.extend(twins[place].is_none().then_some(count + place));
        }
        let (mut places, mut others) = ((0..count).collect::<Vec<_>>(), Vec::new());
        for (arrival, twin) in images.into_iter().zip(twins) {
            places.push(rows.len());
            if let Some(twin) = twin {
                others.push((arrival, twin));
            } else {
                rows.push(arrival.known);
                self.screens.push(arrival.screen);
            }
        }
        for (Arrival { screen, known }, twin) in others {
            let row = places[twin];
            let mut theme = known.name.beyond(&rows[row].name).collect::<Vec<_>>().join(" ");
            if !known.name.screen.starts_with(&rows[row].name.screen) {
                theme.clear();
            }
            let mut label = "";
            if theme.is_empty() && is_dark(&known) != is_dark(&rows[row]) {
                label = BY_BACKGROUND[usize::from(is_dark(&known))];
                theme = Named::of(label).theme;
            }
            let place = self.version(&theme, |it| it.cell_in(row).is_none());
            let option = &mut self.options[place];
            if option.cells.is_empty() {
                option.label = label.into();
            }
            option.cells.push(Cell::of(screen, Row::At(row)));
        }
    }

    /// If none of them pairs, their names only happen to hold a theme's word, as in `black-friday.png`.
    fn add_theme(&mut self, theme: &str, mut images: Vec<Arrival<I>>, rows: &mut Vec<Known>) {
        let mut first = None;
        // A second image of one screen goes into a second column.
        loop {
            let found = rows_for(
                &images.iter().map(|it| &it.known).collect::<Vec<_>>(),
                rows,
                vec![true; rows.len()],
                false,
            );
            if found.iter().all(Option::is_none) {
                break;
            }
            let place = self.version(theme, |own| {
                found.iter().flatten().all(|&row| own.cell_in(row).is_none())
            });
            for (arrival, row) in std::mem::take(&mut images).into_iter().zip(found) {
                match row {
                    Some(row) => {
                        self.options[place].cells.push(Cell::of(arrival.screen, Row::At(row)));
                    }
                    None => images.push(arrival),
                }
            }
            first.get_or_insert(place);
            let has_namesake =
                |own: &Arrival<I>| rows.iter().any(|it| it.name.screen == own.known.name.screen);
            if !images.iter().any(has_namesake) {
                break;
            }
        }
        match first.or_else(|| (0..self.options.len()).find(|&it| self.is_version_of(it, theme))) {
            Some(place) => self.options[place]
                .cells
                .extend(images.into_iter().map(|it| Cell::of(it.screen, Row::Spare))),
            None => self.add_rows_and_twins(images, rows),
        }
    }

    /// An image that was set aside may belong to a row that came later.
    fn pair_spares(&mut self, rows: &[Known], first_new: usize, looks: &Looks<I>) {
        for option in &mut self.options {
            let free = (0..)
                .zip(option.by_row(rows.len()))
                .map(|(row, it)| row >= first_new && it.is_none())
                .collect();
            let spare: Vec<_> = option.cells.iter_mut().filter(|it| it.row == Row::Spare).collect();
            let known: Vec<Known> =
                spare.iter().map(|it| Known::of(&it.name, &it.image, looks)).collect();
            for (cell, row) in spare.into_iter().zip(rows_for(
                &known.iter().collect::<Vec<_>>(),
                rows,
                free,
                false,
            )) {
                cell.row = row.map_or(Row::Spare, Row::At);
            }
        }
    }

    fn is_version_of(&self, place: usize, theme: &str) -> bool {
        let option = &self.options[place];
        let told = option.cells.first().map(|it| Named::of(&it.name)).filter(|it| it.has_theme);
        let told = told.or(Some(Named::of(&option.label)).filter(|it| it.has_theme));
        option.is_version()
            && told.map_or_else(|| self.theme_words(option).join(" "), |it| it.theme) == theme
    }

    /// The place of a version of this theme that `has_room`. It is added if there is none.
    fn version(&mut self, theme: &str, has_room: impl Fn(&WhatIfOption<I>) -> bool) -> usize {
        let found = (0..self.options.len())
            .find(|&it| has_room(&self.options[it]) && self.is_version_of(it, theme));
        found.unwrap_or_else(|| {
            self.options.push(WhatIfOption::default());
            self.options.len() - 1
        })
    }

    /// The words that most images of a version have in their names, and their twins of today lack.
    pub fn theme_words(&self, option: &WhatIfOption<I>) -> Vec<String> {
        /// How many images are looked at.
        const ENOUGH: usize = 9;
        let pairs = option
            .cells
            .iter()
            .filter_map(|it| Some([&it.name, &self.screens.get(it.row.place()?)?.name]));
        let pairs: Vec<[Named; 2]> =
            pairs.take(ENOUGH).map(|it| it.map(|it| Named::of(it))).collect();
        let all: Vec<&str> = pairs.iter().flat_map(|[own, today]| own.beyond(today)).collect();
        let mut common: Vec<String> = Vec::new();
        for word in &all {
            if 2 * all.iter().filter(|it| *it == word).count() > pairs.len()
                && common.iter().all(|it| it != word)
            {
                common.push((*word).into());
            }
        }
        if common.iter().any(|it| words::is_theme(it)) {
            common.retain(|it| words::is_theme(it) || it == "high");
        }
        common
    }
}

fn may_be_twins(own: &Known, first: &Known) -> bool {
    let backgrounds = own
        .look
        .as_ref()
        .zip(first.look.as_ref())
        .map(|(a, b)| distance(a.background, b.background));
    let is_longer = own.name.screen.starts_with(&first.name.screen)
        && own.name.beyond(&first.name).next().is_some();
    let are_both_named =
        own.name.has_theme && first.name.has_theme && own.name.screen != first.name.screen;
    !are_both_named && backgrounds.is_some_and(|it| it > 2 || is_longer)
}

fn commonest<'a>(words: impl Iterator<Item = &'a String>) -> Option<&'a String> {
    let all: Vec<&String> = words.collect();
    all.iter().copied().max_by_key(|own| all.iter().filter(|it| *it == own).count())
}
