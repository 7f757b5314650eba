//! The class experiment on one computer, which several people may use in turn.

use std::collections::BTreeMap;
use std::rc::Rc;

use subpixel_course::experiment::{Sheet, Trial, Verdict, trials};

use super::action::{CourseAction, action};
use super::error::CourseError;
use crate::core::work::{Content, Item, Work};
use crate::core::{Notice, Topic};
use crate::state::State;
use crate::tabs::learn::LearnPage;

/// A sheet's id is the seed of its order.
fn trials_of(sheet: &Sheet) -> Vec<Trial> {
    trials(u64::from_str_radix(&sheet.id, 16).unwrap_or_default())
}

impl Work {
    /// The classes that are open, newest first.
    fn classes(&self) -> impl Iterator<Item = (&Rc<Item>, &Vec<Rc<Sheet>>)> {
        self.in_use().filter_map(|it| {
            if let Content::Sheets(all) = &it.content { Some((it, all)) } else { None }
        })
    }

    /// Whoever is judging pairs.
    fn subject(&self) -> Option<(&Rc<Item>, &Rc<Sheet>)> {
        self.in_use().find_map(|it| {
            if let Content::Subject(sheet) = &it.content { Some((it, sheet)) } else { None }
        })
    }

    /// Everyone in those, once each.
    pub fn class(&self) -> Vec<Sheet> {
        let by_id: BTreeMap<_, _> =
            self.classes().flat_map(|it| it.1).map(|it| (&it.id, it)).collect();
        by_id.into_values().map(|it| Sheet::clone(it)).collect()
    }

    /// The pair to judge, with how many are judged and how many there are.
    pub fn trial(&self) -> Option<(Trial, [usize; 2])> {
        let (_, sheet) = self.subject()?;
        let all = trials_of(sheet);
        let next = all.iter().find(|it| !sheet.answers.contains_key(&(it.colour, it.pair)))?;
        Some((*next, [sheet.answers.len(), all.len()]))
    }
}

impl State {
    /// The answers of whoever has just finished, until the next person starts.
    pub fn own_sheet(&self) -> Option<&Rc<Sheet>> {
        self.work
            .classes()
            .flat_map(|it| it.1)
            .find(|it| Some(&it.id) == self.course.finished.as_ref())
    }

    pub(crate) fn take_sheet(&mut self, text: &str) -> Result<(), CourseError> {
        let sheet = Sheet::read(text)?;
        self.open_page(LearnPage::Results);
        let is_same = self
            .work
            .classes()
            .flat_map(|it| it.1)
            .find(|it| it.id == sheet.id)
            .map(|it| **it == sheet);
        match is_same {
            None => self.add_to_class(sheet),
            Some(true) => self.notify(Notice::remark(
                Topic::Drop,
                "Answers that were already here are counted once.".into(),
            )),
            Some(false) => return Err(CourseError::SameId),
        }
        Ok(())
    }

    fn add_to_class(&mut self, sheet: Sheet) {
        let (old, mut all) = self
            .work
            .classes()
            .next()
            .map_or((None, Vec::new()), |it| (Some(it.0.clone()), it.1.clone()));
        all.push(sheet.into());
        self.put_record(old.as_ref(), Content::Sheets(all));
    }

    fn change_subject(&mut self, change: impl FnOnce(&mut Sheet)) {
        let Some((item, mut sheet)) =
            self.work.subject().map(|it| (it.0.clone(), Sheet::clone(it.1)))
        else {
            return;
        };
        change(&mut sheet);
        if sheet.answers.len() < trials_of(&sheet).len() {
            return self.put_record(Some(&item), Content::Subject(sheet.into()));
        }
        self.course.finished = Some(sheet.id.clone());
        self.add_to_class(sheet);
        self.work.remove(&item);
    }
}

/// Starts it for the next person. The last one's answers stay with the class.
pub fn begin() -> CourseAction {
    action(|state| {
        let sheet = Sheet { id: state.work.new_id(), answers: BTreeMap::new() };
        state.course.finished = None;
        state.put_record(None, Content::Subject(sheet.into()));
    })
}

/// Judges the pair that was on show. A second click for the same pair changes no other.
pub fn judge(trial: Trial, verdict: Verdict) -> CourseAction {
    action(move |state| {
        state.change_subject(|sheet| {
            _ = sheet.answers.entry((trial.colour, trial.pair)).or_insert(verdict);
        });
    })
}

/// Takes back the last answer.
pub fn take_back() -> CourseAction {
    action(|state| {
        state.change_subject(|sheet| {
            trials_of(sheet)
                .iter()
                .rev()
                .find_map(|it| sheet.answers.remove(&(it.colour, it.pair)));
        });
    })
}

/// Stops without answers.
pub fn stop() -> CourseAction {
    action(|state| {
        let subject = state.work.subject().map(|it| it.0.clone());
        state.delete_records(subject.as_slice(), "Stopped the experiment without answers.".into());
    })
}

pub fn clear_class() -> CourseAction {
    action(|state| {
        let all: Vec<_> = state.work.classes().map(|it| it.0.clone()).collect();
        state.delete_records(&all, "Cleared the class's answers.".into());
    })
}
