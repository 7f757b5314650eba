//! The class experiment on one computer, which several people may use in turn.

use std::collections::BTreeMap;
use std::rc::Rc;

use subpixel_course::experiment::{Sheet, Trial, Verdict, trials};

use super::action;
use crate::action::Action;
use crate::learning::{Course, Record};
use crate::notice::{Notice, Topic};
use crate::state::State;
use crate::view::LearnPage;

/// The sheet of whoever is judging pairs, and the id of whoever has just finished.
const SUBJECT: &str = "subject";
const FINISHED: &str = "finished";

fn key_of(id: &str) -> String {
    format!("sheet:{id}")
}

/// A sheet's id is the seed of its order.
fn trials_of(sheet: &Sheet) -> Vec<Trial> {
    trials(u64::from_str_radix(&sheet.id, 16).unwrap_or_default())
}

impl Course {
    fn sheet(&self, key: &str) -> Option<&Rc<Sheet>> {
        if let Record::Sheet(sheet) = self.records.get(key)? { Some(sheet) } else { None }
    }

    /// Everyone who has finished here, and every file that was dropped.
    pub fn class(&self) -> Vec<Sheet> {
        self.under("sheet:").filter_map(|it| self.sheet(it.0)).map(|it| Sheet::clone(it)).collect()
    }

    /// The answers of whoever has just finished, until the next person starts.
    pub fn own_sheet(&self) -> Option<&Rc<Sheet>> {
        self.sheet(&key_of(self.id(FINISHED)?))
    }

    /// The pair to judge, with how many are judged and how many there are.
    pub fn trial(&self) -> Option<(Trial, [usize; 2])> {
        let sheet = self.sheet(SUBJECT)?;
        let all = trials_of(sheet);
        let next = all.iter().find(|it| !sheet.answers.contains_key(&(it.colour, it.pair)))?;
        Some((*next, [sheet.answers.len(), all.len()]))
    }
}

impl State {
    pub(super) fn take_sheet(&mut self, sheet: Sheet) -> Result<(), String> {
        self.open_page(LearnPage::Results);
        match self.learning.course.sheet(&key_of(&sheet.id)) {
            None => self.put(key_of(&sheet.id), Some(Record::Sheet(sheet.into()))),
            Some(earlier) if **earlier == sheet => {
                self.notify(Notice::remark(
                    Topic::Drop,
                    "Answers that were already here are counted once.".into(),
                ));
            }
            Some(_) => return Err("other answers with the same id are already here".into()),
        }
        Ok(())
    }

    fn change_subject(&mut self, change: impl FnOnce(&mut Sheet)) {
        let Some(mut sheet) = self.learning.course.sheet(SUBJECT).map(|it| Sheet::clone(it)) else {
            return;
        };
        change(&mut sheet);
        let (id, is_done) = (sheet.id.clone(), sheet.answers.len() == trials_of(&sheet).len());
        let sheet = Some(Record::Sheet(sheet.into()));
        self.put_all(if is_done {
            vec![
                (key_of(&id), sheet),
                (FINISHED.into(), Some(Record::Id(id))),
                (SUBJECT.into(), None),
            ]
        } else {
            vec![(SUBJECT.into(), sheet)]
        });
    }
}

/// Starts it for the next person. The last one's answers stay with the class.
pub fn begin() -> Action {
    action(|state| {
        let sheet = Sheet { id: state.new_id(), answers: BTreeMap::new() };
        state.put_all(vec![
            (SUBJECT.into(), Some(Record::Sheet(sheet.into()))),
            (FINISHED.into(), None),
        ]);
    })
}

/// Judges the pair that was on show. A second click for the same pair changes no other.
pub fn judge(trial: Trial, verdict: Verdict) -> Action {
    action(move |state| {
        state.change_subject(|sheet| {
            _ = sheet.answers.entry((trial.colour, trial.pair)).or_insert(verdict);
        });
    })
}

/// Takes back the last answer.
pub fn take_back() -> Action {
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
pub fn stop() -> Action {
    action(|state| {
        state.replace_records(
            vec![(SUBJECT.into(), None)],
            "Stopped the experiment without answers.".into(),
        );
    })
}

pub fn clear_class() -> Action {
    action(|state| {
        let all = state.learning.course.under("sheet:").map(|it| (it.0.clone(), None)).collect();
        state.replace_records(all, "Cleared the class's answers.".into());
    })
}
