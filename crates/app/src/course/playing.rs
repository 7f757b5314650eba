//! A student's way through a lesson.

use std::rc::Rc;
use std::sync::Arc;

use subpixel_course::{Place, marking};
use subpixel_formats::lesson::{Kind, MAX_LINE, MAX_TEXT, Question};
use subpixel_formats::lesson_answers::{Answer, LessonAnswers, MAX_EARLIER};
use subpixel_jobs::Measure;
use subpixel_settings::{Named, Switch};

use super::action::{CourseAction, action, action_with};
use super::records::shelf_of;
use crate::core::work::{Content, Item, Shelf, Work};
use crate::core::{Motion, Notice, Topic};
use crate::places::{Embed, Tab};
use crate::state::{FIRST_LINK, State};
use crate::tabs::learn::LearnPage;

impl Work {
    /// Only those that were given or opened in this visit, so that the next student starts afresh. A teacher's
    /// trial is kept apart from a student's work.
    fn answers_item(&self, place: &Place) -> Option<(&Rc<Item>, &Arc<LessonAnswers>)> {
        self.in_use().find_map(|item| match &item.content {
            Content::Answers(shelf, answers)
                if *shelf == shelf_of(place) && answers.lesson == place.lesson =>
            {
                Some((item, answers))
            }
            _ => None,
        })
    }

    pub fn answers(&self, place: &Place) -> Option<&Arc<LessonAnswers>> {
        self.answers_item(place).map(|it| it.1)
    }

    /// Whether a step's question has an answer. One without a question has none.
    pub fn is_answered(&self, place: &Place) -> bool {
        let step = self.lesson_at(place).and_then(|it| it.steps.get(place.step));
        step.zip(self.answers(place)).is_some_and(|(step, all)| all.answer(&step.id).is_some())
    }

    /// Where a student goes on: the first question without an answer, if they have begun.
    pub fn first_open_step(&self, place: &Place) -> usize {
        let steps = self
            .lesson_at(place)
            .filter(|_| self.answers(place).is_some())
            .map_or(&[][..], |it| &it.steps);
        (0..steps.len())
            .find(|&at| steps[at].question.is_some() && !self.is_answered(&place.at(at)))
            .unwrap_or(0)
    }
}

/// What is known of the question on show.
#[derive(Debug, Default, PartialEq)]
pub struct Progress {
    pub answer: Option<String>,
    /// Whether that can no longer be changed, because it gets a verdict or a task.
    pub is_final: bool,
    /// Whether a new answer is taken now. After a task without a key, it stands beside the prediction.
    pub is_open: bool,
    /// Whether the task is done, or its result has been shown.
    pub is_judged: bool,
    /// What still differs from the task, once the student has begun it.
    pub differences: Vec<String>,
    /// The verdict, with whether the answer was right.
    pub verdict: Option<(String, Option<bool>)>,
    /// What the engine gives for the page as it is, and how that prints.
    pub measured: Option<(f64, String)>,
}

impl State {
    fn asked(&self) -> Option<(&Place, &str, &Question)> {
        let (place, (_, step)) = (self.place.as_ref().filter(|it| !it.is_edited)?, self.step()?);
        Some((place, &step.id, step.question.as_ref()?))
    }

    pub fn progress(&self) -> Option<Progress> {
        let (place, step, question) = self.asked()?;
        let all = self.work.answers(place);
        let answer = all.and_then(|it| it.answer(step)).map(|it| it.answer.clone());
        let is_judged = match answer {
            Some(_) => all.is_some_and(|it| it.judged.contains(step)),
            None => self.course.revealed.as_ref() == Some(place),
        };
        let has_begun = !question.then.is_empty() && !self.differences(0).is_empty();
        let said = answer.as_deref();
        let verdict = marking::verdict(question, said)
            .map(|it| (it, said.and_then(|it| marking::is_right(question, it))));
        let measured =
            self.course.requests.iter().find_map(|it| self.answers.cached::<Measure>(it)?.clone());
        let is_final =
            is_judged || answer.is_some() && (verdict.is_some() || !question.then.is_empty());
        Some(Progress {
            is_final,
            is_open: !is_final || is_judged && verdict.is_none() && question.kind != Kind::Text,
            is_judged,
            differences: if has_begun && !is_judged { self.differences(1) } else { Vec::new() },
            verdict: verdict.filter(|_| is_judged),
            measured,
            answer,
        })
    }

    /// Whether trying anything would give the answer away.
    pub fn awaits_prediction(&self) -> bool {
        let has_task = self.asked().is_some_and(|it| !it.2.then.is_empty());
        has_task && self.progress().is_some_and(|it| it.answer.is_none() && it.verdict.is_none())
    }

    /// Whether the figure's numbers would give a question's answer away.
    pub fn hides_readouts(&self) -> bool {
        let question = self.step().and_then(|it| it.1.question.as_ref());
        question.is_some_and(|it| it.kind == Kind::Number || it.hides_readouts)
            && self.progress().is_none_or(|it| it.verdict.is_none())
    }

    /// The verdict comes once the task is done, and the engine has computed its result.
    pub(super) fn follow_playing(&mut self) {
        self.note_task();
        let Some((question, progress)) = self.asked().map(|it| it.2.clone()).zip(self.progress())
        else {
            return;
        };
        if !progress.is_final || !question.then.is_empty() && !self.differences(1).is_empty() {
            return;
        }
        let quantity = question
            .key
            .filter(|_| !question.then.is_empty())
            .map(|it| it.quantity)
            .unwrap_or_default();
        let request = self.measuring(&quantity);
        if quantity.is_empty() || request.as_ref().is_some_and(|it| self.answers.has(it)) {
            self.judge_step();
        }
        self.course.requests.extend(request);
    }

    fn judge_step(&mut self) {
        if self.progress().is_some_and(|it| it.answer.is_none()) {
            let place = self.place.clone();
            self.course.revealed = place;
            // A student who has seen the result can no longer predict it.
            let seen = self
                .step()
                .filter(|_| self.view.presentation.present == Switch::Off)
                .and_then(|(_, step)| {
                    let question = step.question.as_ref()?.ask.clone();
                    Some(Answer {
                        step: step.id.clone(),
                        question,
                        answer: String::new(),
                        checksum: step.checksum(),
                    })
                });
            self.change_answers(|all| {
                let first = seen.filter(|it| all.attempts(&it.step).next().is_none());
                all.earlier.extend(first);
            });
            return;
        }
        let step = self.asked().map(|it| it.1.to_owned());
        self.change_answers(|all| all.judged.extend(step));
    }

    fn change_answers(&mut self, change: impl FnOnce(&mut LessonAnswers)) {
        let Some((place, lesson)) = self.place.clone().zip(self.step().map(|it| it.0.clone()))
        else {
            return;
        };
        let before = match self.work.answers(&place) {
            Some(all) => LessonAnswers::clone(all),
            None => LessonAnswers::new(self.work.new_id(), &lesson),
        };
        let mut next = before.clone();
        change(&mut next);
        if next != before {
            next.answers.retain(|it| lesson.steps.iter().any(|step| step.id == it.step));
            next.asked = lesson
                .steps
                .iter()
                .filter(|it| it.question.is_some())
                .map(|it| it.id.clone())
                .collect();
            next.earlier.truncate(MAX_EARLIER);
            next.revision = next.revision.saturating_add(1);
            let old = self.work.answers_item(&place).map(|it| it.0.clone());
            self.put_record(old.as_ref(), Content::Answers(shelf_of(&place), next.into()));
        }
    }

    pub(crate) fn open_page(&mut self, page: LearnPage) {
        self.place = None;
        self.view.open_tab(Tab::Learn);
        (self.tabs.learn.page, self.view.presentation) = (page, self.view.presentation.as_page());
    }

    fn do_task(&mut self) {
        if let Some((place, then)) =
            self.asked().map(|it| (it.0.clone(), it.2.then.clone())).filter(|it| !it.1.is_empty())
        {
            self.set_up(place, &then);
        }
    }

    /// A question's answer is shown before the next step.
    fn move_by(&mut self, by: isize) {
        if std::mem::take(&mut self.course.has_refused_answer) {
            return;
        }
        let has_result = self.asked().is_some_and(|it| marking::right_answer(it.2).is_some());
        let is_open = has_result && self.progress().is_some_and(|it| it.verdict.is_none());
        let Some((place, count)) = self.place.clone().zip(self.step().map(|it| it.0.steps.len()))
        else {
            let all: Vec<Embed> = Embed::all_of(self.view.tab).collect();
            let at = all.iter().position(|&it| it == self.alone()).unwrap_or(0);
            self.view.figure = all[(at + all.len()).saturating_add_signed(by) % all.len()];
            return self.course.caption.clear();
        };
        if by > 0 && is_open {
            self.judge_step();
            return self.do_task();
        }
        let first = (self.view.presentation.looping == Switch::On).then_some(0);
        if let Some(step) = place.step.checked_add_signed(by).filter(|&it| it < count).or(first) {
            self.set_up(place.at(step), "");
        }
    }
}

/// Answers the question on show: with a choice's words, a number as it was typed, or free text.
pub fn answer(text: String) -> CourseAction {
    action(move |state| {
        let Some((step, question)) = state.asked().map(|it| (it.1.to_owned(), it.2.clone())) else {
            return;
        };
        let Some(progress) = state.progress().filter(|it| it.is_open) else { return };
        let is_empty = text.trim().is_empty();
        if progress.is_final && (is_empty || progress.answer.as_ref() == Some(&text)) {
            return;
        }
        let checksum = state.step().map(|it| it.1.checksum()).unwrap_or_default();
        state.course.has_refused_answer = false;
        if let (Kind::Number, false, Err(cause)) =
            (question.kind, is_empty, marking::number(&text, &question.unit))
        {
            state.course.has_refused_answer = true;
            return state.notify(Notice::error(Topic::Settings, format!("Not answered: {cause}.")));
        }
        state.clear(Topic::Settings);
        state.change_answers(|all| {
            let before: Vec<Answer> = all.answers.extract_if(.., |it| it.step == step).collect();
            if progress.is_final {
                all.earlier.extend(before);
            } else {
                all.judged.remove(&step);
            }
            let answer = text.chars().take(MAX_TEXT).collect();
            all.answers.extend((!is_empty).then_some(Answer {
                step,
                question: question.ask,
                answer,
                checksum,
            }));
        });
    })
}

/// Does the step's task.
pub fn do_task() -> CourseAction {
    action(State::do_task)
}

/// To the next step or view, or with −1 to the one before. A loop leaves no entries in the history.
pub fn move_by(by: isize, motion: Motion) -> CourseAction {
    action_with(motion, move |state| state.move_by(by))
}

/// Gives the name under which the answers are handed in.
pub fn sign(name: String) -> CourseAction {
    action(move |state| {
        state.change_answers(|all| all.student = name.chars().take(MAX_LINE).collect());
    })
}

/// Gives the email address or id by which a school knows the student.
pub fn give_account(text: String) -> CourseAction {
    action(move |state| {
        state.change_answers(|all| all.account = text.chars().take(MAX_LINE).collect());
    })
}

/// Asks every question anew. The answers so far are kept as earlier attempts.
pub fn start_again() -> CourseAction {
    action(|state| {
        let Some(place) = state.place.clone() else { return };
        state.change_answers(|all| {
            all.earlier.append(&mut all.answers);
            all.judged.clear();
        });
        state.course.revealed = None;
        state.set_up(place.at(0), "");
    })
}

/// Clears the lesson's answers and the name for the next student, and returns to its first step.
pub fn reset() -> CourseAction {
    action(|state| {
        let Some(place) = state.place.clone() else { return };
        state.notices.clear();
        state.course.revealed = None;
        state.set_up(place.at(0), "");
        let answers = state.work.answers_item(&place).map(|it| it.0.clone());
        state.delete_records(answers.as_slice(), "Cleared the answers to this lesson.".into());
    })
}

/// Leaves the lesson or the presentation for the page, with the settings that it has.
pub fn leave() -> CourseAction {
    action(|state| {
        let figure = state.alone();
        state.place = None;
        let view = &mut state.core.view;
        view.presentation = view.presentation.as_page();
        if view.tab == Tab::Learn {
            (state.tabs.learn.page, view.figure) = (LearnPage::Figures, figure);
        } else {
            let is_overview = figure.is_overview();
            (view.closer, view.figure) = (Switch::ALL[usize::from(!is_overview)], Embed::Off);
        }
    })
}

/// Leaves the story's talk for the first screen, on the same picture.
pub fn leave_story() -> CourseAction {
    action(|state| {
        (state.place, state.view.presentation) = (None, state.view.presentation.as_page());
        state.open_setup(FIRST_LINK, true);
    })
}

/// Leaves it for a page of the Learn tab.
pub fn open_page(page: LearnPage) -> CourseAction {
    action(move |state| state.open_page(page))
}

/// Gives the view that is presented a caption.
pub fn caption(text: String) -> CourseAction {
    action(move |state| state.course.caption = text)
}

/// Deletes a lesson from this browser, with the answers to it.
pub fn remove(shelf: Shelf, id: String) -> CourseAction {
    action(move |state| {
        let Some(lesson) = state.work.lesson_item(shelf, &id).cloned() else { return };
        let place = Place { is_draft: shelf == Shelf::Draft, ..Place::first_of(&id) };
        let (answers, text) = (
            state.work.answers_item(&place).map(|it| it.0.clone()),
            format!("Removed “{}”.", lesson.name),
        );
        state.delete_records(&[lesson].into_iter().chain(answers).collect::<Vec<_>>(), text);
    })
}
