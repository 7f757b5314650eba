//! Finds the row of each image of a theme: by its name, and then by its edges.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::look::Look;
use crate::names::Named;
use crate::question::{Question, Row};

/// From this likeness up, an image that is known to be another theme may be one of that screen.
pub(crate) const ALIKE: f64 = 0.7;

/// Gives an image's look, if it is known.
pub type Looks<'a, I> = dyn Fn(&I) -> Option<Rc<Look>> + 'a;

/// All that pairing knows of an image.
#[derive(Clone)]
pub(crate) struct Known {
    pub name: Named,
    pub look: Option<Rc<Look>>,
}

impl Known {
    pub fn of<I>(name: &str, image: &I, looks: &Looks<I>) -> Self {
        Self { name: Named::of(name), look: looks(image) }
    }

    pub fn likeness(&self, other: &Self) -> f64 {
        self.look.as_ref().zip(other.look.as_ref()).map_or(0.0, |(a, b)| a.likeness(b))
    }
}

/// A row for each image, of those that are `free`. If they `must_pair` and as many rows as images are left, the likest of those pair too.
pub(crate) fn rows_for(
    images: &[&Known],
    rows: &[Known],
    mut free: Vec<bool>,
    must_pair: bool,
) -> Vec<Option<usize>> {
    let mut by_name: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    for (row, own) in rows.iter().enumerate().filter(|it| free[it.0]) {
        by_name.entry(&own.name.screen).or_default().push(row);
    }
    let (mut found, mut scored) = (vec![None; images.len()], Vec::new());
    for (place, image) in images.iter().enumerate() {
        // Namesakes in several folders are told apart by those, and then by their edges.
        let score =
            |row: &Known| image.likeness(row) - 2.0 * image.name.beyond(&row.name).count() as f64;
        scored.extend(
            by_name
                .get(&*image.name.screen)
                .into_iter()
                .flatten()
                .map(|&row| (score(&rows[row]), place, row)),
        );
    }
    take_best(scored, &mut found, &mut free);
    let left: Vec<usize> = (0..images.len()).filter(|&it| found[it].is_none()).collect();
    let open: Vec<usize> = (0..rows.len()).filter(|&it| free[it]).collect();
    let pairs = left.iter().flat_map(|&place| {
        open.iter().map(move |&row| (images[place].likeness(&rows[row]), place, row))
    });
    let takes_any = must_pair && left.len() == open.len();
    take_best(pairs.filter(|it| takes_any || it.0 >= ALIKE).collect(), &mut found, &mut free);
    found
}

/// Each is a score, an image and a row. Of equals, the earlier wins.
fn take_best(mut scored: Vec<(f64, usize, usize)>, found: &mut [Option<usize>], free: &mut [bool]) {
    scored.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then((a.1, a.2).cmp(&(b.1, b.2))));
    for (_, place, row) in scored {
        if found[place].is_none() && std::mem::take(&mut free[row]) {
            found[place] = Some(row);
        }
    }
}

impl<I> Question<I> {
    /// Whether any image of a version has yet to find its row.
    pub fn awaits_pairing(&self) -> bool {
        self.options.iter().flat_map(|it| &it.cells).any(|it| it.row == Row::Unpaired)
    }

    /// Gives each of those a row, or sets it aside.
    pub fn pair(&mut self, looks: &Looks<I>) {
        if !self.awaits_pairing() {
            return;
        }
        let rows: Vec<Known> =
            self.screens.iter().map(|it| Known::of(&it.name, &it.image, looks)).collect();
        for option in &mut self.options {
            let free = option.by_row(rows.len()).iter().map(Option::is_none).collect();
            let waiting: Vec<_> =
                option.cells.iter_mut().filter(|it| it.row == Row::Unpaired).collect();
            let known: Vec<Known> =
                waiting.iter().map(|it| Known::of(&it.name, &it.image, looks)).collect();
            for (cell, row) in waiting.into_iter().zip(rows_for(
                &known.iter().collect::<Vec<_>>(),
                &rows,
                free,
                true,
            )) {
                cell.row = row.map_or(Row::Spare, Row::At);
            }
        }
    }
}
