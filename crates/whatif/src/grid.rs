//! Edits of a question's grid, whose rows are screens and whose columns are today and its other versions.

use crate::change::ContentChange;
use crate::question::{Cell, Question, Row, Screen, WhatIfOption};

/// Where an image is, or is to go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Today's, in this row. One past the last is a new screen.
    Today(usize),
    /// In this option and row. One past the last option is a new theme.
    Version(usize, usize),
    /// In this option and in no row, by its place among the option's images.
    Spare(usize, usize),
}

impl<I> Question<I> {
    /// The name and the image that are there.
    pub fn image_at(&mut self, place: Place) -> Option<(&mut String, &mut I)> {
        let cell = match place {
            Place::Today(row) => {
                return self.screens.get_mut(row).map(|it| (&mut it.name, &mut it.image));
            }
            Place::Version(option, row) => {
                self.options.get_mut(option)?.cells.iter_mut().find(|it| it.row == Row::At(row))
            }
            Place::Spare(option, index) => self.options.get_mut(option)?.cells.get_mut(index),
        };
        cell.map(|it| (&mut it.name, &mut it.image))
    }

    /// Gives the name and the image that it replaces.
    pub fn put(&mut self, place: Place, name: String, image: I) -> Option<(String, I)> {
        if let Some(own) = self.image_at(place) {
            return Some((std::mem::replace(own.0, name), std::mem::replace(own.1, image)));
        }
        let (option, row) = match place {
            Place::Today(_) => {
                self.screens.push(Screen { name, image, share: 1.0 });
                return None;
            }
            Place::Version(option, row) if row < self.screens.len() => (option, Row::At(row)),
            Place::Version(option, _) | Place::Spare(option, _) => (option, Row::Spare),
        };
        let cell = Cell { name, image, row };
        match self.options.get_mut(option).filter(|it| it.is_version()) {
            Some(own) => own.cells.push(cell),
            None => {
                self.options.push(WhatIfOption { cells: vec![cell], ..WhatIfOption::default() });
            }
        }
        None
    }

    /// Takes an image out. Today's takes its row with it, and so its other themes and its regions.
    pub fn remove(&mut self, place: Place) {
        match place {
            Place::Today(row) if row < self.screens.len() => {
                self.screens.remove(row);
                self.move_rows(&|it| (it != row).then(|| it - usize::from(it > row)));
            }
            Place::Today(_) => {}
            Place::Version(option, row) => {
                self.options
                    .get_mut(option)
                    .into_iter()
                    .for_each(|it| it.cells.retain(|it| it.row != Row::At(row)));
            }
            Place::Spare(option, index) => {
                self.options
                    .get_mut(option)
                    .filter(|it| index < it.cells.len())
                    .map(|it| it.cells.remove(index));
            }
        }
        self.options.retain(|it| !it.is_empty());
    }

    /// Two images change places. If one of today's leaves for an empty cell, its row goes, and its other themes are set aside.
    pub fn move_image(&mut self, from: Place, to: Place)
    where
        I: Clone,
    {
        let Some((name, image)) = self.image_at(from).map(|it| (it.0.clone(), it.1.clone())) else {
            return;
        };
        let empties_own_row =
            matches!((from, to), (Place::Today(a), Place::Version(_, b)) if a == b);
        if from == to || empties_own_row && self.image_at(to).is_none() {
            return;
        }
        if let Some((name, image)) = self.put(to, name, image) {
            self.put(from, name, image);
            return;
        }
        if let Place::Today(row) = from {
            let twins = self
                .options
                .iter_mut()
                .flat_map(|it| &mut it.cells)
                .filter(|it| it.row == Row::At(row));
            twins.for_each(|it| it.row = Row::Spare);
        }
        self.remove(from);
    }

    /// A version's images become today's, and those become the option.
    pub fn swap_with_today(&mut self, option: usize) {
        let Some(own) = self.options.get_mut(option).filter(|it| it.is_version()) else { return };
        own.label.clear();
        self.today.clear();
        for cell in &mut own.cells {
            if let Some(screen) = cell.row.place().and_then(|it| self.screens.get_mut(it)) {
                std::mem::swap(&mut screen.name, &mut cell.name);
                std::mem::swap(&mut screen.image, &mut cell.image);
            }
        }
    }

    /// Before more screens come: a region that names no screen was meant for the only one.
    pub fn pin_regions(&mut self) {
        for change in self.options.iter_mut().flat_map(|it| &mut it.changes) {
            if let (ContentChange::Dim(_, Some(region)), 1) = (change, self.screens.len()) {
                region.screen.get_or_insert(0);
            }
        }
    }
}
